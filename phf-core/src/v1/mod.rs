//! The lookup for tables in format 1, the oldest version of the generated table data. Its results
//! must never change, because users have committed generated source that relies on them.
//!
//! Ordinary lookups reach this code through function pointers that only a format-1 table holds, so
//! a program without such a table does not link this code.

pub mod digest;
mod hasher;
pub mod keyed;
pub mod placement;
pub mod strings;
mod window;
