//! Copies into a generated file as much of the runtime's own source as its table uses.
//!
//! The source is parsed, so its formatting plays no part. In turn, [`expand`] replaces its macros,
//! [`specialise`] puts in what the [`plan`] knows of the table, [`reach`] drops what is then unused,
//! [`tidy`] and [`interface`] make the rest one module that no lint objects to, and [`print`] writes it.

mod expand;
mod fold;
mod interface;
mod parse;
mod plan;
mod print;
mod reach;
mod specialise;
mod syntax;
#[cfg(test)]
mod tests;
mod tidy;

use crate::failure::Failure;
use phf_core::__private::{MODULES, Module};
use phf_gen::key_file::FileTable;
use plan::Plan;
use syn::Item;

/// Each table has a module of its own, so that several files can be included side by side.
pub fn module_name(table: &str) -> String {
    format!("{}_phf", table.to_ascii_lowercase())
}

/// A module that stands in for the `phf` crate, with what `table` needs.
pub fn runtime(name: &str, table: &FileTable) -> Result<String, Failure> {
    let items = items(MODULES, &Plan::new(table)).map_err(|error| {
        Failure::Error(format!("cannot copy the lookup code: {error}; please report this bug"))
    })?;
    Ok(module(name, &print::items(&items)))
}

fn items(modules: &[Module<'_>], plan: &Plan) -> syn::Result<Vec<Item>> {
    let mut macros = expand::Macros::default();
    let mut specialiser = specialise::Specialiser::new(&plan.facts);
    let mut items = Vec::new();
    for (path, source) in modules {
        let name = path.rsplit('/').next().unwrap_or(path);
        let tokens = macros.expand(source.parse()?)?;
        if plan.takes(name) {
            items.extend(specialiser.module(name, parse::items(tokens)?));
        }
    }
    specialiser.finish()?;
    items.iter_mut().for_each(tidy::flatten);
    let mut items = reach::used(items, plan)?;
    tidy::silence_leftovers(&mut items);
    interface::publish(items, plan)
}

fn module(name: &str, body: &str) -> String {
    // Two underscores in a row are not snake case, which is asked of a module but not of an alias.
    let (mut declared, mut alias) = (name.to_owned(), String::new());
    if name.trim_start_matches('_').contains("__") {
        declared = name.replace('_', "_0");
        alias = format!("#[doc(inline)]\npub use self::{declared} as {name};\n");
    }
    let hidden = if alias.is_empty() { "" } else { "#[doc(hidden)]\n" };
    format!(
        "\n/// The lookup code, from fks-phf-core (MIT OR Apache-2.0).\n\
         {hidden}#[cfg_attr(any(), rustfmt::skip)]\n\
         #[no_implicit_prelude]\n\
         #[allow(clippy::all, clippy::nursery, clippy::pedantic, clippy::restriction)]\n\
         pub mod {declared} {{\n{body}}}\n{alias}"
    )
}
