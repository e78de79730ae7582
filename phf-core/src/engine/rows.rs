//! Short strings in rows of 16 bytes, which take the fewest steps to find and to compare.

use crate::engine::answer::{Found, rare};
use crate::engine::bucket::Buckets;
use crate::engine::fields::{Reader, Writer, slice_at};
use crate::hash::case::Case;
use crate::hash::primary::Primary;
use crate::hash::short::{Pair, SHORT};

/// A key padded with zeros, and in the last byte its length.
pub type Row = [u8; SHORT];

/// What the primary function hashes of a key.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum RowDigest {
    /// `low + 8 · high`, of its row's two words. That is one instruction, and leaves one
    /// multiplication of three.
    Sum = 0,
    /// Its row.
    Whole = 1,
}

impl RowDigest {
    /// The digest of the key whose row would have these `words`.
    #[inline(always)]
    pub(crate) const fn of<C: Case>(self, words: Pair) -> Pair {
        let Pair { low, high } = words.fold::<C>();
        match self {
            Self::Sum => Pair { low: low.wrapping_add(high << 3), high: 0 },
            Self::Whole => Pair { low, high },
        }
    }
}

/// What a caller knows of a table. With a constant here, the lookup has less to decide.
#[derive(Clone, Copy)]
pub enum Known {
    /// It has only rows, in one level, and hashes their [`RowDigest::Sum`].
    Few,
    /// It has such rows in two levels, and perhaps groups.
    Many,
    Nothing,
}

/// The layout of short strings.
#[derive(Clone, Copy)]
pub struct Rows<'a> {
    /// The primary function.
    pub primary: Primary,
    /// How many low bits of the hash are dropped, to give a bucket or, without buckets, a slot.
    pub shift: u32,
    /// What is hashed.
    pub digest: RowDigest,
    /// Bit `i` is set if a key has `i` bytes.
    pub lengths: u32,
    /// One for each slot.
    pub rows: &'a [Row],
    /// Without them, the table is one bucket, and sparse.
    pub buckets: Option<Buckets<'a>>,
}

impl<'a> Rows<'a> {
    /// The longest key.
    pub const LONGEST: usize = SHORT - 1;
    /// The row of an empty slot. Its length is no probe's, and blanks are shortest in source.
    pub const VACANT: Row = *b"               \xff";

    pub(crate) const fn read(reader: &mut Reader<'a>) -> Self {
        let primary = Primary { odd: reader.u64(), wide: reader.u64() };
        let (shift, digest) = match *reader.array() {
            [shift, 0, _, _] => (shift as u32, RowDigest::Sum),
            [shift, ..] => (shift as u32, RowDigest::Whole),
        };
        let (lengths, rows) = (reader.u32(), reader.section().as_chunks().0);
        Self { primary, shift, digest, lengths, rows, buckets: Buckets::read(reader) }
    }

    /// Writes the fields before the rows, and leaves room for `slots` of those. After the four
    /// bytes that a table's data starts with, they lie at a multiple of 16.
    pub(crate) const fn write<'w>(
        &self,
        slots: usize,
        writer: &'w mut Writer<'_>,
    ) -> Option<&'w mut [Row]> {
        writer.u64(self.primary.odd);
        writer.u64(self.primary.wide);
        writer.bytes(&[self.shift as u8, self.digest as u8, 0, 0]);
        writer.u32(self.lengths);
        writer.u32((slots * SHORT) as u32);
        match writer.reserve(slots * SHORT) {
            Some(rows) => Some(rows.as_chunks_mut().0),
            None => None,
        }
    }

    /// The row that holds `key`.
    pub(crate) const fn row(key: &[u8]) -> Row {
        let mut row = [0; SHORT];
        row.split_at_mut(key.len()).0.copy_from_slice(key);
        row[Self::LONGEST] = key.len() as u8;
        row
    }

    /// The words of the row that would hold `key`. `wide` starts with the key.
    #[inline(always)]
    pub(crate) const fn words(key: &[u8], wide: Option<&Row>) -> Pair {
        let Pair { low, high } = Pair::read_in(key, wide);
        Pair { low, high: high | (key.len() as u64) << 56 }
    }

    /// The top bits of `hash`.
    #[inline(always)]
    pub(crate) const fn top(&self, hash: u64) -> usize {
        hash.wrapping_shr(self.shift) as usize
    }

    /// The slot where `key`, of at most [`Rows::LONGEST`] bytes, can be, and whether it is. `wide`
    /// starts with the key.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) const fn find<C: Case>(
        &self,
        key: &[u8],
        wide: Option<&Row>,
        known: Known,
    ) -> Found {
        let words = Self::words(key, wide);
        let digest = if let Known::Nothing = known { self.digest } else { RowDigest::Sum };
        let hash = self.primary.hash(digest.of::<C>(words));
        let slot = match (known, &self.buckets) {
            (Known::Many | Known::Nothing, Some(buckets)) => {
                buckets.slot(buckets.get(self.top(hash)), hash)
            }
            _ => self.top(hash),
        };
        if slot >= self.rows.len() {
            rare();
            return Found::NOTHING;
        }
        Found { place: slot, difference: words.difference::<C>(Pair::load(&self.rows[slot])) }
    }

    /// The key in a slot.
    pub(crate) const fn key_in(&self, slot: usize) -> Option<&'a [u8]> {
        if slot >= self.rows.len() {
            return None;
        }
        slice_at(&self.rows[slot], 0, self.rows[slot][Self::LONGEST] as usize)
    }

    /// The greatest length that a key has, up to `most`; zero, if none has.
    #[inline]
    pub(crate) const fn length_up_to(&self, most: usize) -> usize {
        let most = if most < Self::LONGEST { most } else { Self::LONGEST };
        (self.lengths & ((2 << most) - 1) | 1).ilog2() as usize
    }
}
