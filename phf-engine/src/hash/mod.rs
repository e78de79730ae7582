//! The hash functions. They turn a key into a 128-bit digest, and the digest into a 64-bit hash.

pub mod case;
pub mod digest;
pub mod folding;
pub mod hasher;
pub mod long;
pub mod packed;
pub mod primary;
pub mod random;
pub mod row;
pub mod short;
#[cfg(test)]
mod tests;
pub mod wide_read;
