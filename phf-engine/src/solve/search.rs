//! Searches for a layout that gives every digest its own slot. The digests must be distinct. Each
//! search draws random hash functions, and gives up after a limited number of them.

use crate::hash::primary::Primary;
use crate::hash::random::SplitMix64;
use crate::hash::short::Pair;
use crate::lookup::bucket::{Bucket, Multipliers};
use crate::lookup::keyed::Top;
use crate::solve::collisions::first_collision;
use crate::solve::layout::Layout;
use crate::solve::work::{
    BUCKET_DOUBLINGS, ONE_BUCKET_MAX_KEYS, ONE_BUCKET_MAX_SLOTS, SearchStats, Work, fewest_buckets,
    fill,
};
use crate::solve::{one_level, two_level};

/// How many primary functions are tried before the number of buckets is doubled.
const PRIMARY_DRAWS_PER_SIZE: u32 = 4;

/// Determines the first size that is tried for a one-bucket table. With a value of `c`, about one
/// random hash function in e^(c / 2) has no collision at that size.
const KEY_PAIRS_PER_TWO_SLOTS: usize = 10;
/// How many hash functions are tried before the size of a one-bucket table is doubled.
const ONE_BUCKET_DRAWS: u32 = 512;

/// The first draws of every search: the multipliers that the buckets choose from, and then the
/// generator for all later draws.
const START: (Multipliers, SplitMix64) = {
    // The seed is arbitrary. Changing it changes the generated source code of every table.
    let (mut all, mut random, mut draw) = ([[0; 8]; Bucket::MULTIPLIER_COUNT], SplitMix64(1984), 0);
    while draw < all.len() {
        all[draw] = (random.draw() | 1).to_le_bytes();
        draw += 1;
    }
    (all, random)
};
/// The multipliers of the secondary functions, which are the same in every table.
pub const MULTIPLIERS: &Multipliers = &START.0;

/// The state of the search for one table.
#[derive(Clone, Copy)]
pub struct Search {
    /// The random number generator from which all hash functions are drawn.
    pub random: SplitMix64,
    /// Statistics about the hash functions drawn and the buckets built so far.
    pub stats: SearchStats,
    /// How many primary functions a two-level search may try before it gives up.
    pub max_primary_draws: u32,
    /// Whether the search runs in const evaluation, where the compiler limits the number of steps.
    /// If so, a two-level search starts with twice as many buckets, so that the overlay almost
    /// never fails.
    pub is_const: bool,
}

impl Search {
    /// How many digest functions that read the whole key are tried before the search gives up.
    pub const DIGEST_DRAWS: u32 = 8;

    /// Starts a search. Every table starts from the same seed, so the output is reproducible.
    pub const fn new(is_const: bool) -> Self {
        // A random primary function meets the bound on the sum of the squared bucket sizes with
        // probability at least 1/6. So the chance that all 128 functions exceed the bound is under
        // 10⁻¹⁰.
        Self { random: START.1, stats: SearchStats::EMPTY, max_primary_draws: 128, is_const }
    }

    /// Mixes all `digests` into the state of the random number generator, so that later draws
    /// depend on them, but not on their order.
    ///
    /// The initial seed is public, so anyone can construct keys for which the first hash functions
    /// fail. The search therefore calls this when draws fail.
    const fn mix_in(&mut self, mut digests: &[Pair]) {
        while let [Pair { low, high }, later @ ..] = digests {
            let mixed = SplitMix64(SplitMix64(*low).draw() ^ *high).draw();
            self.random.0 = self.random.0.wrapping_add(mixed);
            digests = later;
        }
    }

    /// Returns the positions of two equal digests as `(earlier, later)`, or `None` if all digests
    /// differ. If two are equal, it also mixes all `digests` into the random number generator.
    pub const fn collision(
        &mut self,
        digests: &[Pair],
        scratch: &mut [u32],
    ) -> Option<(usize, usize)> {
        let collision = first_collision(digests, Primary::draw(&mut self.random), scratch);
        if collision.is_some() {
            self.mix_in(digests);
        }
        collision
    }

