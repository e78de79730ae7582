//! Looks up many keys at once in a table of packed strings. Each lookup is split into stages, so
//! that memory can be prefetched between them.

use crate::engine::answer::{Exit, Found};
use crate::engine::batch::{Pipeline, Stages, prefetch};
use crate::engine::by_length::ByLength;
use crate::hash::case::Case;
use crate::tables::packed::format::PackedFormat;
use crate::tables::packed::keys::PackedKeys;

impl<C: Case> PackedKeys<'_, C> {
    /// Looks up each of `keys`, and yields the results in order. While it looks up one key, it
    /// prefetches the memory that later keys will need. If the table has no slot-to-entry index,
    /// that memory includes those keys' elements of `values`.
    #[inline]
    pub fn find_batch<'b, V, Q: AsRef<[u8]>>(
        &'b self,
        keys: &'b [Q],
        values: &'b [V],
    ) -> impl ExactSizeIterator<Item = Found> + 'b {
        Pipeline::new(PackedStages { keys: self, values }, keys)
    }
}

/// The state of a batch lookup: the table's keys, and the values to prefetch.
struct PackedStages<'a, C, V> {
    keys: &'a PackedKeys<'a, C>,
    values: &'a [V],
}

impl<'a, C, V> PackedStages<'a, C, V> {
    /// Returns the table's groups if a lookup of `key` searches a group, and otherwise `None`. Only
    /// groups need prefetching, because the rows are few enough to stay in the cache.
    #[inline(always)]
    fn groups(&self, key: &[u8]) -> Option<&'a ByLength<'a>> {
        match &self.keys.format {
            PackedFormat::V2(strings) if strings.rows_for(key).is_none() => strings.groups.as_ref(),
            _ => None,
        }
    }
}

impl<C: Case, V, Q: AsRef<[u8]>> Stages<Q> for PackedStages<'_, C, V> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn hash(&self, key: &Q) -> u64 {
        let Some(groups) = self.groups(key.as_ref()) else { return 0 };
        let Some((group, hash)) = groups.hash::<C>(key.as_ref()) else { return 0 };
        prefetch(groups.buckets.all, group.bucket(hash));
        hash
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn place(&self, key: &Q, hash: u64) -> usize {
        let Some(groups) = self.groups(key.as_ref()) else { return 0 };
        let len = key.as_ref().len();
        let group = groups.group(len);
        let place = groups.place(&group, hash, Exit::Never).unwrap_or(0);
        // The stored key may cross a cache line boundary, so prefetch both its start and its end.
        let (offset, slot) = (group.key_offset(place, len), group.slot(place));
        prefetch(groups.key_bytes(), offset);
        prefetch(groups.key_bytes(), offset.wrapping_add(len.max(16) - 1));
        match self.keys.index.start_of(slot) {
            Some((index, start)) => prefetch(index, start),
            None => prefetch(self.values, slot),
        }
        place
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn finish(&self, key: &Q, place: usize) -> Found {
        let (keys, key) = (self.keys, key.as_ref());
        let Some(groups) = self.groups(key) else { return keys.find(key, Exit::Early) };
        groups
            .compare::<C>(&groups.group(key.len()), place, key)
            .slot_to_entry(&keys.index, Exit::Never)
    }
}
