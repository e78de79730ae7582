//! Solves and writes a standalone `Map`, `Set`, `OrderedMap` or `OrderedSet`.

use super::place::{one_level, seeds, two_levels};
use super::{Digest, Lookup, byte_string, encode, mix, slice_literal};
use phf_gen::key_file::FileTable;
use std::hash::Hasher;

/// Generates the fields of the map's struct literal. `keys` has the text of each key of `table`.
/// Returns `None` if keys collide under every seed.
pub fn fields(table: &FileTable, keys: &[&[u8]], module: &str) -> Option<String> {
    let (index, order) = seeds(keys).find_map(|seed| {
        let digests = Vec::from_iter(keys.iter().enumerate().map(|(entry, text)| {
            // Hash the key exactly as its `PhfHash` implementation will at run time.
            let mut digest = Digest(0, seed);
            match table.key_bits(entry) {
                Some(bits) => digest.write_u128(bits),
                None => digest.write(text),
            }
            digest.finish()
        }));
        solve(&digests, seed, table.kind().is_ordered())
    })?;
    let entry = |&key| format!("({}, {}),", table.key_source(key), table.value_source(key));
    let entries = slice_literal(order.iter().map(entry));
    Some(format!("    index: {module}::Lookup {{{index}\n    }},\n    entries: {entries},\n"))
}

/// Returns the source of the fields of a `Lookup` that finds all `digests`, and the number of the
/// key that each entry must hold.
fn solve(digests: &[u64], seed: u128, is_ordered: bool) -> Option<(String, Vec<usize>)> {
    let file_order = Vec::from_iter(0..digests.len());
    let low_halves = Vec::from_iter(digests.iter().map(|&digest| digest as u32));
    let (multiplier, buckets, entries, order) = match one_level(&low_halves) {
        // An empty slot leads to entry 0. A query that reaches that slot cannot equal the key of
        // entry 0, so the lookup misses.
        Some((multiplier, slots)) => {
            (multiplier, vec![], slots.iter().map(|key| key.unwrap_or(0)).collect(), file_order)
        }
        None => {
            let hashes = Vec::from_iter(digests.iter().map(|&digest| mix(digest.into(), seed)));
            let (buckets, by_slot) = two_levels(&hashes)?;
            if is_ordered {
                (0, buckets, by_slot, file_order)
            } else {
                (0, buckets, vec![], by_slot)
            }
        }
    };
    let index = Lookup { seed, multiplier, buckets: &buckets, entry_of_slot: &encode(&entries) };
    let is_found = |entry: usize| index.entry(digests[order[entry]]) == (entry, true);
    let (buckets, entry_of_slot) = (byte_string(index.buckets), byte_string(index.entry_of_slot));
    let source = format!(
        "
        seed: {seed:#x},
        multiplier: {multiplier:#x},
        buckets: {buckets},
        entry_of_slot: {entry_of_slot},"
    );
    (0..digests.len()).all(is_found).then_some((source, order))
}
