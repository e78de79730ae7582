//! Generates tables of several hundred keys, and a compile-time assertion that each key is found.

use std::fmt::Write;
use std::path::Path;

/// The number of keys in a table. It is large enough that offsets need more than eight bits.
const KEYS: usize = 400;

/// Returns the source of a `phf!` table that maps each of `keys` to its position, and of
/// compile-time assertions that check its lookups.
fn map(name: &str, table_type: &str, keys: &[String], absent: &str) -> String {
    let borrow = if table_type.starts_with("Map<u") { "&" } else { "" };
    let (mut entries, mut checks) = (String::new(), String::new());
    for (value, key) in keys.iter().enumerate() {
        write!(entries, "{key} => {value},").unwrap();
        let found = format!("*{name}.get_const({borrow}{key}).unwrap()");
        writeln!(checks, "const _: () = assert!({found} == {value});").unwrap();
    }
    format!(
        "phf::phf! {{ pub static {name}: phf::{table_type} = {{ {entries} }}; }}\n{checks}\
         const _: () = assert!(!{name}.contains_const({borrow}{absent}));\n"
    )
}

fn main() -> std::io::Result<()> {
    println!("cargo:rerun-if-changed=build.rs");
    let keys = |pattern: &str| -> Vec<String> {
        (0..KEYS).map(|key| pattern.replace('#', &(key * key).to_string())).collect()
    };
    let text = "\"absent\"";
    let source = [
        map("KEYWORDS", "StrMap<u16>", &keys("\"#\"")[..40], text),
        map("ROWS", "StrMap<u16>", &keys("\"key #\""), text),
        map("GROUPS", "StrMap<u16>", &keys("\"a rather long key #\""), text),
        map("STRINGS", "OrderedMap<&str, u16>", &keys("\"key #\""), text),
        map("INTEGERS", "Map<u32, u16>", &keys("#"), "2"),
        map("CONSTANT_ROWS", "StrMap<u16>", &keys("concat!(\"key \", #)"), text),
        map("CONSTANT_INTEGERS", "Map<u32, u16>", &keys("u32::wrapping_add(1, #)"), "3"),
        map("FEW_CONSTANTS", "Map<u32, u16>", &keys("u32::wrapping_add(1, #)")[..64], "3"),
    ];
    let out = std::env::var_os("OUT_DIR").expect("Cargo sets OUT_DIR");
    let symbols = phf_build::Symbols::from_iter(keys("name #")).to_bytes();
    std::fs::write(Path::new(&out).join("symbols.phf"), symbols.map_err(std::io::Error::other)?)?;
    std::fs::write(Path::new(&out).join("tables.rs"), source.concat())
}
