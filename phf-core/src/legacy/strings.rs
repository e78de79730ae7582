//! Gives the packed strings of formats 1, 2 and 3 one interface.

use crate::legacy::v1::strings::V1Strings;
use crate::legacy::v2::V2Strings;
use phf_engine::hash::case::Case;
use phf_engine::hash::long::same_byte_by_byte;
use phf_engine::lookup::answer::Found;

/// The data of a table of packed strings in an old format.
#[derive(Clone, Copy)]
pub enum OldData<'a> {
    V1(V1Strings<'a>),
    /// Data in format 2 or format 3.
    V2(V2Strings<'a>),
}

/// A stored key and its place. The place is a slot, except in format 1, which has its own index and
/// gives the number of the entry.
type Placed<'a> = (&'a [u8], usize);

/// The keys of a table of packed strings in an old format.
#[derive(Clone, Copy)]
pub struct OldStrings<'a> {
    data: OldData<'a>,
    pub slots: usize,
    /// No key has more bytes than this.
    pub longest: usize,
    /// Returns the stored key that equals the query.
    pub find: for<'t> fn(&OldStrings<'t>, &[u8]) -> Option<Placed<'t>>,
    /// Returns the key in a slot, or `None` if the slot is vacant or out of range.
    pub key_in: for<'t> fn(&OldStrings<'t>, usize) -> Option<Placed<'t>>,
}

impl<'a> OldStrings<'a> {
    pub const fn new<C: Case>(data: OldData<'a>, slots: usize, longest: usize) -> Self {
        Self {
            data,
            slots,
            longest,
            find: |table, key| table.find_const::<C>(key),
            key_in: |table, slot| {
                table.placed(slot).filter(|(key, _)| table.slot::<C>(key) == slot)
            },
        }
    }

    /// Does what the pointer `find` does, because a `const fn` cannot call a pointer.
    pub const fn find_const<C: Case>(&self, key: &[u8]) -> Option<Placed<'a>> {
        if key.len() > self.longest {
            return None;
        }
        match self.placed(self.slot::<C>(key)) {
            Some(placed) if same_byte_by_byte::<C>(key, placed.0) => Some(placed),
            _ => None,
        }
    }

    const fn slot<C: Case>(&self, key: &[u8]) -> usize {
        match &self.data {
            OldData::V1(table) => table.slot::<C>(key),
            OldData::V2(table) => table.slot::<C>(key),
        }
    }

    const fn placed(&self, slot: usize) -> Option<Placed<'a>> {
        let (key, place) = match &self.data {
            OldData::V1(table) => (table.key_in(slot), table.placement.entry_in(slot)),
            OldData::V2(table) => (table.key_in(slot), slot),
        };
        if let Some(key) = key { Some((key, place)) } else { None }
    }
}

/// Converts the result of a lookup in an old table to a [`Found`].
#[inline(always)]
pub const fn to_found(placed: Option<Placed<'_>>) -> Found {
    if let Some((_, place)) = placed { Found { place, difference: 0 } } else { Found::NOTHING }
}
