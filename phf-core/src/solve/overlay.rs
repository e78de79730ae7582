//! The overlay: gives each bucket its function, and fits all secondary tables into one array of
//! slots.
//!
//! A secondary table is mostly empty, and a lookup compares the key in whichever slot it reaches.
//! So the tables can overlap one another, and can extend past the last slot, as long as every key
//! has a slot of its own within the array.

use crate::engine::bucket::{Bucket, Multipliers};
use crate::solve::work::fill;

/// How many offsets the overlay may try for each key before it gives up. It needs about five.
const STEPS_PER_KEY: u32 = 64;
/// How many more offsets the overlay may try in total, so that a small table can try every
/// multiplier.
const SPARE_STEPS: u32 = 4096;

/// The keys of one bucket.
pub struct Members {
    pub len: usize,
    pub hashes: [u64; Bucket::MAX_KEYS],
    /// Each key's slot in the secondary table.
    pub places: [usize; Bucket::MAX_KEYS],
    /// The least and the greatest of `places`.
    span: (usize, usize),
}

impl Members {
    pub const EMPTY: Self =
        Self { len: 0, hashes: [0; Bucket::MAX_KEYS], places: [0; Bucket::MAX_KEYS], span: (0, 0) };

    /// Computes `places` with the function of `bucket`, and returns whether they are all distinct.
    const fn separate(&mut self, bucket: Bucket, multipliers: &Multipliers) -> bool {
        let (mut least, mut greatest, mut member) = (usize::MAX, 0, 0);
        while member < self.len {
            let place = bucket.place(self.hashes[member], multipliers);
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
    multipliers: &'a Multipliers,
    /// The lowest slot of the bucket that was placed last. The next search starts there, which
    /// keeps the total work linear.
    pub cursor: usize,
    steps_left: u32,
}

impl<'a> Overlay<'a> {
    pub const fn new(slots: usize, taken: &'a mut [u32], multipliers: &'a Multipliers) -> Self {
        fill(taken, slots, 0);
        Self {
            taken,
            slots,
            multipliers,
            cursor: 0,
            steps_left: slots as u32 * STEPS_PER_KEY + SPARE_STEPS,
        }
    }

    /// Places one bucket. It tries each multiplier until the keys get distinct slots and there is
    /// an offset at which those slots are free. `sized` is a bucket with the right size of table.
    pub const fn add(&mut self, members: &mut Members, sized: Bucket) -> Option<Bucket> {
        let mut draw = 0;
        while draw < Bucket::DRAWS {
            let bucket = sized.with(0, draw);
            if members.separate(bucket, self.multipliers) {
                if let Some(offset) = self.take_room(members) {
                    return Some(bucket.with(offset, draw));
                }
            }
            draw += 1;
        }
        None
    }

    /// Finds an offset at which all the members' slots are free, and marks those slots as taken.
    /// The search starts at the cursor and wraps around once.
    const fn take_room(&mut self, members: &Members) -> Option<usize> {
        let (least, greatest) = members.span;
        if greatest >= self.slots {
            return None;
        }
        let offsets = self.slots - greatest;
        let mut offset = self.cursor.saturating_sub(least);
        let mut lap_left = offsets;
        while lap_left > 0 && self.steps_left > 0 {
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
            lap_left -= 1;
            self.steps_left -= 1;
        }
        None
    }
}
