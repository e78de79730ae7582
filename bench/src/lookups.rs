//! Times single lookups.

use crate::chart;
use crate::race::{Cell, cross_check, expected, race};
use crate::report::{self, Page, Report};
use crate::timing::geometric_mean;
use workloads::callers::{Caller, Contender, Loops};
use workloads::{HELD_OUT, MAIN, OTHER, Workload, synthetic_integer};

/// One kind of measurement: a loop of lookups to time, and the queries to pass to that loop.
pub struct Event {
    pub name: &'static str,
    caller: fn(&Loops) -> Caller,
    queries: fn(&Workload) -> Vec<&'static str>,
}

/// The five timed loops of lookups that the README's figures are based on.
pub const CALLERS: [Event; 5] = [
    Event { name: "Summing", caller: |loops| loops.sum, queries: Workload::queries },
    Event { name: "Branching", caller: |loops| loops.branch, queries: Workload::queries },
    Event { name: "All hits", caller: |loops| loops.branch, queries: hits },
    Event { name: "All misses", caller: |loops| loops.branch, queries: misses },
    Event { name: "Dependent chain", caller: |loops| loops.chain, queries: Workload::queries },
];

const GET_OR: Event = Event {
    name: "`get_or`, summing",
    caller: |loops| loops.or_default,
    queries: Workload::queries,
};

/// A function that selects one of a table's two sets of timed loops: those that pass each query as
/// a separate value, or those that pass it as a range of one buffer.
type Passing = fn(&Contender) -> &Loops;
const LONE: Passing = |contender| &contender.lone;
const IN_BUFFER: Passing = |contender| &contender.in_buffer;

const PEERS: [&str; 8] =
    ["hashify", "gperf", "match", "hashbrown", "lute", "frozen", "quickphf", "rust-phf"];

pub fn check() {
    Workload::all().for_each(|workload| cross_check(&workload, &workload.queries()));
    println!(
        "Every contender answers every key and query of {} workloads as a `HashMap` does.",
        Workload::all().count()
    );
}

/// Copies the queries into one buffer, one on each line, and returns the copies.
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

/// Times each of `events` on each workload in `names`. The result has a list for each event, with a
/// [`Cell`] of times for each workload.
fn grid(names: &[&'static str], events: &[Event], passing: Passing) -> Vec<Vec<Cell>> {
    let cell = |event: &Event, name| {
        let workload = Workload::load(name);
        race(&workload, &(event.queries)(&workload), &|it| (event.caller)(passing(it)))
    };
    events.iter().map(|event| names.iter().map(|&name| cell(event, name)).collect()).collect()
}

fn bold(ratios: impl IntoIterator<Item = f64>) -> String {
    format!("**{:.2}**", geometric_mean(ratios))
}

/// Prints a table with a cell for each workload and event. A cell shows how many times as fast
/// fks-phf is as the fastest other library ([`lead`](Cell::lead)), and the times of the two.
fn leads(report: &mut Report, title: &str, events: &[Event], grid: &[Vec<Cell>]) {
    let brief = |cell: &Cell| {
        let (peer, time) = cell.fastest_peer();
        format!("**{:.2}** ({:.1}, {peer} {time:.1})", cell.lead(), cell.ours())
    };
    let row = |at: usize| {
        let name = format!("{} ({})", grid[0][at].workload, grid[0][at].keys);
        let cells = grid.iter().map(|cells| brief(&cells[at]));
        [name, bold(leads_of(grid, at))].into_iter().chain(cells).collect()
    };
    let all = bold(grid.iter().flatten().map(Cell::lead));
    let means = grid.iter().map(|cells| bold(cells.iter().map(Cell::lead)));
    let last = ["Geometric mean".to_owned(), all].into_iter().chain(means).collect();
    let names = events.iter().map(|event| event.name);
    let head: Vec<_> = ["Key set (keys)", "Mean"].into_iter().chain(names).collect();
    report.write(Page::Cells, &format!("## {title}"));
    report.write(Page::Cells, &report::table(&head, (0..grid[0].len()).map(row).chain([last])));
}

/// The leads in all events for workload number `at`.
fn leads_of(grid: &[Vec<Cell>], at: usize) -> impl Iterator<Item = f64> {
    grid.iter().map(move |cells| cells[at].lead())
}

/// A function that computes a speed ratio from two of the timings in a `Cell`. It returns `None` if
/// the `Cell` should be left out, as when it lacks one of those timings.
type Ratio<'a> = &'a dyn Fn(&Cell) -> Option<f64>;

/// Makes a row of the summary table: the geometric mean of `ratio` over the whole `grid`, its mean
/// for each timed loop, and its lowest value.
fn summary_row(grid: &[Vec<Cell>], name: &str, ratio: Ratio<'_>) -> Option<Vec<String>> {
    let all = || grid.iter().flatten().filter_map(ratio);
    let worst = all().min_by(f64::total_cmp)?;
    let each = grid.iter().map(|cells| geometric_mean(cells.iter().filter_map(ratio)));
    let figures = each.chain([worst]).map(|figure| format!("{figure:.2}"));
    Some([name.to_owned(), bold(all())].into_iter().chain(figures).collect())
}

fn summary_head() -> Vec<&'static str> {
    [&["Times as fast", "All five"][..], &CALLERS.map(|event| event.name), &["Worst cell"]].concat()
}

