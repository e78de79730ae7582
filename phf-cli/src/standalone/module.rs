//! Picks the templates that a table needs, and joins them into the body of one module.

use phf_gen::Kind;
use phf_gen::key_file::FileTable;

macro_rules! templates {
    ($($name:literal),*) => {
        concat!($("\n", include_str!(concat!("templates/", $name, ".rs"))),*)
    };
}

/// Generates the lookup code for `table`: first its public types, and then the code that finds a
/// key.
pub fn code(table: &FileTable, is_sampled: bool) -> String {
    let (map, set, str_map) = (templates!("map"), templates!("set"), templates!("str_map"));
    let ordered = |code: &str| code.replace("Map", "OrderedMap").replace("Set", "OrderedSet");
    let ordered_map = public("ordered_map", &(ordered(map) + templates!("ordered_map")));
    let str_keys = public("str_set", templates!("str_keys"));
    let types = match table.kind() {
        Kind::Map => public("map", map),
        Kind::Set => public("set", set) + &public("map", map),
        Kind::OrderedMap => ordered_map,
        Kind::OrderedSet => {
            public("ordered_set", &(ordered(set) + templates!("ordered_set"))) + &ordered_map
        }
        Kind::StrMap => public("str_map", templates!("str_map", "values")) + &str_keys,
        Kind::StrToStrMap => {
            public("str_to_str_map", &(with_text_values(str_map) + templates!("texts"))) + &str_keys
        }
        Kind::StrSet => public("str_set", templates!("str_set", "str_keys")),
        Kind::Symbols => public("symbols", templates!("symbols")),
    };
    let lookup = match table.kind().is_packed() {
        true if is_sampled => templates!("rows", "sampled").into(),
        true => templates!("rows", "hashed", "hash").into(),
        false => public("key", templates!("key")) + templates!("index", "hash"),
    };
    let (case, check) =
        (public("case", templates!("case")), width_check(table).unwrap_or_default());
    let parts = [templates!("prelude"), &types, &case, &lookup, templates!("read"), &check];
    indent(parts.concat().trim_start())
}

/// Puts `code` in a public module called `name`, and re-exports the module's items from its parent.
fn public(name: &str, code: &str) -> String {
    let (doc, code) = (format!("/// The counterpart of `phf::{name}` in fks-phf."), indent(code));
    format!("\npub use self::{name}::*;\n{doc}\npub mod {name} {{\n    use super::*;\n{code}}}\n")
}

fn indent(code: &str) -> String {
    code.lines().map(|line| format!("    {line}").trim_end().to_owned() + "\n").collect()
}

/// Turns the template of `StrMap<V, C>` into the code for `StrToStrMap<C>`, by replacing `V` with
/// `str`.
fn with_text_values(template: &str) -> String {
    let mut code = template.replace("StrMap", "StrToStrMap");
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
