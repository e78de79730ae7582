//! Generates a table for each workload with each library or tool that fks-phf is compared with.

use std::path::PathBuf;
use std::process::Command;
use workloads::{Roster, Workload};

// Each constant below is the largest key set that one library or tool is given. With more keys, it
// builds its table too slowly, or fails.
const MATCH_MAX_STRINGS: usize = 2_500;
const GPERF_MAX_KEYS: usize = 10_000;
const FROZEN_MAX_KEYS: usize = 35_000;
const LUTE_MAX_KEYS: usize = 65_535;

fn main() {
    println!("cargo:rerun-if-changed=build.rs");
    let has_gperf = Command::new("gperf").arg("--version").output().is_ok();
    if !has_gperf {
        println!("cargo:warning=gperf is not installed, so it is left out of the race");
    }
    let mut roster = Roster::default();
    for workload in Workload::all() {
        let (keys, integers) = (workload.keys.len(), workload.integer_type().is_some());
        hashify(&mut roster, &workload);
        rust_phf(&mut roster, &workload);
        if has_gperf && !integers && keys <= GPERF_MAX_KEYS {
            gperf(&mut roster, &workload);
        }
        if workload.is_caseless() {
            continue;
        }
        hashbrown(&mut roster, &workload);
        quickphf(&mut roster, &workload);
        if integers || keys <= MATCH_MAX_STRINGS {
            let arms = workload.entries(|key, value| format!("{key} => Some({value}_u32),\n"));
            // Only a small `match` is inlined. A copy of a large `match` in each timed loop would
            // take minutes to compile.
            let key = workload.key_type();
            let item = format!(
                "fn matched(key: {key}) -> Option<u32> {{ match key {{ {arms} _ => None }} }}"
            );
            let inline = if keys <= 64 { "#[inline(always)]" } else { "" };
            roster.add_static(&workload, "match", &format!("{inline} {item}"), "matched(query)");
        }
        if keys <= FROZEN_MAX_KEYS {
            frozen(&mut roster, &workload);
        }
        if keys <= LUTE_MAX_KEYS {
            lute(&mut roster, &workload);
        }
    }
    roster.write();
}

/// Returns the argument to write in a call of a `get` method that takes its key by reference:
/// `&query` for integer keys, and `query` for string keys.
fn borrowed(workload: &Workload) -> &'static str {
    if workload.integer_type().is_some() { "&query" } else { "query" }
}

fn hashify(roster: &mut Roster, workload: &Workload) {
    let name = if workload.is_caseless() { "map_ignore_case" } else { "map" };
    let bytes =
        if workload.integer_type().is_some() { "query.to_be_bytes()" } else { "query.as_bytes()" };
    let lookup = format!("hashify::{name}!({bytes}, u32, {})", workload.arms());
    roster.add_static(workload, "hashify", "", &lookup);
}

fn rust_phf(roster: &mut Roster, workload: &Workload) {
    let (key, arms, probe) = if workload.is_caseless() {
        let arms =
            workload.entries(|key, value| format!("unicase::Ascii::new({key}) => {value},\n"));
        ("unicase::Ascii<&str>", arms, "&unicase::Ascii::new(query)")
    } else {
        (workload.integer_type().unwrap_or("&str"), workload.arms(), borrowed(workload))
    };
    let item = format!("static TABLE: phf::Map<{key}, u32> = phf::phf_map! {{ {arms} }};");
    roster.add_static(workload, "rust-phf", &item, &format!("TABLE.get({probe})"));
}

fn hashbrown(roster: &mut Roster, workload: &Workload) {
    let (name, key) = (workload.name, workload.key_type());
    let parse =
        if workload.integer_type().is_some() { ".map(|key| key.parse().unwrap())" } else { "" };
    let items = format!(
        "type Table = &'static hashbrown::HashMap<{key}, u32>;
        fn table() -> Table {{
            static TABLE: std::sync::OnceLock<hashbrown::HashMap<{key}, u32>> = std::sync::OnceLock::new();
            TABLE.get_or_init(|| workloads::Workload::load({name:?}).keys.into_iter(){parse}.zip(0..).collect())
        }}"
    );
    roster.add(workload, "hashbrown", &items, &format!("table.get({})", borrowed(workload)));
}

fn quickphf(roster: &mut Roster, workload: &Workload) {
    fn parsed<T: std::str::FromStr<Err: std::fmt::Debug>>(workload: &Workload) -> Vec<T> {
        workload.keys.iter().map(|key| key.parse().unwrap()).collect()
    }
    let values: Vec<u32> = (0..workload.keys.len() as u32).collect();
    let table = match workload.integer_type() {
        Some("u32") => quickphf_codegen::build_map(&parsed::<u32>(workload), &values).to_string(),
        Some(_) => quickphf_codegen::build_map(&parsed::<u64>(workload), &values).to_string(),
        None => quickphf_codegen::build_map(&workload.keys, &values).to_string(),
    };
    let key = workload.integer_type().unwrap_or("&str");
    let item = format!("static TABLE: quickphf::PhfMap<{key}, u32> = {table};");
    roster.add_static(workload, "quickphf", &item, "TABLE.get(&query)");
}

fn frozen(roster: &mut Roster, workload: &Workload) {
    let kind = if workload.integer_type().is_some() { "scalar" } else { "string" };
    let (key, entries) =
        (workload.key_type(), workload.entries(|key, value| format!("{key}: {value},\n")));
    let item = format!(
        "frozen_collections::fz_{kind}_map!(static TABLE: Frozen<{key}, u32>, {{ {entries} }});"
    );
    roster.add_static(workload, "frozen", &item, &format!("TABLE.get({})", borrowed(workload)));
}

fn lute(roster: &mut Roster, workload: &Workload) {
    let (key, arms) = (workload.integer_type().unwrap_or("&str"), workload.arms());
    let item = format!("static TABLE: lute::Map<{key}, u32> = lute::map! {{ {arms} }};");
    roster.add_static(workload, "lute", &item, &format!("TABLE.get({})", borrowed(workload)));
}

fn gperf(roster: &mut Roster, workload: &Workload) {
    let name = workload.name;
    let input =
        PathBuf::from(std::env::var_os("OUT_DIR").unwrap()).join(name).with_extension("gperf");
    // The key is written without escapes, because C does not accept Rust's `\u{..}`. That is safe
    // because no key has a quote or a backslash.
    let row = |(value, key)| format!("\"{key}\", {value}\n");
    let rows: String = workload.keys.iter().enumerate().map(row).collect();
    let head = "%{\n#include <string.h>\n%}\nstruct entry { const char *name; unsigned value; };";
    std::fs::write(&input, format!("{head}\n%%\n{rows}")).unwrap();
    let c_file = input.with_extension("c");
    let mut command = Command::new("gperf");
    command.args(["-lCt", "-N", name]).args(workload.is_caseless().then_some("--ignore-case"));
    let status = command.arg("--output-file").arg(&c_file).arg(&input).status().unwrap();
    assert!(status.success(), "gperf failed on {name}");
    cc::Build::new().file(c_file).warnings(false).compile(name);

    let item = format!(
        "#[repr(C)] struct Entry {{ name: *const u8, value: u32 }}
        unsafe extern \"C\" {{ fn {name}(text: *const u8, len: usize) -> Option<&'static Entry>; }}"
    );
    // With gperf's `-l`, the C function reads only the `len` bytes that it is given.
    let lookup =
        format!("unsafe {{ {name}(query.as_ptr(), query.len()) }}.map(|entry| &entry.value)");
    roster.add_static(workload, "gperf", &item, &lookup);
}
