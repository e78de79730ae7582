//! Looks up short strings, each of which is stored in a row of 16 bytes. This takes fewer steps
//! than looking up strings that are grouped by length.

use crate::compat::{chunks, copy};
use crate::engine::answer::{Exit, Found, rare};
use crate::engine::bucket::{Buckets, WideBucket};
use crate::engine::fields::{Reader, slice_at};
use crate::engine::filter::FilterBit;
use crate::hash::case::Case;
use crate::hash::primary::Primary;
use crate::hash::short::{Pair, SHORT};

/// A key padded with zeros, with its length in the last byte.
pub type Row = [u8; SHORT];

/// How a row is turned into the digest that the primary function hashes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum RowDigest {
    /// The digest is `low + 8 · high`, where `low` and `high` are the two 64-bit words of the key's
    /// row. It fits in one word, so hashing it takes one multiplication instead of three.
    Sum = 0,
    /// The digest is all 16 bytes of the key's row.
    Whole = 1,
}

impl RowDigest {
    /// Returns the digest of a 16-byte row, which is given as two 64-bit `words`.
    #[inline(always)]
    pub const fn of<C: Case>(self, words: Pair) -> Pair {
        let Pair { low, high } = words.fold::<C>();
        match self {
            Self::Sum => Pair { low: low.wrapping_add(high << 3), high: 0 },
            Self::Whole => Pair { low, high },
        }
    }
}

/// The keys of up to [`Rows::LONGEST`] bytes, each in a row of its own.
#[derive(Clone, Copy)]
pub struct Rows<'a> {
    /// The primary function.
    pub primary: Primary,
    /// The hash is shifted right by this many bits to give the number of a bucket or, if the table
    /// has no buckets, of a slot.
    pub shift: u32,
    /// How a row is turned into a digest.
    pub digest: RowDigest,
    /// Bit `i` is set if a key has `i` bytes.
    pub lengths: u32,
    /// One row for each slot.
    pub rows: &'a [Row],
    /// The encoded buckets, which are the second level of hashing. In a table with only one level
    /// this slice is empty: the hash then gives the slot directly, and some rows may be vacant.
    pub buckets: &'a [[u8; WideBucket::BYTES]],
    /// The buckets of a format-2 table. That format stores ordinary buckets instead of
    /// [`WideBucket`]s.
    format_2_buckets: Option<Buckets<'a>>,
}

impl<'a> Rows<'a> {
    /// The length of the longest key that fits a row.
    pub const LONGEST: usize = SHORT - 1;

    pub(crate) const fn read(reader: &mut Reader<'a>, has_wide_buckets: bool) -> Self {
        let primary = Primary { odd: reader.u64(), upper: reader.u64() };
        let (shift, digest) = match *reader.array() {
            [shift, 0, _, _] => (shift as u32, RowDigest::Sum),
            [shift, ..] => (shift as u32, RowDigest::Whole),
        };
        let (lengths, rows) = (reader.u32(), chunks(reader.section()));
        let (buckets, format_2_buckets): (&[_], _) = if has_wide_buckets {
            let _padding: &[u8; 12] = reader.array();
            (chunks(reader.section()), None)
        } else {
            (&[], Buckets::read(reader))
        };
        Self { primary, shift, digest, lengths, rows, buckets, format_2_buckets }
    }

    /// Builds the 16-byte row for `key`: the key, then zeros, and the key's length in the last
    /// byte.
    pub(crate) const fn row(key: &[u8]) -> Row {
        let mut row = [0; SHORT];
        copy(key, &mut row);
        row[Self::LONGEST] = key.len() as u8;
        row
    }

    /// Builds a key's 16-byte row as two words. It takes the key padded with zeros, and puts the
    /// length `len` into the last byte.
    #[inline(always)]
    pub const fn words(Pair { low, high }: Pair, len: usize) -> Pair {
        Pair { low, high: high | (len as u64) << 56 }
    }

    /// Looks up a key, given its 16-byte row as two 64-bit `words`. It works for versions 2 and 3
    /// of the table's data format, which store their buckets differently.
    pub(crate) const fn find<C: Case>(&self, words: Pair, exit: Exit) -> Found {
        let hash = self.primary.hash(self.digest.of::<C>(words));
        match &self.format_2_buckets {
            Some(old) => self.compare::<C>(old.slot(old.get(self.top(hash)), hash), words),
            None => self.find_by_hash::<C>(hash, words, exit),
        }
    }

    /// Returns `true` if the faster lookup [`Rows::find_by_sum`] can be used for this table.
    pub(crate) const fn can_find_by_sum(&self) -> bool {
        matches!(self.digest, RowDigest::Sum) && self.format_2_buckets.is_none()
    }

    /// A faster version of [`Rows::find`]. It may be used only if [`Rows::can_find_by_sum`] is
    /// true, as it is for most tables.
    #[inline(always)]
    pub(crate) const fn find_by_sum<C: Case>(&self, words: Pair, exit: Exit) -> Found {
        self.find_by_hash::<C>(self.primary.hash(RowDigest::Sum.of::<C>(words)), words, exit)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    const fn find_by_hash<C: Case>(&self, hash: u64, words: Pair, exit: Exit) -> Found {
        if self.buckets.is_empty() {
            return self.compare::<C>(self.top(hash), words);
        }
        let bit = FilterBit::of(hash, self.shift);
        if bit.bucket >= self.buckets.len() {
            rare();
            return Found::NOTHING;
        }
        let bucket = WideBucket::decode(&self.buckets[bit.bucket]);
        if exit.is_early() && !bit.is_in(bucket.filter) {
            return Found::NOTHING;
        }
        self.compare::<C>(bucket.slot(hash), words)
    }

    /// Returns the top bits of `hash`. They are the number of a bucket or, if the table has no
    /// buckets, of a slot.
    #[inline(always)]
    pub const fn top(&self, hash: u64) -> usize {
        hash.wrapping_shr(self.shift) as usize
    }

    #[inline(always)]
    const fn compare<C: Case>(&self, slot: usize, words: Pair) -> Found {
        if slot >= self.rows.len() {
            rare();
            return Found::NOTHING;
        }
        Found { place: slot, difference: words.difference::<C>(Pair::load(&self.rows[slot])) }
    }

    /// Returns the key that is stored in `slot`, or `None` if the slot is out of range. For a
    /// vacant slot, format 3 returns a copy of some other key, and format 2 returns `None`.
    pub(crate) const fn key_in(&self, slot: usize) -> Option<&'a [u8]> {
        if slot >= self.rows.len() {
            return None;
        }
        slice_at(&self.rows[slot], 0, self.rows[slot][Self::LONGEST] as usize)
    }

    /// The length of the longest key that has at most `most` bytes, or zero if there is no such
    /// key.
    #[inline]
    pub(crate) const fn length_up_to(&self, most: usize) -> usize {
        let most = if most < Self::LONGEST { most } else { Self::LONGEST };
        (self.lengths & ((2 << most) - 1) | 1).ilog2() as usize
    }
}
