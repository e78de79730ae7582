//! Generates the keys for each key type, and an equal number of queries that are not keys.

use workloads::{synthetic_integer, synthetic_name};

const KEYS: u64 = 100;

/// Returns the text of the key with index `key`: letters from `alphabet`, then the index in
/// decimal.
fn word(key: u64, alphabet: &str) -> String {
    let letters: Vec<char> = alphabet.chars().collect();
    let name = synthetic_name(key as usize);
    // The letters alone may be the same for two keys. The index appended below makes them distinct.
    let letters = name.bytes().skip(3).map(|byte| letters[usize::from(byte) % letters.len()]);
    letters.chain(key.to_string().chars()).collect()
}

fn main() -> std::io::Result<()> {
    println!("cargo:rerun-if-changed=build.rs");
    let mut rows = String::new();
    let mut add = |name: &str, key_type: &str, borrowed: &str, key: &dyn Fn(u64) -> String| {
        let probes = Vec::from_iter((0..2 * KEYS).map(key)).join(", ");
        let entries =
            String::from_iter((0..KEYS).map(|value| format!("{} => {value}, ", key(value))));
        rows += &format!(
            "({name:?}, both!({key_type}, {probes}; |probe| {borrowed}, {{ {entries} }})),\n"
        );
    };
    let noise = |key: u64| synthetic_integer(key as usize);
    let list = |len: u64, key: u64, suffix: &str| {
        let element = |at| format!("{}{suffix}", if at == 0 { key } else { noise(key + at) >> 56 });
        Vec::from_iter((0..len).map(element)).join(", ")
    };
    let latin = |key| word(key, "etaoinshrdluETA");

    add("`u8`", "u8", "probe", &|key| format!("{}u8", key * 37 % 256));
    add("`char`", "char", "probe", &|key| format!("'\\u{{{:x}}}'", 0x100 + key * 263));
    add("`i64`", "i64", "probe", &|key| format!("{}i64", noise(key) as i64));
    add("`u128`", "u128", "probe", &|key| format!("{}u128", u128::from(noise(key)).pow(2)));
    add("`[u8; 16]`", "[u8; 16]", "&probe[..]", &|key| format!("[{}]", list(16, key, "u8")));
    add("`&str` of 300 bytes", "&str", "*probe", &|key| format!("\"{key:03}{}\"", "-".repeat(297)));
    add("`(u32, u32)`", "(u32, u32)", "probe", &|key| format!("({})", list(2, key, "u32")));
    add("Eight `u16`", &format!("({})", "u16, ".repeat(8)), "probe", &|key| {
        format!("({})", list(8, key, "u16"))
    });
    add("`(&str, u8)`", "(&str, u8)", "probe", &|key| format!("({:?}, 1u8)", latin(key)));
    add("`Ascii`", "Ascii<&str>", "probe", &|key| format!("Ascii::new({:?})", latin(key)));
    add("`UncasedStr`", "&UncasedStr", "*probe", &|key| {
        format!("UncasedStr::new({:?})", latin(key))
    });
    add("`UniCase`, ASCII", "UniCase<&str>", "probe", &|key| {
        format!("UniCase::ascii({:?})", latin(key))
    });
    for (script, alphabet) in [
        ("German", "enisratdhulßäÖÜ"),
        ("Russian", "оеаинтсрвлКМДП"),
        ("Greek", "αοιετσνηςάέΠΛ"),
        ("Vietnamese", "nhtcgiươđếộạƯ"),
        ("Japanese", "日本語のにはをカタナ"),
        ("polytonic Greek", "ἀἐὁῶῆὶὸᾳῦἈκτν"),
    ] {
        let key = |key| format!("UniCase::unicode({:?})", word(key, alphabet));
        add(&format!("`UniCase`, {script}"), "UniCase<&str>", "probe", &key);
    }
    let source =
        format!("pub const KEYS: u64 = {KEYS};\npub const ALL: &[(&str, [Run; 2])] = &[{rows}];");
    let out = std::env::var_os("OUT_DIR").expect("Cargo sets OUT_DIR");
    std::fs::write(std::path::Path::new(&out).join("types.rs"), source)
}
