//! Checks that standalone files of every kind and layout give correct answers, pass every lint, and
//! are easy to read.

use crate::Folder;
use crate::compiled::compile_runtime;

const C_KEYWORDS: &str = "auto break case char const continue default do double else enum extern \
    float for goto if inline int long register restrict return short signed sizeof static struct \
    switch typedef union unsigned void volatile while _Alignas _Alignof _Atomic _Bool _Complex \
    _Generic _Imaginary _Noreturn _Static_assert _Thread_local";

const MAP: &str = "--value value --value-type u32";

/// Key files in which each key's value is its position.
fn key_files() -> Folder {
    let folder = Folder::with(&[]);
    let write = |name: &str, keys: Vec<String>| {
        let rows = keys.iter().enumerate().map(|(value, key)| format!("{key},{value}\n"));
        folder.write(&format!("{name}.csv"), &format!("key,value\n{}", rows.collect::<String>()));
    };
    let made = |count, key: fn(usize) -> String| (0..count).map(key).collect();
    write("c", C_KEYWORDS.split(' ').map(str::to_owned).collect());
    write("pair", ["a_______b", "i_______a"].map(str::to_owned).into());
    // These keys differ only in the last byte of each word of their rows, so a table of them needs
    // the proven digest.
    let letter = |number: usize| char::from(b"0123456789abcdefghijklmnopqrstuvwxyz"[number % 36]);
    let proven = (0..1296).map(|key| format!("padding{}middle{}", letter(key), letter(key / 36)));
    write("proven", proven.collect());
    write("many", made(500, |key| format!("word{key}")));
    write("tails", made(40, |key| format!("{}{key}", "long ".repeat(key % 9))));
    write("long", made(90, |key| format!("{0}{1}{0}{2}{0}", "=".repeat(40), key / 9, key % 9)));
    write("huge", made(17_000, |key| format!("w{key}")));
    write("dense", made(50, |key| (key + 7).to_string()));
    write("few", made(9, |key| (key * key * 1001).to_string()));
    write("sparse", made(500, |key| (key * key * 1001).to_string()));
    folder
}

/// A table to test: its key file, its options, and an expression that looks up `key` in the table
/// `T`. The expression gives the key's position, or `None` if the key is absent.
type Table = (&'static str, String, &'static str);

fn tables() -> Vec<Table> {
    let get = "T.get(key).map(|value| *value as usize)";
    let contains = "T.contains(key).then_some(position)";
    let mut tables = Vec::new();
    for file in ["c", "pair", "proven", "many", "tails", "long", "huge"] {
        tables.push((file, MAP.to_owned(), get));
        tables.push((file, "--ignore-ascii-case".to_owned(), contains));
    }
    for value in ["u64", "i8", "u128", "f32"] {
        tables.push(("c", format!("--value value --value-type {value}"), get));
    }
    for file in ["c", "long"] {
        let parsed = "T.get(key).and_then(|value| value.parse().ok())";
        tables.extend([
            (file, String::new(), contains),
            (file, "--value value --pack-values".to_owned(), parsed),
            (file, "--symbols".to_owned(), "T.get(key).map(|symbol| symbol.index())"),
            (file, format!("{MAP} --ordered"), get),
        ]);
    }
    for file in ["pair", "proven"] {
        tables.push((file, format!("{MAP} --ordered"), get));
    }
    for file in ["dense", "few", "sparse"] {
        let get = "T.get(&key.parse().ok()?).map(|value| *value as usize)";
        tables.push((file, format!("{MAP} --key-type u32"), get));
    }
    let contains = "T.contains(&key.parse().ok()?).then_some(position)";
    tables.push(("sparse", "--key-type i64".to_owned(), contains));
    tables.push(("few", "--key-type u128 --ordered".to_owned(), contains));
    tables.push(("few", "--key-type usize".to_owned(), contains));
    tables
}

fn generate(folder: &Folder, file: &str, name: &str, options: &str) {
    let command = format!("phf gen {file}.csv --key key --name {name} -o {name}.rs {options}");
    folder.succeed(&command.split_whitespace().collect::<Vec<_>>().join(" "));
}

fn is_recent(folder: &Folder, rustc: &str) -> bool {
    folder.run(&format!("{rustc} --edition 2024 --print sysroot")).status == 0
}

