//! Builds a two-level table for one primary function: sorts the keys into buckets, and passes each
//! bucket to the overlay.
//!
//! The largest buckets are placed first, while there is still room. The buckets with one key then
//! fill the remaining slots, so n keys take exactly n slots.

use crate::lookup::bucket::Bucket;
use crate::lookup::keyed::Top;
use crate::solve::overlay::{Members, Overlay};
use crate::solve::work::{NONE, SearchStats, Work, fill};

/// Returns the upper limit on the sum of the squared bucket sizes. A primary function that exceeds
/// this limit is rejected.
///
/// With n keys there are at least n / 2 buckets, and two keys collide with probability at most 2 /
/// buckets. So the sum is under 5n on average. By Markov's inequality, a random primary function
/// keeps the sum within 6n with probability at least 1/6.
const fn square_sum_bound(keys: usize) -> u64 {
    6 * keys as u64
}

/// Linked lists in scratch memory: the keys of each bucket, and the buckets of each size.
struct Chains<'a> {
    first_key: &'a mut [u32],
    next_key: &'a mut [u32],
    first_of_size: [u32; Bucket::MAX_KEYS + 1],
    next_of_size: &'a mut [u32],
}

/// Tries to build a two-level table with the primary function of `top`, which maps the keys to
/// `buckets` buckets. Returns `None` if the attempt fails. On success, writes the buckets and each
/// key's slot to `work`, and returns `stats` with the new buckets added to its counts.
pub(crate) const fn place(
    top: &Top,
    buckets: usize,
    mut stats: SearchStats,
    work: &mut Work<'_>,
) -> Option<SearchStats> {
    let keys = work.digests.len();
    let (first_key, rest) = work.scratch.split_at_mut(buckets);
    let (next_of_size, rest) = rest.split_at_mut(buckets);
    let (next_key, taken) = rest.split_at_mut(keys);
    let first_of_size = [NONE; Bucket::MAX_KEYS + 1];
    let mut chains = Chains { first_key, next_key, first_of_size, next_of_size };

    let mut key = 0;
    while key < keys {
        work.hashes[key] = top.primary.hash(work.digests[key]);
        key += 1;
    }
    if !chains.fill(top.shift, work.hashes) {
        return None;
    }
    fill(work.buckets, buckets, Bucket::EMPTY.0.to_le_bytes());
    stats.bucket_sizes[0] += buckets as u32;
    stats.square_sum_bound += square_sum_bound(keys);

    let (mut overlay, mut members) = (Overlay::new(keys, taken), Members::EMPTY);
    let mut numbers = [0; Bucket::MAX_KEYS];
    members.len = Bucket::MAX_KEYS;
    while members.len > 0 {
        let slots = Bucket::slots_for(members.len);
        let (unplaced, mut number) = (Bucket::new(slots), chains.first_of_size[members.len]);
        overlay.cursor = 0;
        while number != NONE {
            let (mut key, mut member) = (chains.first_key[number as usize], 0);
            while key != NONE {
                numbers[member] = key as usize;
                members.hashes[member] = work.hashes[key as usize];
                (key, member) = (chains.next_key[key as usize], member + 1);
            }
            let Some(bucket) = overlay.add(&mut members, unplaced) else { return None };
            let offset = bucket.offset();
            while member > 0 {
                member -= 1;
                work.slots[numbers[member]] = (offset + members.places[member]) as u32;
            }
            work.buckets[number as usize] = bucket.0.to_le_bytes();
            stats.bucket_sizes[0] -= 1;
            stats.bucket_sizes[members.len] += 1;
            stats.secondary_slots += slots as u64;
            stats.secondary_draws += bucket.draw() as u64 + 1;
            number = chains.next_of_size[number as usize];
        }
        members.len -= 1;
    }
    Some(stats)
}

impl Chains<'_> {
    /// Sorts the keys into buckets. Returns `false` if a bucket is too large, or if the sum of the
    /// squared bucket sizes exceeds its bound.
    const fn fill(&mut self, shift: u32, hashes: &[u64]) -> bool {
        let (keys, buckets) = (hashes.len(), self.first_key.len());
        let sizes = &mut *self.next_of_size;
        fill(self.first_key, buckets, NONE);
        fill(sizes, buckets, 0);
        let mut key = 0;
        while key < keys {
            let number = (hashes[key] >> shift) as usize;
            self.next_key[key] = self.first_key[number];
            self.first_key[number] = key as u32;
            sizes[number] += 1;
            key += 1;
        }
        let (mut square_sum, mut number) = (0, buckets);
        // Visit the buckets from last to first. Each bucket is pushed onto the front of a linked
        // list, so every list ends up in ascending memory order.
        while number > 0 {
            number -= 1;
            let size = sizes[number] as usize;
            if size > Bucket::MAX_KEYS {
                return false;
            }
            square_sum += (size * size) as u64;
            // This bucket's size is no longer needed, so reuse `sizes[number]` as the link to the
            // next bucket of the same size.
            sizes[number] = self.first_of_size[size];
            self.first_of_size[size] = number as u32;
        }
        square_sum <= square_sum_bound(keys)
    }
}
