//! A table of packed strings: one FKS table with a row for each key, whatever the key's length.
//!
//! This file has the table's data and its plain lookup, [`Strings::find`], which works for every
//! table and every query. [`tuned`] has a faster lookup for the common cases.

pub mod samples;
pub mod tuned;

use crate::compat::chunks;
use crate::hash::case::Case;
use crate::hash::long::{chunk_difference, same};
use crate::hash::packed::StringDigester;
use crate::hash::row::{Row, long_row_end};
use crate::hash::short::Pair;
use crate::lookup::answer::{Exit, Found, rare};
use crate::lookup::bucket::WideBucket;
use crate::lookup::fields::{Reader, saturated, slice_at};
use crate::lookup::filter::FilterBit;
use samples::Samples;
use tuned::Tuning;

/// The parts of a table's data. Each is a separate value in generated source, because a 16-bit
/// target limits a value to 32 KiB.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Part {
    /// One row for each slot.
    Rows,
    /// The [`WideBucket`]s. A table that has one level has none.
    Buckets,
    /// The bytes of all long keys, end to end.
    Text,
    /// The [`Samples`], if the table has any.
    Samples,
    /// The hash functions, and the lengths that the keys have.
    Header,
}

impl Part {
    /// All parts, in the order in which they are stored.
    pub const ALL: [Self; 5] = [Self::Rows, Self::Buckets, Self::Text, Self::Samples, Self::Header];

    /// Whether the part should start at a multiple of 16 bytes, so that none of its elements
    /// crosses a cache line.
    pub const fn is_aligned(self) -> bool {
        matches!(self, Self::Rows | Self::Buckets)
    }
}

/// The bytes of each [`Part`] of a table's data, in the order of [`Part::ALL`].
pub type Parts<'a> = [&'a [u8]; Part::ALL.len()];

/// The keys of a table of packed strings.
// The fields that an inlined lookup reads come first. Their offsets are then small, which makes the
// machine code shorter.
#[derive(Clone, Copy)]
#[repr(C)]
pub struct Strings<'a> {
    tuning: Tuning,
    /// The hash is shifted right by this many bits to give the number of a bucket or, if the table
    /// has no buckets, of a slot.
    pub shift: u32,
    /// The primary function multiplies a digest by this number.
    pub multiplier: u64,
    /// One row for each slot.
    pub rows: &'a [Row],
    /// The encoded buckets. If there are none, the hash gives the slot, and rows may be vacant.
    pub buckets: &'a [[u8; WideBucket::BYTES]],
    /// A faster way to the rows, which only small tables have.
    pub samples: Option<Samples<'a>>,
    /// The bytes of all long keys.
    pub text: &'a [u8],
    /// The digest function.
    pub digester: StringDigester,
    /// The length of the shortest key.
    pub shortest: usize,
    /// The length of the longest key.
    pub longest: usize,
    /// Bit `i % 8` of byte `i / 8` is set if a key has `i` bytes.
    lengths: &'a [u8],
}

impl<'a> Strings<'a> {
    /// Reads a table's data.
    pub const fn read([rows, buckets, text, samples, header]: Parts<'a>) -> Self {
        let reader = &mut Reader(header);
        let (seed, multiplier) = (reader.u64(), reader.u64());
        let (shortest, longest) = (saturated(reader.u32()), saturated(reader.u32()));
        let [shift, least_chunks] = *reader.array();
        // A damaged length must not make `longest_prefix` try every prefix of a huge text.
        let most = reader.0.len().saturating_mul(8);
        let longest = if longest < most { longest } else { most };
        let digester = StringDigester { seed, chunks: least_chunks };
        Self {
            tuning: Tuning::new(digester, multiplier, shortest, longest),
            shift: shift as u32,
            multiplier,
            rows: chunks(rows),
            buckets: chunks(buckets),
            samples: Samples::read(samples),
            text,
            digester,
            shortest,
            longest,
            lengths: reader.0,
        }
    }

    /// The plain lookup: finds the only slot that can hold `key`, and compares that slot's key with
    /// `key`.
    #[inline]
    pub const fn find<C: Case>(&self, key: &[u8]) -> Found {
        if !self.is_within_lengths(key.len()) {
            return Found::NOTHING;
        }
        self.find_by_digest::<C>(key, self.digester.digest::<C>(key))
    }

