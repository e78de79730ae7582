//! `phf gen --standalone`: a table together with its lookup code, so that it needs no crate.
//!
//! The lookup code is the ordinary Rust in `templates/`, which [`module`] prints. [`solve`] compiles
//! the same files to place the keys, and [`expression`] writes the result. Nothing here depends on
//! the runtime's code or on its data format.

mod expression;
mod module;
mod solve;

use phf_gen::key_file::FileTable;

/// The name of the module that holds the lookup code for `table`. Each table has its own module, so
/// that several generated files can be included side by side.
pub fn module_name(table: &str) -> String {
    format!("{}_phf", table.to_ascii_lowercase())
}

/// Generates the item `pub static NAME`, and the module with its lookup code. Returns `None` if
/// keys collide under every seed.
pub fn source(name: &str, table: &FileTable) -> Option<String> {
    let module = module_name(name);
    let (expression, search) = expression::of(table, &module)?;
    let code = module::code(table, search);
    let arguments = match table.type_arguments().join(", ") {
        none if none.is_empty() => none,
        some => format!("<{some}>"),
    };
    let table_type = format!("{module}::{:?}{arguments}", table.kind());

    // Lints warn about lower-case letters in the name of a `static`, and about `__` in the name of
    // a module. Such a name becomes an alias of a hidden item.
    let capitals = name.to_ascii_uppercase();
    let hidden = (capitals != name).then(|| format!("PHF_STANDALONE_{capitals}"));
    let item =
        declare(name, hidden, |name| format!("pub static {name}: {table_type} = {expression};"));
    let hidden = module.trim_start_matches('_').contains("__").then(|| module.replace('_', "_0"));
    let module = declare(&module, hidden, |name| {
        format!("#[no_implicit_prelude]\npub mod {name} {{\n{code}}}")
    });
    Some(format!(
        "/// A perfect-hash table made from a key file.\n{item}\n\
         /// The lookup code, from fks-phf (MIT OR Apache-2.0). It needs Rust 1.63 or later.\n{module}"
    ))
}

/// Writes an item under `name`, or under the name `hidden` with `name` as an alias. The alias
/// avoids naming lints. An `#[allow]` would not do, because it is an error under `#![forbid]`.
fn declare(name: &str, hidden: Option<String>, item: impl Fn(&str) -> String) -> String {
    // `rustfmt::skip` is wrapped in `cfg_attr`, because the compiler would otherwise resolve
    // `rustfmt` among the user's names.
    const ATTRIBUTES: &str = "#[cfg_attr(any(), rustfmt::skip)]\n\
        #[allow(clippy::all, clippy::nursery, clippy::pedantic, clippy::restriction)]";
    match hidden {
        None => format!("{ATTRIBUTES}\n{}\n", item(name)),
        Some(hidden) => format!(
            "{ATTRIBUTES}\n#[doc(hidden)]\n{}\n#[doc(inline)]\npub use self::{hidden} as {name};\n",
            item(&hidden)
        ),
    }
}
