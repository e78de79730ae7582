//! The stages of a `Map`'s batch lookup.

use crate::engine::answer::Found;
use crate::engine::batch::{Stages, prefetch};
use crate::key::traits::{AsKey, PhfEq, PhfHash, digest};
use crate::tables::lookup::{Format, Lookup, confirm};
use core::borrow::Borrow;
use core::marker::PhantomData;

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
            Format::V2(keyed) => keyed.index.get(keyed.slot(hash)),
            Format::V1(..) => {
                self.lookup.candidate(&AsKey::<K, T>::new(key.borrow()), self.entries.len())
            }
        };
        prefetch(self.entries, entry);
        entry
    }

    #[inline(always)]
    fn finish(&self, key: &Q, entry: usize) -> Found {
        confirm(self.entries, entry, key.borrow())
    }
}
