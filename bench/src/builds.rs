//! Compares the build time, the build's memory use and the binary size of fks-phf and other tools.

use crate::project::{Cost, Project, REPOSITORY, cost, output, scratch};
use crate::report::Report;
use crate::timing::median;
use std::process::Command;
use workloads::{Workload, synthetic_name};

const ROUNDS: usize = 3;
pub const RUST_PHF: &str = "[dependencies]\nphf = { version = '0.14', features = ['macros'] }\n";
pub const GET: &str = "TABLE.get(query)";

pub fn run(report: &mut Report) {
    report.paragraph("### Builds");
    english_words(report);
    scaling(report);
}

/// Calls `run` on each of `subjects` in turn for several rounds, and returns each subject's median
/// time and memory use.
pub fn costs<T>(subjects: &[T], run: impl Fn(&T) -> Cost) -> Vec<Cost> {
    let rounds: Vec<Vec<Cost>> = (0..ROUNDS).map(|_| subjects.iter().map(&run).collect()).collect();
    let medians = |subject: usize| {
        let of = |figure: fn(&Cost) -> f64| {
            median(rounds.iter().map(|round| figure(&round[subject])).collect())
        };
        Cost {
            seconds: of(|cost| cost.seconds),
            busy_seconds: of(|cost| cost.busy_seconds),
            megabytes: of(|cost| cost.megabytes),
        }
    };
    (0..subjects.len()).map(medians).collect()
}

pub fn our_runtime() -> String {
    format!("[dependencies]\nfks-phf.path = {REPOSITORY:?}\n")
}

pub fn our_builder() -> String {
    let path = format!("{REPOSITORY}/phf-build");
    format!(
        "{}[build-dependencies]\nphf_codegen = {{ package = 'fks-phf-build', path = {path:?} }}\n",
        our_runtime()
    )
}

pub fn key_file(name: &str, keys: impl Iterator<Item = impl AsRef<str>>) -> String {
    std::fs::create_dir_all(scratch()).unwrap();
    let path = scratch().join(name).with_extension("txt");
    std::fs::write(&path, keys.map(|key| format!("{}\n", key.as_ref())).collect::<String>())
        .unwrap();
    path.display().to_string()
}

/// Creates a project whose build script generates a table with each line of `file` as a key.
pub fn scripted(name: &'static str, manifest: &str, table_type: &str, file: &str) -> Project {
    let builder = table_type.split('<').next().unwrap();
    let script = format!(
        r#"fn main() {{
            let keys = std::fs::read_to_string({file:?}).unwrap();
            let mut table = phf_codegen::{builder}::new();
            for (value, key) in keys.lines().enumerate() {{ table.entry(key, value.to_string()); }}
            let source = format!("static TABLE: phf::{table_type} = {{}};", table.build());
            std::fs::write(std::env::var("OUT_DIR").unwrap() + "/table.rs", source).unwrap();
        }}"#
    );
    Project::new(
        name,
        manifest,
        r#"include!(concat!(env!("OUT_DIR"), "/table.rs"));"#,
        GET,
        Some(script),
    )
}

fn english_words(report: &mut Report) {
    let words = Workload::load("english_words");
    let (file, arms) = (key_file("words", words.keys.iter()), words.arms());
    let with_codegen = format!("{RUST_PHF}[build-dependencies]\nphf_codegen = '0.14'\n");
    let map = format!("static TABLE: phf::Map<&str, u32> = phf::phf_map! {{ {arms} }};");
    let str_map = format!("phf::phf! {{ static TABLE: phf::StrMap<u32> = {{ {arms} }}; }}");
    let hashify = format!("hashify::map!(query.as_bytes(), u32, {arms})");
    let projects = [
        (
            "hashify",
            Project::new("hashify_macro", "[dependencies]\nhashify = '0.3'\n", "", &hashify, None),
        ),
        ("`StrMap`, `build.rs`", scripted("packed_script", &our_builder(), "StrMap<u32>", &file)),
        ("`StrMap`, `phf!`", Project::new("packed_macro", &our_runtime(), &str_map, GET, None)),
        (
            "`Map<&str>`, `build.rs`",
            scripted("keyed_script", &our_builder(), "Map<&str, u32>", &file),
        ),
        ("`Map<&str>`, `phf_map!`", Project::new("keyed_macro", &our_runtime(), &map, GET, None)),
        (
            "rust-phf, `build.rs`",
            scripted("rust_phf_script", &with_codegen, "Map<&str, u32>", &file),
        ),
        ("rust-phf, `phf_map!`", Project::new("rust_phf_macro", RUST_PHF, &map, GET, None)),
    ];
    let bare = Project::new("bare", "", "", "query.parse::<u32>().ok()", None).footprint();
    let costs = costs(&projects, |(_, project)| project.rebuild());
    let row = |((name, project), cost): (&(&str, Project), &Cost)| {
        assert_eq!(project.run("release", &[words.keys[777]]), "Some(777)", "{name}");
        let footprint = project.footprint();
        let [bytes, relocations] =
            [0, 1].map(|at| (footprint[at] - bare[at]) / words.keys.len() as f64);
        let lead = format!("**{:.2}**", costs[0].seconds / cost.seconds);
        vec![
            name.to_string(),
            format!("{:.2}", cost.seconds),
            lead,
            format!("{:.0}", cost.megabytes),
            format!("{bytes:.1}"),
            format!("{relocations:.3}"),
        ]
    };
    report.paragraph(&format!(
        "The {} `english_words` to `u32`, with the dependencies built:",
        words.keys.len()
    ));
    let head = [
        "Table",
        "Seconds",
        "Times as fast as hashify",
        "Peak MiB",
        "Bytes a key",
        "Relocations a key",
    ];
    report.table(&head, projects.iter().zip(&costs).map(row));
}

/// Builds the `phf` command, and returns its path.
pub fn our_command() -> String {
    let target = scratch().join("target");
    output(
        Command::new("cargo")
            .args(["build", "--release", "-p", "fks-phf-cli", "--target-dir"])
            .arg(&target)
            .current_dir(REPOSITORY),
    );
    target.join("release/phf").display().to_string()
}

fn scaling(report: &mut Report) {
    let files = [100_000, 1_000_000]
        .map(|keys| key_file(&format!("names_{keys}"), (0..keys).map(synthetic_name)));
    let project = |name, file| scripted(name, &our_builder(), "StrMap<u32>", file);
    let projects = [project("small", &files[0]), project("large", &files[1])];
    assert_eq!(projects[1].run("release", &[&synthetic_name(999_999)]), "Some(999999)");
    let builds = costs(&projects, Project::rebuild);

    let phf = our_command();
    let commands = costs(&files, |file| {
        let _ = std::fs::remove_file(scratch().join("names.rs"));
        cost(&scratch(), &[&phf, "gen", file, "--name", "NAMES", "-o", "names.rs"])
    });
    let row = |name: &str, costs: &[Cost]| {
        let shown = |cost: Cost| format!("{:.2} s, {:.0} MiB", cost.seconds, cost.megabytes);
        let growth = format!(
            "{:.1}, {:.1}",
            costs[1].seconds / costs[0].seconds,
            costs[1].megabytes / costs[0].megabytes
        );
        vec![name.to_owned(), shown(costs[0]), shown(costs[1]), growth]
    };
    report.paragraph("Random names of 5 to 15 letters:");
    let rows = [
        row("`StrMap<u32>` through `build.rs`", &builds),
        row("`phf gen`, file to file", &commands),
    ];
    report.table(&["Job", "100,000 keys", "1,000,000 keys", "Growth in time, memory"], rows);
}
