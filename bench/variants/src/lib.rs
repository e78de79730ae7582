//! fks-phf's tables with the feature `wide-reads`, and as standalone files.

include!(concat!(env!("OUT_DIR"), "/contenders.rs"));
