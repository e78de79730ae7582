//! Tests tables with many integer literals as values, which `phf!` passes to the compiler as bytes.

use crate::project::{Project, succeed};

/// Creates a crate with a table of the values 0 to 4,999, one on each line, except that the value
/// on line 1,002 is 70,000.
fn project(value_type: &str) -> Project {
    let value = |n| if n == 1000 { 70_000 } else { n };
    let entries: String = (0..5000).map(|n| format!("\"k{n}\" => {},\n", value(n))).collect();
    let main = format!(
        "phf::phf!(static T: phf::StrMap<{value_type}> = {{\n{entries}}};);
        fn main() {{ print!(\"{{:?}}\", T.entries().filter(|(k, v)| *k != format!(\"k{{v}}\")).collect::<Vec<_>>()) }}"
    );
    Project::new(&format!("numbers_{value_type}"), 2024, "", "").file("src/main.rs", &main)
}

#[test]
fn each_key_keeps_its_number() {
    for value_type in ["u32", "i64", "usize"] {
        assert_eq!(succeed(&mut project(value_type).cargo("run")), r#"[("k1000", 70000)]"#);
    }
}

#[test]
fn a_number_out_of_range_is_reported_at_its_place() {
    let errors = String::from_utf8(project("u16").cargo("check").output().unwrap().stderr).unwrap();
    assert!(
        errors.contains("out of range for `u16`") && errors.contains("main.rs:1002:"),
        "{errors}"
    );
}
