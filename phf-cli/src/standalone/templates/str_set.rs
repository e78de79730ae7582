/// An immutable set of strings.
pub struct StrSet<C: Case = CaseSensitive> {
    pub(crate) keys: Rows<'static, C>,
}

impl<C: Case> StrSet<C> {
    /// The number of keys.
    pub const fn len(&self) -> usize {
        self.keys.len
    }
    /// Whether there are no keys.
    pub const fn is_empty(&self) -> bool {
        self.len() == 0
    }
    /// Whether `key` is in the set.
    #[inline(always)]
    pub fn contains(&self, key: &str) -> bool {
        self.contains_word(key)
    }
    /// Whether these bytes are a key of the set.
    #[inline(always)]
    pub fn contains_bytes(&self, key: &[u8]) -> bool {
        self.contains_word(key)
    }
    /// Whether a string or bytes are a key of the set.
    #[inline(always)]
    pub fn contains_word(&self, word: &(impl AsRef<[u8]> + ?Sized)) -> bool {
        find(&self.keys, word.as_ref(), true).1
    }
    /// Whether `key` is in the set, at compile time too.
    pub const fn contains_const(&self, key: &str) -> bool {
        find(&self.keys, key.as_bytes(), true).1
    }
    /// The set's own copy of `key`.
    pub fn get_key(&self, key: &str) -> Option<&'static str> {
        self.find(key)
    }
    /// The set's own copy of a string or bytes.
    pub fn find(&self, word: &(impl AsRef<[u8]> + ?Sized)) -> Option<&'static str> {
        let (slot, found) = find(&self.keys, word.as_ref(), true);
        found.then(|| self.keys.key(slot))
    }
    /// The keys, in no particular order.
    pub fn iter(&self) -> Iter<C> {
        Iter(self.keys, 0..self.len())
    }
    /// Whether the two sets share no key.
    pub fn is_disjoint(&self, other: &Self) -> bool {
        !self.iter().any(|key| other.contains(key))
    }
    /// Whether `other` has every key of this set.
    pub fn is_subset(&self, other: &Self) -> bool {
        self.iter().all(|key| other.contains(key))
    }
    /// Whether this set has every key of `other`.
    pub fn is_superset(&self, other: &Self) -> bool {
        other.is_subset(self)
    }
}

impl<C: Case> fmt::Debug for StrSet<C> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_set().entries(self).finish()
    }
}

impl<C: Case> Eq for StrSet<C> {}
impl<C: Case> PartialEq for StrSet<C> {
    fn eq(&self, other: &Self) -> bool {
        self.iter().eq(other)
    }
}

impl<C: Case> IntoIterator for &StrSet<C> {
    type Item = &'static str;
    type IntoIter = Iter<C>;
    fn into_iter(self) -> Iter<C> {
        self.iter()
    }
}

/// The set and its iterator.
pub mod str_set {
    pub use super::{Iter, StrSet};

    used!(|set: &StrSet, _: Iter| {
        let _ = (set.is_empty(), set.contains_bytes(b""), set.get_key(""));
        let _ = (set.contains_const(""), set.is_disjoint(set));
        set.is_superset(set)
    });
}
