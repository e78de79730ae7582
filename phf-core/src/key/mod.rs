//! The traits that make a type a key or a query, and their implementations.

pub mod constant;
pub mod fmt_const;
pub mod folded;
pub mod foreign;
pub mod literal;
pub mod traits;
pub mod tuple;
pub mod word;
