//! The lookup of a table that stores its strings itself.

use crate::engine::answer::{Found, rare};
use crate::engine::bucket::Buckets;
use crate::engine::by_length::ByLength;
use crate::engine::fields::Reader;
use crate::engine::group::Group;
use crate::engine::rows::{Known, Row, Rows};
use crate::hash::case::Case;

/// Short keys in rows and long ones by length; or, where rows would waste the cache, all by length.
#[derive(Clone, Copy)]
pub struct Strings<'a> {
    /// Their slots come first.
    pub rows: Option<Rows<'a>>,
    /// The keys that the rows lack.
    pub groups: Option<ByLength<'a>>,
}

/// The steps that take a key to its slot, for explaining them.
pub struct Route<'a> {
    /// Its primary hash.
    pub hash: u64,
    /// The group of its length, if it goes by length.
    pub group: Option<Group>,
    /// The number of its bucket, and all buckets.
    pub bucket: Option<(usize, Buckets<'a>)>,
    /// Whether those have filters.
    pub has_filters: bool,
}

impl<'a> Strings<'a> {
    /// The data starts with four bytes, in which this bit says that rows follow.
    pub(crate) const HAS_ROWS: u32 = 1;
    /// And this one, that groups follow those.
    pub(crate) const HAS_GROUPS: u32 = 2;

    /// Reads a table's data.
    pub const fn read(data: &'a [u8]) -> Self {
        let reader = &mut Reader(data);
        let parts = reader.u32();
        let rows = if parts & Self::HAS_ROWS == 0 { None } else { Some(Rows::read(reader)) };
        let groups =
            if parts & Self::HAS_GROUPS == 0 { None } else { Some(ByLength::read(reader)) };
        Self { rows, groups }
    }

    /// The rows, if `key` belongs in them.
    #[inline(always)]
    pub(crate) const fn rows_for(&self, key: &[u8]) -> Option<&Rows<'a>> {
        if key.len() <= Rows::LONGEST { self.rows.as_ref() } else { None }
    }

    /// The slot where `key` can be, and whether it is. `wide` starts with the key. With `sift`, a
    /// filter may end the lookup early.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub const fn find<C: Case>(&self, key: &[u8], wide: Option<&Row>, sift: bool) -> Found {
        self.find_knowing::<C>(key, wide, sift, Known::Nothing)
    }

    /// The same, for a table of which something is `known`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) const fn find_knowing<C: Case>(
        &self,
        key: &[u8],
        wide: Option<&Row>,
        sift: bool,
        known: Known,
    ) -> Found {
        match (&self.rows, &self.groups, known) {
            (None, _, Known::Few | Known::Many) => {
                rare();
                Found::NOTHING
            }
            (Some(rows), _, _) if key.len() <= Rows::LONGEST => rows.find::<C>(key, wide, known),
            (Some(_), Some(groups), Known::Many | Known::Nothing) => {
                groups.find_long::<C>(key, sift)
            }
            (None, Some(groups), Known::Nothing) => groups.find::<C>(key, wide, sift),
            _ => Found::NOTHING,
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
    pub(crate) const fn key_in(&self, slot: usize) -> Option<&'a [u8]> {
        match (&self.rows, &self.groups) {
            (Some(rows), _) if slot < rows.rows.len() => rows.key_in(slot),
            (_, Some(groups)) => groups.key_in(slot),
            (_, None) => None,
        }
    }

    /// The greatest length that a key has, up to `most`; zero, if none has.
    #[inline]
    pub(crate) fn length_up_to(&self, most: usize) -> usize {
        match self.groups.as_ref().map_or(0, |groups| groups.length_up_to(most)) {
            0 => self.rows.as_ref().map_or(0, |rows| rows.length_up_to(most)),
            len => len,
        }
    }

    /// The way of `key`, unless no key is as long.
    pub const fn route<C: Case>(&self, key: &[u8]) -> Option<Route<'a>> {
        if let Some(rows) = self.rows_for(key) {
            let hash = rows.primary.hash(rows.digest.of::<C>(Rows::words(key, None)));
            let bucket = if let Some(buckets) = rows.buckets {
                Some((rows.top(hash), buckets))
            } else {
                None
            };
            return Some(Route { hash, group: None, bucket, has_filters: false });
        }
        let Some(groups) = &self.groups else { return None };
        match groups.hash::<C>(key) {
            (Group { slots: 0, .. }, _) => None,
            (group, hash) => Some(Route {
                hash,
                group: Some(group),
                bucket: Some((group.bucket(hash), groups.buckets)),
                has_filters: groups.has_filters,
            }),
        }
    }
}
