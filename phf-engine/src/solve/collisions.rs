//! Finds two keys that have the same digest.

use crate::hash::primary::Primary;
use crate::hash::short::Pair;
use crate::solve::work::{NONE, fill};

/// The mask for the bits of a hash table cell that hold a key's position in `digests`. The other
/// bits hold part of the key's hash. The search compares those hash bits first, so it rarely has to
/// load another key's digest, which would miss the cache.
const POSITION_MASK: u32 = 0xff_ffff;

/// Finds the first digest that equals an earlier digest. Returns their positions in `digests` as
/// `(earlier, later)`, or `None` if all digests are distinct.
///
/// The search builds an open-addressing hash table in `scratch`, which stays at least half empty.
/// `function` is that table's hash function.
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
        // Mix the hash a second time. Otherwise evenly spaced digests could fill long runs of
        // adjacent cells, which makes linear probing slow.
        let hash = function.hash(digest);
        let hash = ((hash ^ (hash >> 32)) as u128 * function.odd as u128) as u64;
        let mut cell = ((hash as u128 * cells as u128) >> 64) as usize;
        let tag = (hash >> 8) as u32 & !POSITION_MASK;
        while scratch[cell] != NONE {
            let earlier = (scratch[cell] & POSITION_MASK) as usize;
            if scratch[cell] & !POSITION_MASK == tag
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