/// Returns crate attributes that forbid every lint that `rustc` knows, apart from those in
/// `except`.
fn forbid_all(folder: &Folder, rustc: &str, except: &[&str]) -> String {
    let help = folder.succeed(&format!("{rustc} -W help"));
    let lint = |line: &str| match line.split_whitespace().collect::<Vec<_>>()[..] {
        [name, "allow" | "warn" | "deny", ..] => Some(name.replace('-', "_")),
        _ => None,
    };
    let mut lints: Vec<_> = help.lines().filter_map(lint).collect();
    assert!(lints.iter().any(|lint| lint == "dead_code"));
    // These lints stay allowed: the list includes unstable lints, and linker messages are not about
    // the source.
    let needed = [&["warnings", "unknown_lints", "linker_messages"], except].concat();
    lints.retain(|lint| !needed.contains(&lint.as_str()));
    // An old compiler puts `#[allow]` in its own expansions of `derive` and `?`, which conflicts
    // with `forbid`.
    let level = if is_recent(folder, rustc) { "forbid" } else { "deny" };
    format!("#![allow(unknown_lints)]\n#![{level}({})]\n//! Strict.\n", lints.join(", "))
}

/// The source of a function that looks up every key of a key file, and a similar absent string for
/// each key.
const CHECK: &str = r#"
fn check(file: &str, len: usize, lookup: fn(&str, usize) -> Option<usize>) {
    let keys = std::fs::read_to_string(file).unwrap();
    assert_eq!(keys.lines().count() - 1, len, "{file}");
    for (position, row) in keys.lines().skip(1).enumerate() {
        let key = row.split(',').next().unwrap();
        assert_eq!(lookup(key, position), Some(position), "{file}: {key}");
        assert_eq!(lookup(&format!("7777{key}7"), position), None, "{file}: {key}");
    }
}
"#;

/// Compiles all the tables together in one library, and also each table in its own private module
/// of a program.
fn check_every_layout(folder: &Folder, options: &str, rustc: &str, editions: &[u32]) {
    let mut library = forbid_all(folder, rustc, &[]) + "#![no_std]\n";
    // These two lints reject `pub` items in a private module, so the program does not forbid them.
    let mut program = forbid_all(folder, rustc, &["unreachable_pub", "unnameable_types"]) + CHECK;
    let mut checks = String::new();
    for (number, (file, own_options, lookup)) in tables().into_iter().enumerate() {
        let name = match number % 3 {
            0 => format!("TABLE{number}"),
            1 => format!("table{number}"),
            _ => format!("Table__{number}_"),
        };
        generate(folder, file, &name, &format!("{own_options} {options}"));
        library += &format!("include!(\"{name}.rs\");\n");
        program += &format!("mod private{number} {{ include!(\"{name}.rs\"); }}\n");
        let table = format!("private{number}::{name}");
        let lookup = lookup.replace('T', &table);
        let position = if lookup.contains("position") { "position" } else { "_" };
        checks += &format!("check(\"{file}.csv\", {table}.len(), |key, {position}| {lookup});\n");
    }
    folder.write("lib.rs", &library);
    folder.write("main.rs", &format!("{program}fn main() {{ {checks} print!(\"checked\") }}"));
    for edition in editions {
        folder.succeed(&format!(
            "{rustc} --edition {edition} --crate-type lib --emit metadata lib.rs"
        ));
    }
    folder.succeed(&format!("{rustc} --edition 2021 main.rs"));
    assert_eq!(folder.succeed("./main"), "checked");
}

#[test]
fn every_layout_stands_alone_with_every_lint_forbidden() {
    let folder = key_files();
    let has_2024 = is_recent(&folder, "standalone-rustc");
    let editions = if has_2024 { &[2018, 2021, 2024][..] } else { &[2018, 2021] };
    check_every_layout(&folder, "--standalone", "standalone-rustc", editions);
}

#[test]
fn every_layout_uses_the_runtime_with_every_lint_forbidden() {
    let folder = key_files();
    compile_runtime(&folder);
    check_every_layout(&folder, "", "rustc -L . --extern phf", &[2021, 2024]);
}

#[test]
fn a_set_of_keywords_takes_few_lines() {
    let folder = key_files();
    // A keyword that is too long for a row needs more lookup code.
    folder.write("more.csv", &(folder.read("c.csv") + "reinterpret_cast,44\n"));
    for (file, most) in [("c", 385), ("more", 440)] {
        generate(&folder, file, "KEYWORDS", "--standalone");
        let source = folder.read("KEYWORDS.rs");
        assert!(source.lines().count() <= most, "{} lines", source.lines().count());
    }
}

/// A user's crate can give the generated types methods of its own, with any ordinary name.
#[test]
fn every_private_method_has_a_reserved_name() {
    let (folder, mut reserved) = (key_files(), 0);
    for (file, options, _) in tables() {
        generate(&folder, file, "T", &format!("{options} --standalone"));
        let mut is_inherent = false;
        for line in folder.read("T.rs").lines().map(str::trim) {
            if line.starts_with("impl") || line.starts_with("pub trait") {
                is_inherent = line.starts_with("impl") && !line.contains(" for ");
            } else if is_inherent
                && line.contains("fn ")
                && line.contains("&self")
                && !line.starts_with("pub ")
            {
                assert!(line.contains("fn __phf_"), "{line}");
                reserved += 1;
            }
        }
    }
    assert!(reserved > 0);
}

