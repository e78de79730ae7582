//! `phf gen --standalone`: a table together with its lookup code, so that it needs no crate.
//!
//! The lookup code is the ordinary Rust in `templates/`, which [`module`] prints. [`table`] compiles
//! the same files to place the keys. Neither depends on the runtime's code or its data format.

mod module;
mod table;

use phf_gen::Kind;
use phf_gen::key_file::FileTable;

/// Returns the name of the module that holds the lookup code for `table`. Each table has its own
/// module, so that several generated files can be included side by side.
pub fn module_name(table: &str) -> String {
    format!("{}_phf", table.to_ascii_lowercase())
}

/// Generates the item `pub static NAME`, and the module with its lookup code. Returns `None` if
/// keys collide under every seed.
pub fn source(name: &str, table: &FileTable) -> Option<String> {
    let (module, kind, keys) = (module_name(name), table.kind(), Vec::from_iter(table.keys()));
    let keys = Vec::from_iter(keys.iter().map(|key| key.as_bytes()));
    let (fields, is_sampled) = match kind.is_packed() {
        true => table::packed::fields(table, &keys, &module)?,
        false => (table::keyed::fields(table, &keys, &module)?, false),
    };
    let fields = match kind {
        Kind::Set => format!(" map: {module}::Map {{\n{fields}}} "),
        Kind::OrderedSet => format!(" map: {module}::OrderedMap {{\n{fields}}} "),
        _ => format!("\n{fields}"),
    };
    let allow = "#[allow(clippy::all, clippy::nursery, clippy::pedantic, clippy::restriction)]\n";
    let item = table.declaration(name, allow, format_args!("{module}::{kind:?} {{{fields}}}"));
    // A lint rejects `__` in the name of a module, but not in an alias. So such a name is declared
    // as an alias of a hidden module.
    let (mut declared, mut hidden, mut alias) = (module.clone(), "", String::new());
    if module.trim_start_matches('_').contains("__") {
        (declared, hidden) = (module.replace('_', "_0"), "#[doc(hidden)]\n");
        alias = format!("#[doc(inline)]\npub use self::{declared} as {module};\n");
    }
    let code = module::code(table, is_sampled);
    Some(format!(
        "{item}\n/// The lookup code, from fks-phf (MIT OR Apache-2.0). It needs Rust 1.63 or later.\n\
         #[cfg_attr(any(), rustfmt::skip)]\n{allow}{hidden}#[no_implicit_prelude]\n\
         pub mod {declared} {{\n{code}}}\n{alias}"
    ))
}
