/// An immutable set.
pub struct Set<T: 'static> {
    pub(crate) map: Map<T, ()>,
}

impl<T> Set<T> {
    /// The number of keys.
    pub const fn len(&self) -> usize {
        self.map.len()
    }
    /// Whether there are no keys.
    pub const fn is_empty(&self) -> bool {
        self.map.is_empty()
    }
    /// Whether `key` is in the set.
    #[inline(always)]
    pub fn contains<U: Eq + PhfHash + ?Sized>(&self, key: &U) -> bool
    where
        T: PhfEq<U>,
    {
        self.map.contains_key(key)
    }
    /// The set's own copy of `key`.
    pub fn get_key<U: Eq + PhfHash + ?Sized>(&self, key: &U) -> Option<&T>
    where
        T: PhfEq<U>,
    {
        self.map.get_key(key)
    }
    /// The keys.
    pub fn iter(&self) -> Iter<'_, T> {
        Iter(self.map.entries, 0..self.len())
    }
}

impl<T: Eq + PhfHash> Set<T> {
    /// Whether the two sets share no key.
    pub fn is_disjoint(&self, other: &Self) -> bool {
        !self.iter().any(|key| other.has(key))
    }
    /// Whether `other` has every key of this set.
    pub fn is_subset(&self, other: &Self) -> bool {
        self.iter().all(|key| other.has(key))
    }
    /// Whether this set has every key of `other`.
    pub fn is_superset(&self, other: &Self) -> bool {
        other.is_subset(self)
    }

    fn has(&self, key: &T) -> bool {
        let entry = self.map.entries.get(self.map.candidate(key).0);
        entry.map(|(ours, ())| ours) == Some(key)
    }
}

impl<T: fmt::Debug> fmt::Debug for Set<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_set().entries(self).finish()
    }
}

impl<T: Eq> Eq for Set<T> {}
impl<T: PartialEq> PartialEq for Set<T> {
    fn eq(&self, other: &Self) -> bool {
        self.map == other.map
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
iterator!(['a, T] Iter<'a, T> => &'a T, |all, at| &all[at].0);

/// The set and its iterator.
pub mod set {
    pub use super::{Iter, Set};

    used!(|set: &Set<u8>, _: Iter<'_, u8>| {
        let _ = (set.is_empty(), set.contains(&0), set.get_key(&0));
        (set.is_disjoint(set), set.is_superset(set))
    });
}
