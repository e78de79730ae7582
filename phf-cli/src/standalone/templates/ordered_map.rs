impl<K, V> OrderedMap<K, V> {
    /// The position of `key` in the key file, from 0.
    #[inline(always)]
    pub fn get_index<T: Eq + PhfHash + ?Sized>(&self, key: &T) -> Option<usize>
    where
        K: PhfEq<T>,
    {
        let (entry, possible) = self.candidate(key);
        (possible && self.entries.get(entry)?.0.phf_eq(key)).then_some(entry)
    }
    /// The entry at this position.
    pub fn index(&self, index: usize) -> Option<(&K, &V)> {
        self.entries.get(index).map(|(key, value)| (key, value))
    }
}

used!(|map: &OrderedMap<u8, u8>| map.index(0).and(map.get_index(&0)));
