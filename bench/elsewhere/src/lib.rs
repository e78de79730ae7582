//! Calls fks-phf's tables from another crate, where the compiler cannot see their contents.

include!(concat!(env!("OUT_DIR"), "/contenders.rs"));
