//! Looks up many keys at once in a keyed table. Each lookup is split into stages, so that memory
//! can be prefetched between them.

use crate::tables::keyed::lookup::{KeyedFormat, Lookup, confirm};
use core::borrow::Borrow;
use core::marker::PhantomData;
use phf_engine::lookup::answer::{Exit, Found};
use phf_engine::lookup::batch::{Pipeline, Stages, prefetch};
use phf_keys::traits::{AsKey, PhfEq, PhfHash, digest};

impl Lookup<'_> {
    /// Looks up each of `keys` in `entries`, and yields the results in order. While it looks up one
    /// key, it prefetches the memory that later keys will need.
    #[inline]
    pub(crate) fn find_batch<'a, K: PhfEq<T>, V, T: PhfHash + ?Sized + 'a, Q: Borrow<T>>(
        &'a self,
        entries: &'a [(K, V)],
        keys: &'a [Q],
    ) -> impl ExactSizeIterator<Item = Found> + 'a {
        Pipeline::new(KeyedStages { lookup: self, entries, query: PhantomData }, keys)
    }
}

/// A keyed table, prepared for a batch of queries of type `T`.
struct KeyedStages<'a, K, V, T: ?Sized> {
    lookup: &'a Lookup<'a>,
    entries: &'a [(K, V)],
    query: PhantomData<&'a T>,
}

impl<K: PhfEq<T>, V, T: PhfHash + ?Sized, Q: Borrow<T>> Stages<Q> for KeyedStages<'_, K, V, T> {
    #[inline(always)]
    fn hash(&self, key: &Q) -> u64 {
        let KeyedFormat::V2(keyed) = &self.lookup.0 else { return 0 };
        let hash =
            keyed.top.primary.hash(digest(&keyed.digester, &AsKey::<K, T>::new(key.borrow())));
        if let Some(buckets) = &keyed.buckets {
            prefetch(buckets.all, keyed.bucket(hash));
        }
        hash
    }

    #[inline(always)]
    fn place(&self, key: &Q, hash: u64) -> usize {
        let entry = match &self.lookup.0 {
            KeyedFormat::V2(keyed) => keyed.entry_in(keyed.slot(hash)),
            // Format 1 cannot split a lookup into stages, so hash the key and find its entry here.
            _ => self.lookup.candidate(&AsKey::<K, T>::new(key.borrow()), Exit::Never).unwrap_or(0),
        };
        prefetch(self.entries, entry);
        entry
    }

    #[inline(always)]
    fn finish(&self, key: &Q, entry: usize) -> Found {
        confirm(self.entries, Some(entry), key.borrow(), Exit::Early)
    }
}
