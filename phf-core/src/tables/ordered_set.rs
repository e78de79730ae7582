//! An immutable set that keeps the order of its keys.

use crate::tables::ordered_map::OrderedMap;

crate::tables::collection::keyed_set! {
    /// An immutable set built at compile time. It iterates in the order of declaration.
    OrderedSet over OrderedMap
}

impl<T> OrderedSet<T> {
    /// The position of `key` among the keys as they were declared.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn get_index<U>(&self, key: &U) -> Option<usize>
    where
        U: Eq + PhfHash + ?Sized,
        T: PhfEq<U>,
    {
        self.map.get_index(key)
    }

    /// The key at a position.
    #[inline]
    pub fn index(&self, index: usize) -> Option<&T> {
        self.map.index(index).map(|(key, ())| key)
    }
}
