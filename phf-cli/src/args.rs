//! The command line.

use crate::input::Input;
use clap::{Args, Parser, Subcommand};
use clap_complete::Shell;
use std::path::PathBuf;

/// Turns a word list or a CSV, TSV, JSON or gperf file into a static perfect-hash table for Rust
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
    /// Show the layout and size of the table built from a key file or stored in a binary file
    Inspect(Inspect),
    /// Print a tab-completion script for a shell
    Completions {
        /// The shell that will read the script
        shell: Shell,
    },
    /// Print the manual page, in roff
    Man,
}

#[derive(Args)]
pub struct Gen {
    /// The name of the generated `pub static`
    #[arg(long, required_unless_present = "binary")]
    pub name: Option<String>,
    /// Write a binary file for Symbols::from_bytes to load, instead of Rust source
    #[arg(long, requires = "symbols", conflicts_with_all = ["name", "standalone", "phf_path"])]
    pub binary: bool,
    /// Write to this file instead of standard output
    #[arg(short, long, value_name = "OUT")]
    pub output: Option<PathBuf>,
    /// Write nothing, and exit with status 1 if OUT is missing or out of date
    #[arg(long, requires = "output")]
    pub check: bool,
    /// Include the lookup code, so that the generated source needs no dependency
    #[arg(long)]
    pub standalone: bool,
    /// The path by which the generated source refers to the phf crate [default: ::phf]
    #[arg(long, value_name = "PATH", conflicts_with = "standalone")]
    pub phf_path: Option<String>,
    #[command(flatten)]
    pub input: Input,
}

#[derive(Args)]
pub struct Inspect {
    /// Print the report as JSON
    #[arg(long)]
    pub json: bool,
    /// Show each step of the lookup of this key
    #[arg(long, value_name = "KEY", allow_hyphen_values = true)]
    pub explain: Option<String>,
    #[command(flatten)]
    pub input: Input,
}
