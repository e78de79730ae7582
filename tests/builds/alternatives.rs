//! Tests the warning that `|` between constants in a key is a bitwise or, not a list of
//! alternatives.

use crate::project::Project;

#[test]
fn constants_in_a_tuple_stay_a_bitwise_or_with_a_warning() {
    let main = r#"
        const READ: u8 = 1;
        phf::phf! {
            static MODES: phf::OrderedSet<(u8, u8)> = {
                (0, READ | 2),
                (1, (READ | 4)),
                #[allow(deprecated)] (2, READ | 8),
                #[cfg(any())] (3, READ | 16),
            };
        }
        fn main() { print!("{MODES:?}") }"#;
    let project = Project::new("bitwise", 2024, "", "").file("src/main.rs", main);
    let output = project.cargo("run").output().unwrap();
    let warnings = String::from_utf8(output.stderr).unwrap();
    assert_eq!(String::from_utf8(output.stdout).unwrap(), "{(0, 3), (1, 5), (2, 9)}", "{warnings}");
    assert_eq!(warnings.matches("warning: ").count(), 1, "{warnings}");
    assert!(
        warnings.contains("write `(READ | 2)`") && warnings.contains("main.rs:5:21"),
        "{warnings}"
    );
}
