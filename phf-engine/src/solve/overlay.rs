//! The overlay: chooses each bucket's secondary hash function, and fits all secondary tables into
//! one array of slots.
//!
//! A secondary table is mostly empty, and a lookup compares the key in whichever slot it reaches.
//! So the tables can overlap one another, and can extend past the last slot, as long as every key
//! has a slot of its own within the array.

use crate::lookup::bucket::Bucket;
use crate::solve::search::MULTIPLIERS;
use crate::solve::work::fill;

/// The overlay gives up after it has tried this many offsets per key, averaged over all keys. It
/// usually needs about five per key.
const STEPS_PER_KEY: u32 = 64;
/// The number of offsets that the overlay may try in addition to its limit per key. These extra
/// tries let a small table try every multiplier.
const SPARE_STEPS: u32 = 4096;

/// The keys of one bucket.
pub struct Members {
    pub len: usize,
    pub hashes: [u64; Bucket::MAX_KEYS],
    /// Each key's position in the bucket's secondary table, before the table's offset is added.
    pub places: [usize; Bucket::MAX_KEYS],
    /// The minimum and the maximum of the first `len` elements of `places`.
    span: (usize, usize),
}

impl Members {
    pub const EMPTY: Self =
        Self { len: 0, hashes: [0; Bucket::MAX_KEYS], places: [0; Bucket::MAX_KEYS], span: (0, 0) };

    /// Fills `places` by hashing each key with the secondary function of `bucket`. Returns `true`
    /// if no two keys get the same place.
    const fn try_place(&mut self, bucket: Bucket) -> bool {
        let (mut least, mut greatest, mut member) = (usize::MAX, 0, 0);
        while member < self.len {
            let place = bucket.place(self.hashes[member], MULTIPLIERS);
            let mut earlier = 0;
            while earlier < member {
                if self.places[earlier] == place {
                    return false;
                }
                earlier += 1;
            }
            self.places[member] = place;
            least = if place < least { place } else { least };
            greatest = if place > greatest { place } else { greatest };
            member += 1;
        }
        self.span = (least, greatest);
        true
    }
}

/// Records which slots are taken while the buckets are placed.
pub struct Overlay<'a> {
    taken: &'a mut [u32],
    slots: usize,
    /// The lowest slot taken by the most recently placed bucket. The search for the next bucket's
    /// offset starts at this slot, which keeps the total work linear in the number of keys.
    pub cursor: usize,
    steps_left: u32,
}

impl<'a> Overlay<'a> {
    pub const fn new(slots: usize, taken: &'a mut [u32]) -> Self {
        fill(taken, slots, 0);
        Self { taken, slots, cursor: 0, steps_left: slots as u32 * STEPS_PER_KEY + SPARE_STEPS }
    }

    /// Finds free slots for the keys of one bucket. Returns the bucket with its multiplier and
    /// offset set, or `None` if no multiplier works. `unplaced` gives only the secondary table's
    /// size.
    ///
    /// A multiplier works if it gives the keys distinct places, and there is an offset at which all
    /// those places are free.
    pub const fn add(&mut self, members: &mut Members, unplaced: Bucket) -> Option<Bucket> {
        let mut multiplier_number = 0;
        while multiplier_number < Bucket::MULTIPLIER_COUNT {
            let bucket = unplaced.with(0, multiplier_number);
            if members.try_place(bucket) {
                if let Some(offset) = self.take_free_slots(members) {
                    return Some(bucket.with(offset, multiplier_number));
                }
            }
            multiplier_number += 1;
        }
        None
    }

    /// Finds an offset at which every key of `members` lands on a free slot, marks those slots as
    /// taken, and returns the offset. The search starts at `cursor` and wraps around once. Returns
    /// `None` if no offset fits, or if the overlay has reached its step limit.
    const fn take_free_slots(&mut self, members: &Members) -> Option<usize> {
        let (least, greatest) = members.span;
        if greatest >= self.slots {
            return None;
        }
        let offsets = self.slots - greatest;
        let mut offset = self.cursor.saturating_sub(least);
        let mut offsets_left = offsets;
        while offsets_left > 0 && self.steps_left > 0 {
            offset = if offset < offsets { offset } else { 0 };
            let mut member = 0;
            while member < members.len && self.taken[offset + members.places[member]] == 0 {
                member += 1;
            }
            if member == members.len {
                while member > 0 {
                    member -= 1;
                    self.taken[offset + members.places[member]] = 1;
                }
                self.cursor = offset + least;
                return Some(offset);
            }
            offset += 1;
            offsets_left -= 1;
            self.steps_left -= 1;
        }
        None
    }
}
