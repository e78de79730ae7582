//! Builds and runs the examples.

use crate::project::succeed;
use std::process::Command;

fn run(example: &str, arguments: &[&str]) -> String {
    let mut cargo = Command::new(env!("CARGO"));
    succeed(cargo.args(["run", "--quiet", "--offline", "--example", example, "--"]).args(arguments))
}

fn words(output: &str) -> String {
    output.split_whitespace().collect::<Vec<_>>().join(" ")
}

#[test]
fn lexer() {
    let source = r###"
        /* fn /* nested */ fn */ // fn
        fn r#fn<'a>(x: &'a str) { let y = ("fn\"", r#"fn"x"#, '\'', b'f', 1.5); let fnord; }
        é <<= a..=b && \ 'é'
    "###;
    let path = format!("{}/sample.rs", env!("CARGO_TARGET_TMPDIR"));
    std::fs::write(&path, source).unwrap();
    assert_eq!(
        words(&run("lexer", &[&path])),
        "2 comments 8 identifiers 3 keywords 2 lifetimes 6 literals 6 operators 14 punctuation \
         1 stray characters 2 let 1 fn"
    );
    assert!(run("lexer", &[]).contains(" match\n"));
}

#[test]
fn sql_keywords() {
    let tidy = run("sql_keywords", &["select a from t where b = 'not in' And c"]);
    assert_eq!(tidy, "SELECT a\nFROM t\nWHERE b = 'not in' AND c\n");
}

#[test]
fn interner() {
    let symbols = run("interner", &["new", "Result", "main", "new", "other"]);
    assert_eq!(symbols, "4 new\n3 Result\n0 main (the entry point)\n4 new\n5 other\n");
}

#[test]
fn probe_counts() {
    let file = "examples/from-file/media-types.csv";
    let report = words(&run("probe_counts", &[file, "--key", "extension", "--hash", "horner"]));
    assert!(report.starts_with("21 keys, load 0.75, horner hash"), "{report}");
    // The report's columns are the slot count, then the mean, theoretical and worst probe counts
    // for hits, then the same three counts for misses.
    let fks: Vec<&str> = report.split_once(" FKS ").unwrap().1.split(' ').collect();
    assert_eq!(fks[1..4], ["1.00", "1.00", "1"], "{report}");
    // A filter rejects most misses before any key is compared.
    assert!(matches!(fks[6], "0" | "1"), "{report}");
}
