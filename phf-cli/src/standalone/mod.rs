//! `phf gen --standalone`: a table together with its lookup code, so that it needs no crate.
//!
//! The library's solver finds the table, and [`data`] writes it down. The lookup code is the
//! ordinary Rust in `templates/`, which [`module`] prints. It computes the same hashes as the
//! runtime, in a form that Rust 1.63 accepts without `unsafe`.

mod data;
mod literals;
mod module;

use data::Shape;
use phf_engine::literal::RustStr;
use phf_gen::key_file::FileTable;
use phf_gen::{Error, Kind, Table};

/// Returns the name of the module that holds the lookup code for `table`. Each table has its own
/// module, so that several generated files can be included side by side.
pub fn module_name(table: &str) -> String {
    format!("{}_phf", table.to_ascii_lowercase())
}

/// Generates the item `pub static NAME`, and the module with its lookup code.
pub fn source(name: &str, table: &FileTable) -> Result<String, Error> {
    let (module, kind) = (module_name(name), table.kind());
    let (fields, shape) = match kind.is_packed() {
        true => packed_fields(table, &module),
        false => keyed_fields(table, &module)?,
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
    let code = module::code(table, &shape);
    Ok(format!(
        "{item}\n/// The lookup code, from fks-phf (MIT OR Apache-2.0). It needs Rust 1.63 or later.\n\
         #[cfg_attr(any(), rustfmt::skip)]\n{allow}{hidden}#[no_implicit_prelude]\n\
         pub mod {declared} {{\n{code}}}\n{alias}"
    ))
}

/// Generates the fields of a `Map` or an `OrderedMap`.
fn keyed_fields(table: &FileTable, module: &str) -> Result<(String, Shape), Error> {
    let of_strings;
    let (solved, (index, shape)) = if !table.key_type().ends_with("str") {
        (table.solved(), data::integers(table.solved(), module))
    } else {
        // The digest of packed strings takes far less code than the digest of a `Map`.
        let keys = Vec::from_iter(table.keys());
        let keys = Vec::from_iter(keys.iter().map(|key| key.as_bytes()));
        of_strings = Table::packed(&keys, table.kind().is_ordered(), false)?;
        (&of_strings, data::strings(&of_strings, module, false))
    };
    let entry = |key| format!("({}, {}),", table.key_source(key), table.value_source(key));
    let entries = literals::slice(solved.order.iter().map(|&key| entry(key as usize)));
    Ok((format!("    index: {index},\n    entries: {entries},\n"), shape))
}

/// Generates the fields of a table of packed strings.
fn packed_fields(table: &FileTable, module: &str) -> (String, Shape) {
    let (solved, keys) = (table.solved(), Vec::from_iter(table.keys()));
    let (index, shape) = data::strings(solved, module, true);
    let mut fields = format!("    keys: {},\n", data::packed_keys(solved, module, &index));
    let order = solved.order.iter().map(|&key| key as usize);
    let line = |key| format!("{}, // {}", table.value_source(key), RustStr(&keys[key]));
    let values = match table.kind() {
        Kind::StrMap => literals::slice(order.map(line)),
        Kind::StrToStrMap => literals::pages(order.map(|key| &table.packed_values()[key])),
        _ => return (fields, shape),
    };
    fields += &format!("    values: {values},\n");
    (fields, shape)
}