    /// Finishes the plain lookup of `key`, which has this `digest`.
    #[inline]
    pub const fn find_by_digest<C: Case>(&self, key: &[u8], digest: u64) -> Found {
        match self.slot(digest.wrapping_mul(self.multiplier), Exit::Early) {
            Some(slot) if self.holds::<C>(slot, key) => Found { place: slot, difference: 0 },
            _ => Found::NOTHING,
        }
    }

    /// Returns `true` unless `len` is below the shortest key's length, or above the longest key's.
    #[inline(always)]
    pub const fn is_within_lengths(&self, len: usize) -> bool {
        len >= self.shortest && len <= self.longest
    }

    /// Applies the primary function to the digest of `key`.
    #[inline]
    pub const fn hash<C: Case>(&self, key: &[u8]) -> u64 {
        self.digester.digest::<C>(key).wrapping_mul(self.multiplier)
    }

    /// Returns the slot for `hash`, which may be out of range. Returns `None` if `exit` is `Early`
    /// and the bucket's filter shows that the key is absent.
    #[cfg_attr(not(any(debug_assertions, optimise_for_size)), inline(always))]
    pub const fn slot(&self, hash: u64, exit: Exit) -> Option<usize> {
        if self.buckets.is_empty() {
            return Some(hash.wrapping_shr(self.shift) as usize);
        }
        let bit = FilterBit::of(hash, self.shift);
        if bit.bucket >= self.buckets.len() {
            rare();
            return None;
        }
        let bucket = WideBucket::decode(&self.buckets[bit.bucket]);
        if exit.is_early() && !bit.is_in(bucket.filter) { None } else { Some(bucket.slot(hash)) }
    }

    /// Returns `true` if `slot` holds `key`.
    #[inline]
    pub const fn holds<C: Case>(&self, slot: usize, key: &[u8]) -> bool {
        matches!(self.key_in(slot), Some(stored) if same::<C>(key, stored))
    }

    /// Compares the `row` of a short query with the row in `slot`.
    #[inline(always)]
    const fn compare_short<C: Case>(&self, slot: usize, row: Pair) -> Found {
        if slot >= self.rows.len() {
            rare();
            return Found::NOTHING;
        }
        Found { place: slot, difference: row.difference::<C>(Pair::load(&self.rows[slot])) }
    }

    /// Compares a long `key` with the key in `slot`. `count` chunks must cover `key`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    const fn compare_long<C: Case>(
        &self,
        slot: usize,
        key: &[u8],
        count: usize,
        exit: Exit,
    ) -> Found {
        if slot >= self.rows.len() {
            rare();
            return Found::NOTHING;
        }
        let row = Pair::load(&self.rows[slot]);
        let start = match exit {
            Exit::Early if row.high == long_row_end(key.len()) => row.low as u32,
            Exit::Early => {
                rare();
                return Found::NOTHING;
            }
            // If the slot has a short key, this compares with the start of the text. That needs no
            // branch, and the lengths differ anyway.
            Exit::Never => row.low as u32 & (row.high as i64 >> 63) as u32,
        };
        let Some(stored) = slice_at(self.text, start as usize, key.len()) else {
            rare();
            return Found::NOTHING;
        };
        let lengths_differ = row.high ^ long_row_end(key.len());
        Found {
            place: slot,
            difference: lengths_differ | chunk_difference::<C>(key, stored, count),
        }
    }

    /// Returns the key in `slot`, or `None` if the slot is vacant or out of range.
    #[inline]
    pub const fn key_in(&self, slot: usize) -> Option<&'a [u8]> {
        if slot >= self.rows.len() {
            return None;
        }
        let row = &self.rows[slot];
        let (bytes, start, len): (&[u8], _, _) = match *row {
            [a, b, c, d, _, _, _, _, e, f, g, h, .., 0xff] => {
                (self.text, u32::from_le_bytes([a, b, c, d]), u32::from_le_bytes([e, f, g, h]))
            }
            [.., len] => (row, 0, len as u32),
        };
        slice_at(bytes, start as usize, saturated(len))
    }

    /// Returns `true` if a key has `len` bytes.
    #[inline(always)]
    pub const fn has_length(&self, len: usize) -> bool {
        len / 8 < self.lengths.len() && self.lengths[len / 8] >> (len % 8) & 1 != 0
    }
}
