//! The hash functions, lookups and solver behind [fks-phf](https://docs.rs/fks-phf). Only the items
//! that `fks-phf` and `fks-phf-build` re-export are stable.
//!
//! Both the generator and the user's program need this crate. They enable the same features of it,
//! so Cargo can compile it once for both.

#![no_std]

#[cfg(test)]
extern crate std;

pub mod compat;
pub mod hash;
pub mod literal;
pub mod lookup;
pub mod solve;

/// Whether the profile optimises for size. Lookups then take the least code, not the least time.
pub const IS_SMALL: bool = cfg!(optimise_for_size);
