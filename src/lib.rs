//! Static maps and sets, built at compile time by FKS perfect hashing. A lookup compares at most
//! one key, however large the table is.
//!
//! ```
//! use phf::{IgnoreAsciiCase, Map, StrMap, StrSet, phf};
//!
//! #[derive(Clone, Copy, Debug, PartialEq)]
//! enum Token { Fn, Bool }
//!
//! const NOT_FOUND: u16 = 404;
//!
//! phf! {
//!     static KEYWORDS: StrMap<Token> = { "fn" => Token::Fn, "true" | "false" => Token::Bool };
//!     static RESERVED: StrSet<IgnoreAsciiCase> = { "select", "from" };
//!     static STATUS: Map<u16, &str> = { 200 => "OK", NOT_FOUND => "Not Found" };
//! }
//!
//! assert_eq!(KEYWORDS.get("fn"), Some(&Token::Fn));
//! assert_eq!(KEYWORDS.get_bytes(b"fun"), None);
//! assert!(RESERVED.contains("SELECT"));
//! assert_eq!(STATUS[&404], "Not Found");
//!
//! const TRUE: Token = *KEYWORDS.get_const("true").unwrap();
//! ```
//!
//! # Which table
//!
//! | Keys | Map | Set |
//! |---|---|---|
//! | Strings | [`StrMap`], or [`StrToStrMap`] to pack string values too | [`StrSet`] |
//! | Any key type | [`Map`] | [`Set`] |
//! | Any key type, in the order of declaration | [`OrderedMap`] | [`OrderedSet`] |
//! | Names that each get a number, compiled in or loaded from bytes | | [`Symbols`] |
//!
//! # Which methods
//!
//! Every table has `new`, `len`, `is_empty` and `iter`, and implements `Default`, `Debug` and `Eq`.
//!
//! | Methods | `Map`, `OrderedMap` | `StrMap`, `StrToStrMap` | `Set`, `OrderedSet` | `StrSet` | `Symbols` |
//! |---|:-:|:-:|:-:|:-:|:-:|
//! | `get`, `get_const`, `get_batch`, indexing | ✓ | ✓ | | | ✓ |
//! | `get_or`, `get_key_value`, `contains_key`, `keys`, `values` | ✓ | ✓ | | | |
//! | `contains`, `is_subset`, `is_superset`, `is_disjoint` | | | ✓ | ✓ | |
//! | `get_key`, `contains_const` | ✓ | ✓ | ✓ | ✓ | |
//! | `find`, for bytes or a [`Lexeme`] | | ✓ | | ✓ | ✓ |
//! | `longest_prefix` | String keys | ✓ | String keys | ✓ | ✓ |
//! | `get_index`, `index` | Ordered | | Ordered | | |
//! | `name`, `symbol`, `from_bytes` | | | | | ✓ |
//!
//! `Symbols` needs no `get_index` or `get_key`, because a [`Symbol`] already gives a name's
//! position and identifies the stored name. Only tables that pack their strings accept a `Lexeme`.
//!
//! # Which way to build it
//!
//! | You have | Use |
//! |---|---|
//! | Keys in source | [`phf!`] |
//! | A table of strings as a field, or as a value of another table | [`phf_str_map!`] or [`phf_str_set!`] |
//! | Code written for rust-phf, or another table inside an expression | [`phf_map!`] and the similar macros |
//! | A constant list of words | [`phf!`](phf!#from-a-list) with `slice(..)` |
//! | A `match` on strings | [`phf_match!`] |
//! | An enum of keywords | [`Keyword`] |
//! | Keys in a file | [`phf!`](phf!#from-a-file) with `file(..)`, or either tool in the next row |
//! | Computed keys, or a very large file | [`fks-phf-build`](https://docs.rs/fks-phf-build) in `build.rs`, or the `phf` command of `fks-phf-cli` |
//!
//! # Features
//!
//! The crate is `no_std`, and allocates nothing. No feature changes a table's layout.
//!
//! | Feature | Adds |
//! |---|---|
//! | `macros` (default) | The macros and derives |
//! | `key-file` | [`= file(..)`](phf!#from-a-file) in [`phf!`] |
//! | `std` | [`PhfHash`] for `String` and `Vec`; `Interner`, which allocates, and depends on `foldhash` |
//! | `serde` | `Serialize` for every table and for `Interner`; `Deserialize` for `Symbol` and `Interner` |
//! | `wide-reads` | Quicker string lookups on x86-64. They load up to 15 bytes after the key, within its memory page, and discard them. Memory checkers such as Valgrind may report those loads |
//! | `unicase`, `uncased` | Keys of those crates' types |

#![no_std]
// On docs.rs, label each item with the Cargo feature that it needs.
#![cfg_attr(docsrs, feature(doc_cfg))]
#![forbid(unsafe_code)]

#[cfg(feature = "macros")]
mod macros;

#[cfg(feature = "std")]
pub use phf_core::Interner;
#[doc(hidden)]
pub use phf_core::{__v1, __v2, __v3, __v4};
pub use phf_core::{
    Case, CaseSensitive, FmtConst, IgnoreAsciiCase, Lexeme, LoadError, Map, OrderedMap, OrderedSet,
    PhfBorrow, PhfEq, PhfHash, Set, StrMap, StrSet, StrToStrMap, Symbol, Symbols, UnknownKeyword,
    Word, map, ordered_map, ordered_set, set, str_map, str_set, str_to_str_map, symbols,
};

#[cfg(feature = "macros")]
pub use macros::{Keyword, PhfKey};

/// The items that the macros' generated code uses. They may change without notice.
#[doc(hidden)]
pub mod __private {
    #[cfg(feature = "macros")]
    pub use fks_phf_macros::{expression, items, matching};
    pub use phf_core::__private::*;
}

#[cfg(doctest)]
#[doc = include_str!("../README.md")]
#[doc = include_str!("../docs/compilers.md")]
#[doc = include_str!("../docs/migrating.md")]
struct ExamplesInTheManual;
