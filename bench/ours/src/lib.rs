//! fks-phf's tables. They are a crate of their own so that tuning does not rebuild the peers.

#[path = "../../../examples/lexer/keyword.rs"]
mod keyword;

include!(concat!(env!("OUT_DIR"), "/contenders.rs"));
