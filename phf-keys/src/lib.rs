//! The traits that make a type a key or a query in [fks-phf](https://docs.rs/fks-phf), and their
//! implementations. Only the items that `fks-phf` re-exports are stable.
//!
//! A build script needs `String` as a key, and a `no_std` program must not get it. So Cargo
//! compiles this crate twice, with different features. Keep it small.

#![no_std]
#![forbid(unsafe_code)]
// On docs.rs, this shows which Cargo feature each item needs.
#![cfg_attr(docsrs, feature(doc_cfg))]

pub mod fmt_const;
pub mod folded;
mod foreign;
pub mod traits;
mod tuple;

pub use fmt_const::FmtConst;
pub use traits::{PhfBorrow, PhfEq, PhfHash};
