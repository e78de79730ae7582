//! Runs the `phf` command, and compiles and runs the source that it generates.

mod agreement;
mod binary;
mod compiled;
#[cfg(unix)]
mod destinations;
mod help;
mod inspect;
#[cfg(target_os = "linux")]
mod memory;
mod output;
mod standalone;

use std::fs;
use std::io::Write;
use std::path::PathBuf;
use std::process::{Command, Stdio};

/// A folder to run commands in.
struct Folder(tempfile::TempDir);

struct Outcome {
    status: i32,
    stdout: String,
    stderr: String,
}

impl Folder {
    fn with(files: &[(&str, &str)]) -> Self {
        let folder = Self(tempfile::tempdir().unwrap());
        files.iter().for_each(|(name, text)| folder.write(name, text));
        folder
    }

    fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    fn write(&self, name: &str, text: &str) {
        fs::create_dir_all(self.path(name).parent().unwrap()).unwrap();
        fs::write(self.path(name), text).unwrap();
    }

    fn read(&self, name: &str) -> String {
        fs::read_to_string(self.path(name)).unwrap()
    }

    /// Prepares a command to run in this folder. `line` is a program and its arguments, separated
    /// by spaces.
    fn command(&self, line: &str) -> Command {
        let mut words = line.split(' ');
        let mut command = Command::new(match words.next().unwrap() {
            "phf" => env!("CARGO_BIN_EXE_phf").into(),
            // `.ci/compilers` sets this to the oldest compiler that standalone files support.
            "standalone-rustc" => {
                std::env::var_os("STANDALONE_RUSTC").unwrap_or("rustc".into()).into()
            }
            local if local.starts_with("./") => self.path(local),
            other => other.into(),
        });
        command.args(words).current_dir(self.0.path());
        command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
        command
    }

    fn run_with_input(&self, line: &str, input: &str) -> Outcome {
        let mut child = self.command(line).spawn().unwrap();
        child.stdin.take().unwrap().write_all(input.as_bytes()).unwrap();
        let output = child.wait_with_output().unwrap();
        let [stdout, stderr] =
            [output.stdout, output.stderr].map(|bytes| String::from_utf8(bytes).unwrap());
        Outcome { status: output.status.code().unwrap(), stdout, stderr }
    }

    fn run(&self, line: &str) -> Outcome {
        self.run_with_input(line, "")
    }

    /// Runs `script` in a shell, which finds `phf` on its path.
    #[cfg(unix)]
    fn shell(&self, script: &str) -> Outcome {
        let program = env!("CARGO_BIN_EXE_phf");
        self.write(".script", &format!("PATH=\"$(dirname '{program}'):$PATH\"\n{script}"));
        self.run("sh .script")
    }

    /// Runs the command `line`, and returns its standard output. Panics if the command fails.
    fn succeed(&self, line: &str) -> String {
        let Outcome { status, stdout, stderr } = self.run(line);
        assert_eq!(status, 0, "{line}: {stderr}{stdout}");
        stdout
    }
}
