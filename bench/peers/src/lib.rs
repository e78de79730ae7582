//! The peers' tables, each made as its documentation shows.

include!(concat!(env!("OUT_DIR"), "/contenders.rs"));
