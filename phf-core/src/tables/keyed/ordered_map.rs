//! An immutable map that keeps the order of its entries.

crate::tables::keyed::collection::keyed_map! {
    /// An immutable map built at compile time. It iterates in the order of declaration.
    ///
    /// ```
    /// phf::phf! {
    ///     static SIZES: phf::OrderedMap<&str, u8> = { "small" => 8, "large" => 24 };
    /// }
    ///
    /// assert!(SIZES.keys().eq(&["small", "large"]));
    /// assert_eq!(SIZES.get_index("large"), Some(1));
    /// assert_eq!(SIZES.index(0), Some((&"small", &8)));
    /// ```
    OrderedMap
}

impl<K, V> OrderedMap<K, V> {
    /// Returns the position of `key` in the order of declaration, or `None` if it is not in the
    /// map.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn get_index<T>(&self, key: &T) -> Option<usize>
    where
        T: Eq + PhfHash + ?Sized,
        K: PhfEq<T>,
    {
        self.lookup.find(self.entries, key, Exit::Early).entry(self.entries.len())
    }

    /// Returns the entry at position `index` in the order of declaration, or `None` if `index` is
    /// out of range.
    #[inline]
    pub fn index(&self, index: usize) -> Option<(&K, &V)> {
        self.entries.get(index).map(|(key, value)| (key, value))
    }
}

/// Ordered maps are equal if they have the same entries in the same order.
impl<K: PartialEq, V: PartialEq> PartialEq for OrderedMap<K, V> {
    fn eq(&self, other: &Self) -> bool {
        self.entries == other.entries
    }
}
