//! Copies the runtime's own source into a generated file.

use phf_core::__private::{ENGINE_SOURCE, FORMAT_SOURCE, KEYED_SOURCE, Module, PACKED_SOURCE};
use phf_gen::Kind;

/// Each table has a module of its own, so that several files can be included side by side.
pub fn module_name(table: &str) -> String {
    format!("{}_phf", table.to_ascii_lowercase())
}

/// A module that stands in for the `phf` crate, with what a table of this kind needs.
pub fn runtime(name: &str, kind: Kind) -> String {
    let tables = if kind.is_packed() { PACKED_SOURCE } else { KEYED_SOURCE };
    let modules = || ENGINE_SOURCE.iter().chain(tables);
    let is_present = |line: &&str| {
        modules().any(|(module, _)| {
            line.starts_with(&format!("pub use crate::{}::", module.replace('/', "::")))
        })
    };
    let (format, exports) = FORMAT_SOURCE;
    let exports = exports.lines().filter(is_present).collect::<Vec<_>>().join("\n");
    let body: String = modules().chain([&(format, &*exports)]).map(nested).collect();
    format!(
        "\n/// The lookup code, from fks-phf-core (MIT OR Apache-2.0).\n\
         #[rustfmt::skip]\n\
         #[allow(dead_code, missing_debug_implementations, missing_docs, non_snake_case)]\n\
         #[allow(unreachable_pub, unused_imports, unused_macros)]\n\
         #[allow(clippy::all, clippy::nursery, clippy::pedantic, clippy::restriction)]\n\
         pub mod {name} {{\n    pub use self::{format}::*;\n{body}}}\n"
    )
}

/// The module without its comments, whose examples would run as the user's doc tests.
fn nested((name, source): &Module<'_>) -> String {
    let is_code = |line: &&str| !line.is_empty() && !line.trim_start().starts_with("//");
    let name = name.rsplit('/').next().unwrap_or(name);
    let flat = |line: &str| {
        let folders = ["hash", "engine", "key", "tables"].map(|name| format!("crate::{name}::"));
        folders.iter().fold(line.to_owned(), |line, folder| line.replace(folder, "super::"))
    };
    let indented = |line: &str| format!("        {}\n", flat(line));
    let code: String = source.lines().filter(is_code).map(indented).collect();
    format!("\n    pub mod {name} {{\n{code}    }}\n")
}
