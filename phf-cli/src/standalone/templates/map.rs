/// An immutable map.
pub struct Map<K: 'static, V: 'static> {
    pub(crate) index: Index<'static>,
    pub(crate) entries: &'static [(K, V)],
}

impl<K, V> Map<K, V> {
    /// The number of entries.
    pub const fn len(&self) -> usize {
        self.entries.len()
    }
    /// Whether there are no entries.
    pub const fn is_empty(&self) -> bool {
        self.len() == 0
    }
    /// The value of `key`.
    #[inline(always)]
    pub fn get<T: Eq + PhfHash + ?Sized>(&self, key: &T) -> Option<&V>
    where
        K: PhfEq<T>,
    {
        self.get_entry(key).map(|(_, value)| value)
    }
    /// The value of `key`, or else `default`. It does not branch on the outcome.
    #[inline(always)]
    pub fn get_or<T: Eq + PhfHash + ?Sized>(&self, key: &T, default: V) -> V
    where
        K: PhfEq<T>,
        V: Copy,
    {
        match self.entries.get(self.candidate(key).0) {
            Some((ours, value)) => [default, *value][ours.phf_eq(key) as usize],
            None => default,
        }
    }
    /// The map's own copy of `key`.
    pub fn get_key<T: Eq + PhfHash + ?Sized>(&self, key: &T) -> Option<&K>
    where
        K: PhfEq<T>,
    {
        self.get_entry(key).map(|(key, _)| key)
    }
    /// The map's own copy of `key`, and its value.
    #[inline(always)]
    pub fn get_entry<T: Eq + PhfHash + ?Sized>(&self, key: &T) -> Option<(&K, &V)>
    where
        K: PhfEq<T>,
    {
        let (entry, possible) = self.candidate(key);
        let (ours, value) = self.entries.get(entry)?;
        (possible && ours.phf_eq(key)).then_some((ours, value))
    }
    /// Whether `key` is in the map.
    #[inline(always)]
    pub fn contains_key<T: Eq + PhfHash + ?Sized>(&self, key: &T) -> bool
    where
        K: PhfEq<T>,
    {
        self.get_entry(key).is_some()
    }
    /// The entries.
    pub fn entries(&self) -> Entries<'_, K, V> {
        Entries(self.entries, 0..self.len())
    }
    /// The keys, in the order of the entries.
    pub fn keys(&self) -> Keys<'_, K, V> {
        Keys(self.entries, 0..self.len())
    }
    /// The values, in the order of the entries.
    pub fn values(&self) -> Values<'_, K, V> {
        Values(self.entries, 0..self.len())
    }

    #[inline(always)]
    fn candidate<T: PhfHash + ?Sized>(&self, key: &T) -> (usize, bool) {
        let mut digest = Digest::new(self.index.seed);
        key.phf_hash(&mut digest);
        self.index.entry(digest.finish())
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
iterator!(['a, K, V] Entries<'a, K, V> => (&'a K, &'a V), |all, at| (&all[at].0, &all[at].1));

/// An iterator over the keys of a map.
pub struct Keys<'a, K, V>(&'a [(K, V)], ops::Range<usize>);
iterator!(['a, K, V] Keys<'a, K, V> => &'a K, |all, at| &all[at].0);

/// An iterator over the values of a map.
pub struct Values<'a, K, V>(&'a [(K, V)], ops::Range<usize>);
iterator!(['a, K, V] Values<'a, K, V> => &'a V, |all, at| &all[at].1);

/// The map and its iterators.
pub mod map {
    pub use super::{Entries, Keys, Map, Values};

    used!(|map: &Map<u8, u8>, _: Entries<'_, u8, u8>| {
        let _: (Keys<'_, _, _>, Values<'_, _, _>) = (map.keys(), map.values());
        let _ = (map.is_empty(), map.get(&0), map.get_or(&0, 0));
        let _ = (map.get_key(&0), map.contains_key(&0));
    });
}
