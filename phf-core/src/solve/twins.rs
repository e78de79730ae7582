//! Finds two keys with one digest.

use super::{NONE, fill};

/// A half-empty open-addressing table of key numbers. It sees digests one by one, so that a sample
/// that is too small is given up at the first twins.
pub struct TwinFinder {
    cells: usize,
    multiplier: u64,
}

impl TwinFinder {
    /// The scratch memory needed for `keys` keys.
    pub const fn scratch_len(keys: usize) -> usize {
        2 * keys + 1
    }

    /// Starts afresh in `scratch`.
    pub const fn new(keys: usize, random: u64, scratch: &mut [u32]) -> Self {
        let cells = Self::scratch_len(keys);
        fill(scratch.split_at_mut(cells).0, NONE);
        Self { cells, multiplier: random | 1 }
    }

    /// Adds key number `key`, unless an earlier key has its digest; then returns that key.
    pub const fn add(&self, key: usize, digests: &[u64], scratch: &mut [u32]) -> Option<usize> {
        // Two rounds of mixing keep evenly spaced digests from forming long runs.
        let mixed = digests[key].wrapping_mul(self.multiplier);
        let mixed = (mixed ^ (mixed >> 32)).wrapping_mul(self.multiplier);
        let mut cell = crate::engine::layout::scale(mixed, self.cells);
        while scratch[cell] != NONE {
            if digests[scratch[cell] as usize] == digests[key] {
                return Some(scratch[cell] as usize);
            }
            cell = if cell + 1 == self.cells { 0 } else { cell + 1 };
        }
        scratch[cell] = key as u32;
        None
    }
}
