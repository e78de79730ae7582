//! An immutable set that keeps the order of its keys.

use crate::tables::keyed::ordered_map::OrderedMap;

crate::tables::keyed::collection::keyed_set! {
    /// An immutable set built at compile time. It iterates in the order of declaration.
    ///
    /// ```
    /// phf::phf! {
    ///     static LEVELS: phf::OrderedSet<&str> = { "debug", "info", "error" };
    /// }
    ///
    /// assert!(LEVELS.get_index("error") > LEVELS.get_index("info"));
    /// assert_eq!(LEVELS.index(0), Some(&"debug"));
    /// ```
    OrderedSet over OrderedMap
}

impl<T> OrderedSet<T> {
    /// Returns the position of `key` in the order of declaration, or `None` if it is not in the
    /// set.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn get_index<U>(&self, key: &U) -> Option<usize>
    where
        U: Eq + PhfHash + ?Sized,
        T: PhfEq<U>,
    {
        self.map.get_index(key)
    }

    /// Returns the key at position `index` in the order of declaration, or `None` if `index` is out
    /// of range.
    #[inline]
    pub fn index(&self, index: usize) -> Option<&T> {
        self.map.index(index).map(|(key, ())| key)
    }
}