#[test]
fn a_constant_can_look_up_7000_packed_values() {
    let folder = Folder::with(&[]);
    // Short values share a page, and cost the most steps. Longer ones have pages of their own.
    let values = ["a".into(), "a".repeat(63), "€".repeat(21), "é".repeat(900)];
    let mut program = String::new();
    for (table, value) in values.iter().enumerate() {
        let rows = (0..100).map(|key| format!("word{key},{value}\n"));
        folder.write("values.csv", &format!("key,value\n{}", String::from_iter(rows)));
        generate(
            &folder,
            "values",
            &format!("T{table}"),
            "--value value --pack-values --standalone",
        );
        program += &format!("include!(\"T{table}.rs\");");
        program += &format!(
            r#"const _: () = {{
                let mut call = 0;
                while call < 7000 {{
                    let value = T{table}.get_const("word42");
                    assert!(matches!(value, Some(value) if value.len() == {}));
                    call += 1;
                }}
            }};"#,
            value.len()
        );
    }
    folder.write("lib.rs", &program);
    folder.succeed("rustc --edition 2021 --crate-type lib --emit metadata lib.rs");
}

/// Standalone files have attributes that turn off rustfmt and Clippy. This test removes those
/// attributes, and then runs both tools.
#[test]
fn the_lookup_code_satisfies_rustfmt_and_clippy() {
    let folder = key_files();
    let mut library = String::from("#![no_std]\n");
    for (number, (file, options, _)) in tables().into_iter().enumerate() {
        generate(&folder, file, &format!("T{number}"), &format!("{options} --standalone"));
        let source = folder.read(&format!("T{number}.rs"));
        let (_, code) = source.split_once("#[no_implicit_prelude]\n").unwrap();
        assert_eq!(code.lines().find(|line| line.len() > 100), None);
        // The table's declaration was cut off above, so the lookup code is now unused.
        library += &format!("\n#[allow(dead_code)]\n#[no_implicit_prelude]\n{code}");
    }
    folder.write("lib.rs", &library);
    folder.write("rustfmt.toml", "");
    // With `msrv` set, every version of Clippy reports the use of a function newer than Rust 1.63.
    folder.write("clippy.toml", "msrv = '1.63'");
    for edition in [2021, 2024] {
        folder.succeed(&format!("rustfmt --check --edition {edition} lib.rs"));
    }
    folder
        .succeed("clippy-driver --edition 2021 --crate-type lib --emit metadata -Dwarnings lib.rs");
}

#[test]
fn a_usize_key_names_the_width_that_it_needs() {
    let folder = Folder::with(&[("a.csv", "key\n4294967295\n"), ("b.csv", "key\n-32769\n")]);
    for (file, key_type, bits) in [("a", "usize", 32), ("a", "isize", 33), ("b", "isize", 17)] {
        generate(&folder, file, "T", &format!("--key-type {key_type} --standalone"));
        assert!(folder.read("T.rs").contains(&format!("usize::BITS >= {bits} ")));
    }
}

#[test]
fn unusual_programs_for_a_released_file_still_work() {
    let folder = key_files();
    let lengths = [0, 300_000, 1, 127, 128, 60, 67, 60, 68];
    let rows =
        lengths.iter().enumerate().map(|(key, &len)| format!("k{key},a{}\n", "é".repeat(len)));
    folder.write("values.csv", &format!("key,value\n{}", String::from_iter(rows)));
    for (file, name, options) in [
        ("c", "SET", ""),
        ("values", "TEXTS", "--value value --pack-values"),
        ("tails", "ORDERED", "--ordered"),
        ("sparse", "WIDE", "--key-type u128"),
    ] {
        generate(&folder, file, name, &format!("{options} --standalone"));
    }
    folder.write("main.rs", include_str!("../programs/unusual.rs"));
    folder.succeed("standalone-rustc --edition 2021 -Dwarnings main.rs");
    assert_eq!(folder.succeed("./main"), "checked");
}

#[test]
fn the_interface_is_whole_among_hostile_names() {
    let folder = key_files();
    for (file, name, options) in [
        ("c", "MAP", MAP),
        ("c", "SET", "--ignore-ascii-case"),
        ("c", "TEXTS", "--value value --pack-values"),
        ("tails", "NAMES", "--symbols"),
        ("c", "ORDERED", "--ordered"),
        ("few", "NUMBERS", "--value value --value-type u32 --key-type u32"),
    ] {
        generate(&folder, file, name, &format!("{options} --standalone"));
    }
    folder.write("main.rs", include_str!("../programs/interface.rs"));
    folder.succeed("rustc --edition 2021 -O main.rs");
    assert_eq!(folder.succeed("./main"), "checked");
}
