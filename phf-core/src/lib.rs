//! The runtime of [fks-phf](https://docs.rs/fks-phf): the table types, and the traits of their keys.
//!
//! Most programs depend on `fks-phf`, which re-exports everything here. Depend on this crate
//! directly to replace `phf_shared`, the crate that has rust-phf's traits for custom keys.

#![no_std]
// On docs.rs, this shows which Cargo feature each item needs.
#![cfg_attr(docsrs, feature(doc_cfg))]

mod legacy;
mod macro_support;
mod tables;

#[doc(hidden)]
#[path = "formats/private.rs"]
pub mod __private;
#[doc(hidden)]
#[path = "formats/v1.rs"]
pub mod __v1;
#[doc(hidden)]
#[path = "formats/v2.rs"]
pub mod __v2;
// Generated source of format 3 uses the same items as format 2, because format 3 only adds sections
// to a table's data.
#[doc(hidden)]
pub use __v2 as __v3;
#[doc(hidden)]
#[path = "formats/v4.rs"]
pub mod __v4;

pub use macro_support::keyword::UnknownKeyword;
pub use phf_engine::hash::case::{Case, CaseSensitive, IgnoreAsciiCase};
pub use phf_engine::lookup::stored::LoadError;
pub use phf_keys::{FmtConst, PhfBorrow, PhfEq, PhfHash};
pub use tables::keyed::map::{self, Map};
pub use tables::keyed::ordered_map::{self, OrderedMap};
pub use tables::keyed::ordered_set::{self, OrderedSet};
pub use tables::keyed::set::{self, Set};
#[cfg(feature = "std")]
pub use tables::packed::interner::Interner;
pub use tables::packed::str_map::{self, StrMap};
pub use tables::packed::str_set::{self, StrSet};
pub use tables::packed::str_to_str_map::{self, StrToStrMap};
pub use tables::packed::symbol::Symbol;
pub use tables::packed::symbols::{self, Symbols};
pub use tables::word::{Lexeme, Word};
