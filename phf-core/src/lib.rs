//! The runtime of [fks-phf](https://docs.rs/fks-phf): hash families, table types and lookup.
//!
//! Most programs depend on `fks-phf`, which re-exports all of this. Depend on this crate directly
//! to replace `phf_shared`, the home of rust-phf's traits for custom keys.

#![no_std]

mod batch;
mod branchless;
mod case;
mod caseless;
mod collection;
mod const_key;
mod const_lookup;
mod digest;
mod fmt_const;
mod foreign;
mod hasher;
mod iter;
mod key;
mod layout;
mod literal;
mod lookup;
pub mod map;
pub mod ordered_map;
pub mod ordered_set;
mod packed;
mod random;
mod scrutinee;
pub mod set;
mod solve;
mod source;
pub mod str_map;
pub mod str_set;
pub mod str_to_str_map;
mod words;

#[doc(hidden)]
#[path = "v1.rs"]
pub mod __v1;

pub use case::{Case, CaseSensitive, IgnoreAsciiCase};
pub use fmt_const::FmtConst;
pub use key::{PhfBorrow, PhfEq, PhfHash};
pub use map::Map;
pub use ordered_map::OrderedMap;
pub use ordered_set::OrderedSet;
pub use set::Set;
pub use str_map::StrMap;
pub use str_set::StrSet;
pub use str_to_str_map::StrToStrMap;

/// What the other fks-phf crates and the macros' expansions need. Changes without notice.
#[doc(hidden)]
pub mod __private {
    pub use crate::caseless::{folded, hash_ascii_folded, hash_unicode_folded};
    pub use crate::const_key::ConstKey;
    pub use crate::digest::{Digester, Sample};
    pub use crate::fmt_const::KeyWriter;
    pub use crate::hasher::KeyHasher;
    pub use crate::key::fits;
    pub use crate::layout::{Bucket, Layout, Secondary};
    pub use crate::literal::{Integer, RustBytes, RustChar, RustStr, display_with};
    pub use crate::lookup::{Lookup, index_width};
    pub use crate::packed::{PackedKeys, Row};
    pub use crate::scrutinee::{ScalarScrutinee, TextScrutinee, position};
    pub use crate::solve::*;
    pub use crate::source::{ENGINE_SOURCE, FORMAT_SOURCE, KEYED_SOURCE, Module, PACKED_SOURCE};
    pub use crate::words::WINDOW;
}
