//! The lookup for tables in format 1.

pub mod digest;
mod hasher;
pub mod keyed;
pub mod placement;
pub mod strings;
mod window;
