//! Checks that crates written for rust-phf work after the changes in `docs/migrating.md`.

use crate::project::{INCLUDE_TABLE, Project, builders, succeed};
use std::path::Path;

#[test]
fn code_for_rust_phf_needs_only_new_dependency_lines() {
    let script = r#"
        let mut squares = phf_codegen::Map::new();
        for key in 0..500 { squares.entry(key * key, &key.to_string()); }
        format!("static ROOTS: phf::Map<u64, u16> = {};", squares.build())"#;
    let main = r#"
        static WORDS: phf::Set<&'static str> = phf::phf_set! { "a", "b" };
        print!("{} {}", (0..250_000).filter_map(|key| ROOTS.get(&key)).count(), WORDS.contains("b"));"#;
    let project =
        Project::new("migrated", 2018, "", &builders()).script(script).main_with_table(main);
    assert_eq!(succeed(&mut project.cargo("run")), "500 true");
}

/// Cargo's version 1 resolver, the default in edition 2018, enables the features that macros and
/// build scripts use in the program's own dependencies too.
#[test]
fn neither_macros_nor_builders_bring_std_to_a_no_std_crate() {
    let handler = "#![no_std]
        #[panic_handler] fn halt(_: &core::panic::PanicInfo) -> ! { loop {} }";
    let by_macro = r#"pub static WORDS: phf::Set<&str> = phf::phf_set! { "a" };"#;
    let project = Project::new("no_std_macros", 2018, "features = ['serde', 'unicase']", "");
    succeed(&mut project.file("src/lib.rs", &format!("{handler} {by_macro}")).cargo("check"));

    let script = r#"format!(
        "pub static WORDS: phf::Set<&str> = {};",
        phf_codegen::Set::new().entry(String::from("a")).build(),
    )"#;
    let project = Project::new("no_std_builders", 2018, "default-features = false", &builders());
    let project = project.script(script).file("src/lib.rs", &format!("{handler} {INCLUDE_TABLE}"));
    succeed(&mut project.cargo("check"));
}

#[test]
fn caseless_features_of_phf_reach_the_builders() {
    let script = r#"format!(
        "use unicase::UniCase; use uncased::UncasedStr;
         static WORDS: phf::Set<UniCase<&str>> = {}; static NAMES: phf::Set<&UncasedStr> = {};",
        phf_codegen::Set::new().entry(unicase::UniCase::new("straße")).build(),
        phf_codegen::Set::new().entry(uncased::UncasedStr::new("Host")).build(),
    )"#;
    let main = r#"
        let [whole, start] = ["STRASSE", "str"].map(|word| WORDS.contains(&UniCase::new(word)));
        print!("{} {} {}", whole, start, NAMES.contains(UncasedStr::new("HOST")));"#;
    let crates = "unicase = '2'\nuncased = { version = '0.9', default-features = false }\n";
    let manifest = format!("{crates}{}{crates}", builders());
    for edition in [2018, 2021] {
        let (name, features) = (format!("caseless_{edition}"), "features = ['unicase', 'uncased']");
        let project = Project::new(&name, edition, features, &manifest);
        let mut run = project.script(script).main_with_table(main).cargo("run");
        assert_eq!(succeed(&mut run), "true false true");
    }
}

#[test]
fn the_documented_shims_move_a_whole_dependency_tree() {
    let page = include_str!("../../docs/migrating.md");
    let block = |title: &str| page.split_once(title).unwrap().1.split_once("```").unwrap().0;
    let shim_manifest = |name: &str, folder: &str| {
        let path = Path::new(env!("CARGO_MANIFEST_DIR")).join(folder);
        block(&format!("# shims/{name}/Cargo.toml"))
            .replace(r#"{ version = "0.1""#, &format!("{{ path = {path:?}"))
    };
    let unmoved = "[package]\nname = 'unmoved'\nedition = '2021'\n\
                   [dependencies]\nphf = { version = '0.13', features = ['macros'] }\n\
                   [build-dependencies]\nphf_codegen = '0.13'";
    let script = r#"fn main() {
        let table = format!("pub static BUILT: phf::Set<u32> = {};", phf_codegen::Set::new().entry(7u32).build());
        std::fs::write(std::env::var("OUT_DIR").unwrap() + "/table.rs", table).unwrap();
    }"#;
    let library = r#"pub static WRITTEN: phf::Map<&str, u8> = phf::phf_map! { "a" => 1 };"#;
    let main = r#"fn main() {
        let (built, written): (&phf::Set<u32>, &phf::Map<&str, u8>) = (&unmoved::BUILT, &unmoved::WRITTEN);
        print!("{} {:?}", built.contains(&7), written.get_const("a"));
    }"#;
    let manifest = format!("unmoved.path = 'unmoved'\n{}", block("# Cargo.toml of the workspace"));
    let project = Project::new("patched", 2021, "", &manifest)
        .file("shims/phf/Cargo.toml", &shim_manifest("phf", ""))
        .file("shims/phf/src/lib.rs", block("// shims/phf/src/lib.rs"))
        .file("shims/phf_codegen/Cargo.toml", &shim_manifest("phf_codegen", "phf-build"))
        .file("shims/phf_codegen/src/lib.rs", block("// shims/phf_codegen/src/lib.rs"))
        .file("unmoved/Cargo.toml", unmoved)
        .file("unmoved/build.rs", script)
        .file("unmoved/src/lib.rs", &format!("{library} {INCLUDE_TABLE}"))
        .file("src/main.rs", main);
    assert_eq!(succeed(&mut project.cargo("run")), "true Some(1)");
}
