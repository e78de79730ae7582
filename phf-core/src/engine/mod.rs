//! Formats 2 and 3: from a key to the one entry that it can be.
//!
//! A table's data is one byte string, whether it stands in source or in a file. Each layout reads
//! its own from a [`fields::Reader`] and writes it to a [`fields::Writer`]. No data, however
//! damaged, makes a lookup panic.

pub mod answer;
pub mod batch;
pub mod bucket;
pub mod by_length;
mod crc;
pub mod fields;
pub mod filter;
pub mod group;
pub mod index;
pub mod keyed;
pub mod rows;
pub mod samples;
pub mod stored;
pub mod strings;
