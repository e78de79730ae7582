//! Turns parsed input into the source of tables.

pub mod conditions;
mod const_table;
pub mod distinct;
mod feed;
mod guards;
mod keys;
mod literal_table;
mod matching;
mod numbers;
mod plan;
mod runtime;
mod table;

pub use feed::feed;
pub use matching::matching;
pub use runtime::Runtime;
pub use table::{expression, items};
