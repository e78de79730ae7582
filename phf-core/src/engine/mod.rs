//! From a digest to an entry.

pub mod branchless;
pub mod layout;
pub mod lookup;
pub mod packed;
