//! The lookups, which find the only entry that can hold a key, and the data that they read.
//!
//! A table's data consists of byte strings, both in generated source and in a file. It is read with
//! a [`fields::Reader`] and written with a [`fields::Writer`]. A lookup never panics, even if the
//! data is damaged.

pub mod answer;
pub mod batch;
pub mod bucket;
mod crc;
pub mod fields;
pub mod filter;
pub mod index;
pub mod keyed;
pub mod stored;
pub mod strings;
