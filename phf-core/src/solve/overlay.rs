//! Gives each bucket its function, and lays the secondary tables over one another.
//!
//! A secondary table is mostly empty, and a lookup compares the key wherever it lands. So the
//! tables can lie over one another, and past the last slot, as long as their keys do not.

use crate::engine::bucket::{Bucket, Multipliers};
use crate::solve::work::fill;

/// How many places the overlay may try for each key. It needs about five.
const STEPS_PER_KEY: u32 = 64;
/// And this many more, so that a small table can try every draw.
const SPARE_STEPS: u32 = 4096;

/// The keys of one bucket.
pub struct Members {
    pub len: usize,
    pub hashes: [u64; Bucket::MAX_KEYS],
    /// Each key's slot in the secondary table.
    pub places: [usize; Bucket::MAX_KEYS],
    /// The least and the greatest of those.
    span: (usize, usize),
}

impl Members {
    pub const EMPTY: Self =
        Self { len: 0, hashes: [0; Bucket::MAX_KEYS], places: [0; Bucket::MAX_KEYS], span: (0, 0) };

    /// Applies a secondary function, and says whether nothing collides.
    const fn part(&mut self, bucket: Bucket, multipliers: &Multipliers) -> bool {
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

/// The slots, as they fill.
pub struct Overlay<'a> {
    taken: &'a mut [u32],
    slots: usize,
    multipliers: &'a Multipliers,
    /// Where the last bucket's first key went. Starting there keeps the work linear.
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

    /// Draws secondary functions until one parts the keys and its table fits. `sized` gives
    /// the table's size.
    pub const fn add(&mut self, members: &mut Members, sized: Bucket) -> Option<Bucket> {
        let mut draw = 0;
        while draw < Bucket::DRAWS {
            let bucket = sized.with(0, draw);
            if members.part(bucket, self.multipliers) {
                if let Some(offset) = self.take_room(members) {
                    return Some(bucket.with(offset, draw));
                }
            }
            draw += 1;
        }
        None
    }

    /// The next offset, in one lap from the cursor, at which all of the members' slots are free.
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
