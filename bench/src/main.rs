//! Races fks-phf against its peers, and prints the results as Markdown.
//!
//!     cargo run --release [-- PART...]
//!
//! | Part | Does |
//! |---|---|
//! | `check` | Holds every contender's answers against a `HashMap` |
//! | `lookups` | The twenty cells of the headline |
//! | `extras` | Other key sets, and other callers |
//! | `compilers` | A whole lexer, and interning |
//! | `batch` | Batch lookups in a million keys |
//! | `builds` | Build time, memory and binary size |
//! | `publish` | Also writes the results and the chart into `docs/` |
//!
//! With no part named, or only `publish`, all of them run.

mod batch;
mod builds;
mod chart;
mod compiling;
mod lookups;
mod project;
mod race;
mod report;

use std::process::ExitCode;

const PARTS: [&str; 7] = ["check", "lookups", "others", "values", "compilers", "batch", "builds"];

fn main() -> ExitCode {
    let named: Vec<String> = std::env::args().skip(1).collect();
    let publish = named == ["publish"];
    if !publish && named.iter().any(|name| !PARTS.contains(&&**name)) {
        eprintln!("name any of {PARTS:?}, or `publish` alone");
        return ExitCode::FAILURE;
    }
    let wanted = |part: &str| publish || named.is_empty() || named.iter().any(|name| name == part);
    let mut report = report::Report::default();
    if ["check", "lookups", "others", "values"].into_iter().any(wanted) {
        lookups::check();
    }
    let chart = wanted("lookups").then(|| chart::svg(&lookups::headline(&mut report)));
    if wanted("others") {
        lookups::other_sets(&mut report);
    }
    if wanted("values") {
        lookups::by_value(&mut report);
    }
    if wanted("check") || wanted("compilers") {
        compiling::check();
    }
    if wanted("compilers") {
        compiling::run(&mut report);
    }
    if wanted("batch") {
        batch::run(&mut report);
    }
    if wanted("builds") {
        builds::run(&mut report);
    }
    if let Some(chart) = chart.filter(|_| publish) {
        report.publish(&chart);
    }
    ExitCode::SUCCESS
}
