//! The `phf` command, which reads a key file and writes a table or a report.
//! `docs/cli.md` is its manual.

mod args;
mod destination;
mod failure;
mod generate;
mod header;
mod help;
mod input;
mod inspect;
mod output;
mod progress;
mod standalone;

use args::{Cli, Command};
use clap::{CommandFactory, FromArgMatches};
use failure::{Failure, report};
use std::process::ExitCode;

fn main() -> ExitCode {
    let matches = Cli::command().get_matches();
    let cli = Cli::from_arg_matches(&matches).unwrap_or_else(|error| error.exit());
    let outcome = match &cli.command {
        Command::Gen(arguments) => generate::run(arguments, &matches),
        Command::Inspect(arguments) => {
            output::check_output_is_not_key_file(&arguments.input.file, None)
                .and_then(|()| inspect::run(arguments))
        }
        Command::Completions { shell } => help::completions(*shell),
        Command::Man => help::man(),
    };
    let (status, message) = match outcome {
        Ok(()) => return ExitCode::SUCCESS,
        Err(Failure::Stale(message)) => (1, message),
        Err(Failure::Error(message)) => (2, message),
    };
    report(&message);
    ExitCode::from(status)
}
