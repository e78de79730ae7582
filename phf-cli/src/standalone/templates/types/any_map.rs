impl<K, V> Map<K, V> {
    /// Creates an empty map.
    pub const fn new() -> Self {
        let index = __PhfIndex {
            parameters: [0; 3],
            shift: 63,
            buckets: &[],
            entries: &[],
            width: 0,
        };
        let entries = &[];
        Self { index, entries }
    }
    /// Returns the number of entries.
    pub const fn len(&self) -> usize {
        self.entries.len()
    }
    /// Returns whether there are no entries.
    pub const fn is_empty(&self) -> bool {
        self.len() == 0
    }
    /// Returns the value of `key`.
    #[inline(always)]
    pub fn get<T: Eq + PhfHash + ?Sized>(&self, key: &T) -> Option<&V>
    where
        K: PhfEq<T>,
    {
        self.get_entry(key).map(|(_, value)| value)
    }
    /// Returns the value of `key`, or else `default`. It avoids branching on the result.
    #[inline(always)]
    pub fn get_or<T: Eq + PhfHash + ?Sized>(&self, key: &T, default: V) -> V
    where
        K: PhfEq<T>,
        V: Copy,
    {
        let (entry, _) = self.__phf_candidate(key);
        match self.entries.get(entry.min(self.len().wrapping_sub(1))) {
            Some((ours, value)) => [default, *value][ours.phf_eq(key) as usize],
            None => default,
        }
    }
    /// Returns the map's own copy of `key`.
    pub fn get_key<T: Eq + PhfHash + ?Sized>(&self, key: &T) -> Option<&K>
    where
        K: PhfEq<T>,
    {
        self.get_entry(key).map(|(key, _)| key)
    }
    /// Returns the map's own copy of `key`, and its value.
    #[inline(always)]
    pub fn get_entry<T: Eq + PhfHash + ?Sized>(&self, key: &T) -> Option<(&K, &V)>
    where
        K: PhfEq<T>,
    {
        let (entry, possible) = self.__phf_candidate(key);
        let (ours, value) = self.entries.get(possible.then_some(entry)?)?;
        ours.phf_eq(key).then_some((ours, value))
    }
    /// Returns whether `key` is in the map.
    #[inline(always)]
    pub fn contains_key<T: Eq + PhfHash + ?Sized>(&self, key: &T) -> bool
    where
        K: PhfEq<T>,
    {
        self.get_entry(key).is_some()
    }
    /// Iterates over the entries.
    pub fn entries(&self) -> Entries<'_, K, V> {
        Entries(self.entries, 0..self.len())
    }
    /// Iterates over the keys, in the order of the entries.
    pub fn keys(&self) -> Keys<'_, K, V> {
        Keys(self.entries, 0..self.len())
    }
    /// Iterates over the values, in the order of the entries.
    pub fn values(&self) -> Values<'_, K, V> {
        Values(self.entries, 0..self.len())
    }

    #[inline(always)]
    pub(super) fn __phf_candidate<T: PhfHash + ?Sized>(&self, key: &T) -> (usize, bool) {
        let mut hasher = KeyHasher(self.index.parameters, 0);
        key.phf_hash(&mut hasher);
        entry_of(&self.index, hasher.finish())
    }
}

impl<K: fmt::Debug, V: fmt::Debug> fmt::Debug for Map<K, V> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_map().entries(self).finish()
    }
}

impl<K: Eq, V: Eq> Eq for Map<K, V> {}
impl<K: PartialEq, V: PartialEq> PartialEq for Map<K, V> {
    fn eq(&self, other: &Self) -> bool {
        self.entries == other.entries
    }
}

impl<K, V> Default for Map<K, V> {
    fn default() -> Self {
        Self::new()
    }
}

impl<K: PhfEq<T>, V, T: Eq + PhfHash + ?Sized> ops::Index<&T> for Map<K, V> {
    type Output = V;
    #[track_caller]
    fn index(&self, key: &T) -> &V {
        self.get(key).expect("the key is not in the map")
    }
}

impl<'a, K, V> IntoIterator for &'a Map<K, V> {
    type Item = (&'a K, &'a V);
    type IntoIter = Entries<'a, K, V>;
    fn into_iter(self) -> Entries<'a, K, V> {
        self.entries()
    }
}

/// An iterator over the entries of a map.
pub struct Entries<'a, K, V>(&'a [(K, V)], ops::Range<usize>);
iterator!(['a, K, V] Entries<'a, K, V> => (&'a K, &'a V), |all, i| (&all[i].0, &all[i].1));

/// An iterator over the keys of a map.
pub struct Keys<'a, K, V>(&'a [(K, V)], ops::Range<usize>);
iterator!(['a, K, V] Keys<'a, K, V> => &'a K, |all, i| &all[i].0);

/// An iterator over the values of a map.
pub struct Values<'a, K, V>(&'a [(K, V)], ops::Range<usize>);
iterator!(['a, K, V] Values<'a, K, V> => &'a V, |all, i| &all[i].1);

used!(Map<u8, u8> => is_empty, keys, values);
used!(Map<u8, u8> => get_or::<u8>, get_key::<u8>, contains_key::<u8>);