fn against(grid: &[Vec<Cell>], peer: &str) -> Option<Vec<String>> {
    summary_row(grid, &format!("Against {peer}"), &|cell| Some(cell.time(peer)? / cell.ours()))
}

/// The rows of the summary table that compare fks-phf with the fastest peer of each cell.
fn lead_rows(grid: &[Vec<Cell>], held_out: &[Vec<Cell>]) -> [Option<Vec<String>>; 6] {
    let lead_if = |name: &str, is_wanted: &dyn Fn(&str) -> bool| {
        summary_row(grid, name, &|cell| is_wanted(cell.workload).then(|| cell.lead()))
    };
    let mean = |at: &usize| geometric_mean(leads_of(grid, *at));
    let worst = (0..grid[0].len()).min_by(|a, b| mean(a).total_cmp(&mean(b)));
    let worst = grid[0][worst.expect("there are workloads")].workload;
    [
        lead_if(&format!("Against the fastest peer, all {} key sets", grid[0].len()), &|_| true),
        lead_if("The same, Python and C keywords", &|name| name.ends_with("_keywords")),
        lead_if(&format!("The same, our worst key set (`{worst}`)"), &|name| name == worst),
        lead_if("The same, the ten main key sets", &|name| MAIN.contains(&name)),
        summary_row(grid, "The same, those ten with `wide-reads`", &|cell| {
            let ours = cell.time("wide-reads").unwrap_or(cell.ours());
            MAIN.contains(&cell.workload).then(|| cell.fastest_peer().1 / ours)
        }),
        summary_row(held_out, "The same, five more key sets never used for tuning", &|cell| {
            Some(cell.lead())
        }),
    ]
}

fn summary(report: &mut Report, grid: &[Vec<Cell>], held_out: &[Vec<Cell>]) {
    let mut rows = Vec::from(lead_rows(grid, held_out));
    rows.extend(PEERS.map(|peer| against(grid, peer)));
    rows.extend(["rust-phf", "hashbrown"].map(|peer| {
        summary_row(grid, &format!("`Map<&str, V>` against {peer}"), &|cell| {
            Some(cell.time(peer)? / cell.time("Map<&str>")?)
        })
    }));
    let places =
        [("From", "another crate"), ("Behind", "a reference"), ("As", "a standalone file")];
    rows.extend(places.map(|(how, place)| {
        summary_row(grid, &format!("{how} {place}, against our direct call"), &|cell| {
            Some(cell.ours() / cell.time(place)?)
        })
    }));
    report.table(&summary_head(), rows.into_iter().flatten());
}

pub fn headline(report: &mut Report) {
    let [grid, held_out] =
        [&[&MAIN[..], &OTHER].concat(), &HELD_OUT[..]].map(|names| grid(names, &CALLERS, LONE));
    report.paragraph("### Lookups");
    summary(report, &grid, &held_out);
    leads(report, "`get`", &CALLERS, &grid);
    leads(report, "`get`, on the key sets that were never used for tuning", &CALLERS, &held_out);

    report.chart = chart::svg(&grid, &CALLERS.map(|event| event.name));
    let peers = ["hashify", "gperf", "rust-phf"].map(|peer| against(&grid, peer));
    let rows = lead_rows(&grid, &held_out).into_iter().chain(peers).flatten();
    report.headline = report::table(&summary_head(), rows);
}

pub fn by_value(report: &mut Report) {
    report.paragraph("### `get_or` and `Lexeme`");
    let or_default = grid(&MAIN, &[GET_OR], LONE);
    report.paragraph(&format!(
        "On the ten main key sets, a summing caller that takes the value or a default is {} times as \
         fast with `get_or` as with the fastest peer.",
        bold(or_default[0].iter().map(Cell::lead))
    ));
    leads(report, "`get_or`", &[GET_OR], &or_default);
    let strings = MAIN.into_iter().filter(|name| Workload::load(name).integer_type().is_none());
    let grid = grid(&Vec::from_iter(strings), &CALLERS, IN_BUFFER);
    report.paragraph("`find` with a `Lexeme`, where the peers slice the same buffer:");
    let lead =
        summary_row(&grid, "Against the fastest peer of each cell", &|cell| Some(cell.lead()));
    report.table(&summary_head(), lead);
    leads(report, "`find` with a `Lexeme`", &CALLERS, &grid);
}
