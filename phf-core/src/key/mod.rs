//! What a key is.

pub mod constant;
pub mod fmt_const;
pub mod folded;
pub mod foreign;
pub mod literal;
pub mod traits;
pub mod tuple;
pub mod word;
