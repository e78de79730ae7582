//! This crate's own source, from which `phf gen --standalone` takes its lookup code.
//!
//! That puts what it takes of these modules into one, so their items need distinct names.

/// A module's path and source.
pub type Module<'a> = (&'a str, &'a str);

macro_rules! modules {
    ($($folder:literal: $($name:literal)*;)*) => {
        &[$($((concat!($folder, "/", $name), include_str!(concat!($folder, "/", $name, ".rs"))),)*)*]
    };
}

/// What lookups are made of. A module that defines a macro comes before those that use it.
pub const MODULES: &[Module] = modules! {
    "tables": "count" "iter" "collection" "str_map" "str_set" "str_to_str_map" "symbols" "symbol" "map" "set"
        "ordered_map" "ordered_set" "packed" "packed_iter" "finders" "lookup";
    "key": "traits";
    "engine": "strings" "rows" "by_length" "group" "keyed" "bucket" "index" "fields" "answer"
        "preload";
    "hash": "case" "hasher" "primary" "digest" "long" "short" "random";
    "solve": "refusal";
};
