//! Checks that generated source compiles without warnings, and that its tables match the key file.

use crate::Folder;

/// Strings that would end a literal or a comment early, or corrupt it, if they were not escaped.
const AWKWARD: [&str; 9] = [
    "007",
    "\"",
    "\\",
    "*/ /*",
    "a\nb",
    "\u{202e}txt\u{2066}",
    "\0",
    " é ",
    "{}\", 1), (\"a long one",
];

const MAIN: &str = r#"
#[derive(Debug, PartialEq)]
pub enum Shape { Dot, Box(u8, u8) }

fn main() {
    for text in AWKWARD {
        assert_eq!(TEXT.get(text), Some(&text));
        assert_eq!(PACKED.get(text), Some(text));
        assert_eq!(ORDERED.get(text), Some(&text));
    }
    assert!(ORDERED.keys().eq(&AWKWARD) && TEXT.len() == AWKWARD.len() && TEXT.get("7").is_none());
    assert!(words.len() == 500 && (0..1000).all(|word| words.contains(&format!("WORD{word}")) == (word < 500)));
    assert_eq!((PRICES.get(&7), PRICES.get(&-70_000), PRICES.get(&8)), (Some(&3.14), Some(&-1e20), None));
    assert!(CODES.contains(&-70_000) && CODES.len() == 2);
    assert_eq!((&SHAPES[&'.'], &SHAPES[&'#']), (&Shape::Dot, &Shape::Box(1, 2)));
    print!("checked");
}
"#;

/// Creates a folder with a program that includes a table of each kind, all generated with
/// `options`.
fn program(options: &str) -> Folder {
    let members = AWKWARD.map(|text| format!("{0}: {0}", serde_json::Value::from(text)));
    let folder = Folder::with(&[
        ("awkward.json", &format!("{{{}}}", members.join(",\n"))),
        ("words.txt", &(0..500).map(|word| format!("word{word}\n")).collect::<String>()),
        ("prices.csv", "code;price\n007;3.14\n-70000;-1e20\n"),
        ("shapes.tsv", ".\tShape::Dot // round\n#\tShape::Box(1, 2)\n"),
    ]);
    let mut main = format!(
        "#![forbid(unsafe_code)]\n#![deny(warnings)]\nconst AWKWARD: [&str; 9] = {AWKWARD:?};\n{MAIN}"
    );
    for (name, arguments) in [
        ("TEXT", "awkward.json"),
        ("PACKED", "awkward.json --pack-values"),
        ("ORDERED", "awkward.json --ordered"),
        ("words", "words.txt --ignore-ascii-case"),
        ("PRICES", "prices.csv --key code --value price --key-type i32 --value-type f64"),
        ("CODES", "prices.csv --key code --key-type i64"),
        (
            "SHAPES",
            "shapes.tsv --no-header --value 2 --key-type char --value-type Shape --rust-values",
        ),
    ] {
        folder.succeed(&format!("phf gen {arguments} --name {name} -o {name}.rs{options}"));
        folder.succeed(&format!("rustfmt --check --edition 2024 {name}.rs"));
        main += &format!("include!(\"{name}.rs\");\n");
    }
    folder.write("main.rs", &main);
    folder
}

/// Compiles the runtime to `libphf.rlib` in `folder`. A program that uses it also needs `-L .`.
pub fn compile_runtime(folder: &Folder) {
    for (source, name, dependencies) in [
        ("engine", "phf_engine", ""),
        ("keys", "phf_keys", " --extern phf_engine"),
        ("core", "phf", " --extern phf_engine --extern phf_keys"),
    ] {
        let line =
            format!("rustc --edition 2024 --crate-type lib -L . --crate-name {name}{dependencies}");
        let source = format!("{}/../phf-{source}/src/lib.rs", env!("CARGO_MANIFEST_DIR"));
        assert!(folder.command(&line).arg(source).output().unwrap().status.success());
    }
}

#[test]
fn standalone_tables_need_only_rustc() {
    let folder = program(" --standalone");
    for edition in [2021, 2024] {
        folder.succeed(&format!("rustc --edition {edition} main.rs"));
        assert_eq!(folder.succeed("./main"), "checked");
    }
}

#[test]
fn a_standalone_file_is_a_strict_library_by_itself() {
    let folder = program(" --standalone");
    for name in ["TEXT", "PRICES"] {
        let lints =
            "#![no_std]\n#![deny(warnings, missing_docs, clippy::pedantic)]\n//! A library.\n";
        folder.write("lib.rs", &(lints.to_owned() + &folder.read(&format!("{name}.rs"))));
        folder.succeed("clippy-driver --edition 2021 --crate-type lib --emit metadata lib.rs");
    }
}

#[test]
fn other_tables_use_the_runtime() {
    let folder = program("");
    compile_runtime(&folder);
    folder.succeed("rustc --edition 2021 -L . --extern phf main.rs");
    assert_eq!(folder.succeed("./main"), "checked");
}
