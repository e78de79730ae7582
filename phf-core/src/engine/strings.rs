//! The data of a table of packed strings, and the general lookup that works for every such table.

use crate::engine::answer::{Exit, Found};
use crate::engine::by_length::ByLength;
use crate::engine::fields::Reader;
use crate::engine::rows::Rows;
use crate::engine::samples::Samples;
use crate::hash::case::Case;
use crate::hash::short::Pair;

/// The keys of a table of packed strings. Short keys are in rows, and long keys are in groups by
/// length. In a large table all keys are in groups, because the rows' padding would waste the
/// cache.
#[derive(Clone, Copy)]
pub struct Strings<'a> {
    /// The short keys. Their slots are numbered before the slots of the groups.
    pub rows: Option<Rows<'a>>,
    /// The keys that are not in rows.
    pub groups: Option<ByLength<'a>>,
    /// In a small table, the samples find a key's row faster than hashing does.
    pub samples: Option<Samples<'a>>,
}

impl<'a> Strings<'a> {
    /// The data starts with four bytes of flags. This flag says that rows follow.
    pub(crate) const HAS_ROWS: u32 = 1;
    /// This flag says that groups follow, after any rows.
    pub(crate) const HAS_GROUPS: u32 = 2;
    /// This flag says that the rows have wide buckets, which format 3 added.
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

    /// Returns the rows if the table has rows and `key` is short enough for one.
    #[inline(always)]
    pub const fn rows_for(&self, key: &[u8]) -> Option<&Rows<'a>> {
        if key.len() <= Rows::LONGEST { self.rows.as_ref() } else { None }
    }

    /// Finds the only slot that can hold `key`, and compares that slot's key with `key`.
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

    /// The key that is stored in `slot`. A vacant slot may give a copy of another key.
    pub const fn key_in(&self, slot: usize) -> Option<&'a [u8]> {
        match (&self.rows, &self.groups) {
            (Some(rows), _) if slot < rows.rows.len() => rows.key_in(slot),
            (_, Some(groups)) => groups.key_in(slot),
            (_, None) => None,
        }
    }

    /// The length of the longest key that has at most `most` bytes, or zero if there is no such
    /// key.
    #[inline]
    pub(crate) const fn length_up_to(&self, most: usize) -> usize {
        let in_groups = if let Some(groups) = &self.groups { groups.length_up_to(most) } else { 0 };
        match &self.rows {
            Some(rows) if in_groups == 0 => rows.length_up_to(most),
            _ => in_groups,
        }
    }
}
