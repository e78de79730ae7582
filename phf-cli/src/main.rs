//! The `phf` command: a key file in, Rust source or a report out. `docs/cli.md` is its manual.

mod args;
mod generate;
mod header;
mod inspect;
mod output;
mod progress;
mod standalone;

use args::{Cli, Command};
use clap::{CommandFactory, FromArgMatches};
use std::io::Write;
use std::process::ExitCode;

/// Why the command did not succeed.
pub enum Failure {
    /// `--check` found a difference.
    Stale(String),
    /// Anything else.
    Error(String),
}

impl From<phf_gen::key_file::Error> for Failure {
    fn from(error: phf_gen::key_file::Error) -> Self {
        Self::Error(error.for_command())
    }
}

fn main() -> ExitCode {
    let matches = Cli::command().get_matches();
    let cli = Cli::from_arg_matches(&matches).unwrap_or_else(|error| error.exit());
    let outcome = match &cli.command {
        Command::Gen(arguments) => generate::run(arguments, &matches),
        Command::Inspect(arguments) => inspect::run(arguments),
    };
    let (status, message) = match outcome {
        Ok(()) => return ExitCode::SUCCESS,
        Err(Failure::Stale(message)) => (1, message),
        Err(Failure::Error(message)) => (2, message),
    };
    report(&message);
    ExitCode::from(status)
}

/// Writes a line to standard error. Unlike `eprintln!`, it does not panic if that is closed.
fn report(message: &str) {
    let _ = writeln!(std::io::stderr(), "{message}");
}
