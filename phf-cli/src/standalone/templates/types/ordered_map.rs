/// An immutable map that keeps the order of the key file.
pub struct OrderedMap<K: 'static, V: 'static> {
    pub(crate) index: __PhfIndex<'static>,
    pub(crate) entries: &'static [(K, V)],
}

impl<K, V> OrderedMap<K, V> {
    /// Returns the position of `key` in the key file, counting from 0.
    #[inline(always)]
    pub fn get_index<T: Eq + PhfHash + ?Sized>(&self, key: &T) -> Option<usize>
    where
        K: PhfEq<T>,
    {
        let (entry, possible) = self.__phf_candidate(key);
        (possible && self.entries.get(entry)?.0.phf_eq(key)).then_some(entry)
    }
    /// Returns the entry at position `index` of the key file.
    pub fn index(&self, index: usize) -> Option<(&K, &V)> {
        self.entries.get(index).map(|(key, value)| (key, value))
    }
}

used!(OrderedMap<u8, u8> => index, get_index::<u8>);

// The remaining code is the same for a map that has no order.
use self::OrderedMap as Map;
