//! Finds a keyword by its sample, which is its length and three of its bytes.
//!
//! Most words that a lexer looks up are not keywords. Checking the sample rejects nearly all such
//! words. The check takes one multiplication and one load, and does not branch on the word's
//! length.

use crate::compat::chunks;
use crate::hash::case::Case;
use crate::hash::short::ends;
use crate::lookup::answer::rare;
use crate::lookup::fields::Reader;

/// One element of [`Samples`]: a key's sample in four bytes, and then the key's slot in one byte.
pub type Cell = [u8; 5];

/// A sparse hash table that maps a key's sample (its length and three of its bytes) to the key's
/// slot. Each distinct sample has its own cell.
#[derive(Clone, Copy)]
pub struct Samples<'a> {
    /// The multiplier of the multiply-shift function that picks a cell.
    pub multiplier: u64,
    /// The shift of that function.
    pub shift: u32,
    /// All cells, including the vacant ones.
    pub cells: &'a [Cell],
    /// Whether any cell holds [`Samples::UNDECIDED`], which means that the sample alone does not
    /// give the slot.
    pub has_undecided_cells: bool,
}

impl<'a> Samples<'a> {
    /// A marker that a cell holds instead of a slot number. It means that several keys have the
    /// cell's sample, or that the key is too long for a row. The lookup must then hash the query.
    pub const UNDECIDED: u8 = 0xff;
    /// The contents of an unused cell. The length byte of its sample is 255, so only a query that
    /// is too long for a 16-byte row can match it.
    pub(crate) const VACANT: Cell = *b"   \xff\0";

    /// Reads the samples from their part of a table's data. Returns `None` if the table has none.
    pub(crate) const fn read(part: &'a [u8]) -> Option<Self> {
        let reader = &mut Reader(part);
        let (multiplier, [shift, undecided]) = (reader.u64(), *reader.array());
        let (shift, has_undecided_cells) = (shift as u32, undecided != 0);
        match chunks(reader.0) {
            _ if part.is_empty() => None,
            cells => Some(Self { multiplier, shift, cells, has_undecided_cells }),
        }
    }

    /// The sample of `key`: its first, middle and last byte, and the low byte of its length. If
    /// `C` ignores case, bit 0x20 is set in the three bytes.
    #[inline(always)]
    pub const fn of<C: Case>(key: &[u8]) -> u32 {
        let case_bits = if C::FOLD { 0x20_2020 } else { 0 };
        ends(key) as u32 | case_bits | (key.len() as u32) << 24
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
}
