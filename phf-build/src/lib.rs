//! Generates [fks-phf](https://docs.rs/fks-phf)'s static tables from a build script.
//!
//! Give a builder the keys, and each value as Rust source. What it builds displays as an
//! expression of the table type with the same name:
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
//! the same source on every run and host; for an unordered table, in whatever order they come.
//!
//! | Feature | Adds |
//! |---|---|
//! | `key-file` | `KeyFile`, which reads word lists, CSV, TSV and JSON |
//! | `quote` | `ToTokens` for what the builders build |
//! | `unicase`, `uncased` | Keys of those crates' types |

#![forbid(unsafe_code)]

mod builders;
mod element;
mod emit;
mod error;
mod key;
#[cfg(feature = "key-file")]
pub mod key_file;
mod kind;
pub mod limits;
mod live;
mod range_check;
mod solve;
mod stats;
mod table;

pub use builders::{
    DisplayMap, DisplayOrderedMap, DisplayOrderedSet, DisplaySet, Generated, Map, OrderedMap,
    OrderedSet, Set, StrMap, StrSet, StrToStrMap,
};
pub use error::Error;
#[cfg(feature = "key-file")]
pub use key_file::KeyFile;
pub use phf_core::{FmtConst, PhfHash};
pub use stats::{Layout, Stats};

/// What the macros and the command need. Changes without notice.
#[doc(hidden)]
pub mod __private {
    pub use crate::emit::{Emitter, Texts};
    pub use crate::error::abridge;
    pub use crate::key::{Folding, IntegerType, Key};
    pub use crate::kind::Kind;
    pub use crate::range_check::RangeChecks;
    pub use crate::stats::{BucketTrace, Trace};
    pub use crate::table::Table;
}
