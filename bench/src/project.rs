//! Small crates whose builds are measured.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::time::Instant;

pub const REPOSITORY: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/..");

pub fn scratch() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("target/builds")
}

/// Runs `command`, and returns what it prints. Panics if the command fails.
pub fn output(command: &mut Command) -> String {
    let output = command.output().unwrap_or_else(|error| panic!("{command:?}: {error}"));
    assert!(output.status.success(), "{command:?}: {}", String::from_utf8_lossy(&output.stderr));
    String::from_utf8_lossy(&output.stdout).into_owned()
}

/// The time and memory that one run of a command took.
#[derive(Clone, Copy)]
pub struct Cost {
    pub seconds: f64,
    /// The processor time of all of the command's processes.
    pub busy_seconds: f64,
    /// The peak memory of the command's largest process.
    pub megabytes: f64,
}

/// Runs the command line `words` in `folder`, and measures its time and memory with GNU `time`.
pub fn cost(folder: &Path, words: &[&str]) -> Cost {
    fs::create_dir_all(scratch()).unwrap();
    let peak = scratch().join("peak");
    let start = Instant::now();
    output(
        Command::new("time")
            .args(["-f", "%M %U %S", "-o"])
            .arg(&peak)
            .args(words)
            .current_dir(folder),
    );
    let seconds = start.elapsed().as_secs_f64();
    let figures = fs::read_to_string(peak).unwrap();
    let figures: Vec<f64> =
        figures.split_whitespace().map(|figure| figure.parse().unwrap()).collect();
    Cost { seconds, busy_seconds: figures[1] + figures[2], megabytes: figures[0] / 1024.0 }
}

pub struct Project {
    name: &'static str,
    pub files: Vec<(&'static str, String)>,
}

impl Project {
    /// Creates and builds a program that evaluates the expression `lookup` for each command-line
    /// argument `query`, and prints the result.
    pub fn new(
        name: &'static str,
        manifest: &str,
        items: &str,
        lookup: &str,
        script: Option<String>,
    ) -> Self {
        let main = format!(
            "{items}\nfn main() {{ for query in std::env::args().skip(1) {{ let query = &*query; print!(\"{{:?}}\", {lookup}); }} }}"
        );
        let files =
            [("src/main.rs", main)].into_iter().chain(script.map(|script| ("build.rs", script)));
        let project = Self::with_files(name, manifest, files.collect());
        project.rebuild();
        project
    }

    /// Creates a package's folder and manifest, but does not build the package.
    pub fn with_files(
        name: &'static str,
        manifest: &str,
        files: Vec<(&'static str, String)>,
    ) -> Self {
        let project = Self { name, files };
        let manifest =
            format!("[package]\nname = {name:?}\nedition = '2024'\n[workspace]\n{manifest}");
        fs::create_dir_all(project.folder().join("src/bin")).unwrap();
        fs::write(project.folder().join("Cargo.toml"), manifest).unwrap();
        let lock = concat!(env!("CARGO_MANIFEST_DIR"), "/Cargo.lock");
        fs::copy(lock, project.folder().join("Cargo.lock")).unwrap();
        project
    }

    fn folder(&self) -> PathBuf {
        scratch().join(self.name)
    }

    fn binary(&self, profile: &str) -> PathBuf {
        let folder = if profile == "dev" { "debug" } else { profile };
        scratch().join("target").join(folder).join(self.name)
    }

    /// Writes the sources again, and builds them in Cargo's default release profile.
    pub fn rebuild(&self) -> Cost {
        self.build("release")
    }

    fn write_sources(&self) {
        for (file, text) in &self.files {
            fs::write(self.folder().join(file), text).unwrap();
        }
    }

    /// Writes the sources, and returns a command that builds them for a target without `std`. It
    /// uses Debian's compiler, which comes with the source of `core`. The entry point is `lookup`.
    pub fn cross_cargo(&self) -> Command {
        self.write_sources();
        let libraries = output(Command::new("rustc").args(["--print", "target-libdir"]));
        let linker = Path::new(libraries.trim()).with_file_name("bin/rust-lld");
        let flags = format!("-Clinker={}\x1f-Clink-arg=--entry=lookup", linker.display());
        let mut cargo = Command::new("/usr/bin/cargo");
        cargo.args(["build", "-Zbuild-std=core"]).current_dir(self.folder());
        cargo.envs([("RUSTC", "/usr/bin/rustc"), ("RUSTC_BOOTSTRAP", "1")]);
        cargo.env("CARGO_ENCODED_RUSTFLAGS", flags).env_remove("LD_LIBRARY_PATH");
        cargo
    }

    fn build(&self, profile: &str) -> Cost {
        self.write_sources();
        cost(&self.folder(), &["cargo", "build", "--profile", profile, "--target-dir", "../target"])
    }

    /// Builds the program, and returns the size of its code and data.
    pub fn loaded_bytes(&self, profile: &str) -> f64 {
        self.build(profile);
        let sizes = output(Command::new("size").arg(self.binary(profile)));
        let figures = sizes.split_whitespace().filter_map(|word| word.parse::<f64>().ok());
        figures.take(2).sum()
    }

    /// Builds the crate and all of its dependencies from scratch, in the debug profile.
    /// `is_incremental` turns on incremental compilation. Cargo applies that only to local crates,
    /// which here include the fks-phf crates but not the other libraries.
    pub fn build_cold(&self, is_incremental: bool) -> Cost {
        let _ = fs::remove_dir_all(self.folder().join("cold"));
        let setting = format!("CARGO_INCREMENTAL={}", u8::from(is_incremental));
        cost(&self.folder(), &["env", &setting, "cargo", "build", "--target-dir", "cold"])
    }

    pub fn dependencies(&self) -> usize {
        let tree = output(
            Command::new("cargo")
                .args(["tree", "--prefix", "none", "--no-dedupe"])
                .current_dir(self.folder()),
        );
        tree.lines().collect::<std::collections::BTreeSet<_>>().len() - 1
    }

    /// Runs the program, and returns what it prints.
    pub fn run(&self, profile: &str, arguments: &[&str]) -> String {
        output(Command::new(self.binary(profile)).args(arguments))
    }

    /// The size of the stripped binary, and a count of its relocations.
    pub fn footprint(&self) -> [f64; 2] {
        let stripped = self.folder().join("stripped");
        output(Command::new("strip").arg("-o").arg(&stripped).arg(self.binary("release")));
        let relocations = output(Command::new("readelf").arg("-r").arg(&stripped)).lines().count();
        [fs::metadata(stripped).unwrap().len() as f64, relocations as f64]
    }
}
