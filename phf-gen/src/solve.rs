//! Drives the solver of `phf-core` with vectors and seeded draws.

use crate::error::{Error, abridge};
use crate::limits::{MAX_KEY_BYTES, MAX_KEYS, MAX_TOTAL_BYTES};
use phf_core::__private::{Digester, Placement, Sample, Search, TwinFinder, WINDOW, Workspace};
use rand::rngs::Xoshiro256PlusPlus;
use rand::{Rng, SeedableRng};

/// Any constant would do. Changing it changes all generated source.
const SEED: u64 = 1984;

/// How often the digest that reads everything is drawn, once the samples have failed.
const WHOLE_DRAWS: usize = 8;

/// The keys of a table, by number.
pub(crate) trait Keys {
    fn count(&self) -> usize;
    /// Shows `visit` the strings that the key hashes.
    fn strings(&self, key: usize, visit: &mut dyn FnMut(&[u8]));
    fn digest(&self, key: usize, digester: &Digester) -> u64;
    fn same(&self, first: usize, second: usize) -> bool;
    fn source(&self, key: usize) -> String;
}

/// A digest function and a layout that are perfect for some keys.
pub(crate) struct Solution {
    pub sample: Sample,
    pub seed: u64,
    pub placement: Placement,
    pub buckets: Vec<u8>,
    pub digests: Vec<u64>,
    /// Each key's slot.
    pub slots: Vec<u32>,
    pub digest_draws: u32,
    pub layout_draws: u32,
}

impl Solution {
    pub fn digester(&self) -> Digester {
        Digester::new(self.sample, self.seed)
    }
}

pub(crate) fn solve(keys: &dyn Keys, max_primary_draws: u32) -> Result<Solution, Error> {
    let count = keys.count();
    let samples =
        [Sample::Bytes, Sample::Words, Sample::Short, Sample::Tail, Sample::Span(survey(keys)?)];
    let samples = [&samples[..], &[Sample::Whole; WHOLE_DRAWS]].concat();
    let mut random = Xoshiro256PlusPlus::seed_from_u64(SEED);
    let mut digests = vec![0; count];
    let mut scratch = vec![0; Workspace::scratch_len(count)];
    let (round, seed) = find_digests(keys, &samples, &mut random, &mut digests, &mut scratch)?;

    let mut slots = vec![0; count];
    let mut buckets = vec![0; Workspace::buckets_len(count)];
    let mut work = Workspace {
        digests: &digests,
        slots: &mut slots,
        buckets: &mut buckets,
        scratch: &mut scratch,
    };
    let mut search = Search::new(count, max_primary_draws);
    while search.can_continue() {
        if let Some(placement) = search.attempt(random.next_u64(), &mut work) {
            buckets.truncate(placement.bucket_bytes);
            return Ok(Solution {
                sample: samples[round],
                seed,
                placement,
                buckets,
                digests,
                slots,
                digest_draws: round as u32 + 1,
                layout_draws: search.draws(),
            });
        }
    }
    Err(Error::SearchFailed { draws: search.draws() })
}

/// Holds the keys to the limits, and returns the length of the prefix that the long ones share.
fn survey(keys: &dyn Keys) -> Result<u8, Error> {
    if keys.count() > MAX_KEYS {
        return Err(Error::TooManyKeys { keys: keys.count() });
    }
    let (mut total, mut shared) = (0, None::<Vec<u8>>);
    for key in 0..keys.count() {
        let mut bytes = 0_usize;
        keys.strings(key, &mut |string| {
            bytes = bytes.saturating_add(string.len());
            if string.len() > WINDOW {
                let shared = shared
                    .get_or_insert_with(|| string[..string.len().min(u8::MAX.into())].to_vec());
                shared.truncate(shared.iter().zip(string).take_while(|(a, b)| a == b).count());
            }
        });
        if bytes > MAX_KEY_BYTES {
            return Err(Error::KeyTooLong { entry: key + 1, bytes });
        }
        total += bytes;
        if total > MAX_TOTAL_BYTES {
            return Err(Error::TooManyBytes { entry: key + 1 });
        }
    }
    Ok(shared.map_or(0, |shared| shared.len() as u8))
}

/// Fills `digests` with distinct values, and returns the round and the seed that did it.
fn find_digests(
    keys: &dyn Keys,
    samples: &[Sample],
    random: &mut Xoshiro256PlusPlus,
    digests: &mut [u64],
    scratch: &mut [u32],
) -> Result<(usize, u64), Error> {
    let mut twins = (0, 0);
    for (round, &sample) in samples.iter().enumerate() {
        let seed = random.next_u64();
        let digester = Digester::new(sample, seed);
        let finder = TwinFinder::new(keys.count(), random.next_u64(), scratch);
        let found = (0..keys.count()).find_map(|key| {
            digests[key] = keys.digest(key, &digester);
            Some((finder.add(key, digests, scratch)?, key))
        });
        let Some((first, second)) = found else { return Ok((round, seed)) };
        if keys.same(first, second) {
            let key = abridge(keys.source(second));
            return Err(Error::DuplicateKey { key, first: first + 1, second: second + 1 });
        }
        twins = (first, second);
    }
    let key = abridge(keys.source(twins.1));
    Err(Error::SameHash { key, first: twins.0 + 1, second: twins.1 + 1 })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::table::HashedKeys;

    #[test]
    fn a_search_that_runs_out_of_draws_is_an_error() {
        // The first two draws go to the digest. These keys all fall in one bucket under the third.
        let mut random = Xoshiro256PlusPlus::seed_from_u64(SEED);
        let first = [(); 3].map(|()| random.next_u64())[2] | 1;
        let inverse = (0..6).fold(first, |guess, _| {
            guess.wrapping_mul(2_u64.wrapping_sub(first.wrapping_mul(guess)))
        });
        let hostile: Vec<u64> = (0..100).map(|hash| inverse.wrapping_mul(hash)).collect();

        let error = solve(&HashedKeys(&hostile), 1).err().unwrap();
        assert_eq!(error, Error::SearchFailed { draws: 1 });
        let redrawn = solve(&HashedKeys(&hostile), Search::MAX_PRIMARY_DRAWS).unwrap();
        assert!(redrawn.layout_draws > 1);
    }
}
