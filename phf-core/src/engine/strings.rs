//! The data of a table that stores its strings itself, and the lookup that works for all of them.

use crate::engine::answer::{Exit, Found};
use crate::engine::by_length::ByLength;
use crate::engine::fields::Reader;
use crate::engine::rows::Rows;
use crate::engine::samples::Samples;
use crate::hash::case::Case;
use crate::hash::short::Pair;

/// Short keys are in rows, and long keys in groups by length. In a large table, where the padding
/// of rows would waste the cache, all keys are in groups.
#[derive(Clone, Copy)]
pub struct Strings<'a> {
    /// The slots of the rows come before those of the groups.
    pub rows: Option<Rows<'a>>,
    /// The keys that are not in rows.
    pub groups: Option<ByLength<'a>>,
    /// A quicker way to the rows of a small table.
    pub samples: Option<Samples<'a>>,
}

impl<'a> Strings<'a> {
    /// The data starts with four bytes of flags. This flag says that rows follow.
    pub(crate) const HAS_ROWS: u32 = 1;
    /// Groups follow the rows.
    pub(crate) const HAS_GROUPS: u32 = 2;
    /// The rows have the buckets of format 3.
    pub(crate) const HAS_WIDE_BUCKETS: u32 = 4;

    /// Reads a table's data.
    pub const fn read(data: &'a [u8]) -> Self {
        let reader = &mut Reader(data);
        let flags = reader.u32();
        let rows = match flags & Self::HAS_ROWS {
            0 => None,
            _ => Some(Rows::read(reader, flags & Self::HAS_WIDE_BUCKETS != 0)),
        };
        let groups =
            if flags & Self::HAS_GROUPS == 0 { None } else { Some(ByLength::read(reader)) };
        let samples = if let Some(rows) = &rows { Samples::read(reader, rows.rows) } else { None };
        Self { rows, groups, samples }
    }

    /// The rows, if `key` belongs in them.
    #[inline(always)]
    pub const fn rows_for(&self, key: &[u8]) -> Option<&Rows<'a>> {
        if key.len() <= Rows::LONGEST { self.rows.as_ref() } else { None }
    }

    /// The slot where `key` can be, and whether it is there.
    #[inline(always)]
    pub const fn find<C: Case>(&self, key: &[u8], exit: Exit) -> Found {
        match (self.rows_for(key), &self.groups) {
            (Some(rows), _) => rows.find::<C>(Rows::words(Pair::read(key), key.len()), exit),
            (None, Some(groups)) => groups.find::<C>(key, exit),
            (None, None) => Found::NOTHING,
        }
    }

    /// The number of slots.
    pub(crate) const fn slots(&self) -> usize {
        match (&self.rows, &self.groups) {
            (_, Some(groups)) => groups.slots(),
            (Some(rows), None) => rows.rows.len(),
            (None, None) => 0,
        }
    }

    /// The key in a slot.
    pub const fn key_in(&self, slot: usize) -> Option<&'a [u8]> {
        match (&self.rows, &self.groups) {
            (Some(rows), _) if slot < rows.rows.len() => rows.key_in(slot),
            (_, Some(groups)) => groups.key_in(slot),
            (_, None) => None,
        }
    }

    /// The greatest length that a key has, up to `most`. It is zero if no key is that short.
    #[inline]
    pub(crate) const fn length_up_to(&self, most: usize) -> usize {
        let in_groups = if let Some(groups) = &self.groups { groups.length_up_to(most) } else { 0 };
        match &self.rows {
            Some(rows) if in_groups == 0 => rows.length_up_to(most),
            _ => in_groups,
        }
    }
}
