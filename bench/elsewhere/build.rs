//! Generates lookups in tables that are declared in another crate, `ours`. Each table is used both
//! directly by its name and through a reference.

#[path = "../ours/tables.rs"]
mod tables;

use workloads::{Roster, Workload};

fn main() {
    println!("cargo:rerun-if-changed=build.rs");
    let mut roster = Roster::default();
    for workload in Workload::all() {
        let (name, declared) = tables::tables(&workload).remove(0);
        let path = format!("ours::{}_0", workload.name.to_uppercase());
        roster.add_static(&workload, "another crate", "", &tables::lookups(name, &path));
        let items = format!(
            "type Table = &'static {declared};\nfn table() -> Table {{ std::hint::black_box(&{path}) }}"
        );
        roster.add(&workload, "a reference", &items, &tables::lookups(name, "table"));
    }
    roster.write();
}
