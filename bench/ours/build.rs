//! Writes a call of the public macro for each workload.

use workloads::{LEXER, Roster, Workload};

fn main() {
    println!("cargo:rerun-if-changed=build.rs");
    let mut roster = Roster::default();
    for workload in Workload::all() {
        let mut add = |name, table_type: &str, lookup| {
            let item = format!(
                "phf::phf! {{ static TABLE: phf::{table_type} = {{ {} }}; }}",
                workload.arms()
            );
            roster.add_static(&workload, name, &item, lookup);
        };
        if let Some(integer) = workload.integer_type() {
            add("Map", &format!("Map<{integer}, u32>"), "TABLE.get(&query)");
        } else if workload.is_caseless() {
            add("StrMap", "StrMap<u32, phf::IgnoreAsciiCase>", "TABLE.get(query)");
        } else {
            add("StrMap", "StrMap<u32>", "TABLE.get(query)");
            add("Map<&str>", "Map<&str, u32>", "TABLE.get(query)");
        }
        if workload.name == LEXER {
            let lookup =
                "crate::keyword::Keyword::from_keyword(query).map(|keyword| keyword as u32)";
            roster.add_static(&workload, "Keyword", "", lookup);
        }
    }
    roster.write();
}
