//! Picks the templates that a table needs, and joins them into the body of one module.

use super::solve::Search;
use phf_gen::Kind;
use phf_gen::key_file::FileTable;

macro_rules! templates {
    ($($name:literal),*) => {
        concat!($("\n", include_str!(concat!("templates/", $name, ".rs"))),*)
    };
}

/// Generates the lookup code for `table`: first its public methods, and then the code that finds a
/// key.
pub fn code(table: &FileTable, search: Search) -> String {
    let (map, set, str_map) = (templates!("map"), templates!("set"), templates!("str_map"));
    let interface = match table.kind() {
        Kind::Map => [map, templates!("empty_map")].concat(),
        Kind::Set => [set, map, templates!("empty_map")].concat(),
        Kind::OrderedMap => ordered(map) + templates!("ordered_map"),
        Kind::OrderedSet => ordered(set) + &ordered(map) + templates!("ordered_set", "ordered_map"),
        Kind::StrMap => [str_map, templates!("values", "str_keys")].concat(),
        Kind::StrToStrMap => with_text_values(str_map) + templates!("texts", "str_keys"),
        Kind::StrSet => templates!("str_set", "str_keys").to_owned(),
        Kind::Symbols => templates!("symbols").to_owned(),
    };
    let lookup = match search {
        Search::Index => templates!("key", "index", "hash"),
        Search::Sampled => templates!("rows", "sampled"),
        Search::Hashed => templates!("rows", "hashed", "hash"),
    };
    let parts = [
        templates!("iterator", "used"),
        &interface,
        templates!("case"),
        lookup,
        templates!("read"),
    ];
    let code = parts.concat() + &width_check(table).unwrap_or_default();
    let indent = |line: &str| if line.is_empty() { "\n".into() } else { format!("    {line}\n") };
    code.trim_start().lines().map(indent).collect()
}

/// Turns the template of `Map` or `Set` into the code for `OrderedMap` or `OrderedSet`.
fn ordered(template: &str) -> String {
    let renamed = template.replace("Map", "OrderedMap").replace("Set", "OrderedSet");
    renamed.replace("pub mod ", "pub mod ordered_")
}

/// Turns the template of `StrMap<V, C>` into the code for `StrToStrMap<C>`, by replacing `V` with
/// `str`.
fn with_text_values(template: &str) -> String {
    let mut code = template.replace("StrMap", "StrToStrMap").replace("str_map", "str_to_str_map");
    code = code.replace("'static V", "'static str").replace("&V", "&str").replace("V;", "str;");
    for parameter in
        ["V, ", "V: 'static, ", "V: fmt::Debug, ", "V: Eq, ", "V: PartialEq, ", "<V>", "<u8>"]
    {
        code = code.replace(parameter, "");
    }
    code
}

/// Generates a check that stops the build on a target whose `usize` or `isize` is too narrow for a
/// key. Without it, the key's literal would wrap, and only a lint would report that.
fn width_check(table: &FileTable) -> Option<String> {
    let sign_bits = ["usize", "isize"].iter().position(|name| *name == table.key_type())? as u32;
    let keys = (0..table.keys().len()).filter_map(|entry| table.key_bits(entry));
    let bits = keys.map(|key| u128::BITS - key.min(!key).leading_zeros() + sign_bits).max()?;
    Some(format!(
        r#"
const _: () = match usize::BITS >= {bits} {{
    true => (),
    false => ::core::panic!("a key is too large for this target; use a wider --key-type"),
}};
"#
    ))
}
