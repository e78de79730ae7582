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
    /// A table that finds a key's row from its length and three of its bytes, which is faster than
    /// hashing the key. Only small tables have one.
    pub samples: Option<Samples<'a>>,
}

impl<'a> Strings<'a> {
    /// A bit in the four bytes of flags at the start of a table's data. It is set if the data has
    /// short keys in 16-byte rows.
    pub(crate) const HAS_ROWS: u32 = 1;
    /// A flag that is set if the table's data has keys in groups by length. The groups are stored
    /// after the rows, if there are any.
    pub(crate) const HAS_GROUPS: u32 = 2;
    /// A flag that is set if the keys in rows use `WideBucket`s. Format 3 added this flag.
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

    /// Returns the key that is stored in `slot`. For a vacant slot, the result is `None` or a copy
    /// of some other key.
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
