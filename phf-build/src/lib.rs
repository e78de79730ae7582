//! Generates [fks-phf](https://docs.rs/fks-phf)'s static tables from a build script.
//!
//! Give a builder the keys, and each value as Rust source. Its result implements `Display`,
//! and prints an expression of the table type that has the builder's name:
//!
//! ```
//! let mut keywords = phf_build::StrMap::new();
//! keywords.entry("fn", "Token::Fn").entry("let", "Token::Let");
//! let item = format!("static KEYWORDS: phf::StrMap<Token> = {};", keywords.try_build()?);
//! # assert!(item.contains("Token::Let"));
//! # Ok::<(), phf_build::Error>(())
//! ```
//!
//! Write the item to a file in `OUT_DIR`, and `include!` that file in the crate. The same keys give
//! the same source on every run and host; for an unordered table, their order does not matter.
//!
//! | Feature | Adds |
//! |---|---|
//! | `key-file` | `KeyFile`, which reads word lists, CSV, TSV, JSON and gperf's input |
//! | `quote` | `ToTokens` for the builders' results |
//! | `unicase`, `uncased` | Keys of those crates' types |

#![forbid(unsafe_code)]
// On docs.rs, label each item with the Cargo feature that it needs.
#![cfg_attr(docsrs, feature(doc_cfg))]

mod builders;

pub use builders::{
    DisplayMap, DisplayOrderedMap, DisplayOrderedSet, DisplaySet, Generated, Map, OrderedMap,
    OrderedSet, Set, StrMap, StrSet, StrToStrMap, Symbols,
};
#[doc(inline)]
pub use phf_gen::{Error, Layout, Stats, limits};
#[cfg(feature = "key-file")]
#[doc(inline)]
pub use phf_gen::{key_file, key_file::KeyFile};
pub use phf_keys::{FmtConst, PhfHash};
