//! Generates two variants of each workload's table: one that uses the `wide-reads` feature, and one
//! as a standalone file.

use std::path::PathBuf;
use std::process::Command;
use workloads::{Roster, Workload};

fn main() {
    println!("cargo:rerun-if-changed=build.rs");
    println!("cargo:rerun-if-changed=../../phf-cli/src");
    let mut roster = Roster::default();
    for workload in Workload::all() {
        let argument = if workload.integer_type().is_some() { "&query" } else { "query" };
        let lookup = format!("declared::TABLE.get({argument})");
        roster.add_apart(&workload, "a standalone file", &standalone(&workload), &lookup);
        // The `wide-reads` feature does not affect integer keys.
        if workload.integer_type().is_none() {
            roster.add_apart(&workload, "wide-reads", &with_wide_reads(&workload), &lookup);
        }
    }
    roster.write();
}

fn with_wide_reads(workload: &Workload) -> String {
    let values = (0_u32..).map(|value| value.to_string());
    let mut map: phf_build::StrMap = workload.keys.iter().zip(values).collect();
    let mut case = "CaseSensitive";
    if workload.is_caseless() {
        map.ignore_ascii_case();
        case = "IgnoreAsciiCase";
    }
    let table = map.phf_path("::wide_runtime").build();
    format!("pub static TABLE: wide_runtime::StrMap<u32, wide_runtime::{case}> = {table};")
}

/// Runs `phf gen --standalone` on the workload's keys, and returns the generated source.
fn standalone(workload: &Workload) -> String {
    let out = PathBuf::from(std::env::var_os("OUT_DIR").expect("Cargo sets OUT_DIR"));
    let file = out.join(workload.name).with_extension("tsv");
    let rows = workload.keys.iter().enumerate().map(|(value, key)| format!("{key}\t{value}\n"));
    std::fs::write(&file, String::from_iter(rows)).expect("OUT_DIR is writable");
    let output = Command::new(env!("CARGO"))
        .args("run --quiet --locked -p fks-phf-cli --target-dir bench/target/cli -- gen".split(' '))
        .arg(file)
        .args("--standalone --name TABLE --no-header --key 1 --value 2 --value-type u32".split(' '))
        .args(["--key-type", workload.integer_type().unwrap_or("str")])
        .args(workload.is_caseless().then_some("--ignore-ascii-case"))
        .current_dir("../..")
        // Under Clippy, this variable would make Cargo lint the `phf` command, not only build it.
        .env_remove("RUSTC_WORKSPACE_WRAPPER")
        .output()
        .expect("Cargo runs");
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
    String::from_utf8(output.stdout).expect("source is UTF-8")
}
