//! Times whole lexers and interners on real source code.

use crate::report::Report;
use crate::timing::medians;
use compilers::{interners, lexers, rust_files};
use std::hint::black_box;
use workloads::Workload;

const CRATES: [&str; 3] = ["core", "alloc", "std"];

/// The identifiers of Rust, C and Python source code, each list in source order. The lists for C
/// and Python include keywords.
fn identifiers(rust: &str) -> [(&'static str, Vec<&str>); 3] {
    [
        ("Rust's `std`", lexers::identifiers(rust)),
        ("C headers", Workload::load("c_keywords").queries()),
        ("Python's library", Workload::load("python_keywords").queries()),
    ]
}

/// Panics unless all lexers give the same tokens and all interners give the correct symbols.
pub fn check() {
    for source in CRATES.into_iter().flat_map(rust_files) {
        let expected = lexers::tokens(lexers::ALL[0].1, &source);
        for (name, lexer) in lexers::ALL {
            assert!(lexers::tokens(lexer, &source) == expected, "{name} gives other tokens");
        }
    }
    for (_, names) in identifiers(&rust_files("std").concat()) {
        for (_, run) in interners::ALL {
            run(&names, true);
        }
    }
}

pub fn run(report: &mut Report) {
    lexing(report);
    interning(report);
}

fn lexing(report: &mut Report) {
    let lexers = [&lexers::ALL[..], &[lexers::FLOOR]].concat();
    let times = CRATES.map(rust_files).map(|files| {
        let run = |lexer: lexers::Lexer| {
            let mut tokens = Vec::new();
            let count = |source| {
                tokens.clear();
                lexer(source, &mut tokens);
                black_box(&tokens).len() as u64
            };
            files.iter().map(String::as_str).map(count).sum::<u64>()
        };
        let runs: Vec<_> = lexers.iter().map(|&(_, lexer)| move || run(lexer)).collect();
        let count = runs[0]() as f64;
        let times = medians(&runs.iter().map(|run| run as _).collect::<Vec<_>>());
        times.into_iter().map(|time| time / count).collect::<Vec<_>>()
    });
    let rows = lexers.iter().enumerate().map(|(lexer, (name, _))| {
        let cell =
            |times: &Vec<f64>| format!("{:.1} ({:.2})", times[lexer], times[lexer] / times[0]);
        [name.to_string()].into_iter().chain(times.iter().map(cell)).collect()
    });
    report.paragraph("### A whole lexer");
    report.paragraph(
        "The scanner of `examples/lexer` fills a `Vec` with the tokens of each file of three crates of Rust's \
         library. Nanoseconds a token, and in brackets the time relative to the first row:",
    );
    report.table(&[&["Keywords by"][..], &CRATES].concat(), rows);
}

fn interning(report: &mut Report) {
    let rust = rust_files("std").concat();
    let rows = identifiers(&rust).map(|(source, names)| {
        let names = &names;
        let runs = interners::ALL.map(|(_, run)| move || run(names, false));
        let times = medians(&runs.each_ref().map(|run| run as _));
        let fastest_peer = times[1..].iter().copied().fold(f64::INFINITY, f64::min);
        let mut row =
            vec![source.into(), names.len().to_string(), interners::distinct(names).to_string()];
        row.extend(times.iter().map(|time| format!("{:.1}", time / names.len() as f64)));
        row.push(format!("**{:.2}**", fastest_peer / times[0]));
        row
    });
    report.paragraph("### Interning");
    report.paragraph(
        "Each interner starts afresh in its default set-up, and is dropped with its symbols. \
         Nanoseconds an identifier:",
    );
    let names = interners::ALL.map(|(name, _)| name);
    report.table(
        &[&["Source", "Identifiers", "Distinct"][..], &names, &["Times as fast"]].concat(),
        rows,
    );
}
