//! Tests `= file(..)` in `phf!`: when Cargo rebuilds the crate, and what the compiler reports.

use crate::project::{Project, succeed};

fn project(name: &str, items: &str) -> Project {
    let main = format!("phf::phf! {{\n{items}\n}}\nfn main() {{ print!(\"{{:?}}\", A); }}");
    Project::new(name, 2018, "features = ['key-file']", "").file("src/main.rs", &main)
}

fn diagnostics(project: &Project) -> String {
    let output = project.cargo("build").args(["--message-format", "short"]).output().unwrap();
    String::from_utf8(output.stderr).unwrap()
}

#[test]
fn editing_the_file_rebuilds_the_crate() {
    let mut project = project("file_edited", r#"static A: phf::StrSet = file("data/a.txt");"#);
    for word in ["before", "after"] {
        project = project.file("data/a.txt", word);
        assert_eq!(succeed(&mut project.cargo("run")), format!("{{{word:?}}}"));
    }
}

#[test]
fn a_mistake_is_shown_at_its_argument() {
    let cases = [
        (r#"StrSet = file("twice")"#, "\"twice\"", "twice:3: duplicate key"),
        (r#"StrSet = file("twice")"#, "\"twice\"", "keep one with `duplicates = \"first\"`"),
        (r#"StrSet = file("none")"#, "\"none\"", "none: cannot read the file"),
        (r#"StrSet = file("none")"#, "\"none\"", "file_mistakes"),
        (r#"Set<u8> = file("twice")"#, "\"twice\"", "twice:1: the key \"a\" is not a valid `u8`"),
        (r#"Set<(u8, u8)> = file("twice")"#, "(u8", "a file's keys cannot have this type"),
        (r#"StrMap<u8> = file("a.csv", key = "k")"#, "\"a", "their column with `value = COLUMN`"),
        (r#"StrMap<Vec<u8>> = file("a.csv", key = "k", value = "v")"#, "\"a", "add `rust_values`"),
        (
            r#"StrMap<u8> = file("a.csv", key = "k", value = "v", rust_values)"#,
            "\"a",
            "a.csv:3: the value \"2, 3\" is not a Rust expression",
        ),
        (
            r#"StrMap<u8> = file("a.csv", key = "k", value = "w", rust_values)"#,
            "\"a",
            "a.csv:2: the value \"(1\" is not a Rust expression",
        ),
        (r#"StrSet = file("a.gperf")"#, "\"a", "a.gperf:1: the file has `%ignore-case`"),
        (r#"StrSet = file("a.csv", kye = "k")"#, "kye", "`kye` is no option"),
        (r#"StrSet = file("a.csv", ordered)"#, "ordered", "follows from the declared type"),
        (r#"StrSet = file("a.csv", value = "v")"#, "value", "a set has none"),
        (r#"StrSet = file("a.csv", key = 1, key = 2)"#, "key = 2", "is given twice"),
        (r#"StrMap<u8> = file("a.csv", values = "v")"#, "values", "takes a list of columns"),
        (r#"StrMap<u8> = file("a.csv", value = 1, value = 2)"#, "value = 2", "write `values = "),
        (r#"StrSet = file("a.csv", format = "xml")"#, "format", "takes \"lines\""),
        ("StrSet = file(PATH)", "PATH", "as a string literal"),
        (r#"StrSet = file("notes")"#, "\"notes\"", "if so, use `comment = \"#\"`"),
    ];
    let item = |number: usize| format!("static T{number}: phf::{};", cases[number].0);
    let items: Vec<String> = (0..cases.len()).map(item).collect();
    let project = project("file_mistakes", &(items.join("\n") + "static A: phf::StrSet = {};"))
        .file("twice", "a\nb\na\n")
        .file("a.csv", "k,v,w\na,1,(1\nb,\"2, 3\",2\n")
        .file("a.gperf", "%ignore-case\n%%\nif\n")
        .file("notes", "# our colours\nred\n");
    let diagnostics = diagnostics(&project);
    for (number, (_, culprit, message)) in cases.into_iter().enumerate() {
        // The path's separator depends on the system, so compare only the file's name.
        let place =
            format!("main.rs:{}:{}: ", number + 2, items[number].find(culprit).unwrap() + 1);
        let is_shown = |line: &str| line.contains(&place) && line.contains(message);
        assert!(diagnostics.lines().any(is_shown), "{place}{message} in {diagnostics}");
    }
}

#[test]
fn an_error_in_a_rust_value_names_its_line() {
    let item = r#"static A: phf::StrMap<u8> = file("a.csv", key = "k", value = "v", rust_values);"#;
    for value in ["true", "MISSING", "u8::MISSING"] {
        let text = format!("k,v\na,1\nb,{value}\nc,3\n");
        let project = project("file_wrong_value", item).file("a.csv", &text);
        let errors = String::from_utf8(project.cargo("build").output().unwrap().stderr).unwrap();
        assert!(errors.contains("value_on_line_3_") && !errors.contains("line_2"), "{errors}");
    }
}

#[test]
fn without_the_feature_it_is_named_and_no_reader_is_compiled() {
    let main = r#"phf::phf! { static A: phf::StrSet = file("a"); } fn main() { A.len(); }"#;
    let project = Project::new("file_without_feature", 2024, "", "").file("src/main.rs", main);
    assert!(diagnostics(&project).contains("`file(..)` needs the feature `key-file`"));
    let tree = succeed(&mut project.cargo("tree"));
    assert!(tree.contains("fks-phf-gen") && !tree.contains("serde") && !tree.contains("encoding"));
}
