//! This crate's own source, from which `phf gen --standalone` takes its lookup code.
//!
//! The modules listed here may use one another and `core`, and no Cargo feature.

/// A module's name and source.
pub type Module<'a> = (&'a str, &'a str);

/// What generated source names. Each of its exports stands on one line.
pub const FORMAT_SOURCE: Module = ("__v1", include_str!("format1.rs"));

macro_rules! modules {
    ($($name:literal)*) => { &[$(($name, include_str!(concat!($name, ".rs")))),*] };
}

/// What every table needs.
pub const ENGINE_SOURCE: &[Module] = modules!("engine/branchless" "hash/case" "hash/digest" "tables/iter" "engine/layout" "engine/lookup" "hash/random" "hash/words");

/// What the tables of packed strings add.
pub const PACKED_SOURCE: &[Module] =
    modules!("engine/packed" "tables/str_map" "tables/str_set" "tables/str_to_str_map");

/// What the other tables add.
pub const KEYED_SOURCE: &[Module] = modules!("tables/collection" "hash/hasher" "key/traits" "tables/map" "tables/ordered_map" "tables/ordered_set" "tables/set");
