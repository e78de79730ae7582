//! The solver's working memory, and the counts that it keeps for statistics.

use crate::compat::copy;
use crate::hash::short::Pair;

/// Marks an element of scratch memory as empty.
pub const NONE: u32 = u32::MAX;

/// The most keys in a one-bucket table. Such a table grows with the square of the number of keys.
/// With more keys, the cache that it takes costs more than the load that it saves.
pub const ONE_BUCKET_MAX_KEYS: usize = 64;

/// The most slots in a one-bucket table. At this size, about one draw in three succeeds for
/// [`ONE_BUCKET_MAX_KEYS`] keys.
pub const ONE_BUCKET_MAX_SLOTS: usize = 2048;

/// How many times the number of buckets may be doubled. That gives more buckets with one key, which
/// makes the overlay easier.
pub const BUCKET_DOUBLINGS: u32 = 2;

/// The memory in which one set of digests is solved. `digests`, `hashes` and `slots` each have one
/// element per key.
pub struct Work<'a> {
    /// Each key's digest. They must be distinct before a layout is searched for.
    pub digests: &'a mut [Pair],
    /// Receives each key's primary hash.
    pub hashes: &'a mut [u64],
    /// Receives each key's slot.
    pub slots: &'a mut [u32],
    /// Receives the encoded buckets. Its length is [`Work::buckets_len`].
    pub buckets: &'a mut [[u8; 4]],
    /// Temporary memory. Its length is [`Work::scratch_len`].
    pub scratch: &'a mut [u32],
}

impl Work<'_> {
    /// The most buckets that `keys` keys may need, however they are split into groups.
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

    /// Borrows the memory for a subset of `keys` keys. Their buckets go after the first `buckets`.
    pub(crate) const fn subset(&mut self, keys: usize, buckets: usize) -> Work<'_> {
        Work {
            digests: self.digests.split_at_mut(keys).0,
            hashes: self.hashes.split_at_mut(keys).0,
            slots: self.slots.split_at_mut(keys).0,
            buckets: self.buckets.split_at_mut(buckets).1,
            scratch: self.scratch,
        }
    }
}

/// The most slots that a dense table of `keys` keys may have. At three slots per key, a two-byte
/// index is not much larger than two levels would be. The extra 512 slots let small sets of bytes
/// or of status codes be dense.
pub const fn dense_slots(keys: usize) -> usize {
    3 * keys + 512
}

/// Counts of what the solver has drawn and built, for the statistics.
#[derive(Clone, Copy)]
pub struct Census {
    /// `bucket_sizes[k]` buckets have `k` keys.
    pub bucket_sizes: [u32; ONE_BUCKET_MAX_KEYS + 1],
    /// The upper limit that applied to the sum of the squared bucket sizes.
    pub square_sum_bound: u64,
    /// The total number of slots that the secondary tables would take if they did not overlap.
    pub secondary_slots: u64,
    /// The number of functions drawn for the top level.
    pub primary_draws: u32,
    /// The number of functions drawn for the buckets that have keys.
    pub secondary_draws: u64,
}

impl Census {
    /// All counts are zero.
    pub const EMPTY: Self = Self {
        bucket_sizes: [0; ONE_BUCKET_MAX_KEYS + 1],
        square_sum_bound: 0,
        secondary_slots: 0,
        primary_draws: 0,
        secondary_draws: 0,
    };
}

/// Sets the first `len` of `items` to `value`. It doubles the filled part with each copy, which
/// takes few steps in const evaluation.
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
