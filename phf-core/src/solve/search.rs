//! Chooses a layout for distinct digests: dense, one bucket, or two levels.

use super::twins::TwinFinder;
use super::{fill, two_level};
use crate::engine::layout::{Bucket, scale};
use crate::engine::lookup::Lookup;
use crate::hash::digest::Digester;

/// The most keys in a one-bucket table. Its size grows with the square of their number, and past
/// this it takes more cache than the load that it saves is worth.
pub const ONE_BUCKET_MAX_KEYS: usize = 64;
/// Draws at one size before a one-bucket table doubles. Each doubling takes the square root of the
/// odds against a draw, so more draws would seldom save a size.
const ONE_BUCKET_DRAWS: u32 = 512;
/// A dense table may have this many slots for each key: a two-byte index is then no larger than
/// buckets would be at twice their usual size.
const DENSE_SLOTS_PER_KEY: u64 = 3;
/// And this many more, so that small sets of bytes or status codes are dense.
const DENSE_SPARE_SLOTS: u64 = 512;
/// Primary draws before the buckets double. More one-key buckets make the overlay easier.
const PRIMARY_DRAWS_PER_SIZE: u32 = 4;
/// How often the buckets may double.
const BUCKET_DOUBLINGS: u32 = 2;

/// Which [`Layout`](crate::engine::layout::Layout) a table has.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Shape {
    /// Direct indexing.
    Dense,
    /// One sparse table.
    OneBucket,
    /// Buckets, and secondary tables laid over one another.
    TwoLevel,
}

/// A layout that was found.
#[derive(Clone, Copy, Debug)]
pub struct Placement {
    /// Its kind.
    pub shape: Shape,
    /// The first digest of a dense table; the multiplier of any other.
    pub parameter: u64,
    /// The number of slots.
    pub slots: usize,
    /// How many bytes of [`Workspace::buckets`] it uses.
    pub bucket_bytes: usize,
}

impl Placement {
    /// The lookup that follows this placement.
    pub const fn lookup<'a>(&self, digester: Digester, buckets: &'a [u8]) -> Lookup<'a> {
        match self.shape {
            Shape::Dense => Lookup::dense(digester, self.slots, self.parameter),
            Shape::OneBucket => Lookup::one_bucket(digester, self.slots, self.parameter),
            Shape::TwoLevel => Lookup::two_level(digester, self.slots, self.parameter, buckets),
        }
    }
}

/// The memory that a [`Search`] works in.
pub struct Workspace<'a> {
    /// One for each key, all different.
    pub digests: &'a [u64],
    /// Receives each key's slot.
    pub slots: &'a mut [u32],
    /// Receives the encoded buckets; [`Workspace::buckets_len`] long.
    pub buckets: &'a mut [u8],
    /// [`Workspace::scratch_len`] long.
    pub scratch: &'a mut [u32],
}

impl Workspace<'_> {
    /// The room for buckets that `keys` keys may need.
    pub const fn buckets_len(keys: usize) -> usize {
        (first_bucket_count(keys) << BUCKET_DOUBLINGS) * Bucket::BYTES
    }

    /// The scratch memory that `keys` keys may need, for a [`TwinFinder`] too.
    pub const fn scratch_len(keys: usize) -> usize {
        let one_bucket = if keys <= ONE_BUCKET_MAX_KEYS { keys * keys } else { 0 };
        let two_level = two_level::scratch_len(keys, first_bucket_count(keys) << BUCKET_DOUBLINGS);
        debug_assert!(two_level >= TwinFinder::scratch_len(keys));
        one_bucket + two_level
    }
}

/// One to two keys for each bucket, and a power of two, as multiply-shift asks.
const fn first_bucket_count(keys: usize) -> usize {
    keys.div_ceil(2).next_power_of_two()
}

/// A bounded search for a layout. Call [`Search::attempt`] while [`Search::can_continue`].
pub struct Search {
    /// The size of the one-bucket table to try; zero once that is given up.
    one_bucket_slots: usize,
    one_bucket_draws: u32,
    primary_draws: u32,
    max_primary_draws: u32,
    /// How often the buckets are doubled from the start.
    head_start: u32,
}

impl Search {
    /// A primary draw passes the bound on the sum of squares with probability at least 1/6, so
    /// this many all fail with probability under 10⁻¹⁰.
    pub const MAX_PRIMARY_DRAWS: u32 = 128;

