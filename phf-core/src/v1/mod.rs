//! The lookup of format 1. Its results must never change, because users have committed generated
//! source that relies on them.
//!
//! Ordinary lookups reach this code through function pointers that only a format-1 table holds, so
//! a program without such a table does not link it.

pub mod digest;
mod hasher;
pub mod keyed;
pub mod placement;
pub mod strings;
mod window;
