//! Finds a keyword by its sample, which is its length and three of its bytes.
//!
//! Most words that a lexer looks up are not keywords. Checking the sample rejects nearly all such
//! words. The check takes one multiplication and one load, and does not branch on the word's
//! length.

use crate::compat::chunks;
use crate::engine::answer::{Found, rare};
use crate::engine::fields::Reader;
use crate::engine::rows::{Row, Rows};
use crate::hash::case::{Case, case_bits};
use crate::hash::long::prefix;
use crate::hash::short::{Cover, ends};

/// One element of [`Samples`]: a key's sample in four bytes, and then the key's slot in one byte.
pub type Cell = [u8; 5];

/// A sparse hash table that maps a key's sample (its length and three of its bytes) to the key's
/// slot. Each distinct sample has its own cell.
#[derive(Clone, Copy)]
pub struct Samples<'a> {
    /// `multiplier` and `shift` form the multiply-shift function that picks a cell.
    multiplier: u64,
    shift: u32,
    cells: &'a [Cell],
    rows: &'a [Row],
    /// Whether any cell holds [`Samples::UNDECIDED`], which means that the sample alone does not
    /// give the slot.
    has_undecided_cells: bool,
}

impl<'a> Samples<'a> {
    /// A marker that a cell holds instead of a slot number. It means that several keys have the
    /// cell's sample, or that the key is too long for a row. The lookup must then hash the query.
    pub const UNDECIDED: u8 = 0xff;
    /// The contents of an unused cell. The length byte of its sample is 255, so only a query that
    /// is too long for a 16-byte row can match it.
    pub(crate) const VACANT: Cell = *b"   \xff\0";

    /// Reads the samples from a table's data. Returns `None` if the table has none.
    pub(crate) const fn read(reader: &mut Reader<'a>, rows: &'a [Row]) -> Option<Self> {
        let (multiplier, [shift, undecided]) = (reader.u64(), *reader.array());
        let (shift, has_undecided_cells) = (shift as u32, undecided != 0);
        match chunks(reader.section()) {
            [] => None,
            cells => Some(Self { multiplier, shift, cells, rows, has_undecided_cells }),
        }
    }

    /// The sample of `key`: its first, middle and last byte, and the low byte of its length.
    #[inline(always)]
    pub const fn of<C: Case>(key: &[u8]) -> u32 {
        let bytes = ends(key);
        (bytes | case_bits::<C>(bytes)) as u32 | (key.len() as u32) << 24
    }

    /// Hashes `sample` by multiply-shift, and returns the number of its cell.
    #[inline(always)]
    pub(crate) const fn cell(sample: u32, multiplier: u64, shift: u32) -> usize {
        (sample as u64).wrapping_mul(multiplier).wrapping_shr(shift) as usize
    }

    /// Returns the number of the cell for `sample`, and the slot in that cell. The slot is `None`
    /// if the cell holds a different sample.
    #[inline(always)]
    pub const fn slot_for(&self, sample: u32) -> (usize, Option<u8>) {
        let number = Self::cell(sample, self.multiplier, self.shift);
        if number >= self.cells.len() {
            rare();
            return (number, None);
        }
        let [stored @ .., slot] = self.cells[number];
        (number, if sample == u32::from_le_bytes(stored) { Some(slot) } else { None })
    }

    /// Looks up `key` by its sample (its length and three of its bytes). Returns `None` if the
    /// sample cannot decide the result, for example if its cell holds [`Samples::UNDECIDED`]. The
    /// caller must then do the ordinary lookup by hash.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub const fn find<C: Case>(&self, key: &[u8]) -> Option<Found> {
        let (_, Some(slot)) = self.slot_for(Self::of::<C>(key)) else {
            return Some(Found::NOTHING);
        };
        // The query's length must be checked here. A sample has only the low byte of the length, so
        // a long query can have the same sample as a short key.
        if slot as usize >= self.rows.len() || key.len() > Rows::LONGEST {
            rare();
            return if self.has_undecided_cells { None } else { Some(Found::NOTHING) };
        }
        let difference = difference_from_row::<C>(key, &self.rows[slot as usize]);
        Some(Found { place: slot as usize, difference })
    }
}

/// Returns zero if `row` starts with `key`, and non-zero otherwise. A `key` of under four bytes
/// always gives zero, because the caller has already compared all its bytes as part of the sample.
#[inline(always)]
const fn difference_from_row<C: Case>(key: &[u8], row: &Row) -> u64 {
    // A key of under four bytes is replaced by the start of the row, so that the comparison
    // succeeds. An array index makes this choice, because a branch on the length would often be
    // mispredicted.
    let key = [prefix(row, 4), key][(key.len() >= 4) as usize];
    Cover::of(key).difference::<C>(Cover::of(prefix(row, key.len())))
}