    /// A search for `keys` keys that gives up after `max_primary_draws` two-level attempts.
    pub const fn new(keys: usize, max_primary_draws: u32) -> Self {
        // With fewer than keys² / 16 slots, a draw succeeds less than once in 3,000.
        let one_bucket_slots = match keys {
            0..=16 => keys.next_power_of_two(),
            17..=ONE_BUCKET_MAX_KEYS => (keys * keys / 16).next_power_of_two(),
            _ => 0,
        };
        Self {
            one_bucket_slots,
            one_bucket_draws: 0,
            primary_draws: 0,
            max_primary_draws,
            head_start: 0,
        }
    }

    /// Starts with twice the buckets. That costs three bytes a key, and nearly rules out a failed
    /// overlay, which is the one slow way for an attempt to end.
    pub const fn roomy(self) -> Self {
        Self { head_start: 1, ..self }
    }

    /// How many functions have been drawn for the top level.
    pub const fn draws(&self) -> u32 {
        self.one_bucket_draws + self.primary_draws
    }

    /// Whether another attempt is allowed.
    pub const fn can_continue(&self) -> bool {
        self.one_bucket_slots > 0 || self.primary_draws < self.max_primary_draws
    }

    /// Tries the function that `random` names. On success `work` holds the slots and the buckets.
    pub const fn attempt(&mut self, random: u64, work: &mut Workspace<'_>) -> Option<Placement> {
        if self.draws() == 0 {
            if let Some(dense) = place_dense(work) {
                return Some(dense);
            }
        }
        if self.one_bucket_slots > 0 {
            return self.attempt_one_bucket(random | 1, work);
        }
        let doublings = self.head_start + self.primary_draws / PRIMARY_DRAWS_PER_SIZE;
        let doublings = if doublings < BUCKET_DOUBLINGS { doublings } else { BUCKET_DOUBLINGS };
        self.primary_draws += 1;
        two_level::place(random | 1, first_bucket_count(work.digests.len()) << doublings, work)
    }

    const fn attempt_one_bucket(
        &mut self,
        multiplier: u64,
        work: &mut Workspace<'_>,
    ) -> Option<Placement> {
        let (keys, slots) = (work.digests.len(), self.one_bucket_slots);
        if self.one_bucket_draws.is_multiple_of(ONE_BUCKET_DRAWS) {
            fill(work.scratch.split_at_mut(slots).0, 0);
        }
        // A slot is taken if it holds the number of this draw, so nothing needs clearing.
        self.one_bucket_draws += 1;
        let mut key = 0;
        while key < keys {
            let slot = scale(work.digests[key].wrapping_mul(multiplier), slots);
            if work.scratch[slot] == self.one_bucket_draws {
                if self.one_bucket_draws.is_multiple_of(ONE_BUCKET_DRAWS) {
                    self.one_bucket_slots = if 2 * slots <= keys * keys { 2 * slots } else { 0 };
                }
                return None;
            }
            work.scratch[slot] = self.one_bucket_draws;
            work.slots[key] = slot as u32;
            key += 1;
        }
        Some(Placement { shape: Shape::OneBucket, parameter: multiplier, slots, bucket_bytes: 0 })
    }
}

const fn place_dense(work: &mut Workspace<'_>) -> Option<Placement> {
    let digests = work.digests;
    let most_slots = digests.len() as u64 * DENSE_SLOTS_PER_KEY + DENSE_SPARE_SLOTS;
    // Distances from any one digest wrap, so a run through zero or the sign bit is dense as well.
    let origin = if digests.is_empty() { 0 } else { digests[0] };
    let (mut least, mut greatest) = (0, 0);
    let mut key = 0;
    while key < digests.len() {
        let distance = digests[key].wrapping_sub(origin) as i64;
        if distance < least {
            least = distance;
        } else if distance > greatest {
            greatest = distance;
        }
        if greatest.abs_diff(least) >= most_slots {
            return None;
        }
        key += 1;
    }
    let first = origin.wrapping_add_signed(least);
    while key > 0 {
        key -= 1;
        work.slots[key] = digests[key].wrapping_sub(first) as u32;
    }
    let slots = if digests.is_empty() { 0 } else { greatest.abs_diff(least) as usize + 1 };
    Some(Placement { shape: Shape::Dense, parameter: first, slots, bucket_bytes: 0 })
}
