//! Large tables with entries under `#[cfg]`.

use crate::project::{Project, succeed};

/// The macro must build these large tables itself, although some entries have `#[cfg]`. Building
/// them during const evaluation would take far too long.
#[test]
fn a_few_conditions_do_not_send_a_large_table_to_const_evaluation() {
    let literals = |stem, count| String::from_iter((0..count).map(|n| format!("\"{stem}_{n}\",")));
    let (some, many) = (literals("a_rather_long_header_name", 16_000), literals("name", 200_000));
    let main = format!(
        r#"phf::phf! {{
            static SPELLINGS: phf::StrSet<phf::IgnoreAsciiCase> =
                {{ #[cfg(any())] "Path", #[cfg(all())] "PATH", {some} }};
            static CONSTANT_IS_OFF: phf::Set<&str> = {{ #[cfg(any())] MISSING, {some} }};
            static NAMES: phf::Symbols = {{ #[cfg(any())] "off", #[cfg(all())] "on", {many} }};
        }}
        fn main() {{
            let last = NAMES.get("name_199999").map(phf::Symbol::index);
            print!("{{:?}} {{}} {{last:?}}", SPELLINGS.get_key("path"), CONSTANT_IS_OFF.len());
        }}"#
    );
    let project = Project::new("large_conditional", 2024, "", "").file("src/main.rs", &main);
    assert_eq!(succeed(&mut project.cargo("run")), r#"Some("PATH") 16000 Some(200000)"#);
}
