//! Generates tables near the limits of a 16-bit target, and compile-time assertions of lookups.

use std::fmt::Write;
use std::path::Path;

/// The number of literal keys in a packed table. Their rows nearly fill the largest value that a
/// 16-bit target allows.
const LITERALS: usize = 1900;
/// The number of keys in any other table. It is near the limit for constants as keys.
const KEYS: usize = 1000;

/// Returns the source of a `phf!` table that maps each of `keys` to its position, and of
/// compile-time assertions that check its lookups.
fn map(name: &str, table_type: &str, keys: &[String], absent: &str) -> String {
    let borrow = if table_type.starts_with("Map<u") { "&" } else { "" };
    let (mut entries, mut checks) = (String::new(), String::new());
    for (value, key) in keys.iter().enumerate() {
        write!(entries, "{key} => {value},").unwrap();
        // Const evaluation is slow, so check only some of the keys.
        if value % 7 != 0 {
            continue;
        }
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
        (0..LITERALS).map(|key| pattern.replace('#', &(key * key).to_string())).collect()
    };
    let text = "\"absent\"";
    let source = [
        map("KEYWORDS", "StrMap<u16>", &keys("\"#\"")[..40], text),
        map("ROWS", "StrMap<u16>", &keys("\"key #\""), text),
        map("LONG", "StrMap<u16>", &keys("\"a rather long key #\"")[..KEYS], text),
        map("STRINGS", "OrderedMap<&str, u16>", &keys("\"key #\"")[..KEYS], text),
        map("INTEGERS", "Map<u32, u16>", &keys("#")[..KEYS], "2"),
        map("CONSTANT_ROWS", "StrMap<u16>", &keys("concat!(\"key \", #)")[..KEYS], text),
        map("CONSTANT_INTEGERS", "Map<u32, u16>", &keys("u32::wrapping_add(1, #)")[..KEYS], "3"),
        map("FEW_CONSTANTS", "Map<u32, u16>", &keys("u32::wrapping_add(1, #)")[..64], "3"),
    ];
    let out = std::env::var_os("OUT_DIR").expect("Cargo sets OUT_DIR");
    let symbols = phf_build::Symbols::from_iter(&keys("name #")[..KEYS]).to_bytes();
    std::fs::write(Path::new(&out).join("symbols.phf"), symbols.map_err(std::io::Error::other)?)?;
    std::fs::write(Path::new(&out).join("tables.rs"), source.concat())
}
