//! Lists fks-phf's tables for each workload, and the source of their lookups. Build scripts include
//! this file.

use workloads::Workload;

/// The name and the type of each fks-phf table for `workload`. The first table is the one that is
/// compared with other libraries.
pub fn tables(workload: &Workload) -> Vec<(&'static str, String)> {
    match workload.integer_type() {
        Some(integer) => vec![("Map", format!("phf::Map<{integer}, u32>"))],
        None if workload.is_caseless() => {
            vec![("StrMap", "phf::StrMap<u32, phf::IgnoreAsciiCase>".to_owned())]
        }
        None => vec![
            ("StrMap", "phf::StrMap<u32>".to_owned()),
            ("Map<&str>", "phf::Map<&str, u32>".to_owned()),
        ],
    }
}

/// Returns, as Rust source, the expressions that look up a query in one table. They are arguments
/// for the `contender!` macro. `name` is the table's name in the results, and `path` is its Rust
/// path.
pub fn lookups(name: &str, path: &str) -> String {
    let query = if name == "Map" { "&query" } else { "query" };
    let single = format!("{path}.get({query}), |default| {path}.get_or({query}, default)");
    if name != "StrMap" {
        return single;
    }
    let word = "phf::Lexeme::new(buffer, range)";
    format!("{single}, |buffer, range| {path}.find({word}), {path}.get_or({word}, default)")
}
