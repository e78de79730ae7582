//! Turns parsed input into the source of tables.

pub mod conditions;
mod const_hash;
mod const_table;
mod crate_path;
pub mod distinct;
mod keys;
mod matching;
mod numbers;
mod plan;
mod table;
mod type_checks;

pub use const_hash::const_hash;
pub use crate_path::CratePath;
pub use matching::matching;
pub use table::{expression, items};
