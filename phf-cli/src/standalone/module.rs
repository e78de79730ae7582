//! Picks the templates that a table needs, and joins them into the body of one module.

use super::data::{Digest, Layout, Shape};
use phf_gen::Kind;
use phf_gen::key_file::FileTable;

macro_rules! templates {
    ($folder:literal: $($name:literal),*) => {
        concat!($("\n", include_str!(concat!("templates/", $folder, "/", $name, ".rs"))),*)
    };
}

/// Generates the code for `table`: first its public types, and then the code that finds a key.
pub fn code(table: &FileTable, shape: &Shape) -> String {
    let (prelude, case) = (include_str!("templates/prelude.rs"), templates!("types": "case"));
    let (types, check) = (types(table.kind()), width_check(table).unwrap_or_default());
    indent(&[prelude, &types, &public("case", case), &lookup(table, shape), &check].concat())
}

fn types(kind: Kind) -> String {
    let key = public("key", templates!("types": "key"));
    let map = public("map", templates!("types": "map", "any_map")) + &key;
    let ordered_map = public("ordered_map", templates!("types": "ordered_map", "any_map")) + &key;
    let str_keys = public("str_set", templates!("types": "str_keys"));
    match kind {
        Kind::Map => map,
        Kind::Set => public("set", templates!("types": "set", "any_set")) + &map,
        Kind::OrderedMap => ordered_map,
        Kind::OrderedSet => {
            public("ordered_set", templates!("types": "ordered_set", "any_set")) + &ordered_map
        }
        Kind::StrMap => {
            public("str_map", templates!("types": "any_str_map", "str_map")) + &str_keys
        }
        Kind::StrToStrMap => {
            let code = templates!("types": "any_str_map", "str_to_str_map");
            public("str_to_str_map", code) + &str_keys
        }
        Kind::StrSet => public("str_set", templates!("types": "str_set", "str_keys")),
        Kind::Symbols => public("symbols", templates!("types": "symbols")),
    }
}

fn lookup(table: &FileTable, &Shape { digest, layout, has_long_keys }: &Shape) -> String {
    let (is_packed, ignores_case) = (table.kind().is_packed(), table.ignores_ascii_case());
    let (is_text, is_sampled) = (digest != Digest::Integer, layout == Layout::Sampled);
    let (is_hashed, is_proven) = (is_text && !is_sampled, digest == Digest::Proven);
    let is_fast = is_hashed && !is_proven;
    let parts = [
        (is_sampled, templates!("lookup": "find_sampled")),
        (is_packed && is_hashed, templates!("lookup": "find_hashed")),
        (is_packed, templates!("lookup": "rows")),
        (is_packed && has_long_keys, templates!("lookup": "holds_long")),
        (is_packed && is_hashed && !has_long_keys, "use self::holds_short as holds;\n"),
        (!is_text, templates!("lookup": "integer_hasher")),
        (is_text && !is_packed, templates!("lookup": "string_hasher")),
        (is_proven, templates!("lookup": "hash_proven")),
        (is_fast, templates!("lookup": "hash_short")),
        (is_fast && has_long_keys, templates!("lookup": "hash_long")),
        (is_fast && !has_long_keys, "use self::hash_short as hash;\n"),
        (layout == Layout::OneLevel, templates!("lookup": "one_level")),
        (layout == Layout::TwoLevels, templates!("lookup": "two_levels")),
        (is_text, templates!("lookup": "query")),
        (ignores_case, templates!("lookup": "any_case")),
        (is_text && !ignores_case, templates!("lookup": "exact_case")),
        (!ignores_case && (is_packed || is_proven), templates!("lookup": "exact_bits")),
        (true, templates!("lookup": "index")),
    ];
    parts.into_iter().filter_map(|(is_needed, code)| is_needed.then_some(code)).collect()
}

/// Puts `code` in a public module called `name`, and re-exports the module's items from its parent.
fn public(name: &str, code: &str) -> String {
    let (doc, code) = (format!("/// The counterpart of `phf::{name}` in fks-phf."), indent(code));
    format!("\npub use self::{name}::*;\n{doc}\npub mod {name} {{\n    use super::*;\n{code}}}\n")
}

fn indent(code: &str) -> String {
    code.lines().map(|line| format!("    {line}").trim_end().to_owned() + "\n").collect()
}

/// Generates a check that stops the build on a target whose `usize` or `isize` is too narrow for a
/// key. Without it, the key's literal would wrap, and only a lint would report that.
fn width_check(table: &FileTable) -> Option<String> {
    let sign_bits = ["usize", "isize"].iter().position(|name| *name == table.key_type())? as u32;
    let bits = table.widest_key_bits() + sign_bits;
    Some(format!(
        r#"
const _: () = match usize::BITS >= {bits} {{
    true => (),
    false => ::core::panic!("a key is too large for this target; use a wider --key-type"),
}};
"#
    ))
}
