//! An immutable map whose order is the generator's choice.

use crate::engine::batch::Pipeline;
use crate::tables::map_batch::KeyedStages;
use core::borrow::Borrow;
use core::marker::PhantomData;

crate::tables::collection::keyed_map! {
    /// An immutable map built at compile time. It iterates in an unspecified order.
    ///
    /// For string keys, [`StrMap`](crate::StrMap) is faster and smaller.
    Map
}

impl<K, V> Map<K, V> {
    /// An empty map.
    pub const fn new() -> Self {
        Self { lookup: const { Lookup::new(&[]) }, entries: &[] }
    }

    /// The value for each of `keys`, in order. See [`StrMap::get_batch`](crate::StrMap::get_batch)
    /// for when this pays.
    #[inline]
    pub fn get_batch<'a, T, Q>(
        &'a self,
        keys: &'a [Q],
    ) -> impl ExactSizeIterator<Item = Option<&'static V>> + 'a
    where
        T: Eq + PhfHash + ?Sized + 'a,
        Q: Borrow<T>,
        K: PhfEq<T>,
    {
        let Self { lookup, entries } = self;
        Pipeline::new(KeyedStages { lookup, entries, probe: PhantomData }, keys)
            .map(|found| found.value(entries, |entry| &entry.1))
    }
}

impl<K, V> Default for Map<K, V> {
    fn default() -> Self {
        Self::new()
    }
}

/// Maps are equal if they have the same entries, in any order.
impl<K: PartialEq, V: PartialEq> PartialEq for Map<K, V> {
    fn eq(&self, other: &Self) -> bool {
        // Equal maps nearly always share their order, so the search rarely runs twice.
        let mut pairs = self.entries.iter().zip(other.entries);
        self.len() == other.len()
            && pairs.all(|(ours, theirs)| ours == theirs || other.entries.contains(ours))
    }
}
