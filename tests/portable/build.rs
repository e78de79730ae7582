//! Generates a table of each layout, and a compile-time assertion that each key is found.
//!
//! This script hashes on the host, and the assertions hash as the target does, so they fail if the
//! two hashes differ. The files in `fixtures` are this script's output from released versions.

use phf_build::{FmtConst, Layout, PhfHash, Stats};
use std::fmt::{Display, Write};

#[derive(Default)]
struct Tables(String);

/// The layout that a test table must get, and the name of its sample (the part of each key that is
/// hashed).
type Shape = (Layout, &'static str);

impl Tables {
    fn add(&mut self, declaration: &str, table: impl Display, stats: Stats, shape: Shape) {
        assert_eq!((stats.layout, stats.sample), shape, "{declaration}");
        writeln!(self.0, "pub static {declaration} = {table};").unwrap();
    }

    fn check(&mut self, condition: impl Display) {
        writeln!(self.0, "const _: () = ::core::assert!({condition});").unwrap();
    }

    /// Writes checks that the table `name` maps each query in `probes` to that query's position.
    fn check_positions(&mut self, name: &str, probes: impl Iterator<Item = String>) {
        for (value, probe) in probes.enumerate() {
            self.check(format_args!("*{name}.get_const({probe}).unwrap() == {value}"));
        }
    }

    fn map<K: PhfHash + FmtConst + Eq + Clone>(
        &mut self,
        name: &str,
        key_type: &str,
        keys: &[K],
        shape: Shape,
    ) {
        let mut map: phf_build::Map<K> = keys.iter().cloned().zip(positions()).collect();
        let map = map.phf_path("::tables").build();
        self.add(&format!("{name}: ::tables::Map<{key_type}, u8>"), &map, map.stats(), shape);
        let borrow = if key_type.starts_with('&') { "" } else { "&" };
        self.check_positions(name, keys.iter().map(|key| format!("{borrow}{}", Source(key))));
    }

    fn str_map(&mut self, name: &str, keys: &[String], shape: Shape) {
        let mut map: phf_build::StrMap = keys.iter().zip(positions()).collect();
        let ignores_case = name.starts_with("CASELESS");
        if ignores_case {
            map.ignore_ascii_case();
        }
        let case = if ignores_case { ", ::tables::IgnoreAsciiCase" } else { "" };
        let map = map.phf_path("::tables").build();
        self.add(&format!("{name}: ::tables::StrMap<u8{case}>"), &map, map.stats(), shape);
        let probe =
            |key: &String| if ignores_case { key.to_ascii_uppercase() } else { key.clone() };
        self.check_positions(name, keys.iter().map(|key| Source(probe(key)).to_string()));
        self.check(format_args!("!{name}.contains_const({})", Source(format!("{}?", keys[1]))));
    }
}

struct Source<K>(K);

impl<K: FmtConst> Display for Source<K> {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        self.0.fmt_const(f)
    }
}

fn positions() -> impl Iterator<Item = String> {
    (0..).map(|position: u8| position.to_string())
}

fn words(list: &str) -> Vec<String> {
    list.split(' ').map(String::from).collect()
}

fn integers(tables: &mut Tables) {
    use Layout::{Dense, OneBucket, TwoLevel};
    let spread = || (1..=70_u64).map(|key| key.wrapping_mul(0x9e37_79b9_7f4a_7c15));
    tables.map("DENSE", "i8", &[-2, 0, -1, 1], (Dense, "whole"));
    tables.map("DENSE_WITH_HOLES", "u16", &[200, 404, 500, 301], (Dense, "whole"));
    tables.map(
        "FEW_SIZES",
        "usize",
        &[0, 1 << 12, 1 << 21, u32::MAX as usize],
        (OneBucket, "whole"),
    );
    tables.map("FEW_OFFSETS", "isize", &[-70_000, -1, 70_000], (OneBucket, "whole"));
    tables.map("LETTERS", "char", &['a', 'é', '\'', '\u{202e}', '😀'], (OneBucket, "whole"));
    tables.map("MANY", "u64", &spread().collect::<Vec<_>>(), (TwoLevel, "whole"));
    tables.map("WIDE", "i128", &[i128::MIN, 0, 1 << 64, -1, u64::MAX.into()], (OneBucket, "whole"));
}

