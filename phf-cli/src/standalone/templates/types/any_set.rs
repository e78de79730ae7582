impl<T> Set<T> {
    /// Returns the number of keys.
    pub const fn len(&self) -> usize {
        self.map.len()
    }
    /// Returns whether there are no keys.
    pub const fn is_empty(&self) -> bool {
        self.map.is_empty()
    }
    /// Returns whether `key` is in the set.
    #[inline(always)]
    pub fn contains<U: Eq + PhfHash + ?Sized>(&self, key: &U) -> bool
    where
        T: PhfEq<U>,
    {
        self.map.contains_key(key)
    }
    /// Returns the set's own copy of `key`.
    pub fn get_key<U: Eq + PhfHash + ?Sized>(&self, key: &U) -> Option<&T>
    where
        T: PhfEq<U>,
    {
        self.map.get_key(key)
    }
    /// Iterates over the keys.
    pub fn iter(&self) -> Iter<'_, T> {
        Iter(self.map.entries, 0..self.len())
    }
}

impl<T: Eq + PhfHash> Set<T> {
    /// Returns whether the two sets share no key.
    pub fn is_disjoint(&self, other: &Self) -> bool {
        !self.iter().any(|key| other.__phf_has(key))
    }
    /// Returns whether `other` has every key of this set.
    pub fn is_subset(&self, other: &Self) -> bool {
        self.iter().all(|key| other.__phf_has(key))
    }
    /// Returns whether this set has every key of `other`.
    pub fn is_superset(&self, other: &Self) -> bool {
        other.is_subset(self)
    }

    fn __phf_has(&self, key: &T) -> bool {
        let entry = self.map.entries.get(self.map.__phf_candidate(key).0);
        entry.map(|(ours, ())| ours) == Some(key)
    }
}

impl<T: fmt::Debug> fmt::Debug for Set<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_set().entries(self).finish()
    }
}

impl<'a, T> IntoIterator for &'a Set<T> {
    type Item = &'a T;
    type IntoIter = Iter<'a, T>;
    fn into_iter(self) -> Iter<'a, T> {
        self.iter()
    }
}

/// An iterator over the keys of a set.
pub struct Iter<'a, T>(&'a [(T, ())], ops::Range<usize>);
iterator!(['a, T] Iter<'a, T> => &'a T, |all, i| &all[i].0);

used!(Set<u8> => is_empty, contains::<u8>, get_key::<u8>, is_disjoint, is_superset);
