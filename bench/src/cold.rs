//! Times the first build of a small crate, with its dependencies.

use crate::builds::{GET, RUST_PHF, costs, key_file, our_builder, our_runtime, scripted};
use crate::project::Project;
use crate::report::Report;

pub fn run(report: &mut Report) {
    let item = r#"static TABLE: phf::Map<&str, u32> = phf::phf_map! { "a" => 1 };"#;
    let file = key_file("one", ["a"].into_iter());
    let ours_bare = our_builder().replace("[build-", "fks-phf.default-features = false\n[build-");
    let theirs_bare = "[dependencies]\nphf = '0.14'\n[build-dependencies]\nphf_codegen = '0.14'\n";
    let projects = [
        ("fks-phf, macros", Project::new("cold_macro", &our_runtime(), item, GET, None)),
        ("rust-phf, macros", Project::new("cold_rust_phf_macro", RUST_PHF, item, GET, None)),
        ("fks-phf, `build.rs`", scripted("cold_script", &ours_bare, "Map<&str, u32>", &file)),
        (
            "rust-phf, `build.rs`",
            scripted("cold_rust_phf_script", theirs_bare, "Map<&str, u32>", &file),
        ),
    ];
    let runs = Vec::from_iter(projects.iter().flat_map(|(_, it)| [(it, false), (it, true)]));
    let costs = costs(&runs, |&(project, is_incremental)| project.build_cold(is_incremental));
    let costs: &[[_; 2]] = costs.as_chunks().0;
    let row = |(at, (name, project)): (usize, &(&str, Project))| {
        // Each fks-phf project has an even index, and the matching rust-phf project follows it, so
        // `at | 1` is always the index of the rust-phf project.
        let (own, peer) = (costs[at], costs[at | 1]);
        let busy = |way: usize| {
            let seconds = own[way].busy_seconds;
            format!("**{:.2}** ({seconds:.1})", seconds / peer[way].busy_seconds)
        };
        let (crates, seconds) = (project.dependencies(), own[0].seconds);
        vec![name.to_string(), crates.to_string(), format!("{seconds:.1}"), busy(0), busy(1)]
    };
    report.paragraph("### First builds");
    report.paragraph(
        "A debug build from nothing of a crate with one small table. Processor time is relative to \
         rust-phf's, with the seconds in brackets. A dependency from a registry or from git is not \
         compiled incrementally; the last column is for fks-phf given by a `path`, which is.",
    );
    let head = ["Library", "Crates", "Seconds", "Processor time", "The same, by `path`"];
    report.table(&head, projects.iter().enumerate().map(row));
}
