//! Solves tables and writes them as source, for fks-phf's macros, builders and command.
//!
//! Only what [`fks-phf-build`](https://docs.rs/fks-phf-build) re-exports is promised. This is a
//! crate apart because the builders need `String` keys of the runtime and the macros do not: Cargo's
//! first resolver would turn that feature on for the user's `no_std` program too.

#![forbid(unsafe_code)]

mod element;
mod emit;
mod error;
#[cfg(feature = "keys")]
mod key;
#[cfg(feature = "key-file")]
pub mod key_file;
mod kind;
pub mod limits;
#[cfg(feature = "live")]
mod live;
mod memory;
mod range_check;
mod solve_keyed;
mod solve_packed;
mod stats;
mod table;
#[cfg(feature = "key-file")]
mod trace;

pub use emit::{Emitter, Texts};
pub use error::{Error, abridge};
#[cfg(feature = "keys")]
pub use key::{Folding, IntegerType, Key};
pub use kind::Kind;
pub use range_check::RangeChecks;
pub use stats::{Layout, Stats};
pub use table::Table;
#[cfg(feature = "key-file")]
pub use trace::{BucketTrace, SampleOutcome, SampleTrace, Trace};
