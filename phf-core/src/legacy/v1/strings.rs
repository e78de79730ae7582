//! Format 1's packed strings, which are stored in rows of 16 bytes.

use crate::legacy::v1::placement::Placement;
use crate::legacy::v1::window::WINDOW;
use phf_engine::hash::case::Case;
use phf_engine::lookup::fields::{Reader, slice_at};

/// A row ends in this marker byte if its key is too long for the row, and is stored in `spill`
/// instead. Such a row starts with the key's offset in `spill` and its length. Any other occupied
/// row ends in the length of its key.
const SPILLED: u8 = 0xfe;

/// The keys of a format-1 table of packed strings.
#[derive(Clone, Copy)]
pub struct V1Strings<'a> {
    pub placement: Placement<'a>,
    pub rows: &'a [[u8; WINDOW + 1]],
    /// The keys that are too long for a row.
    pub spill: &'a [u8],
}

impl<'a> V1Strings<'a> {
    /// Returns the only slot that can hold `key`. The slot may be out of range.
    pub const fn slot<C: Case>(&self, key: &[u8]) -> usize {
        self.placement.slot(self.placement.digester.string::<C>(key))
    }

    /// Returns the key in `slot`, or `None` if the slot is vacant or out of range.
    pub const fn key_in(&self, slot: usize) -> Option<&'a [u8]> {
        if slot >= self.rows.len() {
            return None;
        }
        let row = &self.rows[slot];
        if row[WINDOW] != SPILLED {
            return slice_at(row, 0, row[WINDOW] as usize);
        }
        let place = &mut Reader(row);
        slice_at(self.spill, place.u32() as usize, place.u32() as usize)
    }
}
