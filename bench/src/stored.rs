//! Measures a table of millions of names that is stored as bytes: its size, its build, and its
//! lookups, compared with tables that are built at run time.

use crate::builds::{costs, key_file, our_command};
use crate::project::{cost, scratch};
use crate::report::Report;
use crate::timing::medians;
use names::Tables;
use workloads::{synthetic_integer, synthetic_name};

const SIZES: [usize; 2] = [1_000_000, 10_000_000];
const QUERIES: usize = 1 << 18;

pub fn run(report: &mut Report) {
    let phf = our_command();
    let files = SIZES.map(|size| key_file(&format!("names_{size}"), (0..size).map(synthetic_name)));
    let builds = costs(&files, |file| {
        let out = format!("{file}.phf");
        let _ = std::fs::remove_file(&out);
        cost(&scratch(), &[&phf, "gen", file, "--symbols", "--binary", "-o", &out])
    });
    let (mut built, mut looked_up) = (Vec::new(), Vec::new());
    for ((size, file), build) in SIZES.into_iter().zip(&files).zip(&builds) {
        let text = std::fs::read_to_string(file).unwrap();
        let bytes = std::fs::read(format!("{file}.phf")).unwrap();
        built.push(vec![
            size.to_string(),
            format!("{:.1}", (bytes.len() + size - text.len()) as f64 / size as f64),
            format!("{:.2}", build.seconds),
            format!("{:.1}", build.seconds / builds[0].seconds),
            format!("{:.0}", build.megabytes * 1024.0 * 1024.0 / size as f64),
        ]);
        let tables = Tables::new(&text, &bytes);
        for (mix, spread) in [("all hits", 1), ("half misses", 2)] {
            let times = race(&tables, spread * size);
            let cells = times.iter().map(|time| format!("{:.0}", time / QUERIES as f64));
            let leads = [2, 3].map(|peer| format!("**{:.2}**", times[peer] / times[0]));
            looked_up
                .push([format!("{size}, {mix}")].into_iter().chain(leads).chain(cells).collect());
        }
    }
    report.paragraph("### Tables as bytes");
    report.paragraph(
        "`phf gen --symbols --binary` on random names of 5 to 15 letters, file to file:",
    );
    let head = [
        "Names",
        "Bytes a name beside its text",
        "Seconds",
        "Growth in time",
        "Bytes of memory a name",
    ];
    report.table(&head, built);
    report.paragraph("From a name to its number, summing caller, nanoseconds a lookup:");
    let head = [
        "Names",
        "Times as fast as hashbrown",
        "As fst",
        "`get`",
        "`get_batch`",
        "hashbrown",
        "fst",
        "`ptr_hash`",
    ];
    report.table(&head, looked_up);
}

/// Times each table on queries that are picked from the first `range` names.
fn race(tables: &Tables<'_>, range: usize) -> Vec<f64> {
    let pick = |query| (synthetic_integer(query) >> 20) as usize % range;
    let text: String = (0..QUERIES).map(|query| synthetic_name(pick(query)) + "\n").collect();
    let queries: &[&str] = &Vec::from_iter(text.lines());
    let runs = names::RUNS.map(|run| move || run(tables, queries));
    medians(&runs.each_ref().map(|run| run as _))
}
