//! The races of single lookups.

use crate::race::{Cell, cross_check, expected, geometric_mean, race};
use crate::report::Report;
use workloads::callers::{Caller, Contender};
use workloads::{LEXER, MAIN, OTHER, Workload, synthetic_integer};

type Pick = fn(&Contender) -> Caller;

const SUM: Pick = |contender| contender.sum;
const BRANCH: Pick = |contender| contender.branch;
const PEERS: [&str; 7] =
    ["hashify", "gperf", "match", "hashbrown", "frozen", "quickphf", "rust-phf"];

/// Real Rust for the lexer to read.
const SOURCES: [&str; 6] = [
    include_str!("../../phf-core/src/engine/packed.rs"),
    include_str!("../../phf-core/src/solve/two_level.rs"),
    include_str!("../../phf-gen/src/emit.rs"),
    include_str!("../../phf-gen/src/key_file/json.rs"),
    include_str!("../../phf-macros/src/parse/key.rs"),
    include_str!("../../examples/lexer/scanner.rs"),
];

pub fn check() {
    for workload in Workload::all() {
        let queries = match workload.name {
            LEXER => SOURCES.iter().flat_map(|source| source.split_whitespace()).collect(),
            _ => workload.queries(),
        };
        cross_check(&workload, &queries);
    }
    println!(
        "Every contender answers every key and query of {} workloads as a `HashMap` does.",
        Workload::all().count()
    );
}

fn cells(
    names: &[&'static str],
    caller: Pick,
    queries: fn(&Workload) -> Vec<&'static str>,
) -> Vec<Cell> {
    let cell = |&name| {
        let workload = Workload::load(name);
        let queries = queries(&workload);
        race(&workload, &queries, queries.len(), caller)
    };
    names.iter().map(cell).collect()
}

fn full_table(report: &mut Report, cells: &[Cell]) {
    let head = [&["Workload", "Keys", "Lead", "fks-phf", "`Map<&str>`"][..], &PEERS].concat();
    let row = |cell: &Cell| {
        let time = |name| cell.time(name).map(|time| format!("{time:.1}")).unwrap_or_default();
        let start = [
            cell.workload.into(),
            cell.keys.to_string(),
            format!("**{:.2}**", cell.lead()),
            format!("{:.1}", cell.ours()),
            time("Map<&str>"),
        ];
        start.into_iter().chain(PEERS.map(time)).collect()
    };
    report.table(&head, cells.iter().map(row));
}

/// The cells of the summing caller, and those of the branching one.
pub fn headline(report: &mut Report) -> [Vec<Cell>; 2] {
    let both = [SUM, BRANCH].map(|caller| cells(&MAIN, caller, Workload::queries));
    let all = || both.iter().flatten();
    let summary = |name: &str, ratios: Vec<f64>| {
        let least = ratios.iter().copied().fold(f64::INFINITY, f64::min);
        vec![
            name.into(),
            ratios.len().to_string(),
            format!("**{:.2}**", geometric_mean(ratios)),
            format!("{least:.2}"),
        ]
    };
    let over = |peer| all().filter_map(|cell| Some(cell.time(peer)? / cell.ours())).collect();
    let map_over =
        |peer| all().filter_map(|cell| Some(cell.time(peer)? / cell.time("Map<&str>")?)).collect();
    report.paragraph("### Lookups");
    let mut rows = vec![
        summary("fks-phf against the fastest peer of each cell", all().map(Cell::lead).collect()),
        summary("The same, summing caller", both[0].iter().map(Cell::lead).collect()),
        summary("The same, branching caller", both[1].iter().map(Cell::lead).collect()),
    ];
    rows.extend(
        ["hashify", "gperf", "rust-phf"]
            .map(|peer| summary(&format!("fks-phf against {peer}"), over(peer))),
    );
    rows.extend(
        ["rust-phf", "hashbrown"]
            .map(|peer| summary(&format!("`Map<&str, V>` against {peer}"), map_over(peer))),
    );
    report.table(&["Times as fast", "Cells", "Geometric mean", "Worst cell"], rows);
    for (caller, cells) in ["Summing", "Branching"].iter().zip(&both) {
        report.paragraph(&format!("{caller} caller, nanoseconds a lookup:"));
        full_table(report, cells);
    }
    both
}

fn hits(workload: &Workload) -> Vec<&'static str> {
    let pick =
        |query| workload.keys[(synthetic_integer(query) >> 20) as usize % workload.keys.len()];
    // Copied, so that the queries lie in a row as those of the other races do.
    let text: String = (0..1 << 18).flat_map(|query| [pick(query), "\n"]).collect();
    text.leak().lines().collect()
}

fn misses(workload: &Workload) -> Vec<&'static str> {
    let queries = workload.queries();
    let answers = expected(workload, &queries);
    queries
        .into_iter()
        .zip(answers)
        .filter_map(|(query, answer)| answer.is_none().then_some(query))
        .collect()
}

pub fn extras(report: &mut Report) {
    report.paragraph("### Other key sets");
    for (name, caller) in [("Summing", SUM), ("Branching", BRANCH)] {
        report.paragraph(&format!("{name} caller, nanoseconds a lookup:"));
        full_table(report, &cells(&OTHER, caller, Workload::queries));
    }

    report.paragraph("### Other callers");
    report.paragraph("The lead, then nanoseconds for fks-phf and for the fastest peer:");
    let columns = [
        cells(&MAIN, BRANCH, hits),
        cells(&MAIN, BRANCH, misses),
        cells(&MAIN, |contender| contender.chain, Workload::queries),
    ];
    let brief = |cell: &Cell| {
        let (peer, time) = cell.fastest_peer();
        format!("**{:.2}** ({:.1}, {peer} {time:.1})", cell.lead(), cell.ours())
    };
    let row = |at: usize| {
        [MAIN[at].to_owned()]
            .into_iter()
            .chain(columns.iter().map(|cells| brief(&cells[at])))
            .collect()
    };
    let means = columns
        .iter()
        .map(|cells| format!("**{:.2}**", geometric_mean(cells.iter().map(Cell::lead))));
    let last = ["Geometric mean".to_owned()].into_iter().chain(means).collect();
    report.table(
        &["Workload", "All hits", "All misses", "Dependent chain"],
        (0..MAIN.len()).map(row).chain([last]),
    );

    let sources = SOURCES.repeat(20);
    let tokens = sources.iter().flat_map(|source| workloads::scanner::tokens(source)).count();
    let mut lexers =
        race(&Workload::load(LEXER), &sources, tokens, |contender| contender.lex).times;
    lexers.sort_by(|a, b| a.1.total_cmp(&b.1));
    report.paragraph("The whole lexer example, with each table for its keywords:");
    report.table(
        &["Table", "Nanoseconds a token"],
        lexers.iter().map(|(name, time)| vec![format!("`{name}`"), format!("{time:.1}")]),
    );
}