fn strings(tables: &mut Tables) {
    use Layout::{OneBucket, TwoLevel};
    let numbered = |pattern: &str| -> Vec<_> {
        (0..70).map(|key| pattern.replace('#', &format!("{key:02}"))).collect()
    };
    // Make three keys of each length, which differ in their first or last byte.
    let lengths = [12, 15, 16, 31, 48, 49, 96, 97, 200];
    let padded = |len: usize| {
        let middle = "x".repeat(len - 4);
        [format!("aé{middle}a"), format!("bé{middle}a"), format!("aé{middle}b")]
    };
    let long: Vec<String> = lengths.into_iter().flat_map(padded).collect();
    for prefix in ["", "CASELESS_"] {
        let mut add =
            |name, keys: &[String], shape| tables.str_map(&format!("{prefix}{name}"), keys, shape);
        add(
            "BY_BYTES",
            &words(" a fn let loop while \"\\\0\n*/ static_assert"),
            (OneBucket, "words"),
        );
        add("BY_WORDS", &words("lane line lone if continue"), (OneBucket, "words"));
        // `lane` and `lone` test a collision in the `ends` sample, which reads only the length and
        // the first, middle and last byte. The third key is too long for a row, which holds 15
        // bytes.
        let keywords = "lane lone a_name_of_17_bytes  as b break const continue else enum fn for if \
                        impl let fifteen_letters";
        add("BY_ENDS", &words(keywords), (TwoLevel, "ends"));
        add("SHORT", &numbered("item_#_name"), (TwoLevel, "words"));
        add(
            "BY_TAIL",
            &[numbered("a/long/shared/prefix/#/more.rs"), words("b/long/shared/prefix/xx/more.rs")]
                .concat()[1..],
            (TwoLevel, "words"),
        );
        add("BY_SPAN", &numbered("/a/shared/prefix/#/and/a/shared/suffix.rs"), (TwoLevel, "words"));
        add("WHOLE", &long, (TwoLevel, "words"));
        // The fast digest of a table that ignores case cannot tell `[` from `{`.
        let sample = if prefix.is_empty() { "words" } else { "whole" };
        add("BRACKETS", &[words("[ {"), long.clone()].concat(), (TwoLevel, sample));
    }
    let long: Vec<&str> = long.iter().map(String::as_str).collect();
    tables.map("POINTED", "&str", &long, (OneBucket, "whole"));
    let many = numbered("item_#");
    tables.map(
        "MANY_POINTED",
        "&str",
        &Vec::from_iter(many.iter().map(String::as_str)),
        (TwoLevel, "whole"),
    );
    tables.map("BINARY", "&[u8]", &[&b""[..], b"\0", b"\0\0", b"\xff\xfe"], (OneBucket, "whole"));
}

