//! The tables of the other libraries that the benchmark compares with fks-phf. Each table is built
//! in the way that its library's documentation shows.

#![allow(long_running_const_eval, reason = "frozen-collections checks its large tables at length")]

include!(concat!(env!("OUT_DIR"), "/contenders.rs"));
