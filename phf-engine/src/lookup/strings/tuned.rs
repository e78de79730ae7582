//! The tuned lookup in packed strings, which is inlined into the caller.
//!
//! It computes the same hash as the plain lookup, but only for the fast digest, and only for
//! queries that it can read with few branches on their length. If the compiler can see the table,
//! it turns the table's parameters into constants, unrolls the loops, and removes the steps for
//! lengths that no key has.

use super::Strings;
use super::samples::Samples;
use crate::hash::case::{Case, CaseSensitive};
use crate::hash::long::prefix;
use crate::hash::packed::{StringDigester, chunk_sum, weighted_sum};
use crate::hash::row::{ROW_LONGEST, Row, short_row_words};
use crate::hash::short::{Cover, Pair, SHORT};
use crate::lookup::answer::{Exit, Found, rare};

/// The parameters of the tuned lookup, which are computed once from the table's data.
#[derive(Clone, Copy)]
pub struct Tuning {
    /// The digest's seed times the primary multiplier. With it, the two multiplications of a short
    /// key's hash need not wait for one another.
    high_weight: u64,
    /// Zero if no key has over 8 bytes, and otherwise all ones. Where the compiler sees a zero, it
    /// removes the steps that read the second word of a query.
    high_mask: u64,
    /// The tuned lookup handles the short queries that have `shortest..=longest` bytes.
    shortest: u8,
    longest: u8,
    long: LongLookup,
}

/// The lookup for a query that is not short. The usual numbers of chunks have their own copies of
/// [`Strings::find_long`], whose loops are unrolled even if the compiler cannot see the table.
#[derive(Clone, Copy)]
#[allow(missing_docs, reason = "the variants differ only in a number")]
pub enum LongLookup {
    Plain,
    TwoChunks,
    ThreeChunks,
    FourChunks,
    AnyChunks,
}

impl Tuning {
    /// Computes the parameters for a table whose keys have `shortest..=longest` bytes.
    pub const fn new(
        digester: StringDigester,
        multiplier: u64,
        shortest: usize,
        longest: usize,
    ) -> Self {
        Self {
            high_weight: digester.seed.wrapping_mul(multiplier),
            high_mask: if longest <= 8 { 0 } else { u64::MAX },
            shortest: if digester.is_proven() || shortest > SHORT { SHORT } else { shortest } as u8,
            longest: if longest < ROW_LONGEST { longest } else { ROW_LONGEST } as u8,
            long: match digester.chunks {
                0 => LongLookup::Plain,
                2 => LongLookup::TwoChunks,
                3 => LongLookup::ThreeChunks,
                4 => LongLookup::FourChunks,
                _ => LongLookup::AnyChunks,
            },
        }
    }
}

/// The result of the first step of the tuned lookup, which reads at most three bytes of the query.
pub enum Route {
    /// The lookup is finished.
    Done(Found),
    /// The query is short, so call [`Strings::find_short`]. If its sample named a slot, this holds
    /// that slot.
    Short(Option<usize>),
    /// The query is not short, so call the lookup that this variant holds.
    Other(LongLookup),
}

