//! The runtime of [fks-phf](https://docs.rs/fks-phf): hash families, table types and lookup.
//!
//! Most programs depend on `fks-phf`, which re-exports all of this. Depend on this crate directly
//! to replace `phf_shared`, the home of rust-phf's traits for custom keys.

#![no_std]

mod engine;
mod hash;
mod key;
mod solve;
mod source;
mod tables;

#[doc(hidden)]
#[path = "format1.rs"]
pub mod __v1;

pub use hash::case::{Case, CaseSensitive, IgnoreAsciiCase};
pub use key::fmt_const::FmtConst;
pub use key::traits::{PhfBorrow, PhfEq, PhfHash};
pub use tables::map::{self, Map};
pub use tables::ordered_map::{self, OrderedMap};
pub use tables::ordered_set::{self, OrderedSet};
pub use tables::set::{self, Set};
pub use tables::str_map::{self, StrMap};
pub use tables::str_set::{self, StrSet};
pub use tables::str_to_str_map::{self, StrToStrMap};

/// What the other fks-phf crates and the macros' expansions need. Changes without notice.
#[doc(hidden)]
pub mod __private {
    pub use crate::engine::layout::{Bucket, Layout, Secondary};
    pub use crate::engine::lookup::{Lookup, index_width};
    pub use crate::engine::packed::{PackedKeys, Row};
    pub use crate::hash::digest::{Digester, Sample};
    pub use crate::hash::folding::{folded, hash_ascii_folded, hash_unicode_folded};
    pub use crate::hash::hasher::KeyHasher;
    pub use crate::hash::words::WINDOW;
    pub use crate::key::constant::ConstKey;
    pub use crate::key::fmt_const::KeyWriter;
    pub use crate::key::literal::{Integer, RustBytes, RustChar, RustStr, display_with};
    pub use crate::key::traits::fits;
    pub use crate::solve::*;
    pub use crate::source::{ENGINE_SOURCE, FORMAT_SOURCE, KEYED_SOURCE, Module, PACKED_SOURCE};
    pub use crate::tables::scrutinee::{ScalarScrutinee, TextScrutinee, position};
}
