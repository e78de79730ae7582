//! Writes a solved table as a struct literal.
//!
//! Compile time grows with the number of literals, not with their size. So the table's data is
//! written as a few long byte strings. Only the values, and the keys of a `Map` or a `Set`, are
//! written one by one.

use super::solve::{self, Search, numbers};
use phf_core::__private::{RustBytes, RustStr};
use phf_gen::Kind;
use phf_gen::key_file::FileTable;

/// How many values of a `StrToStrMap` are joined into one string literal. It must match the number
/// in `templates/texts.rs`.
const VALUES_IN_A_PAGE: usize = 32;

/// Returns the table's expression, and the lookup method that its data was built for. Returns
/// `None` if keys collide under every seed.
pub fn of(table: &FileTable, module: &str) -> Option<(String, Search)> {
    let kind = table.kind();
    let (fields, search) = if kind.is_packed() {
        with_rows(table, module)?
    } else {
        (with_index(table, module)?, Search::Index)
    };
    let expression = match kind {
        Kind::Set => format!("{module}::Set {{ map: {module}::Map {{\n{fields}}} }}"),
        Kind::OrderedSet => {
            format!("{module}::OrderedSet {{ map: {module}::OrderedMap {{\n{fields}}} }}")
        }
        _ => format!("{module}::{kind:?} {{\n{fields}}}"),
    };
    Some((expression, search))
}

/// Generates the fields of the struct literal for a table of packed strings.
fn with_rows(table: &FileTable, module: &str) -> Option<(String, Search)> {
    let keys = Vec::from_iter(table.keys());
    let solved = solve::strings(&keys, table.ignores_ascii_case())?;
    let solve::Strings { seed, shortest, longest, order, .. } = &solved;
    let (len, index, rows) = (keys.len(), bytes(&solved.index), bytes(&solved.rows));
    let mut fields = format!(
        "    keys: {module}::Rows {{
        case: ::core::marker::PhantomData,
        len: {len},
        shortest: {shortest},
        longest: {longest},
        seed: {seed:#x},
        index: {index},
        rows: {rows},
    }},\n"
    );
    match table.kind() {
        Kind::StrMap => {
            let line = |&key| format!("{}, // {}", table.value_source(key), RustStr(&keys[key]));
            fields += &format!("    values: {},\n", list(order.iter().map(line)));
        }
        Kind::StrToStrMap => fields += &pages(table.packed_values(), order),
        Kind::Symbols => {
            let mut slots = vec![0; len];
            order.iter().enumerate().for_each(|(slot, &key)| slots[key] = slot);
            fields += &format!("    number_of_slot: {},\n", bytes(&numbers(order)));
            fields += &format!("    slot_of_number: {},\n", bytes(&numbers(&slots)));
        }
        _ => {}
    }
    Some((fields, solved.search))
}

/// Generates the `values` field of a `StrToStrMap`: string literals that each join several values,
/// and the offset at which each value ends in its literal.
fn pages(values: &[String], order: &[usize]) -> String {
    let (mut pages, mut ends) = (Vec::new(), Vec::new());
    for keys in order.chunks(VALUES_IN_A_PAGE) {
        let mut page = String::new();
        for &key in keys {
            page += &values[key];
            ends.push(page.len());
        }
        pages.push(format!("{},", RustStr(&page)));
    }
    format!("    values: ({}, {}),\n", list(pages.into_iter()), bytes(&numbers(&ends)))
}

/// Generates the fields of the struct literal for a `Map` or an `OrderedMap`, which a set also
/// wraps.
fn with_index(table: &FileTable, module: &str) -> Option<String> {
    let solved = solve::keyed(table)?;
    let solve::Keyed { seed, multiplier, order, .. } = &solved;
    let (buckets, entry_of_slot) = (bytes(&solved.buckets), bytes(&solved.entry_of_slot));
    let line = |&key| format!("({}, {}),", table.key_source(key), table.value_source(key));
    let entries = list(order.iter().map(line));
    Some(format!(
        "    index: {module}::Index {{
        seed: {seed:#x},
        multiplier: {multiplier:#x},
        buckets: {buckets},
        entry_of_slot: {entry_of_slot},
    }},
    entries: {entries},\n"
    ))
}

fn list(lines: impl Iterator<Item = String>) -> String {
    format!("&[{}\n    ]", String::from_iter(lines.map(|line| format!("\n        {line}"))))
}

/// Writes `bytes` as a byte-string literal, in lines of at most 100 columns.
fn bytes(bytes: &[u8]) -> String {
    let mut literal = String::new();
    // Writing to a `String` cannot fail.
    let _ = RustBytes(bytes).write(&mut literal, 82, "\\\n            ");
    literal
}
