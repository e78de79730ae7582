/// An immutable map whose keys are strings.
pub struct StrMap<V: 'static, C: Case = CaseSensitive> {
    pub(crate) keys: PackedKeys<'static, C>,
    pub(crate) values: Column<V>,
}

impl<V, C: Case> StrMap<V, C> {
    /// Returns the number of entries.
    pub const fn len(&self) -> usize {
        self.keys.len
    }
    /// Returns whether there are no entries.
    pub const fn is_empty(&self) -> bool {
        self.len() == 0
    }
    /// Returns the value of `key`.
    #[inline(always)]
    pub fn get(&self, key: &str) -> Option<&'static V> {
        self.find(key)
    }
    /// Returns the value of `key`, which need not be UTF-8.
    #[inline(always)]
    pub fn get_bytes(&self, key: &[u8]) -> Option<&'static V> {
        self.find(key)
    }
    /// Returns the value of `word`, which may be a string or bytes.
    #[inline(always)]
    pub fn find(&self, word: &(impl AsRef<[u8]> + ?Sized)) -> Option<&'static V> {
        let (slot, found) = find(&self.keys, word.as_ref(), true);
        found.then(|| value(self.values, slot))
    }
    /// A `const` version of `get`.
    pub const fn get_const(&self, key: &str) -> Option<&'static V> {
        match find(&self.keys, key.as_bytes(), true) {
            (slot, true) => Some(value_const(self.values, slot)),
            (_, false) => None,
        }
    }
    /// Returns the map's own copy of `key`, and its value.
    pub fn get_entry(&self, key: &str) -> Option<(&'static str, &'static V)> {
        let (slot, found) = find(&self.keys, key.as_bytes(), true);
        found.then(|| (self.keys.key(slot), value(self.values, slot)))
    }
    /// Returns the map's own copy of `key`.
    pub fn get_key(&self, key: &str) -> Option<&'static str> {
        self.get_entry(key).map(|(key, _)| key)
    }
    /// Returns whether `key` is in the map.
    #[inline(always)]
    pub fn contains_key(&self, key: &str) -> bool {
        find(&self.keys, key.as_bytes(), true).1
    }
    /// A `const` version of `contains_key`.
    pub const fn contains_const(&self, key: &str) -> bool {
        find(&self.keys, key.as_bytes(), true).1
    }
    /// Iterates over the entries, in no particular order.
    pub fn entries(&self) -> Entries<V, C> {
        Entries((self.keys, self.values), 0..self.len())
    }
    /// Iterates over the keys, in the order of the entries.
    pub fn keys(&self) -> Iter<C> {
        Iter(self.keys, 0..self.len())
    }
    /// Iterates over the values, in the order of the entries.
    pub fn values(&self) -> Values<V, C> {
        Values((self.keys, self.values), 0..self.len())
    }
}

impl<V: fmt::Debug, C: Case> fmt::Debug for StrMap<V, C> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_map().entries(self).finish()
    }
}

impl<V: Eq, C: Case> Eq for StrMap<V, C> {}
impl<V: PartialEq, C: Case> PartialEq for StrMap<V, C> {
    fn eq(&self, other: &Self) -> bool {
        self.entries().eq(other)
    }
}

impl<V, C: Case> ops::Index<&str> for StrMap<V, C> {
    type Output = V;
    #[track_caller]
    fn index(&self, key: &str) -> &V {
        self.get(key).expect("the key is not in the map")
    }
}

impl<V, C: Case> IntoIterator for &StrMap<V, C> {
    type Item = (&'static str, &'static V);
    type IntoIter = Entries<V, C>;
    fn into_iter(self) -> Entries<V, C> {
        self.entries()
    }
}

type Data<V, C> = (PackedKeys<'static, C>, Column<V>);

/// An iterator over the entries of a map.
pub struct Entries<V: 'static, C: Case = CaseSensitive>(Data<V, C>, ops::Range<usize>);
iterator!([V: 'static, C: Case] Entries<V, C> => (&'static str, &'static V), |map, slot| {
    (map.0.key(slot), value(map.1, slot))
});

/// An iterator over the values of a map.
pub struct Values<V: 'static, C: Case = CaseSensitive>(Data<V, C>, ops::Range<usize>);
iterator!([V: 'static, C: Case] Values<V, C> => &'static V, |map, slot| value(map.1, slot));

used!(StrMap<u8> => is_empty, get_bytes, get_const, get_key, keys, values);
used!(StrMap<u8> => contains_key, contains_const);
