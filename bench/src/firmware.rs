//! Measures the size of `no_std` programs that only look a word up, on a Cortex-M0 and in
//! WebAssembly.

use crate::builds::our_runtime;
use crate::project::{Project, output, scratch};
use crate::report::{self, Page, Report};
use std::process::Command;
use workloads::Workload;

const TARGETS: [(&str, &str); 2] =
    [("Cortex-M0", "thumbv6m-none-eabi"), ("WebAssembly", "wasm32-unknown-unknown")];
const KEYS: usize = 20;

/// The programs: each has a description, and a table from each of the named workloads.
const PROGRAMS: [(&str, &[&str]); 5] = [
    ("20 short keys", &["c_keywords"]),
    ("20 keys, some over 15 bytes", &["unicode_blocks"]),
    ("20 keys that ignore case", &["caseless_headers"]),
    ("20 integers", &["u32_code_points"]),
    (
        "Six tables of 20 strings",
        &[
            "c_keywords",
            "python_keywords",
            "python_builtins",
            "errno_names",
            "html_entities",
            "unicode_blocks",
        ],
    ),
];

/// Returns the source of a block that looks up `query` in a table of the workload's keys, and gives
/// an `Option<u32>`. Returns `None` if the library has no such table.
type Lookup = fn(&Workload) -> Option<String>;

fn matched(table: &Workload) -> Option<String> {
    let arms = table.entries(|key, value| match table.is_caseless() {
        true => format!("_ if query.eq_ignore_ascii_case({key}) => Some({value}),\n"),
        false => format!("{key} => Some({value}),\n"),
    });
    Some(format!("match query {{ {arms} _ => None }}"))
}

fn hashify(table: &Workload) -> Option<String> {
    let name = if table.is_caseless() { "map_ignore_case" } else { "map" };
    let bytes = if table.integer_type().is_some() { "to_be_bytes" } else { "as_bytes" };
    Some(format!("hashify::{name}!(query.{bytes}(), u32, {}).copied()", table.arms()))
}

/// The same source compiles with rust-phf and with fks-phf.
fn map(table: &Workload) -> Option<String> {
    let (key, arms, query) = match table.integer_type() {
        Some(integer) => (integer, table.arms(), "&query"),
        None if table.is_caseless() => (
            "&uncased::UncasedStr",
            table.entries(|key, value| format!("uncased::UncasedStr::new({key}) => {value},\n")),
            "uncased::UncasedStr::new(query)",
        ),
        None => ("&str", table.arms(), "query"),
    };
    let item = format!("static TABLE: phf::Map<{key}, u32> = phf::phf_map! {{ {arms} }};");
    Some(format!("{item} TABLE.get({query}).copied()"))
}

fn str_map(table: &Workload) -> Option<String> {
    let case = if table.is_caseless() { "IgnoreAsciiCase" } else { "CaseSensitive" };
    let item = format!("static TABLE: phf::StrMap<u32, phf::{case}> = {{ {} }};", table.arms());
    table.integer_type().is_none().then(|| format!("phf::phf!({item}); TABLE.get(query).copied()"))
}

