//! The lookup for tables whose data is in format 2 or 3. It finds the only entry that can hold a
//! key.
//!
//! A table's data is one byte string, both in generated source and in a file. It is read with a
//! [`fields::Reader`] and written with a [`fields::Writer`]. A lookup never panics, even if the
//! data is damaged.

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
