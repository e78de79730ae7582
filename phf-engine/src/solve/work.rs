//! The solver's working memory, and the counts that it keeps for statistics.

use crate::compat::copy;
use crate::hash::short::Pair;

/// Marks an element of scratch memory as empty.
pub const NONE: u32 = u32::MAX;

/// The maximum number of keys in a one-bucket table. Such a table saves one memory load per lookup,
/// but its size grows with the square of the number of keys. With more keys, its use of the cache
/// costs more than the saved load.
pub const ONE_BUCKET_MAX_KEYS: usize = 64;

/// The maximum number of slots in a one-bucket table. With this many slots and
/// [`ONE_BUCKET_MAX_KEYS`] keys, about one random hash function in three has no collision.
pub const ONE_BUCKET_MAX_SLOTS: usize = 2048;

/// How many times the search may double the number of buckets. Doubling gives more buckets that
/// have only one key, and those are the easiest for the overlay to place.
pub const BUCKET_DOUBLINGS: u32 = 2;

/// The working memory that the solver uses to find slots for one set of digests. `digests`,
/// `hashes` and `slots` each have one element per key.
pub struct Work<'a> {
    /// Each key's digest. The digests must be distinct before the search for a layout starts.
    pub digests: &'a mut [Pair],
    /// The solver writes each key's primary hash here.
    pub hashes: &'a mut [u64],
    /// The solver writes each key's slot here.
    pub slots: &'a mut [u32],
    /// The solver writes the encoded buckets here. The length must be [`Work::buckets_len`].
    pub buckets: &'a mut [[u8; 4]],
    /// Temporary memory. Its length is [`Work::scratch_len`].
    pub scratch: &'a mut [u32],
}

impl Work<'_> {
    /// Returns the maximum number of buckets that `keys` keys can need.
    pub const fn buckets_len(keys: usize) -> usize {
        fewest_buckets(keys) << BUCKET_DOUBLINGS
    }

    /// Returns the length of `scratch` that is enough for `keys` keys. The length is kept small
    /// because, in const evaluation for a 16-bit target, every value must be smaller than 32 KiB.
    pub const fn scratch_len(keys: usize) -> usize {
        let two_level = 2 * (Self::buckets_len(keys) + keys);
        let dense = dense_slots(keys);
        let most = if two_level > dense { two_level } else { dense };
        if most > ONE_BUCKET_MAX_SLOTS { most } else { ONE_BUCKET_MAX_SLOTS }
    }

    /// Borrows part of this memory, to solve a subset that has `keys` keys.
    pub(crate) const fn subset(&mut self, keys: usize) -> Work<'_> {
        Work {
            digests: self.digests.split_at_mut(keys).0,
            hashes: self.hashes.split_at_mut(keys).0,
            slots: self.slots.split_at_mut(keys).0,
            buckets: self.buckets,
            scratch: self.scratch,
        }
    }
}

/// Returns the number of buckets that a two-level search starts with, which gives an average of
/// one to two keys per bucket. Multiply-shift hashing requires a power of two, and at least two.
pub const fn fewest_buckets(keys: usize) -> usize {
    if keys <= 2 { 2 } else { keys.div_ceil(2).next_power_of_two() }
}

/// Returns the maximum number of slots in a dense table of `keys` keys.
///
/// At three slots per key, an index of two bytes per slot is not much larger than a two-level table
/// would be. The extra 512 slots allow the dense layout for small sets of byte values or of status
/// codes.
pub const fn dense_slots(keys: usize) -> usize {
    3 * keys + 512
}

/// Statistics about the hash functions that the solver has drawn and the buckets that it has built.
#[derive(Clone, Copy)]
pub struct SearchStats {
    /// `bucket_sizes[k]` is the number of buckets that have exactly `k` keys.
    pub bucket_sizes: [u32; ONE_BUCKET_MAX_KEYS + 1],
    /// The upper limit on the sum of the squared bucket sizes.
    pub square_sum_bound: u64,
    /// The total number of slots that the secondary tables would take if they did not overlap.
    pub secondary_slots: u64,
    /// The number of primary hash functions that were tried.
    pub primary_draws: u32,
    /// The number of secondary hash functions that were tried, added up over all non-empty buckets.
    pub secondary_draws: u64,
}

impl SearchStats {
    /// The initial statistics, in which every count is zero.
    pub const EMPTY: Self = Self {
        bucket_sizes: [0; ONE_BUCKET_MAX_KEYS + 1],
        square_sum_bound: 0,
        secondary_slots: 0,
        primary_draws: 0,
        secondary_draws: 0,
    };
}

/// Sets the first `len` elements of `items` to `value`. Each copy doubles the filled part, so this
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
