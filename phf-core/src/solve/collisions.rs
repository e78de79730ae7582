//! Finds two keys that have the same digest.

use crate::hash::primary::Primary;
use crate::hash::short::Pair;
use crate::solve::work::{NONE, fill};

/// The bits of a cell that hold a key's number. The other bits hold part of the key's hash.
/// Comparing those first avoids most loads of another key's digest, which would miss the cache.
const NUMBER: u32 = 0xff_ffff;

/// Finds the first digest that equals an earlier digest. Returns the positions of both, the earlier
/// first.
///
/// It builds a half-empty open-addressing table in `scratch`, with `function` as its hash.
pub const fn first_collision(
    digests: &[Pair],
    function: Primary,
    scratch: &mut [u32],
) -> Option<(usize, usize)> {
    let (keys, mut key) = (digests.len(), 0);
    let cells = 2 * keys + 1;
    fill(scratch, cells, NONE);
    while key < keys {
        let digest = digests[key];
        // A second round of mixing keeps evenly spaced digests from forming long runs.
        let hash = function.hash(digest);
        let hash = ((hash ^ (hash >> 32)) as u128 * function.odd as u128) as u64;
        let mut cell = ((hash as u128 * cells as u128) >> 64) as usize;
        let tag = (hash >> 8) as u32 & !NUMBER;
        while scratch[cell] != NONE {
            let earlier = (scratch[cell] & NUMBER) as usize;
            if scratch[cell] & !NUMBER == tag
                && digests[earlier].low == digest.low
                && digests[earlier].high == digest.high
            {
                return Some((earlier, key));
            }
            cell = if cell + 1 == cells { 0 } else { cell + 1 };
        }
        scratch[cell] = tag | key as u32;
        key += 1;
    }
    None
}
