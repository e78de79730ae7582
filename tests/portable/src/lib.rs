//! Tables from every source, in a crate that allows the least and has renamed the runtime.
//!
//! Const evaluation follows the target's byte order and pointer width, so `cargo check` for a
//! target tests the tables there with nothing to run.

#![no_std]
#![no_implicit_prelude]
#![forbid(unsafe_code, long_running_const_eval)]
#![deny(warnings, clippy::pedantic)]

pub mod from_macros;

/// What today's builders write.
pub mod current {
    ::core::include!(::core::concat!(::core::env!("OUT_DIR"), "/tables.rs"));
}

/// What format version 1 wrote. This file is never generated again.
pub mod v1 {
    ::core::include!("../fixtures/v1.rs");
}

/// A crate that hands the library on under another path.
pub mod facade {
    pub use ::tables as reexported;
}
