//! The peers' tables, each made as its documentation shows.

#![allow(long_running_const_eval, reason = "frozen-collections checks its large tables at length")]

include!(concat!(env!("OUT_DIR"), "/contenders.rs"));
