//! Solves a table whose entries hold their keys.

use crate::error::{Error, abridge, check_sizes};
use crate::memory::Memory;
use crate::table::{Solution, Table};
use phf_core::__private::{
    KeyDigester, Keyed, Pair, Search, TwinFinder, Work, Writer, digest, display_with,
};
use phf_core::{FmtConst, PhfHash};
use std::hash::Hasher;

impl Table {
    /// A table whose entries hold their keys.
    pub fn keyed<K: PhfHash + Eq + FmtConst>(keys: &[K], ordered: bool) -> Result<Self, Error> {
        Self::keyed_by(&HashedKeys(keys), ordered, Search::new(false))
    }

    fn keyed_by(keys: &dyn Keys, ordered: bool, mut search: Search) -> Result<Self, Error> {
        let count = keys.count();
        check_sizes(count, &|key| keys.bytes(key))?;
        let mut memory = Memory::new(count, count);
        let work = &mut memory.work();
        let (seed, digest_draws) = find_digests(keys, &mut search, work)?;
        let Some((shape, top, buckets)) = search.any_layout(work) else {
            return Err(Error::SearchFailed { draws: search.census.primary_draws });
        };
        let buckets = search.buckets(&work.buckets[..buckets]);
        let data = Solution::written(&|writer: &mut Writer<'_>| {
            Keyed::write(seed, &top, &buckets, writer)
        });
        let solution = Solution {
            shape,
            sample: "whole",
            digest_draws,
            census: search.census,
            data,
            slots: memory.into_slots(),
            slot_count: top.slots as usize,
        };
        let table = Self::new(solution, ordered, None);
        let finished = table.keyed_engine();
        let find = |key| (key, Some(finished.entry(keys.digest(key, &finished.digester))));
        table.check(count, &find, &|key| keys.source(key))?;
        Ok(table)
    }
}

/// The keys of a table, by number. Behind this, the solver is compiled once for all key types.
trait Keys {
    fn count(&self) -> usize;
    /// How many bytes the key writes.
    fn bytes(&self, key: usize) -> usize;
    fn digest(&self, key: usize, digester: &KeyDigester) -> Pair;
    fn same(&self, first: usize, second: usize) -> bool;
    fn source(&self, key: usize) -> String;
}

/// Gives the keys distinct digests, and returns the seed that did it and the number of its draw.
fn find_digests(
    keys: &dyn Keys,
    search: &mut Search,
    work: &mut Work<'_>,
) -> Result<(u64, u32), Error> {
    let mut twins = (0, 0);
    for draw in 1..=Search::DIGEST_DRAWS {
        let seed = search.random.draw();
        let digester = KeyDigester::new(seed);
        let finder = TwinFinder::new(keys.count(), &mut search.random, work.scratch);
        let found = (0..keys.count()).find_map(|key| {
            work.digests[key] = keys.digest(key, &digester);
            Some((finder.add(key, work.digests, work.scratch)?, key))
        });
        let Some((first, second)) = found else { return Ok((seed, draw)) };
        if keys.same(first, second) {
            let key = abridge(keys.source(second));
            return Err(Error::DuplicateKey { key, first: first + 1, second: second + 1 });
        }
        twins = (first, second);
    }
    let key = abridge(keys.source(twins.1));
    Err(Error::SameHash { key, first: twins.0 + 1, second: twins.1 + 1 })
}

struct HashedKeys<'a, K>(&'a [K]);

impl<K: PhfHash + Eq + FmtConst> Keys for HashedKeys<'_, K> {
    fn count(&self) -> usize {
        self.0.len()
    }

    fn bytes(&self, key: usize) -> usize {
        let mut counter = ByteCounter(0);
        self.0[key].phf_hash(&mut counter);
        counter.0
    }

    fn digest(&self, key: usize, digester: &KeyDigester) -> Pair {
        digest(digester, &self.0[key])
    }

    fn same(&self, first: usize, second: usize) -> bool {
        self.0[first] == self.0[second]
    }

    fn source(&self, key: usize) -> String {
        display_with(|f| self.0[key].fmt_const(f)).to_string()
    }
}

struct ByteCounter(usize);

impl Hasher for ByteCounter {
    fn write(&mut self, bytes: &[u8]) {
        self.0 = self.0.saturating_add(bytes.len());
    }

    // Integers of every type pass through a macro as these, and must not count for more there.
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
        // A word that cancels its secret makes NH blind to the word after it.
        let first = KeyDigester::new(Search::new(false).random.draw());
        let blinding = u128::from(first.pieces.secrets[0].low.wrapping_neg());
        let keys = [(blinding, 0_u8), (blinding | 1 << 64, 0)];
        assert_eq!(Table::keyed(&keys, false).map(|table| table.stats().digest_draws), Ok(2));
    }

    #[test]
    fn a_search_that_runs_out_of_draws_is_an_error() {
        let keys: Vec<u64> = (1..100).map(|key| key << 40).collect();
        let mut search = Search::new(false);
        search.max_primary_draws = 0;
        let error = Table::keyed_by(&HashedKeys(&keys), false, search).err();
        assert_eq!(error, Some(Error::SearchFailed { draws: 0 }));
    }
}
