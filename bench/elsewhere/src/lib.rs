//! Callers of fks-phf's tables that the compiler cannot see into.

include!(concat!(env!("OUT_DIR"), "/contenders.rs"));