/// Returns the source of a program whose entry point looks its argument up in one of the tables.
fn program(workloads: &[&'static str], lookup: Lookup) -> Option<String> {
    let (mut arms, mut query_type) = (String::new(), "");
    for (number, name) in workloads.iter().enumerate() {
        let mut table = Workload::load(name);
        table.keys =
            table.keys.iter().copied().step_by(table.keys.len() / KEYS).take(KEYS).collect();
        query_type = table.key_type();
        arms += &format!("{number} => {{ {} }}\n", lookup(&table)?);
    }
    Some(format!(
        "#![no_std]
        #![no_main]
        #[panic_handler]
        fn halt(_: &core::panic::PanicInfo) -> ! {{ loop {{}} }}
        #[unsafe(no_mangle)]
        fn lookup(query: {query_type}, table: u32) -> u32 {{
            match table {{ {arms} _ => None }}.unwrap_or(99)
        }}"
    ))
}

/// A package that has each of the [`PROGRAMS`], written with one library.
fn package(name: &'static str, dependencies: &str, lookup: Lookup) -> Project {
    const FILES: [&str; PROGRAMS.len()] =
        ["src/bin/p0.rs", "src/bin/p1.rs", "src/bin/p2.rs", "src/bin/p3.rs", "src/bin/p4.rs"];
    let profile = |level| {
        format!(
            "[profile.{level}]\ninherits = 'release'\nopt-level = '{level}'\nlto = true\n\
             codegen-units = 1\npanic = 'abort'\nstrip = true\n"
        )
    };
    let uncased = "uncased = { version = '0.9', default-features = false }\n";
    let manifest = format!("{dependencies}{uncased}{}{}", profile('z'), profile('s'));
    let files = FILES.into_iter().zip(PROGRAMS);
    let files = files.filter_map(|(file, (_, tables))| Some((file, program(tables, lookup)?)));
    Project::with_files(name, &manifest, files.collect())
}

/// Builds a package's programs, and returns the size of each one's code and data.
fn sizes(project: &Project, target: &str, level: &str) -> [Option<f64>; PROGRAMS.len()] {
    let folder = scratch().join("firmware");
    let binary = |number| folder.join(target).join(level).join(format!("p{number}"));
    let is_wasm = target.starts_with("wasm");
    let binaries: [_; PROGRAMS.len()] =
        std::array::from_fn(|at| binary(at).with_extension(if is_wasm { "wasm" } else { "" }));
    // All packages share the build folder, and give their programs the same names.
    binaries.iter().for_each(|binary| drop(std::fs::remove_file(binary)));
    let mut cargo = project.cross_cargo();
    output(cargo.args(["--target", target, "--profile", level, "--target-dir"]).arg(&folder));
    binaries.map(|binary| {
        let file_size = std::fs::metadata(&binary).ok()?.len() as f64;
        if is_wasm {
            return Some(file_size);
        }
        let listing = output(Command::new("size").arg(binary));
        Some(listing.split_whitespace().filter_map(|word| word.parse::<f64>().ok()).take(2).sum())
    })
}

pub fn run(report: &mut Report) {
    let ours = our_runtime() + "fks-phf.features = ['uncased']\n";
    let rust_phf = "[dependencies]\nphf = { version = '0.14', default-features = false, \
                    features = ['macros', 'uncased'] }\n";
    let packages = [
        package("small_match", "[dependencies]\n", matched),
        package("small_hashify", "[dependencies]\nhashify = '0.3'\n", hashify),
        package("small_rust_phf", rust_phf, map),
        package("small_map", &ours, map),
        package("small_str_map", &ours, str_map),
    ];
    for level in ["z", "s"] {
        let mut rows = Vec::new();
        for (machine, target) in TARGETS {
            let [matched, hashify, rust_phf, ours @ ..] =
                packages.each_ref().map(|package| sizes(package, target, level));
            for (at, (tables, _)) in PROGRAMS.into_iter().enumerate() {
                let peers = [matched, hashify, rust_phf].map(|it| it[at].expect("it was built"));
                let cell = |bytes: f64| format!("{bytes} (**{:.2}**)", bytes / peers[2]);
                let mut row = vec![format!("{machine}, {tables}")];
                row.extend(peers.map(|bytes| bytes.to_string()));
                row.extend(ours.map(|sizes| sizes[at].map_or(String::new(), cell)));
                rows.push(row);
            }
        }
        report.write(Page::Embedded, &format!("With `opt-level = \"{level}\"`:"));
        let head = ["Program", "`match`", "hashify", "rust-phf", "`Map`", "`StrMap`"];
        report.write(Page::Embedded, &report::table(&head, rows));
    }
}
