//! Format 1's packed strings, which are stored in rows of 16 bytes.

use crate::compat::chunks;
use crate::engine::answer::Found;
use crate::engine::fields::{Reader, slice_at};
use crate::hash::case::Case;
use crate::hash::long::same;
use crate::v1::placement::Placement;
use crate::v1::window::WINDOW;

/// A row ends in this marker byte if its key is too long for the row, and is stored in `spill`
/// instead. Such a row starts with the key's offset in `spill` and its length. Any other occupied
/// row ends in the length of its key.
const SPILLED: u8 = 0xfe;

/// The keys of a format-1 table of packed strings.
#[derive(Clone, Copy)]
pub struct V1Strings<'a> {
    pub placement: Placement<'a>,
    /// No key has more bytes than this.
    pub longest: usize,
    pub rows: &'a [[u8; WINDOW + 1]],
    /// The keys that are too long for a row.
    spill: &'a [u8],
    /// Returns the only stored key that can equal the given query. This is a function pointer, so
    /// that a program without a format-1 table does not link the function.
    pub candidate: for<'t> fn(&V1Strings<'t>, &[u8]) -> Option<&'t [u8]>,
    /// Returns the key in the given slot and the number of its entry, or `None` if the slot holds
    /// no key.
    pub entry_in: for<'t> fn(&V1Strings<'t>, usize) -> Option<Entry<'t>>,
}

type Entry<'a> = (&'a [u8], usize);

impl<'a> V1Strings<'a> {
    pub const fn new<C: Case>(
        placement: Placement<'a>,
        longest: usize,
        rows: &'a [u8],
        spill: &'a [u8],
    ) -> Self {
        Self {
            placement,
            longest,
            rows: chunks(rows),
            spill,
            candidate: |table, key| key_in(table, slot::<C>(table, key)),
            entry_in: |table, slot| Some((key_in(table, slot)?, table.placement.entry_in(slot))),
        }
    }
}

/// Finds the only entry that can hold `key`, and compares that entry's key with `key`.
pub const fn find<C: Case>(table: &V1Strings<'_>, key: &[u8]) -> Found {
    if key.len() > table.longest {
        return Found::NOTHING;
    }
    let slot = slot::<C>(table, key);
    let Some(stored) = key_in(table, slot) else { return Found::NOTHING };
    Found { place: table.placement.entry_in(slot), difference: !same::<C>(key, stored) as u64 }
}

const fn slot<C: Case>(table: &V1Strings<'_>, key: &[u8]) -> usize {
    table.placement.slot(table.placement.digester.string::<C>(key))
}

const fn key_in<'a>(table: &V1Strings<'a>, slot: usize) -> Option<&'a [u8]> {
    if slot >= table.rows.len() {
        return None;
    }
    let row = &table.rows[slot];
    if row[WINDOW] != SPILLED {
        return slice_at(row, 0, row[WINDOW] as usize);
    }
    let place = &mut Reader(row);
    slice_at(table.spill, place.u32() as usize, place.u32() as usize)
}
