//! Generates two tables of a million keys each: one of strings and one of integers.

use workloads::{synthetic_integer, synthetic_name};

const KEYS: usize = 1_000_000;

fn main() -> std::io::Result<()> {
    println!("cargo:rerun-if-changed=build.rs");
    let names: phf_build::StrMap =
        (0..KEYS).map(|key| (synthetic_name(key), key.to_string())).collect();
    let integers: phf_build::Map<u64> =
        (0..KEYS).map(|key| (synthetic_integer(key), key.to_string())).collect();
    let source = format!(
        "static NAMES: phf::StrMap<u32> = {};\nstatic INTEGERS: phf::Map<u64, u32> = {};",
        names.build(),
        integers.build(),
    );
    let out = std::env::var_os("OUT_DIR").expect("Cargo sets OUT_DIR");
    std::fs::write(std::path::Path::new(&out).join("tables.rs"), source)
}
