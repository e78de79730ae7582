//! The memory that the solver works in, and what it counts.

use crate::compat::copy;
use crate::hash::short::Pair;

/// Marks a place in scratch memory that holds nothing.
pub const NONE: u32 = u32::MAX;

/// The most keys in a table of one bucket. Its size grows with the square of their number, and
/// past this it takes more cache than the load that it saves is worth.
pub const ONE_BUCKET_MAX_KEYS: usize = 64;

/// The most slots in a table of one bucket. At this size about one draw in three succeeds for the
/// most keys.
pub const ONE_BUCKET_MAX_SLOTS: usize = 2048;

/// How often the buckets may double. More one-key buckets make the overlay easier.
pub const BUCKET_DOUBLINGS: u32 = 2;

/// The memory for one set of digests. The first three have a place for each key.
pub struct Work<'a> {
    /// All different, once collisions are ruled out.
    pub digests: &'a mut [Pair],
    /// Their primary hashes.
    pub hashes: &'a mut [u64],
    /// Receives each key's slot.
    pub slots: &'a mut [u32],
    /// Receives the encoded buckets; [`Work::buckets_len`] long.
    pub buckets: &'a mut [[u8; 4]],
    /// [`Work::scratch_len`] long.
    pub scratch: &'a mut [u32],
}

impl Work<'_> {
    /// The room for buckets that `keys` keys may need, in any number of groups.
    pub const fn buckets_len(keys: usize) -> usize {
        (keys << BUCKET_DOUBLINGS) + 1
    }

    /// The scratch memory that `keys` keys may need. It is kept small because, in const evaluation
    /// for a 16-bit target, no value may reach 32 KiB.
    pub const fn scratch_len(keys: usize) -> usize {
        let buckets = keys.div_ceil(2).next_power_of_two() << BUCKET_DOUBLINGS;
        let two_level = 2 * (buckets + keys);
        let dense = dense_slots(keys);
        let most = if two_level > dense { two_level } else { dense };
        if most > ONE_BUCKET_MAX_SLOTS { most } else { ONE_BUCKET_MAX_SLOTS }
    }

    /// The part for `keys` keys whose buckets follow `buckets` others.
    pub(crate) const fn part(&mut self, keys: usize, buckets: usize) -> Work<'_> {
        Work {
            digests: self.digests.split_at_mut(keys).0,
            hashes: self.hashes.split_at_mut(keys).0,
            slots: self.slots.split_at_mut(keys).0,
            buckets: self.buckets.split_at_mut(buckets).1,
            scratch: self.scratch,
        }
    }
}

/// The most slots of a dense table. At three a key, a two-byte index is no larger than two levels
/// would be by much; the rest lets small sets of bytes or status codes be dense.
pub const fn dense_slots(keys: usize) -> usize {
    3 * keys + 512
}

/// What the solver has drawn and made.
#[derive(Clone, Copy)]
pub struct Census {
    /// `bucket_sizes[k]` buckets have `k` keys.
    pub bucket_sizes: [u32; ONE_BUCKET_MAX_KEYS + 1],
    /// The most that the squares of their sizes were allowed to add up to.
    pub square_sum_bound: u64,
    /// The slots of all secondary tables, were they laid side by side.
    pub secondary_slots: u64,
    /// Functions drawn for the top level.
    pub primary_draws: u32,
    /// Functions drawn for the buckets that have keys.
    pub secondary_draws: u64,
}

impl Census {
    /// Nothing yet.
    pub const EMPTY: Self = Self {
        bucket_sizes: [0; ONE_BUCKET_MAX_KEYS + 1],
        square_sum_bound: 0,
        secondary_slots: 0,
        primary_draws: 0,
        secondary_draws: 0,
    };
}

/// Sets the first `len` of `items`. Doubling copies take few steps of const evaluation.
pub const fn fill<T: Copy>(items: &mut [T], len: usize, value: T) {
    if len > 0 {
        items[0] = value;
    }
    let mut done = 1;
    while done < len {
        let step = if done < len - done { done } else { len - done };
        let (front, back) = items.split_at_mut(done);
        copy(front.split_at(step).0, back);
        done += step;
    }
}
