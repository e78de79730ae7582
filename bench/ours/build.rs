//! Generates the `phf!` calls that declare fks-phf's tables for each workload.

mod tables;

use workloads::{Roster, Workload};

fn main() -> std::io::Result<()> {
    println!("cargo:rerun-if-changed=build.rs");
    let (mut roster, mut exports) = (Roster::default(), Vec::new());
    for workload in Workload::all() {
        let arms = workload.arms();
        for (rank, (name, declared)) in tables::tables(&workload).into_iter().enumerate() {
            let item = format!("phf::phf! {{ pub static TABLE: {declared} = {{ {arms} }}; }}");
            roster.add_apart(&workload, name, &item, &tables::lookups(name, "declared::TABLE"));
            let export = format!("{}_{rank}", workload.name.to_uppercase());
            exports
                .push(format!("pub use table_{}::declared::TABLE as {export};\n", exports.len()));
        }
    }
    roster.write();
    let out = std::env::var_os("OUT_DIR").expect("Cargo sets OUT_DIR");
    std::fs::write(std::path::Path::new(&out).join("exports.rs"), exports.concat())
}
