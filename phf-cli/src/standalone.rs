//! Copies the runtime's own source into a generated file.

use phf_gen::Kind;

/// Each table has a module of its own, so that several files can be included side by side.
pub fn module_name(table: &str) -> String {
    format!("{}_phf", table.to_ascii_lowercase())
}

/// A module that stands in for the `phf` crate, with what a table of this kind needs.
pub fn runtime(_: &str, _: Kind) -> String {
    String::new()
}