fn other_kinds(tables: &mut Tables) {
    let (shape, packed) = ((Layout::OneBucket, "whole"), (Layout::OneBucket, "words"));
    let names = || ["one", "two", "three"].into_iter();
    macro_rules! add {
        ($declaration:literal, $builder:ident, $entries:expr, $shape:expr) => {
            let mut builder: phf_build::$builder<'_, _> = $entries.collect();
            let table = builder.phf_path("::tables").build();
            tables.add($declaration, &table, table.stats(), $shape);
        };
    }
    add!("SET: ::tables::Set<&str>", Set, names(), shape);
    add!("ORDERED_SET: ::tables::OrderedSet<&str>", OrderedSet, names(), shape);
    add!(
        "ORDERED_MAP: ::tables::OrderedMap<&str, u8>",
        OrderedMap,
        names().zip(positions()),
        shape
    );
    add!("PAIRS: ::tables::Set<(u32, &str)>", Set, [1, 70_000, 3].into_iter().zip(names()), shape);
    add!(
        "WIDE_PAIRS: ::tables::Set<(u128, bool)>",
        Set,
        [(0, true), (1_u128 << 64, true)].into_iter(),
        shape
    );
    add!("ARRAYS: ::tables::Set<[u16; 2]>", Set, [[1_u16, 2], [2, 1]].into_iter(), shape);
    add!(
        "WIDE_INDEX: ::tables::OrderedSet<u16>",
        OrderedSet,
        (0..300).rev(),
        (Layout::Dense, "whole")
    );

    let mut set: phf_build::StrSet = names().collect();
    let set = set.phf_path("::tables").build();
    tables.add("STR_SET: ::tables::StrSet", &set, set.stats(), packed);
    let mut texts: phf_build::StrToStrMap = names().zip(["", "zwei", "três"]).collect();
    let texts = texts.phf_path("::tables").build();
    tables.add("TEXTS: ::tables::StrToStrMap", &texts, texts.stats(), packed);
    let mut symbols: phf_build::Symbols =
        names().chain(["a name that is too long for a row"]).collect();
    let symbols = symbols.phf_path("::tables").build();
    tables.add("SYMBOLS: ::tables::Symbols<'static>", &symbols, symbols.stats(), packed);
    tables.check("SYMBOLS.symbol(\"three\").index() == 2");
    // These keys differ only in the last byte of each word of their rows, so their fast digest has
    // at most 256 values, and the table needs the proven digest.
    let key = |key: u8| {
        format!("padding{}{}", char::from(b'0' + key % 40), "\0".repeat(key as usize / 40))
    };
    let keys = (0..=255).map(key).chain([format!("paddingz{}", "\0".repeat(7))]);
    let mut rows: phf_build::StrSet = keys.collect();
    let rows = rows.phf_path("::tables").build();
    tables.add("WHOLE_ROWS: ::tables::StrSet", &rows, rows.stats(), (Layout::TwoLevel, "whole"));
    tables.check(
        "WHOLE_ROWS.contains_const(\"padding0\") && !WHOLE_ROWS.contains_const(\"paddingz\")",
    );
    add!("LONG_ARRAYS: ::tables::Set<[u16; 13]>", Set, (0..3).map(|key| [key as u16; 13]), shape);

    for set in ["SET", "ORDERED_SET", "STR_SET"] {
        tables
            .check(format_args!("{set}.contains_const(\"two\") && !{set}.contains_const(\"tw0\")"));
    }
    tables.check_positions("ORDERED_MAP", names().map(|name| format!("{name:?}")));
    tables.check("WIDE_INDEX.contains_const(&0) && !WIDE_INDEX.contains_const(&300)");
    tables.check("TEXTS.get_const(\"three\").unwrap().len() == 5");
}

fn main() -> std::io::Result<()> {
    println!("cargo:rerun-if-changed=build.rs");
    let mut tables = Tables::default();
    integers(&mut tables);
    strings(&mut tables);
    other_kinds(&mut tables);
    let out = std::env::var_os("OUT_DIR").expect("Cargo sets OUT_DIR");
    let out = std::path::Path::new(&out);
    // The last name is too long for a row, which holds 15 bytes.
    let names = (0..16_400)
        .map(|name| format!("{name:x}"))
        .chain(["a name that is too long for a row".into()]);
    let bytes = names.collect::<phf_build::Symbols>().to_bytes().map_err(std::io::Error::other)?;
    std::fs::write(out.join("symbols.phf"), bytes)?;
    // With this many numbers, the macro passes the values to the compiler as bytes. Those bytes
    // must be in the target's byte order.
    let entries = String::from_iter((0..4096).map(|number| format!("\"{number}\" => {number},")));
    let numbers =
        format!("::tables::phf!(pub const NUMBERS: ::tables::StrMap<u16> = {{ {entries} }};);");
    std::fs::write(out.join("numbers.rs"), numbers)?;
    std::fs::write(out.join("tables.rs"), tables.0)
}