impl Strings<'_> {
    /// The whole tuned lookup, for callers that must be `const fn`s.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub const fn find_tuned<C: Case>(&self, key: &[u8]) -> Found {
        match self.route::<C>(key, false, Exit::Early) {
            Route::Done(found) => found,
            Route::Short(slot) => {
                self.find_short::<C>(Pair::read(key), key.len(), slot, Exit::Early)
            }
            Route::Other(_) => {
                match self.find_long::<C>(key, self.digester.chunks as usize, Exit::Early) {
                    Some(found) => found,
                    None => self.find::<C>(key).after_call(Exit::Early),
                }
            }
        }
    }

    /// The first step of the tuned lookup, which tests the query's sample and its length.
    /// `is_wide` says whether the caller can read a short query with one load and a mask.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub const fn route<C: Case>(&self, key: &[u8], is_wide: bool, exit: Exit) -> Route {
        if let (Some(samples), Exit::Early) = (&self.samples, exit) {
            let (_, Some(slot)) = samples.slot_for(Samples::of::<C>(key)) else {
                return Route::Done(Found::NOTHING);
            };
            // A sample has only the low byte of the length, so a long query can have the same
            // sample as a short key.
            let slot = slot as usize;
            if slot < self.rows.len() && key.len() <= ROW_LONGEST {
                if C::FOLD || is_wide {
                    return Route::Short(Some(slot));
                }
                let difference = difference_beyond_sample(key, &self.rows[slot]);
                return Route::Done(Found { place: slot, difference });
            }
            rare();
            if !samples.has_undecided_cells {
                return Route::Done(Found::NOTHING);
            }
        }
        if self.handles_as_short(key.len()) {
            Route::Short(None)
        } else if self.is_within_lengths(key.len()) {
            // Do not mark this as rare: a table of long keys would then get slower code.
            Route::Other(self.tuning.long)
        } else {
            Route::Done(Found::NOTHING)
        }
    }

    /// Returns `true` if [`Strings::find_short`] can hash a query of `len` bytes.
    #[inline(always)]
    const fn handles_as_short(&self, len: usize) -> bool {
        // The `%` does not change the number. It only proves to the optimiser that an accepted
        // query fits in a row.
        len >= self.tuning.shortest as usize && len <= self.tuning.longest as usize % SHORT
    }

    /// Looks up a short query. `padded` holds its `len` bytes, padded with zeros. `sampled` comes
    /// from [`Route::Short`].
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub const fn find_short<C: Case>(
        &self,
        padded: Pair,
        len: usize,
        sampled: Option<usize>,
        exit: Exit,
    ) -> Found {
        let row =
            short_row_words(Pair { high: padded.high & self.tuning.high_mask, ..padded }, len);
        let slot =
            if sampled.is_some() { sampled } else { self.slot(self.hash_short::<C>(row), exit) };
        match slot {
            Some(slot) => expect_hit(self.compare_short::<C>(slot, row), exit),
            None => Found::NOTHING,
        }
    }

    #[inline(always)]
    const fn hash_short<C: Case>(&self, row: Pair) -> u64 {
        weighted_sum::<C>(row, self.multiplier, self.tuning.high_weight)
    }

    /// Looks up a long query. Returns `None` if that needs the plain lookup. `count` must equal
    /// [`StringDigester::chunks`], and is a parameter so that the caller can pass a constant.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub const fn find_long<C: Case>(&self, key: &[u8], count: usize, exit: Exit) -> Option<Found> {
        if key.len() < SHORT || key.len() > SHORT * count {
            return None;
        }
        Some(match self.slot(chunk_sum::<C>(key, count).wrapping_mul(self.multiplier), exit) {
            Some(slot) => expect_hit(self.compare_long::<C>(slot, key, count, exit), exit),
            None => Found::NOTHING,
        })
    }

    /// Computes the hash of `key` for a batch of lookups.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub const fn hash_in_batch<C: Case>(&self, key: &[u8]) -> u64 {
        if self.handles_as_short(key.len()) {
            self.hash_short::<C>(short_row_words(Pair::read(key), key.len()))
        } else if self.is_within_lengths(key.len()) {
            self.hash::<C>(key)
        } else {
            0
        }
    }

    /// Compares `key` with the key in `slot` for a batch of lookups.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub const fn compare_in_batch<C: Case>(&self, slot: usize, key: &[u8]) -> Found {
        if self.handles_as_short(key.len()) {
            self.compare_short::<C>(slot, short_row_words(Pair::read(key), key.len()))
        } else if self.is_within_lengths(key.len()) {
            Found { place: slot, difference: !self.holds::<C>(slot, key) as u64 }
        } else {
            Found::NOTHING
        }
    }
}

/// Returns `found`. If a filter may have rejected the misses, tells the optimiser to expect a hit.
#[inline(always)]
const fn expect_hit(found: Found, exit: Exit) -> Found {
    if exit.is_early() && found.difference != 0 {
        rare();
        return Found::NOTHING;
    }
    found
}

/// Returns zero if `row` starts with `key`, and non-zero otherwise. A `key` of under four bytes
/// always gives zero, because the caller has already compared all its bytes as part of the sample.
#[inline(always)]
const fn difference_beyond_sample(key: &[u8], row: &Row) -> u64 {
    // A key of under four bytes is replaced by the start of the row, so that the comparison
    // succeeds. An array index makes this choice, because a branch on the length would often be
    // mispredicted.
    let key = [prefix(row, 4), key][(key.len() >= 4) as usize];
    Cover::of(key).difference::<CaseSensitive>(Cover::of(prefix(row, key.len())))
}
