//! fks-phf's tables. They are a crate of their own so that tuning does not rebuild the peers.

include!(concat!(env!("OUT_DIR"), "/contenders.rs"));
include!(concat!(env!("OUT_DIR"), "/exports.rs"));
