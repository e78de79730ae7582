//! The solver's steps, as `const fn`s over memory that the caller provides.
//!
//! `phf-gen` runs them over vectors; [`constants`] runs them in const evaluation, for keys that a
//! macro cannot see. Both find digests that tell the keys apart, then a slot for each digest.
//!
//! Cargo builds build scripts and macros without optimisation, and const evaluation counts calls,
//! so this code keeps to plain loops and indexing.

mod collisions;
pub mod const_errors;
pub mod constants;
pub mod index;
pub mod keyed_data;
pub mod lengths;
mod one_level;
mod overlay;
pub mod sample_table;
pub mod search;
pub mod string_data;
pub mod strings;
#[cfg(test)]
mod tests;
pub mod two_level;
pub mod window;
pub mod work;
