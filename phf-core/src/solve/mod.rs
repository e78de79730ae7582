//! The solver, which builds a table's data from its keys. It first finds digests that tell the keys
//! apart, and then a slot for each digest.
//!
//! Its steps are `const fn`s that work in memory which the caller provides. `phf-gen` runs them
//! with vectors. [`constants`] runs them in const evaluation, for keys whose values a macro cannot
//! see.
//!
//! Cargo builds build scripts and macros without optimisation, and const evaluation counts calls,
//! so this code keeps to plain loops and indexing.

mod collisions;
pub mod const_errors;
pub mod constants;
pub mod digest_draw;
pub mod index;
pub mod keyed_data;
pub mod layout;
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
