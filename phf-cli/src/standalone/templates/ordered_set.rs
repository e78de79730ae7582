impl<T> OrderedSet<T> {
    /// The position of `key` in the key file, from 0.
    #[inline(always)]
    pub fn get_index<U: Eq + PhfHash + ?Sized>(&self, key: &U) -> Option<usize>
    where
        T: PhfEq<U>,
    {
        self.map.get_index(key)
    }
    /// The key at this position.
    pub fn index(&self, index: usize) -> Option<&T> {
        self.map.index(index).map(|(key, ())| key)
    }
}

used!(|set: &OrderedSet<u8>| set.index(0).and(set.get_index(&0)));