    /// Tries the dense, one-bucket and two-level layouts, in that order. Returns
    /// `(layout, top level, number of buckets)` for the first layout that works.
    pub const fn any_layout(&mut self, work: &mut Work<'_>) -> Option<(Layout, Top, usize)> {
        if let Some(top) = one_level::dense(work) {
            return Some((Layout::Dense, top, 0));
        }
        self.one_or_two_levels(ONE_BUCKET_MAX_KEYS, work)
    }

    /// Like [`Search::any_layout`], but never tries the dense layout, and tries one bucket only if
    /// there are at most `few` digests.
    pub(crate) const fn one_or_two_levels(
        &mut self,
        few: usize,
        work: &mut Work<'_>,
    ) -> Option<(Layout, Top, usize)> {
        if work.digests.len() <= few {
            if let Some(top) = self.one_bucket(work) {
                return Some((Layout::OneBucket, top, 0));
            }
        }
        self.two_level(work)
    }

    /// Draws a random primary function that maps digests to `0..places`, and returns it as the top
    /// level of a table of `slots` slots. `places` must be a power of two.
    const fn draw(&mut self, places: usize, slots: usize) -> Top {
        self.stats.primary_draws += 1;
        let (primary, shift) = match places {
            1 => (Primary::CONSTANT, 0),
            _ => (Primary::draw(&mut self.random), u64::BITS - places.trailing_zeros()),
        };
        Top { primary, first: 0, shift, slots: slots as u32 }
    }

    /// Searches for one hash function that gives every digest its own slot in a sparse table. If
    /// all draws fail, the table's size is doubled. Returns `None` once the size would exceed
    /// [`Bucket::slots_for`] or [`ONE_BUCKET_MAX_SLOTS`].
    pub(crate) const fn one_bucket(&mut self, work: &mut Work<'_>) -> Option<Top> {
        let keys = work.digests.len();
        let slots_for_pairs = keys * keys.saturating_sub(1) / KEY_PAIRS_PER_TWO_SLOTS;
        let roomy = if keys <= 4 { keys } else { keys + keys / 2 };
        let mut slots =
            if slots_for_pairs > roomy { slots_for_pairs } else { roomy }.next_power_of_two();
        while slots <= Bucket::slots_for(keys) && slots <= ONE_BUCKET_MAX_SLOTS {
            fill(work.scratch, slots, 0);
            let mut draw = 0;
            while draw < ONE_BUCKET_DRAWS {
                draw += 1;
                let top = self.draw(slots, slots);
                if one_level::try_assign_slots(&top, draw, work) {
                    self.stats.bucket_sizes[keys] += 1;
                    self.stats.square_sum_bound += (ONE_BUCKET_MAX_KEYS * keys) as u64;
                    self.stats.secondary_slots += slots as u64;
                    return Some(top);
                }
            }
            slots *= 2;
        }
        None
    }

    /// Searches for a two-level FKS table.
    const fn two_level(&mut self, work: &mut Work<'_>) -> Option<(Layout, Top, usize)> {
        let keys = work.digests.len();
        let mut draws = 0;
        while draws < self.max_primary_draws {
            let doublings = self.is_const as u32 + draws / PRIMARY_DRAWS_PER_SIZE;
            let doublings = if doublings < BUCKET_DOUBLINGS { doublings } else { BUCKET_DOUBLINGS };
            let buckets = fewest_buckets(keys) << doublings;
            let top = self.draw(buckets, keys);
            if let Some(stats) = two_level::place(&top, buckets, self.stats, work) {
                self.stats = stats;
                return Some((Layout::TwoLevel, top, buckets));
            }
            draws += 1;
            if draws % PRIMARY_DRAWS_PER_SIZE == 0 {
                self.mix_in(work.digests);
            }
        }
        None
    }
}
