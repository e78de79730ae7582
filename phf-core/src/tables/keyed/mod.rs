//! Keyed tables: `Map`, `Set`, `OrderedMap` and `OrderedSet`. Each entry holds its own key, which
//! can have any type.

mod batch;
mod collection;
mod const_lookup;
pub mod lookup;
pub mod map;
pub mod ordered_map;
pub mod ordered_set;
mod prefix;
pub mod set;
