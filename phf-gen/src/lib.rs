//! Finds perfect hash functions and writes the tables as source, for fks-phf's macros, builders and
//! command.
//!
//! Only the items that [`fks-phf-build`](https://docs.rs/fks-phf-build) re-exports are stable.
//!
//! The builders are in a separate crate because they need the Cargo feature for `String`
//! keys. The macros use this crate, and must not enable that feature: Cargo's version 1 resolver
//! would then also enable it for the user's `no_std` program.

#![forbid(unsafe_code)]

mod element;
mod emit;
mod error;
#[cfg(feature = "key-file")]
mod io_remedy;
#[cfg(feature = "keys")]
mod key;
#[cfg(feature = "key-file")]
pub mod key_file;
mod kind;
pub mod limits;
#[cfg(feature = "live")]
mod live;
mod memory;
#[cfg(feature = "key-file")]
pub mod option_words;
mod range_check;
mod solve_keyed;
mod solve_packed;
mod stats;
mod table;
#[cfg(feature = "key-file")]
mod trace;

pub use emit::{Emitter, FORMAT_SINCE, Texts};
pub use error::{Error, abridge};
#[cfg(feature = "key-file")]
pub use io_remedy::io_remedy;
#[cfg(feature = "keys")]
pub use key::{Folding, IntegerType, Key};
pub use kind::Kind;
pub use phf_engine::lookup::strings::Part;
pub use phf_engine::solve::layout::Layout;
pub use range_check::RangeChecks;
pub use stats::Stats;
pub use table::Table;
#[cfg(feature = "key-file")]
pub use trace::{BucketTrace, SampleOutcome, SampleTrace, Trace};
