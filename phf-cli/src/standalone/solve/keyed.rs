//! Solves a standalone `Map`, `Set`, `OrderedMap` or `OrderedSet`.

use super::place::{one_level, seeds, two_levels};
use super::{Digest, Index, mix, numbers};
use phf_gen::key_file::FileTable;
use std::hash::Hasher;

/// A solved table: the fields of the templates' `Index`, and in `order` the number of the key that
/// each entry holds.
pub struct Keyed {
    pub seed: u128,
    pub multiplier: u32,
    pub buckets: Vec<u8>,
    pub entry_of_slot: Vec<u8>,
    pub order: Vec<usize>,
}

/// Tries seeds until one gives an index that finds every key of `table`. Returns `None` if none
/// does.
pub fn keyed(table: &FileTable) -> Option<Keyed> {
    seeds(table.keys().map(|key| key.into_owned())).find_map(|seed| {
        let keys = table.keys().enumerate();
        let digests = Vec::from_iter(keys.map(|(entry, text)| {
            // Hash the key exactly as its `PhfHash` implementation will at run time.
            let mut digest = Digest::new(seed);
            match table.key_bits(entry) {
                Some(bits) if table.key_type().ends_with("128") => digest.write_u128(bits),
                Some(bits) => digest.write_u64(bits as u64),
                None => digest.write(text.as_bytes()),
            }
            digest.finish()
        }));
        place(&digests, seed, table.kind().is_ordered()).filter(|index| index.finds(&digests))
    })
}

fn place(digests: &[u64], seed: u128, is_ordered: bool) -> Option<Keyed> {
    let (order, buckets) = (Vec::from_iter(0..digests.len()), Vec::new());
    let low_halves = Vec::from_iter(digests.iter().map(|&digest| digest as u32));
    if let Some((multiplier, slots)) = one_level(&low_halves) {
        // An empty slot leads to entry 0. A query that reaches that slot cannot equal the key of
        // entry 0, so the lookup misses.
        let entries = Vec::from_iter(slots.into_iter().map(Option::unwrap_or_default));
        return Some(Keyed { seed, multiplier, buckets, entry_of_slot: numbers(&entries), order });
    }
    let hashes = Vec::from_iter(digests.iter().map(|&digest| mix(digest.into(), seed)));
    let (buckets, by_slot) = two_levels(&hashes)?;
    let (entry_of_slot, order) =
        if is_ordered { (numbers(&by_slot), order) } else { (Vec::new(), by_slot) };
    Some(Keyed { seed, multiplier: 0, buckets, entry_of_slot, order })
}

impl Keyed {
    /// Whether the lookup leads each key to its entry.
    fn finds(&self, digests: &[u64]) -> bool {
        let Self { seed, multiplier, ref buckets, ref entry_of_slot, ref order } = *self;
        let index = Index { seed, multiplier, buckets, entry_of_slot };
        order.len() == digests.len()
            && order
                .iter()
                .enumerate()
                .all(|(entry, &key)| index.entry(digests[key]) == (entry, true))
    }
}
