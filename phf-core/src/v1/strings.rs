//! Format 1's packed strings, which are stored in rows of 16 bytes.

use crate::engine::answer::Found;
use crate::engine::fields::{Reader, slice_at};
use crate::hash::case::Case;
use crate::hash::long::same;
use crate::v1::placement::Lookup;
use crate::v1::window::WINDOW;

/// The last byte of a row whose key is stored in the spill area. Such a row starts with the key's
/// offset and length. In any other row that is not vacant, the last byte is the length of the key.
const SPILLED: u8 = 0xfe;

/// The keys of a table of packed strings.
#[derive(Clone, Copy)]
pub struct Rows<'a> {
    pub lookup: Lookup<'a>,
    pub longest: usize,
    pub rows: &'a [[u8; WINDOW + 1]],
    pub spill: &'a [u8],
}

/// What a table of this format has in place of a layout's methods.
#[derive(Clone, Copy)]
pub struct Methods {
    /// The key that `key` can be.
    pub candidate: for<'a> fn(&Rows<'a>, &[u8]) -> Option<&'a [u8]>,
    /// The key and the entry in a slot.
    pub entry_in: for<'a> fn(&Rows<'a>, usize) -> Option<Entry<'a>>,
}

type Entry<'a> = (&'a [u8], usize);

impl Methods {
    pub const fn of<C: Case>() -> Self {
        Self {
            candidate: |table, key| key_in(table, slot::<C>(table, key)),
            entry_in: |table, slot| Some((key_in(table, slot)?, table.lookup.entry_in(slot))),
        }
    }
}

/// Finds the only entry that can hold `key`, and compares that entry's key with `key`.
pub const fn find<C: Case>(table: &Rows<'_>, key: &[u8]) -> Found {
    if key.len() > table.longest {
        return Found::NOTHING;
    }
    let slot = slot::<C>(table, key);
    let Some(stored) = key_in(table, slot) else { return Found::NOTHING };
    Found { place: table.lookup.entry_in(slot), difference: !same::<C>(key, stored) as u64 }
}

const fn slot<C: Case>(table: &Rows<'_>, key: &[u8]) -> usize {
    table.lookup.slot(table.lookup.digester.string::<C>(key))
}

const fn key_in<'a>(table: &Rows<'a>, slot: usize) -> Option<&'a [u8]> {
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
