//! FKS for one primary function: fills the buckets, draws their functions, overlays their tables.
//!
//! A secondary table is mostly empty, and a lookup compares the key wherever it lands. So the
//! tables can lie over one another, as long as no two keys meet. The largest go first, while there
//! is room, and the one-key buckets fill what is left: n keys take exactly n slots.

use super::search::{Placement, Shape, Workspace};
use super::{NONE, fill};
use crate::engine::layout::{Bucket, SECONDARIES};

/// How many starting slots the overlay may try for each key. It needs about five.
const OVERLAY_STEPS_PER_KEY: usize = 64;

/// The most that the squares of the bucket sizes may add up to.
///
/// With at least n / 2 buckets and collisions of probability at most 2 / buckets, the sum is under
/// 5n on average, so by Markov's inequality at least one draw in six passes.
pub const fn square_sum_bound(keys: usize) -> u64 {
    6 * keys as u64
}

pub const fn scratch_len(keys: usize, buckets: usize) -> usize {
    2 * keys + 2 * buckets
}

/// Linked lists in scratch memory: the keys of each bucket, and the buckets of each size.
struct Chains<'a> {
    first_key: &'a mut [u32],
    next_key: &'a mut [u32],
    first_of_size: [u32; Bucket::MAX_KEYS + 1],
    next_of_size: &'a mut [u32],
}

/// The slots, as they fill.
struct Overlay<'a> {
    taken: &'a mut [u32],
    /// Where the last bucket went. Starting there keeps the work linear.
    cursor: usize,
    steps_left: usize,
}

/// The keys of one bucket.
struct Members {
    len: usize,
    keys: [u32; Bucket::MAX_KEYS],
    hashes: [u64; Bucket::MAX_KEYS],
    /// Each key's slot in the secondary table.
    slots: [usize; Bucket::MAX_KEYS],
}

pub const fn place(multiplier: u64, buckets: usize, work: &mut Workspace<'_>) -> Option<Placement> {
    let keys = work.digests.len();
    let (first_key, rest) = work.scratch.split_at_mut(buckets);
    let (next_key, rest) = rest.split_at_mut(keys);
    let (next_of_size, rest) = rest.split_at_mut(buckets);
    let taken = rest.split_at_mut(keys).0;

    let first_of_size = [NONE; Bucket::MAX_KEYS + 1];
    let mut chains = Chains { first_key, next_key, first_of_size, next_of_size };
    if !chains.fill(multiplier, work.digests) {
        return None;
    }
    fill(taken, 0);
    let mut overlay = Overlay { taken, cursor: 0, steps_left: keys * OVERLAY_STEPS_PER_KEY };
    let encoded = work.buckets.as_chunks_mut().0;
    let mut members = Members::EMPTY;
    let mut size = Bucket::MAX_KEYS + 1;
    while size > 0 {
        size -= 1;
        overlay.cursor = 0;
        let mut number = chains.first_of_size[size];
        while number != NONE {
            members.gather(&chains, number as usize, multiplier, work.digests);
            let Some(bucket) = members.place(&mut overlay, work.slots) else { return None };
            encoded[number as usize] = bucket.encode();
            number = chains.next_of_size[number as usize];
        }
    }
    let bucket_bytes = buckets * Bucket::BYTES;
    Some(Placement { shape: Shape::TwoLevel, parameter: multiplier, slots: keys, bucket_bytes })
}

impl Chains<'_> {
    /// Sorts the keys into buckets, and says whether the buckets are even enough.
    const fn fill(&mut self, multiplier: u64, digests: &[u64]) -> bool {
        let buckets = self.first_key.len();
        fill(self.first_key, NONE);
        let sizes = &mut *self.next_of_size;
        fill(sizes, 0);
        let mut key = 0;
        while key < digests.len() {
            let number = Bucket::number(digests[key].wrapping_mul(multiplier), buckets);
            self.next_key[key] = self.first_key[number];
            self.first_key[number] = key as u32;
            sizes[number] += 1;
            key += 1;
        }
        let mut square_sum = 0;
        let mut number = 0;
        while number < buckets {
            let size = sizes[number] as usize;
            if size > Bucket::MAX_KEYS {
                return false;
            }
            square_sum += (size * size) as u64;
            // The size has been read, so its place can hold the link.
            sizes[number] = self.first_of_size[size];
            self.first_of_size[size] = number as u32;
            number += 1;
        }
        square_sum <= square_sum_bound(digests.len())
    }
}

impl Members {
    const EMPTY: Self = Self {
        len: 0,
        keys: [0; Bucket::MAX_KEYS],
        hashes: [0; Bucket::MAX_KEYS],
        slots: [0; Bucket::MAX_KEYS],
    };

    const fn gather(
        &mut self,
        chains: &Chains<'_>,
        number: usize,
        multiplier: u64,
        digests: &[u64],
    ) {
        self.len = 0;
        let mut key = chains.first_key[number];
        while key != NONE {
            self.keys[self.len] = key;
            self.hashes[self.len] = digests[key as usize].wrapping_mul(multiplier);
            self.len += 1;
            key = chains.next_key[key as usize];
        }
    }

    /// Draws secondary functions until one parts the keys and its table fits the overlay.
    const fn place(&mut self, overlay: &mut Overlay<'_>, slots: &mut [u32]) -> Option<Bucket> {
        if self.len == 0 {
            return Some(Bucket { offset: 0, function: 0, vacant: u16::MAX });
        }
        let mut draw = 0;
        while draw < Bucket::DRAWS {
            let function = Bucket::function(self.len, draw);
            draw += 1;
            if !self.part(function) {
                continue;
            }
            let Some(offset) = overlay.find_room(self, function) else { continue };
            let mut vacant = u16::MAX;
            let mut member = 0;
            while member < self.len {
                let slot = offset + self.slots[member];
                overlay.taken[slot] = 1;
                slots[self.keys[member] as usize] = slot as u32;
                vacant &= !Bucket::filter_bits(self.hashes[member]);
                member += 1;
            }
            return Some(Bucket { offset: offset as u32, function, vacant });
        }
        None
    }

    /// Applies a secondary function, and says whether nothing collides.
    const fn part(&mut self, function: u8) -> bool {
        let secondary = &SECONDARIES[function as usize];
        let mut member = 0;
        while member < self.len {
            self.slots[member] = secondary.slot(self.hashes[member]);
            let mut earlier = 0;
            while earlier < member {
                if self.slots[earlier] == self.slots[member] {
                    return false;
                }
                earlier += 1;
            }
            member += 1;
        }
        true
    }
}

impl Overlay<'_> {
    /// The next offset, in one lap from the cursor, at which all of the members' slots are free.
    const fn find_room(&mut self, members: &Members, function: u8) -> Option<usize> {
        // The whole table stays inside the slots, so that no probe leads past their end.
        let table = SECONDARIES[function as usize].slots as usize;
        let offsets = (self.taken.len() + 1).saturating_sub(table);
        let mut lap_left = offsets;
        while lap_left > 0 && self.steps_left > 0 {
            if self.cursor >= offsets {
                self.cursor = 0;
            }
            let mut member = 0;
            while member < members.len && self.taken[self.cursor + members.slots[member]] == 0 {
                member += 1;
            }
            if member == members.len {
                return Some(self.cursor);
            }
            self.cursor += 1;
            lap_left -= 1;
            self.steps_left -= 1;
        }
        None
    }
}
