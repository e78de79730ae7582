/// An immutable set of strings.
pub struct StrSet<C: Case = CaseSensitive> {
    pub(crate) keys: PackedKeys<'static, C>,
}

impl<C: Case> StrSet<C> {
    /// Returns the number of keys.
    pub const fn len(&self) -> usize {
        self.keys.rows.len() / 16
    }
    /// Returns whether there are no keys.
    pub const fn is_empty(&self) -> bool {
        self.len() == 0
    }
    /// Returns whether `key` is in the set.
    #[inline(always)]
    pub fn contains(&self, key: &str) -> bool {
        self.contains_word(key)
    }
    /// Returns whether `key`, which need not be UTF-8, is in the set.
    #[inline(always)]
    pub fn contains_bytes(&self, key: &[u8]) -> bool {
        self.contains_word(key)
    }
    /// Returns whether `word`, which may be a string or bytes, is in the set.
    #[inline(always)]
    pub fn contains_word(&self, word: &(impl AsRef<[u8]> + ?Sized)) -> bool {
        find(&self.keys, word.as_ref(), true).1
    }
    /// A `const` version of `contains`.
    pub const fn contains_const(&self, key: &str) -> bool {
        find(&self.keys, key.as_bytes(), true).1
    }
    /// Returns the set's own copy of `key`.
    pub fn get_key(&self, key: &str) -> Option<&'static str> {
        self.find(key)
    }
    /// Returns the set's own copy of `word`, which may be a string or bytes.
    pub fn find(&self, word: &(impl AsRef<[u8]> + ?Sized)) -> Option<&'static str> {
        let (entry, found) = find(&self.keys, word.as_ref(), true);
        found.then(|| key_of(&self.keys, entry))
    }
    /// Iterates over the keys, in no particular order.
    pub fn iter(&self) -> Iter<C> {
        Iter(self.keys, 0..self.len())
    }
    /// Returns whether the two sets share no key.
    pub fn is_disjoint(&self, other: &Self) -> bool {
        !self.iter().any(|key| other.contains(key))
    }
    /// Returns whether `other` has every key of this set.
    pub fn is_subset(&self, other: &Self) -> bool {
        self.iter().all(|key| other.contains(key))
    }
    /// Returns whether this set has every key of `other`.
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

used!(StrSet => is_empty, contains_bytes, contains_const, get_key);
used!(StrSet => is_disjoint, is_superset);
