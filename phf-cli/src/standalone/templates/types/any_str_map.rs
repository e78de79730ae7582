/// Defines a map of strings, whose values have the type `$value`, and its iterators.
macro_rules! string_map { ($map:ident<$($V:ident)?> of $value:ty) => {
    /// An immutable map whose keys are strings.
    pub struct $map<$($V: 'static,)? C: Case = CaseSensitive> {
        pub(crate) keys: PackedKeys<'static, C>,
        pub(crate) values: Column<$($V)?>,
    }

    impl<$($V,)? C: Case> $map<$($V,)? C> {
        /// Returns the number of entries.
        pub const fn len(&self) -> usize {
            self.keys.rows.len() / 16
        }
        /// Returns whether there are no entries.
        pub const fn is_empty(&self) -> bool {
            self.len() == 0
        }
        /// Returns the value of `key`.
        #[inline(always)]
        pub fn get(&self, key: &str) -> Option<&'static $value> {
            self.find(key)
        }
        /// Returns the value of `key`, which need not be UTF-8.
        #[inline(always)]
        pub fn get_bytes(&self, key: &[u8]) -> Option<&'static $value> {
            self.find(key)
        }
        /// Returns the value of `word`, which may be a string or bytes.
        #[inline(always)]
        pub fn find(&self, word: &(impl AsRef<[u8]> + ?Sized)) -> Option<&'static $value> {
            let (entry, found) = find(&self.keys, word.as_ref(), true);
            found.then(|| value(self.values, entry))
        }
        /// A `const` version of `get`.
        pub const fn get_const(&self, key: &str) -> Option<&'static $value> {
            match find(&self.keys, key.as_bytes(), true) {
                (entry, true) => Some(value_const(self.values, entry)),
                (_, false) => None,
            }
        }
        /// Returns the map's own copy of `key`, and its value.
        pub fn get_entry(&self, key: &str) -> Option<(&'static str, &'static $value)> {
            let (entry, found) = find(&self.keys, key.as_bytes(), true);
            found.then(|| (key_of(&self.keys, entry), value(self.values, entry)))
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
        pub fn entries(&self) -> Entries<$($V,)? C> {
            Entries((self.keys, self.values), 0..self.len())
        }
        /// Iterates over the keys, in the order of the entries.
        pub fn keys(&self) -> Iter<C> {
            Iter(self.keys, 0..self.len())
        }
        /// Iterates over the values, in the order of the entries.
        pub fn values(&self) -> Values<$($V,)? C> {
            Values((self.keys, self.values), 0..self.len())
        }
    }

    impl<$($V: fmt::Debug,)? C: Case> fmt::Debug for $map<$($V,)? C> {
        fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
            f.debug_map().entries(self).finish()
        }
    }

    impl<$($V: Eq,)? C: Case> Eq for $map<$($V,)? C> {}
    impl<$($V: PartialEq,)? C: Case> PartialEq for $map<$($V,)? C> {
        fn eq(&self, other: &Self) -> bool {
            self.entries().eq(other)
        }
    }

    impl<$($V,)? C: Case> ops::Index<&str> for $map<$($V,)? C> {
        type Output = $value;
        #[track_caller]
        fn index(&self, key: &str) -> &$value {
            self.get(key).expect("the key is not in the map")
        }
    }

    impl<$($V,)? C: Case> IntoIterator for &$map<$($V,)? C> {
        type Item = (&'static str, &'static $value);
        type IntoIter = Entries<$($V,)? C>;
        fn into_iter(self) -> Entries<$($V,)? C> {
            self.entries()
        }
    }

    type Data<$($V,)? C> = (PackedKeys<'static, C>, Column<$($V)?>);

    /// An iterator over the entries of a map.
    pub struct Entries<$($V: 'static,)? C: Case = CaseSensitive>(
        Data<$($V,)? C>,
        ops::Range<usize>,
    );
    iterator!(
        [$($V: 'static,)? C: Case] Entries<$($V,)? C> => (&'static str, &'static $value),
        |map, entry| (key_of(&map.0, entry), value(map.1, entry))
    );

    /// An iterator over the values of a map.
    pub struct Values<$($V: 'static,)? C: Case = CaseSensitive>(
        Data<$($V,)? C>,
        ops::Range<usize>,
    );
    iterator!(
        [$($V: 'static,)? C: Case] Values<$($V,)? C> => &'static $value,
        |map, entry| value(map.1, entry)
    );
}}
