//! The public types and their iterators.

pub mod batch;
pub mod collection;
pub mod const_lookup;
pub mod iter;
pub mod map;
pub mod ordered_map;
pub mod ordered_set;
pub mod scrutinee;
pub mod set;
pub mod str_map;
pub mod str_set;
pub mod str_to_str_map;
