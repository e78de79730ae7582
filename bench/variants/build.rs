//! Writes each workload's table for the runtime with `wide-reads`, and as a standalone file.

use workloads::{Roster, Workload};

fn main() {
    println!("cargo:rerun-if-changed=build.rs");
    let mut roster = Roster::default();
    for workload in Workload::all() {
        // The feature changes nothing for integers.
        if workload.integer_type().is_none() {
            let lookup = "declared::TABLE.get(query)";
            roster.add_apart(&workload, "wide-reads", &with_wide_reads(&workload), lookup);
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
