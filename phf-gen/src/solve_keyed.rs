//! Finds the hash functions for a table that stores each key in its entry, such as a `Map` or
//! `Set`.

use crate::error::{Error, abridge, check_sizes};
use crate::memory::Memory;
use crate::table::{Solution, Table, written};
use phf_engine::hash::hasher::{KeyDigester, KeyHasher, KeyLengths};
use phf_engine::hash::short::Pair;
use phf_engine::literal::display_with;
use phf_engine::lookup::answer::Exit;
use phf_engine::solve::digest_draw::DigestDraw;
use phf_engine::solve::keyed_data::KeyedData;
use phf_engine::solve::search::Search;
use phf_engine::solve::work::Work;
use phf_keys::{FmtConst, PhfHash};
use std::hash::Hasher;

impl Table {
    /// Solves a table that stores each key in its entry, such as a `Map` or `Set`. If `ordered` is
    /// true, the entries keep the order of `keys`.
    pub fn keyed<K: PhfHash + Eq + FmtConst>(keys: &[K], ordered: bool) -> Result<Self, Error> {
        Self::keyed_by(&keys, ordered, Search::new(false))
    }

    fn keyed_by(keys: &dyn Keys, ordered: bool, mut search: Search) -> Result<Self, Error> {
        let count = keys.count();
        check_sizes(count, &|key| keys.bytes(key))?;
        let mut memory = Memory::new(count);
        let work = &mut memory.work();
        let (draw, lengths) = find_digests(keys, &mut search, work)?;
        let Some((layout, top, buckets)) = search.any_layout(work) else {
            return Err(Error::SearchFailed { draws: search.stats.primary_draws });
        };
        let buckets = &work.buckets[..buckets];
        let data = KeyedData { seed: draw.seed, top, buckets, digests: work.digests, lengths };
        let parts = [0, 1].map(|part| written(&|writer| data.write(part, writer))).into();
        let solution = Solution {
            layout,
            sample: "whole",
            digest_draws: draw.count,
            stats: search.stats,
            parts,
            slots: memory.slots,
            slot_count: top.slots as usize,
        };
        let table = Self::new(solution, ordered, None);
        let finished = table.keyed_engine();
        let find = |key| {
            let slot = finished.slot_of(keys.summary(key, &finished.digester).0, Exit::Early)?;
            Some(finished.entry_in(slot))
        };
        table.check(&find, &|key| keys.source(key))?;
        Ok(table)
    }
}

/// Access to a table's keys by their numbers. The solver uses this as a trait object, so that it is
/// compiled once and not for each key type.
trait Keys {
    fn count(&self) -> usize;
    /// How many bytes the key writes to a hasher.
    fn bytes(&self, key: usize) -> usize;
    fn summary(&self, key: usize, digester: &KeyDigester) -> (Pair, KeyLengths);
    fn same(&self, first: usize, second: usize) -> bool;
    fn source(&self, key: usize) -> String;
}

/// Finds a digest function that gives every key a different digest, and stores the digests in
/// `work`. Returns that function, and the lengths of the strings in the keys.
fn find_digests(
    keys: &dyn Keys,
    search: &mut Search,
    work: &mut Work<'_>,
) -> Result<(DigestDraw, KeyLengths), Error> {
    let mut draw = DigestDraw::first(search);
    loop {
        let mut lengths = KeyLengths::NONE;
        for key in 0..keys.count() {
            let (digest, key_lengths) = keys.summary(key, &draw.digester);
            work.digests[key] = digest;
            lengths.merge(key_lengths);
        }
        let Some((first, second)) = search.collision(work.digests, work.scratch) else {
            return Ok((draw, lengths));
        };
        let is_duplicate = keys.same(first, second);
        if is_duplicate || !draw.redraw(search) {
            let (key, first, second) = (abridge(keys.source(second)), first + 1, second + 1);
            return Err(if is_duplicate {
                Error::DuplicateKey { key, first, second }
            } else {
                Error::SameHash { key, first, second }
            });
        }
    }
}

impl<K: PhfHash + Eq + FmtConst> Keys for &[K] {
    fn count(&self) -> usize {
        self.len()
    }

    fn bytes(&self, key: usize) -> usize {
        let mut counter = ByteCounter(0);
        self[key].phf_hash(&mut counter);
        counter.0
    }

    fn summary(&self, key: usize, digester: &KeyDigester) -> (Pair, KeyLengths) {
        let mut hasher = KeyHasher::new(digester);
        self[key].phf_hash(&mut hasher);
        hasher.summary()
    }

    fn same(&self, first: usize, second: usize) -> bool {
        self[first] == self[second]
    }

    fn source(&self, key: usize) -> String {
        display_with(|f| self[key].fmt_const(f)).to_string()
    }
}

struct ByteCounter(usize);

impl Hasher for ByteCounter {
    fn write(&mut self, bytes: &[u8]) {
        self.0 = self.0.saturating_add(bytes.len());
    }

    // Do not count a `u128` towards a key's size. The macros hash every integer as a `u128`, so
    // counting its 16 bytes would make the same key larger in a macro than in a builder.
    fn write_u128(&mut self, _: u128) {}

    fn finish(&self) -> u64 {
        0
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_digest_is_redrawn_for_keys_that_share_the_first() {
        // Make two keys with the same digest. The digest function (the NH hash) adds a secret to
        // each word, and multiplies the sums in pairs. If one sum is zero, the other word of the
        // pair has no effect, so keys that differ only in that word collide.
        let first = KeyDigester::new(Search::new(false).random.draw(), 0);
        let blinding = u128::from(first.pieces.secret(0).low.wrapping_neg());
        let keys = [(blinding, 0_u8), (blinding | 1 << 64, 0)];
        assert_eq!(Table::keyed(&keys, false).map(|table| table.stats().digest_draws), Ok(2));
    }

    #[test]
    fn keys_made_to_collide_under_each_seed_in_turn_are_solved() {
        let mut keys = Vec::new();
        for _ in 0..20 {
            let table = Table::keyed(&keys, false).unwrap();
            let secret = table.keyed_engine().digester.pieces.secret(0).low;
            let blinding = u128::from(secret.wrapping_neg());
            keys.extend([(blinding, 0_u8), (blinding | 1 << 64, 0)]);
        }
        assert!(Table::keyed(&keys, false).unwrap().stats().digest_draws > 1);
    }

    #[test]
    fn a_search_that_runs_out_of_draws_is_an_error() {
        let keys: Vec<u64> = (1..100).map(|key| key << 40).collect();
        let mut search = Search::new(false);
        search.max_primary_draws = 0;
        let error = Table::keyed_by(&&keys[..], false, search).err();
        assert_eq!(error, Some(Error::SearchFailed { draws: 0 }));
    }
}
