//! Compares fks-phf with similar libraries and tools, called its peers, and prints the results as
//! Markdown.
//!
//!     cargo run --release [-- PART...]
//!
//! | Part | Does |
//! |---|---|
//! | `check` | Only compares each table's answers with a `HashMap`, which every run does first |
//! | `lookups` | The main figures: five callers on every key set |
//! | `values` | `get_or`, and lookups in a buffer |
//! | `types` | Other key types, against rust-phf |
//! | `footprint` | Code, stack and speed without optimisation |
//! | `firmware` | The size of programs for a Cortex-M0 and for WebAssembly |
//! | `compilers` | A whole lexer, and interning |
//! | `batch` | Batch lookups in a million keys |
//! | `stored` | Tables as bytes |
//! | `builds` | Build time, memory and binary size |
//! | `cold` | A first build, with the dependencies |
//! | `publish` | Also writes the results and the chart into `docs/` and the README |
//!
//! With no part named, or only `publish`, all of them run.

mod batch;
mod builds;
mod chart;
mod cold;
mod compiling;
mod firmware;
mod footprint;
mod key_types;
mod lookups;
mod project;
mod race;
mod report;
mod stored;
mod timing;

use report::Report;
use std::process::ExitCode;

type Part = (&'static str, fn(&mut Report));

const PARTS: [Part; 10] = [
    ("lookups", lookups::headline),
    ("values", lookups::by_value),
    ("types", key_types::run),
    ("footprint", footprint::run),
    ("firmware", firmware::run),
    ("compilers", compiling::run),
    ("batch", batch::run),
    ("stored", stored::run),
    ("builds", builds::run),
    ("cold", cold::run),
];

fn main() -> ExitCode {
    let named: Vec<String> = std::env::args().skip(1).collect();
    let publish = named == ["publish"];
    let parts = PARTS.map(|(name, _)| name);
    if !publish && named.iter().any(|name| name != "check" && !parts.contains(&&**name)) {
        eprintln!("name any of {parts:?}, or `check` or `publish` alone");
        return ExitCode::FAILURE;
    }
    lookups::check();
    compiling::check();
    let mut report = Report::default();
    for (part, run) in PARTS {
        if publish || named.is_empty() || named.iter().any(|name| name == part) {
            run(&mut report);
        }
    }
    if publish {
        report.publish();
    }
    ExitCode::SUCCESS
}
