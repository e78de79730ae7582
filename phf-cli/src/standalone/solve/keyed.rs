//! Solves a table whose entries hold their keys.

use super::place::{one_level, seeds, two_levels};
use super::{Digest, Index, mix, numbers};
use std::hash::Hasher;

/// A key, by what its `PhfHash` writes.
#[derive(Clone, Copy)]
pub enum Key<'a> {
    Text(&'a str),
    Narrow(u64),
    Wide(u128),
}

impl Key<'_> {
    fn digest(self, seed: u128) -> u64 {
        let mut digest = Digest::new(seed);
        match self {
            Self::Text(text) => digest.write(text.as_bytes()),
            Self::Narrow(number) => digest.write_u64(number),
            Self::Wide(number) => digest.write_u128(number),
        }
        digest.finish()
    }

    fn bytes(self) -> Vec<u8> {
        match self {
            Self::Text(text) => text.into(),
            Self::Narrow(number) => number.to_le_bytes().into(),
            Self::Wide(number) => number.to_le_bytes().into(),
        }
    }
}

/// The fields of an `Index`, and the key of each entry.
pub struct Keyed {
    pub seed: u128,
    pub multiplier: u32,
    pub buckets: Vec<u8>,
    pub entry_of_slot: Vec<u8>,
    pub order: Vec<usize>,
}

/// The first table that finds every one of `keys`.
pub fn keyed(keys: &[Key<'_>], is_ordered: bool) -> Option<Keyed> {
    seeds(keys.iter().map(|key| key.bytes())).find_map(|seed| {
        let digests = Vec::from_iter(keys.iter().map(|key| key.digest(seed)));
        place(&digests, seed, is_ordered).filter(|table| table.finds(&digests))
    })
}

fn place(digests: &[u64], seed: u128, is_ordered: bool) -> Option<Keyed> {
    let (order, buckets) = (Vec::from_iter(0..digests.len()), Vec::new());
    let low_halves = Vec::from_iter(digests.iter().map(|&digest| digest as u32));
    if let Some((multiplier, slots)) = one_level(&low_halves) {
        // A vacant slot leads to the first entry, whose key then differs from the query.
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
