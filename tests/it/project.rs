//! Builds a crate of a user's, outside this workspace.

use std::fs;
use std::path::Path;
use std::process::Command;

/// What the command prints. It must succeed.
pub fn succeed(command: &mut Command) -> String {
    let output = command.output().unwrap();
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
    String::from_utf8(output.stdout).unwrap()
}

/// A command that runs a crate with this build script, which prints the source to include, and this
/// `main`. Lints are capped, as they are in a dependency.
fn project(name: &str, script: &str, main: &str) -> Command {
    let (root, scratch) = (env!("CARGO_MANIFEST_DIR"), Path::new(env!("CARGO_TARGET_TMPDIR")));
    let folder = scratch.join(name);
    fs::create_dir_all(folder.join("src")).unwrap();
    let manifest = format!(
        "[package]\nname = {name:?}\nedition = '2018'\n[workspace]\n\
         [dependencies]\nphf = {{ package = 'fks-phf', path = {root:?} }}\n\
         [build-dependencies]\nphf_codegen = {{ package = 'fks-phf-build', path = {:?} }}\n",
        Path::new(root).join("phf-build")
    );
    let script = format!(
        "fn main() {{ std::fs::write(std::env::var(\"OUT_DIR\").unwrap() + \"/table.rs\", {{ {script} }}).unwrap() }}"
    );
    let main =
        format!("include!(concat!(env!(\"OUT_DIR\"), \"/table.rs\"));\nfn main() {{ {main} }}");
    for (file, text) in [("Cargo.toml", manifest), ("build.rs", script), ("src/main.rs", main)] {
        fs::write(folder.join(file), text).unwrap();
    }
    fs::copy(Path::new(root).join("Cargo.lock"), folder.join("Cargo.lock")).unwrap();
    let mut cargo = Command::new(env!("CARGO"));
    cargo.args(["run", "--quiet", "--offline"]).current_dir(folder);
    cargo.env("CARGO_TARGET_DIR", scratch.join("projects")).env("RUSTFLAGS", "--cap-lints allow");
    cargo
}

#[test]
fn code_for_rust_phf_needs_only_new_dependency_lines() {
    let script = r#"
        let mut squares = phf_codegen::Map::new();
        for key in 0..500 { squares.entry(key * key, &key.to_string()); }
        format!("static ROOTS: phf::Map<u64, u16> = {};", squares.build())"#;
    let main = r#"
        static WORDS: phf::Set<&'static str> = phf::phf_set! { "a", "b" };
        print!("{} {}", (0..250_000).filter_map(|key| ROOTS.get(&key)).count(), WORDS.contains("b"));"#;
    assert_eq!(succeed(&mut project("migrated", script, main)), "500 true");
}

#[test]
fn a_table_that_would_miss_its_keys_does_not_compile_even_with_lints_off() {
    let script = r#"format!(
        "static NARROW: phf::Set<u8> = {}; static PAIR: phf::Set<(u64, i16)> = {};
         static ARRAY: phf::Set<[u8; 1]> = {};",
        phf_codegen::Set::new().entry(1).entry(257).build(),
        phf_codegen::Set::new().entry((1_u64 << 40, 40_000)).build(),
        phf_codegen::Set::new().entry([1]).build(),
    )"#;
    let main = "static MACRO: phf::Set<i8> = phf::phf_set! { #[cfg(any())] 1000, -129 };";
    let output = project("too_narrow", script, main).output().unwrap();
    let errors = String::from_utf8(output.stderr).unwrap();
    for expected in
        ["key 257 is out", "key 40000 is out", "key -129 is out", "expected `u8`, found `i32`"]
    {
        assert!(errors.contains(expected), "{expected}: {errors}");
    }
}
