//! The public types and their iterators.

pub mod collection;
mod common;
pub mod const_lookup;
pub mod finders;
#[cfg(feature = "std")]
pub mod interner;
pub mod iter;
mod keyed_batch;
mod keyed_prefix;
pub mod keyword;
pub mod lookup;
pub mod map;
pub mod numbers;
pub mod ordered_map;
pub mod ordered_set;
pub mod packed;
mod packed_batch;
pub mod packed_iter;
pub mod scrutinee;
#[cfg(feature = "serde")]
mod serialize;
pub mod set;
pub mod str_map;
pub mod str_set;
pub mod str_to_str_map;
pub mod symbol;
pub mod symbols;
