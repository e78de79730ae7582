impl<K, V> Map<K, V> {
    /// An empty map.
    pub const fn new() -> Self {
        let index = Index {
            seed: 0,
            multiplier: 0,
            buckets: &[],
            entry_of_slot: &[],
        };
        let entries = &[];
        Self { index, entries }
    }
}

impl<K, V> Default for Map<K, V> {
    fn default() -> Self {
        Self::new()
    }
}

used!(Map::<u8, u8>::new);
