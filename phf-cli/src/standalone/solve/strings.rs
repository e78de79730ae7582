//! Solves a table that stores its strings in rows.

use super::place::{FEW_KEYS, one_level, seeds, two_levels};
use super::{Case, CaseSensitive, IgnoreAsciiCase, Rows, Search, sampled};
use super::{case_bits, find, hash_long, mix, short_row};
use std::marker::PhantomData;

/// A solved table of strings: the fields of the templates' `Rows`, and in `order` the number of the
/// key in each slot.
pub struct Strings {
    pub search: Search,
    pub shortest: usize,
    pub longest: usize,
    pub seed: u128,
    pub index: Vec<u8>,
    pub rows: Vec<u8>,
    pub order: Vec<usize>,
}

/// Builds a table that finds every one of `keys`. Returns `None` if keys collide under every seed.
pub fn strings(keys: &[impl AsRef<str>], ignores_case: bool) -> Option<Strings> {
    let keys = Vec::from_iter(keys.iter().map(|key| key.as_ref().as_bytes()));
    if ignores_case { solve::<IgnoreAsciiCase>(&keys) } else { solve::<CaseSensitive>(&keys) }
}

fn solve<C: Case>(keys: &[&[u8]]) -> Option<Strings> {
    let hashed = seeds(keys.iter()).filter_map(|seed| by_hash::<C>(keys, seed));
    by_sample::<C>(keys).into_iter().chain(hashed).find(|table| table.finds::<C>(keys))
}

fn by_sample<C: Case>(keys: &[&[u8]]) -> Option<Strings> {
    if !(1..=FEW_KEYS).contains(&keys.len()) || keys.iter().any(|key| !(1..16).contains(&key.len()))
    {
        return None;
    }
    let samples = Vec::from_iter(keys.iter().map(|key| sampled::sample::<C>(key)));
    let (multiplier, cells) = one_level(&samples)?;
    let pieces = keys.iter().map(|key| if key.len() < 4 { 0 } else { sampled::pieces(key) });
    let mut index = Vec::from_iter(pieces.flat_map(u128::to_le_bytes));
    for key in cells {
        index.extend(key.map_or(0, |key| samples[key]).to_le_bytes());
        index.push(key.unwrap_or(0) as u8);
    }
    Some(Strings::new(Search::Sampled, multiplier.into(), index, keys, (0..keys.len()).collect()))
}

fn by_hash<C: Case>(keys: &[&[u8]], seed: u128) -> Option<Strings> {
    let hash = |key: &&[u8]| match key.len() {
        ..16 => mix(short_row(key) | case_bits::<C>(short_row(key)), seed),
        _ => hash_long::<C>(key, seed),
    };
    let (buckets, order) = two_levels(&Vec::from_iter(keys.iter().map(hash)))?;
    Some(Strings::new(Search::Hashed, seed, buckets, keys, order))
}

impl Strings {
    fn new(search: Search, seed: u128, index: Vec<u8>, keys: &[&[u8]], order: Vec<usize>) -> Self {
        // Add a dummy row, to which the empty buckets after the last key lead. It matches no query,
        // because its last byte is not a valid length.
        let mut after_rows = b"~~~~~~~~~~~~~~~~".to_vec();
        let mut rows = Vec::new();
        for key in order.iter().map(|&key| keys[key]) {
            if key.len() < 16 {
                rows.extend(short_row(key).to_le_bytes());
            } else {
                let start = (16 * keys.len() + after_rows.len()) as u128;
                rows.extend((0xff << 120 | (key.len() as u128) << 32 | start).to_le_bytes());
                after_rows.extend(key);
            }
        }
        rows.extend(after_rows);
        let lengths = keys.iter().map(|key| key.len());
        let (shortest, longest) = (lengths.clone().min().unwrap_or(1), lengths.max().unwrap_or(0));
        Self { search, shortest, longest, seed, index, rows, order }
    }

    /// Whether the lookup finds each key in its slot, and the slot gives the key back.
    fn finds<C: Case>(&self, keys: &[&[u8]]) -> bool {
        let Self { shortest, longest, seed, ref index, ref rows, .. } = *self;
        let len = self.order.len();
        let table = Rows::<C> { case: PhantomData, len, shortest, longest, seed, index, rows };
        let find = if self.search == Search::Sampled { sampled::find } else { find };
        table.len == keys.len()
            && self.order.iter().map(|&key| keys[key]).enumerate().all(|(slot, key)| {
                find(&table, key, true) == (slot, true) && table.key(slot).as_bytes() == key
            })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn keys_made_to_collide_under_every_seed_of_another_table_get_other_seeds() {
        let mut keys = vec![b"first".to_vec()];
        for seed in Vec::from_iter(seeds(keys.iter())) {
            // If a key's first eight bytes equal the low half of the seed, `mix` ignores the other
            // bytes. So these two keys collide.
            let pair = [b"a", b"b"].map(|end| [&seed.to_le_bytes()[..8], end].concat());
            assert!(by_hash::<CaseSensitive>(&[&pair[0], &pair[1]], seed).is_none());
            keys.extend(pair);
        }
        let keys = Vec::from_iter(keys.iter().map(Vec::as_slice));
        assert!(seeds(keys.iter()).any(|seed| by_hash::<CaseSensitive>(&keys, seed).is_some()));
    }

    #[test]
    fn a_table_that_loses_a_key_fails_the_check() {
        let keys: [&[u8]; 3] = [b"if", b"else", b"a key of more than 16 bytes"];
        let mut table = solve::<CaseSensitive>(&keys).unwrap();
        *table.rows.last_mut().unwrap() ^= 1;
        assert!(!table.finds::<CaseSensitive>(&keys));
    }
}
