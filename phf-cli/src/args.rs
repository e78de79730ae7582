//! The command line.

use crate::input::Input;
use clap::{Args, Parser, Subcommand};
use clap_complete::Shell;
use std::path::PathBuf;

/// Turns a word list, CSV, TSV, JSON or gperf's input into a static perfect-hash table for Rust
#[derive(Parser)]
#[command(name = "phf", version)]
pub struct Cli {
    #[command(subcommand)]
    pub command: Command,
}

#[derive(Subcommand)]
pub enum Command {
    /// Write a table as Rust source, or as bytes
    Gen(Gen),
    /// Describe the table that a file gives
    Inspect(Inspect),
    /// Print the script that completes this command in a shell
    Completions {
        /// The shell that will read the script
        shell: Shell,
    },
    /// Print the manual page, in roff
    Man,
}

#[derive(Args)]
pub struct Gen {
    /// The name of the `pub static`
    #[arg(long, required_unless_present = "binary")]
    pub name: Option<String>,
    /// Write the table as bytes, for Symbols::from_bytes
    #[arg(long, requires = "symbols", conflicts_with_all = ["name", "standalone", "phf_path"])]
    pub binary: bool,
    /// Write to this file, not to standard output
    #[arg(short, long, value_name = "OUT")]
    pub output: Option<PathBuf>,
    /// Write nothing, and exit with 1 if OUT is stale
    #[arg(long, requires = "output")]
    pub check: bool,
    /// Include the lookup code, so that the source needs no crate
    #[arg(long)]
    pub standalone: bool,
    /// The path of the runtime in the source [default: ::phf]
    #[arg(long, value_name = "PATH", conflicts_with = "standalone")]
    pub phf_path: Option<String>,
    #[command(flatten)]
    pub input: Input,
}

#[derive(Args)]
pub struct Inspect {
    /// Report as JSON
    #[arg(long)]
    pub json: bool,
    /// Trace the lookup of this key
    #[arg(long, value_name = "KEY", allow_hyphen_values = true)]
    pub explain: Option<String>,
    #[command(flatten)]
    pub input: Input,
}
