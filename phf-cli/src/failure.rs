//! The command's errors, and how they are printed.

use std::io::Write;

/// Why the command did not succeed.
pub enum Failure {
    /// `--check` found that the output file is missing or out of date.
    Stale(String),
    /// Any other error.
    Error(String),
}

impl From<phf_gen::key_file::Error> for Failure {
    fn from(error: phf_gen::key_file::Error) -> Self {
        Self::Error(error.for_command())
    }
}

/// Writes a line to standard error. Unlike `eprintln!`, it does not panic if the stream is closed.
pub fn report(message: &str) {
    let _ = writeln!(std::io::stderr(), "{message}");
}
