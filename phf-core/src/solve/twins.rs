//! Finds two keys with one digest.

use crate::hash::primary::Primary;
use crate::hash::random::SplitMix64;
use crate::hash::short::Pair;
use crate::solve::work::{NONE, fill};

/// The bits of a cell that hold a key's number. The rest come from its hash, which spares most
/// looks at another key's digest, and their cache misses.
const NUMBER: u32 = 0xff_ffff;

/// A half-empty open-addressing table of key numbers. It sees digests one by one, so that a sample
/// that is too small is given up at the first twins.
pub struct TwinFinder {
    cells: usize,
    function: Primary,
}

impl TwinFinder {
    /// Starts afresh in `scratch`.
    pub const fn new(keys: usize, random: &mut SplitMix64, scratch: &mut [u32]) -> Self {
        let cells = 2 * keys + 1;
        fill(scratch, cells, NONE);
        Self { cells, function: Primary::draw(random) }
    }

    /// Adds key number `key`, unless an earlier key has its digest; then returns that key.
    pub const fn add(&self, key: usize, digests: &[Pair], scratch: &mut [u32]) -> Option<usize> {
        let digest = digests[key];
        // A second round of mixing keeps evenly spaced digests from forming long runs.
        let hash = self.function.hash(digest);
        let hash = ((hash ^ (hash >> 32)) as u128 * self.function.odd as u128) as u64;
        let mut cell = ((hash as u128 * self.cells as u128) >> 64) as usize;
        let tag = (hash >> 8) as u32 & !NUMBER;
        while scratch[cell] != NONE {
            let earlier = (scratch[cell] & NUMBER) as usize;
            if scratch[cell] & !NUMBER == tag
                && digests[earlier].low == digest.low
                && digests[earlier].high == digest.high
            {
                return Some(earlier);
            }
            cell = if cell + 1 == self.cells { 0 } else { cell + 1 };
        }
        scratch[cell] = tag | key as u32;
        None
    }
}
