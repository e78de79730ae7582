//! The solver, which builds a table's data from its keys. It first finds digests that tell the keys
//! apart, and then a slot for each digest.
//!
//! The solver's steps are `const fn`s that work in memory which the caller provides. `phf-gen`
//! provides vectors as that memory. [`constants`] runs the same steps in const evaluation, for keys
//! whose values a macro cannot see.
//!
//! This code uses only plain loops and indexing, for two reasons. Cargo builds build scripts and
//! macros without optimisation, and every call counts towards the step limit of const evaluation.

mod collisions;
pub mod const_errors;
pub mod constants;
pub mod digest_draw;
pub mod index;
pub mod keyed_data;
pub mod layout;
mod one_level;
mod overlay;
pub mod sample_table;
pub mod search;
pub mod string_data;
pub mod strings;
#[cfg(test)]
mod tests;
mod two_level;
pub mod work;
