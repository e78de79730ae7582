//! fks-phf's tables. They are in a separate crate, so that a change to fks-phf does not rebuild the
//! other libraries' tables.

include!(concat!(env!("OUT_DIR"), "/contenders.rs"));
include!(concat!(env!("OUT_DIR"), "/exports.rs"));
