//! The races of single lookups.

use crate::chart;
use crate::race::{Cell, cross_check, expected, race};
use crate::report::Report;
use crate::timing::geometric_mean;
use workloads::callers::{Caller, Contender};
use workloads::{MAIN, OTHER, Workload, synthetic_integer};

/// A timed loop, and the queries that it gets.
pub struct Event {
    pub name: &'static str,
    caller: fn(&Contender) -> Caller,
    queries: fn(&Workload) -> Vec<&'static str>,
}

/// The five callers of the headline.
pub const CALLERS: [Event; 5] = [
    Event { name: "Summing", caller: |loops| loops.sum, queries: Workload::queries },
    Event { name: "Branching", caller: |loops| loops.branch, queries: Workload::queries },
    Event { name: "All hits", caller: |loops| loops.branch, queries: hits },
    Event { name: "All misses", caller: |loops| loops.branch, queries: misses },
    Event { name: "Dependent chain", caller: |loops| loops.chain, queries: Workload::queries },
];

const BY_VALUE: [Event; 2] = [
    Event {
        name: "`copied().unwrap_or`",
        caller: |loops| loops.copied,
        queries: Workload::queries,
    },
    Event { name: "`get_or`", caller: |loops| loops.or_default, queries: Workload::queries },
];

const IN_A_BUFFER: [Event; 3] = [
    Event {
        name: "`get_or`, summing",
        caller: |loops| loops.buffer_sum,
        queries: Workload::queries,
    },
    Event {
        name: "`find`, branching",
        caller: |loops| loops.buffer_branch,
        queries: Workload::queries,
    },
    Event { name: "`find`, all hits", caller: |loops| loops.buffer_branch, queries: hits },
];

const PEERS: [&str; 7] =
    ["hashify", "gperf", "match", "hashbrown", "frozen", "quickphf", "rust-phf"];

pub fn check() {
    Workload::all().for_each(|workload| cross_check(&workload, &workload.queries()));
    println!(
        "Every contender answers every key and query of {} workloads as a `HashMap` does.",
        Workload::all().count()
    );
}

/// Copies the queries, so that they lie in a row in one buffer.
fn in_a_row(queries: impl Iterator<Item = &'static str>) -> Vec<&'static str> {
    queries.flat_map(|query| [query, "\n"]).collect::<String>().leak().lines().collect()
}

fn hits(workload: &Workload) -> Vec<&'static str> {
    let pick =
        |query| workload.keys[(synthetic_integer(query) >> 20) as usize % workload.keys.len()];
    in_a_row((0..1 << 18).map(pick))
}

fn misses(workload: &Workload) -> Vec<&'static str> {
    let queries = workload.queries();
    let answers = expected(workload, &queries);
    let absent = queries.into_iter().zip(answers).filter(|(_, answer)| answer.is_none());
    in_a_row(absent.map(|(query, _)| query))
}

/// For each event, a cell for each workload.
fn grid(names: &[&'static str], events: &[Event]) -> Vec<Vec<Cell>> {
    let cell = |event: &Event, name| {
        let workload = Workload::load(name);
        race(&workload, &(event.queries)(&workload), event.caller)
    };
    events.iter().map(|event| names.iter().map(|&name| cell(event, name)).collect()).collect()
}

fn bold(ratios: impl IntoIterator<Item = f64>) -> String {
    format!("**{:.2}**", geometric_mean(ratios))
}

/// The lead in each cell, with our time and the fastest peer's.
fn leads(report: &mut Report, events: &[Event], grid: &[Vec<Cell>]) {
    let brief = |cell: &Cell| {
        let (peer, time) = cell.fastest_peer();
        format!("**{:.2}** ({:.1}, {peer} {time:.1})", cell.lead(), cell.ours())
    };
    let row = |at: usize| {
        let name = format!("{} ({})", grid[0][at].workload, grid[0][at].keys);
        [name].into_iter().chain(grid.iter().map(|cells| brief(&cells[at]))).collect()
    };
    let means = grid.iter().map(|cells| bold(cells.iter().map(Cell::lead)));
    let last = ["Geometric mean".to_owned()].into_iter().chain(means).collect();
    let head: Vec<_> =
        ["Workload (keys)"].into_iter().chain(events.iter().map(|event| event.name)).collect();
    report.table(&head, (0..grid[0].len()).map(row).chain([last]));
}

/// The geometric mean of each comparison, for each caller and over all.
fn summary(report: &mut Report, grid: &[Vec<Cell>]) {
    let row = |name: &str, ratio: &dyn Fn(&Cell) -> Option<f64>| {
        let all = || grid.iter().flatten().filter_map(ratio);
        let worst = all().min_by(f64::total_cmp)?;
        let each = grid
            .iter()
            .map(|cells| format!("{:.2}", geometric_mean(cells.iter().filter_map(ratio))));
        Some(
            [name.to_owned(), bold(all())]
                .into_iter()
                .chain(each)
                .chain([format!("{worst:.2}")])
                .collect(),
        )
    };
    let mut rows = vec![row("Against the fastest peer of each cell", &|cell| Some(cell.lead()))];
    rows.extend(
        PEERS.map(|peer| {
            row(&format!("Against {peer}"), &|cell| Some(cell.time(peer)? / cell.ours()))
        }),
    );
    rows.extend(["rust-phf", "hashbrown"].map(|peer| {
        row(&format!("`Map<&str, V>` against {peer}"), &|cell| {
            Some(cell.time(peer)? / cell.time("Map<&str>")?)
        })
    }));
    rows.extend([("From", "another crate"), ("Behind", "a reference")].map(|(how, place)| {
        row(&format!("{how} {place}, against our direct call"), &|cell| {
            Some(cell.ours() / cell.time(place)?)
        })
    }));
    let callers = CALLERS.map(|event| event.name);
    let head = [&["Times as fast", "All five"][..], &callers, &["Worst cell"]].concat();
    report.table(&head, rows.into_iter().flatten());
}

fn five_callers(report: &mut Report, title: &str, names: &[&'static str]) -> Vec<Vec<Cell>> {
    let grid = grid(names, &CALLERS);
    report.paragraph(title);
    summary(report, &grid);
    report.paragraph("The lead, then nanoseconds a lookup for fks-phf and for the fastest peer:");
    leads(report, &CALLERS, &grid);
    grid
}

pub fn headline(report: &mut Report) {
    let grid = five_callers(report, "### The ten workloads", &MAIN);
    report.chart = chart::svg(&grid, &CALLERS.map(|event| event.name));
}

pub fn other_sets(report: &mut Report) {
    five_callers(report, "### Other key sets", &OTHER);
}

pub fn by_value(report: &mut Report) {
    report.paragraph("### By value, and in a buffer");
    report.paragraph("A summing caller that takes the value or a default:");
    leads(report, &BY_VALUE, &grid(&MAIN, &BY_VALUE));
    let strings = MAIN.into_iter().filter(|name| Workload::load(name).integer_type().is_none());
    report.paragraph("With a `Lexeme`, where the peers slice the same buffer:");
    leads(report, &IN_A_BUFFER, &grid(&strings.collect::<Vec<_>>(), &IN_A_BUFFER));
}
