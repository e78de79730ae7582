//! Solves and writes a standalone `StrMap`, `StrSet`, `StrToStrMap` or `Symbols`.

use super::place::{FEW_KEYS, one_level, seeds, two_levels};
use super::{PackedKeys, byte_string, encode, find, hash_bytes, sampled, short_row, slice_literal};
use phf_engine::literal::RustStr;
use phf_gen::Kind;
use phf_gen::key_file::FileTable;
use std::marker::PhantomData;

/// The values of a `StrToStrMap` are joined into string literals that are shorter than this, and a
/// longer value gets its own literal. It must match the number in `templates/texts.rs`.
const PAGE_BYTES: usize = 256;

/// A way to find each key's slot. `order` has the number of the key in each slot.
struct Solution {
    is_sampled: bool,
    seed: u128,
    index: Vec<u8>,
    order: Vec<usize>,
}

/// Generates the fields of the table's struct literal, and says whether its lookup is the one in
/// `templates/sampled.rs`. Returns `None` if `keys` collide under every seed.
pub fn fields(table: &FileTable, keys: &[&[u8]], module: &str) -> Option<(String, bool)> {
    let ignores_case = table.ignores_ascii_case();
    let hashed = seeds(keys).filter_map(|seed| by_hash(keys, seed, ignores_case));
    let mut solutions = by_sample(keys, ignores_case).into_iter().chain(hashed);
    solutions.find_map(|solution| {
        let rows = rows_source(keys, &solution, ignores_case)?;
        let values = values_source(table, keys, &solution.order);
        Some((
            format!("    keys: {module}::PackedKeys {{{rows}\n    }},\n{values}"),
            solution.is_sampled,
        ))
    })
}

fn by_sample(keys: &[&[u8]], ignores_case: bool) -> Option<Solution> {
    if keys.len() > FEW_KEYS || !keys.iter().all(|key| (1..16).contains(&key.len())) {
        return None;
    }
    let samples = Vec::from_iter(keys.iter().map(|key| sampled::sample(key, ignores_case)));
    let (multiplier, cells) = one_level(&samples)?;
    let mut index = Vec::new();
    for key in cells {
        index.extend(key.map_or(0, |key| samples[key]).to_le_bytes());
        index.push(key.unwrap_or(0) as u8);
    }
    let order = Vec::from_iter(0..keys.len());
    Some(Solution { is_sampled: true, seed: multiplier.into(), index, order })
}

fn by_hash(keys: &[&[u8]], seed: u128, ignores_case: bool) -> Option<Solution> {
    let hashes = Vec::from_iter(keys.iter().map(|key| hash_bytes(key, seed, ignores_case)));
    let (index, order) = two_levels(&hashes)?;
    Some(Solution { is_sampled: false, seed, index, order })
}

/// Generates the fields of a `PackedKeys`. Returns `None` unless the lookup finds every key in its slot.
fn rows_source(keys: &[&[u8]], solution: &Solution, ignores_case: bool) -> Option<String> {
    let Solution { is_sampled, seed, ref index, ref order } = *solution;
    // Add a dummy row, to which the empty buckets after the last key lead. It matches no query,
    // because its last byte is not a valid length.
    let (len, mut rows, mut after_rows) = (keys.len(), Vec::new(), vec![b'~'; 16]);
    for key in order.iter().map(|&key| keys[key]) {
        if key.len() < 16 {
            rows.extend(short_row(key).to_le_bytes());
        } else {
            let start = (16 * len + after_rows.len()) as u128;
            rows.extend((0xff << 120 | (key.len() as u128) << 32 | start).to_le_bytes());
            after_rows.extend(key);
        }
    }
    let (case, rows) = (PhantomData::<()>, &[rows, after_rows].concat());
    let lengths = keys.iter().map(|key| key.len());
    let (shortest, longest) = (lengths.clone().min().unwrap_or(1), lengths.max().unwrap_or(0));
    let table = PackedKeys { case, ignores_case, len, shortest, longest, seed, index, rows };
    let find = if is_sampled { sampled::find } else { find };
    let is_found = |slot: usize| {
        let key = keys[order[slot]];
        find(&table, key, true) == (slot, true) && table.key(slot).as_bytes() == key
    };
    let (index, rows) = (byte_string(index), byte_string(rows));
    (0..table.len).all(is_found).then(|| {
        format!(
            "
        case: ::core::marker::PhantomData,
        ignores_case: {ignores_case},
        len: {len},
        shortest: {shortest},
        longest: {longest},
        seed: {seed:#x},
        index: {index},
        rows: {rows},"
        )
    })
}

/// Generates the fields that hold the table's values or symbols. `order` has the number of the key
/// in each slot.
fn values_source(table: &FileTable, keys: &[&[u8]], order: &[usize]) -> String {
    match table.kind() {
        Kind::StrMap => {
            let text = |key: usize| String::from_utf8_lossy(keys[key]);
            let line = |&key| format!("{}, // {}", table.value_source(key), RustStr(&text(key)));
            format!("    values: {},\n", slice_literal(order.iter().map(line)))
        }
        Kind::StrToStrMap => {
            let (mut pages, mut page, mut starts) = (Vec::new(), String::new(), Vec::new());
            for value in order.iter().map(|&key| &table.packed_values()[key]) {
                if page.len() + value.len() >= PAGE_BYTES {
                    pages.push(std::mem::take(&mut page));
                }
                starts.push(pages.len() * PAGE_BYTES + page.len());
                page += value;
            }
            pages.push(page);
            starts.push(pages.len() * PAGE_BYTES);
            let pages = slice_literal(pages.iter().map(|page| format!("{},", RustStr(page))));
            format!("    values: ({pages}, {}),\n", byte_string(&encode(&starts)))
        }
        Kind::Symbols => {
            let mut slots = Vec::from_iter(0..order.len());
            slots.sort_by_key(|&slot| order[slot]);
            let [numbers, slots] = [order, &slots].map(|list| byte_string(&encode(list)));
            format!("    numbers: {numbers},\n    slots: {slots},\n")
        }
        _ => String::new(),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn keys_made_to_collide_under_the_seed_of_another_table_get_another_seed() {
        let seed = seeds(&[b"first"]).next().unwrap();
        // If a key's first eight bytes equal the low half of the seed, `mix` ignores the other
        // bytes. So these two keys collide.
        let pair = [b"a", b"b"].map(|end| [&seed.to_le_bytes()[..8], end].concat());
        let keys: [&[u8]; 3] = [b"first", &pair[0], &pair[1]];
        assert!(by_hash(&keys, seed, false).is_none());
        assert!(by_hash(&keys, seeds(&keys).next().unwrap(), false).is_some());
    }

    #[test]
    fn a_table_that_loses_a_key_fails_the_check() {
        let keys: [&[u8]; 3] = [b"if", b"else", b"a key of more than 16 bytes"];
        let mut solution = by_hash(&keys, seeds(&keys).next().unwrap(), false).unwrap();
        assert!(rows_source(&keys, &solution, false).is_some());
        solution.order.reverse();
        assert!(rows_source(&keys, &solution, false).is_none());
    }
}
