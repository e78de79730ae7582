//! The stages of each kind of table's batch lookup.

use crate::engine::answer::Found;
use crate::engine::batch::{Stages, prefetch};
use crate::engine::by_length::ByLength;
use crate::hash::case::Case;
use crate::key::traits::{AsKey, PhfEq, PhfHash};
use crate::tables::finders::Layout;
use crate::tables::lookup::{Format, Lookup, confirm, digest};
use crate::tables::packed::PackedKeys;
use core::borrow::Borrow;
use core::marker::PhantomData;

/// Packed keys, and the values that are loaded along with them.
pub struct PackedStages<'a, C, V> {
    pub keys: &'a PackedKeys<'a, C>,
    pub values: &'a [V],
}

impl<'a, C, V> PackedStages<'a, C, V> {
    /// The groups, if `key` belongs in them. Rows are few enough to stay in the cache.
    #[inline(always)]
    fn groups(&self, key: &[u8]) -> Option<&'a ByLength<'a>> {
        match &self.keys.layout {
            Layout::V2(strings) if strings.rows_for(key).is_none() => strings.groups.as_ref(),
            _ => None,
        }
    }
}

impl<C: Case, V, Q: AsRef<[u8]>> Stages<Q> for PackedStages<'_, C, V> {
    #[inline(always)]
    fn hash(&self, key: &Q) -> u64 {
        let Some(groups) = self.groups(key.as_ref()) else { return 0 };
        let (group, hash) = groups.hash::<C>(key.as_ref());
        prefetch(groups.buckets.all, group.bucket(hash));
        hash
    }

    #[inline(always)]
    fn place(&self, key: &Q, hash: u64) -> usize {
        let Some(groups) = self.groups(key.as_ref()) else { return 0 };
        let len = key.as_ref().len();
        let group = groups.group(len);
        let place = groups.place(&group, hash, false).unwrap_or(0);
        // A row may lie across two cache lines.
        let (row, slot) = (group.row(place, len), group.slot(place));
        prefetch(groups.rows(), row);
        prefetch(groups.rows(), row.wrapping_add(len.max(16) - 1));
        match self.keys.index.start_of(slot) {
            Some((index, start)) => prefetch(index, start),
            None => prefetch(self.values, slot),
        }
        place
    }

    #[inline(always)]
    fn finish(&self, key: &Q, place: usize) -> Found {
        let (keys, key) = (self.keys, key.as_ref());
        let Some(groups) = self.groups(key) else { return keys.find(key) };
        groups.compare::<C>(&groups.group(key.len()), place, key).through(&keys.index)
    }
}

/// Entries whose keys are probed as `T`.
pub struct KeyedStages<'a, K, V, T: ?Sized> {
    pub lookup: &'a Lookup<'a>,
    pub entries: &'a [(K, V)],
    pub probe: PhantomData<&'a T>,
}

impl<K: PhfEq<T>, V, T: PhfHash + ?Sized, Q: Borrow<T>> Stages<Q> for KeyedStages<'_, K, V, T> {
    #[inline(always)]
    fn hash(&self, key: &Q) -> u64 {
        let Format::V2(keyed) = &self.lookup.0 else { return 0 };
        let hash = keyed.top.primary.hash(digest(keyed, &AsKey::<K, T>::new(key.borrow())));
        if let Some(buckets) = &keyed.buckets {
            prefetch(buckets.all, keyed.bucket(hash));
        }
        hash
    }

    #[inline(always)]
    fn place(&self, key: &Q, hash: u64) -> usize {
        let entry = match &self.lookup.0 {
            Format::V2(keyed) => keyed.index.get(keyed.slot(hash)),
            Format::V1(..) => self.lookup.candidate(&AsKey::<K, T>::new(key.borrow())),
        };
        prefetch(self.entries, entry);
        entry
    }

    #[inline(always)]
    fn finish(&self, key: &Q, entry: usize) -> Found {
        confirm(self.entries, entry, key.borrow())
    }
}
