//! Creates and builds crates outside this workspace that depend on fks-phf, as a user's crate
//! would.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

/// Runs `command`, and returns its standard output. Panics if the command fails.
pub fn succeed(command: &mut Command) -> String {
    let output = command.output().unwrap();
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
    String::from_utf8(output.stdout).unwrap()
}

/// Returns a `Cargo.toml` line that depends on the workspace crate in `folder`, renamed to `name`.
fn dependency(name: &str, folder: &str, options: &str) -> String {
    let path = Path::new(env!("CARGO_MANIFEST_DIR")).join(folder);
    let package = if folder.is_empty() { "phf" } else { folder };
    let comma = if options.is_empty() { "" } else { ", " };
    format!("{name} = {{ {options}{comma}package = 'fks-{package}', path = {path:?} }}\n")
}

pub struct Project(PathBuf);

impl Project {
    /// Creates a crate that depends on `phf`. `options` is added to that dependency's line in
    /// `Cargo.toml`, and `rest` is the text after that line.
    pub fn new(name: &str, edition: u32, options: &str, rest: &str) -> Self {
        let manifest = format!(
            "[package]\nname = {name:?}\nedition = '{edition}'\n[workspace]\n\
             [dependencies]\n{}{rest}",
            dependency("phf", "", options)
        );
        let lock = Path::new(env!("CARGO_MANIFEST_DIR")).join("Cargo.lock");
        Self(Path::new(env!("CARGO_TARGET_TMPDIR")).join(name))
            .file("Cargo.toml", &manifest)
            .file("Cargo.lock", &fs::read_to_string(lock).unwrap())
    }

    pub fn file(self, path: &str, text: &str) -> Self {
        let path = self.0.join(path);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(path, text).unwrap();
        self
    }

    /// Adds a build script that evaluates the Rust code `script`, and writes the result to
    /// `table.rs`.
    pub fn script(self, script: &str) -> Self {
        let path = r#"std::env::var("OUT_DIR").unwrap() + "/table.rs""#;
        self.file(
            "build.rs",
            &format!("fn main() {{ std::fs::write({path}, {{ {script} }}).unwrap() }}"),
        )
    }

    /// Adds a `src/main.rs` that includes the build script's output, and whose `main` runs `body`.
    pub fn main_with_table(self, body: &str) -> Self {
        self.file("src/main.rs", &format!("{INCLUDE_TABLE}\nfn main() {{ {body} }}"))
    }

    pub fn cargo(&self, subcommand: &str) -> Command {
        let mut cargo = Command::new(env!("CARGO"));
        cargo.args([subcommand, "--quiet", "--offline"]).current_dir(&self.0);
        cargo.env("CARGO_TARGET_DIR", self.0.with_file_name("projects"));
        cargo
    }
}

/// A line of Rust source that includes the `table.rs` written by [`Project::script`].
pub const INCLUDE_TABLE: &str = r#"include!(concat!(env!("OUT_DIR"), "/table.rs"));"#;

/// The `[build-dependencies]` section of `Cargo.toml` for a build script that uses the builders.
pub fn builders() -> String {
    format!("[build-dependencies]\n{}", dependency("phf_codegen", "phf-build", ""))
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
    let project =
        Project::new("too_narrow", 2018, "", &builders()).script(script).main_with_table(main);
    let output = project.cargo("rustc").args(["--", "--cap-lints", "allow"]).output().unwrap();
    let errors = String::from_utf8(output.stderr).unwrap();
    for expected in
        ["enough for 257", "enough for 40000", "enough for -129", "expected `u8`, found `i32`"]
    {
        assert!(errors.contains(expected), "{expected}: {errors}");
    }
}
