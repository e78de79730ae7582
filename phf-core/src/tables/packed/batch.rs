//! Looks up many keys at once in a table of packed strings. Each lookup is split into stages, so
//! that memory can be prefetched between them.

use crate::tables::packed::keys::{PackedFormat, PackedKeys};
use phf_engine::hash::case::Case;
use phf_engine::hash::row::ROW_LONGEST;
use phf_engine::lookup::answer::{Exit, Found};
use phf_engine::lookup::batch::{Pipeline, Stages, prefetch};
use phf_engine::lookup::filter::FilterBit;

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

// A table in an old format does the whole lookup in `finish`.
impl<C: Case, V, Q: AsRef<[u8]>> Stages<Q> for PackedStages<'_, C, V> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn hash(&self, key: &Q) -> u64 {
        let PackedFormat::Current(strings) = &self.keys.format else { return 0 };
        let hash = strings.hash_in_batch::<C>(key.as_ref());
        prefetch(strings.buckets, FilterBit::of(hash, strings.shift).bucket);
        hash
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn place(&self, _: &Q, hash: u64) -> usize {
        let PackedFormat::Current(strings) = &self.keys.format else { return 0 };
        let slot = strings.slot(hash, Exit::Never).unwrap_or(0);
        prefetch(strings.rows, slot);
        match self.keys.index.start_of(slot) {
            Some((index, start)) => prefetch(index, start),
            None => prefetch(self.values, slot),
        }
        slot
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn follow(&self, slot: usize) {
        match &self.keys.format {
            PackedFormat::Current(strings) if strings.longest > ROW_LONGEST => {
                // A long key may cross a cache line boundary, so prefetch its start and its end.
                let key = strings.key_in(slot).unwrap_or_default();
                prefetch(key, 0);
                prefetch(key, key.len().wrapping_sub(1));
            }
            _ => {}
        }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn finish(&self, key: &Q, slot: usize) -> Found {
        let (keys, key) = (self.keys, key.as_ref());
        let PackedFormat::Current(strings) = &keys.format else {
            return keys.find(key, Exit::Early);
        };
        strings.compare_in_batch::<C>(slot, key).slot_to_entry(&keys.index, Exit::Never)
    }
}
