//! Macros that define the methods and traits which the unordered and the ordered tables share.

/// Defines a map type over a slice of entries, with its iterators.
macro_rules! keyed_map {
    ($(#[$doc:meta])* $map:ident) => {
        use phf_engine::lookup::answer::Exit;
        use crate::tables::iter::define::iterator;
        use phf_keys::traits::{PhfEq, PhfHash};
        use crate::tables::keyed::lookup::Lookup;
        use core::{fmt, slice};

        $(#[$doc])*
        pub struct $map<K: 'static, V: 'static> {
            #[doc(hidden)]
            pub lookup: Lookup<'static>,
            #[doc(hidden)]
            pub entries: &'static [(K, V)],
        }

        crate::tables::common::empty! {
            impl[K, V] $map<K, V> = Self { lookup: const { Lookup::new(&[]) }, entries: &[] }
        }

        impl<K, V> $map<K, V> {
            crate::tables::common::count!("entries" in entries.len());

            /// Returns the value for `key`, or `None` if the key is not in the map.
            #[cfg_attr(not(debug_assertions), inline(always))]
            pub fn get<T>(&self, key: &T) -> Option<&V>
            where
                T: Eq + PhfHash + ?Sized,
                K: PhfEq<T>,
            {
                self.get_entry(key).map(|(_, value)| value)
            }

            /// Returns the value for `key`, or `default` if the key is not in the map.
            ///
            /// With integer keys, this does not branch on whether the key is in the map. That is
            /// faster when hits and misses are hard to predict. Comparing other keys, such as
            /// strings, still branches; [`StrMap::get_or`](crate::StrMap::get_or) does not.
            #[cfg_attr(not(debug_assertions), inline(always))]
            pub fn get_or<T>(&self, key: &T, default: V) -> V
            where
                T: Eq + PhfHash + ?Sized,
                K: PhfEq<T>,
                V: Copy,
            {
                let found = self.lookup.find(self.entries, key, Exit::Never);
                found.value_or(self.entries, |entry| entry.1, default)
            }

            /// Returns the map's own copy of `key`. This is useful for interning.
            #[cfg_attr(not(debug_assertions), inline(always))]
            pub fn get_key<T>(&self, key: &T) -> Option<&K>
            where
                T: Eq + PhfHash + ?Sized,
                K: PhfEq<T>,
            {
                self.get_entry(key).map(|(key, _)| key)
            }

            /// Returns the map's own copy of `key`, and its value.
            #[cfg_attr(not(debug_assertions), inline(always))]
            pub fn get_entry<T>(&self, key: &T) -> Option<(&K, &V)>
            where
                T: Eq + PhfHash + ?Sized,
                K: PhfEq<T>,
            {
                let (key, value) = self.lookup.find(self.entries, key, Exit::Early).item(self.entries)?;
                Some((key, value))
            }

            /// Returns the map's own copy of `key`, and its value. This is the name that `std` uses
            /// for [`get_entry`](Self::get_entry).
            ///
            /// ```
            /// let ports: phf::Map<&str, u16> = phf::phf_map! { "ssh" => 22 };
            /// assert_eq!(ports.get_key_value("ssh"), Some((&"ssh", &22)));
            /// ```
            #[inline]
            pub fn get_key_value<T>(&self, key: &T) -> Option<(&K, &V)>
            where
                T: Eq + PhfHash + ?Sized,
                K: PhfEq<T>,
            {
                self.get_entry(key)
            }

            /// Looks up each of `keys`, and yields the values in the same order. See
            /// [`StrMap::get_batch`](crate::StrMap::get_batch) for when this is faster than `get`.
            ///
            /// ```
            /// let squares: phf::OrderedMap<u32, u32> = phf::phf_ordered_map! { 2 => 4, 3 => 9 };
            /// assert!(squares.get_batch(&[3, 5]).eq([Some(&9), None]));
            /// ```
            #[inline]
            pub fn get_batch<'a, T, Q>(
                &'a self,
                keys: &'a [Q],
            ) -> impl ExactSizeIterator<Item = Option<&'static V>> + 'a
            where
                T: Eq + PhfHash + ?Sized + 'a,
                Q: core::borrow::Borrow<T>,
                K: PhfEq<T>,
            {
                let entries = self.entries;
                self.lookup.find_batch(entries, keys).map(|found| Some(&found.item(entries)?.1))
            }

            /// Whether `key` is in the map.
            #[cfg_attr(not(debug_assertions), inline(always))]
            pub fn contains_key<T>(&self, key: &T) -> bool
            where
                T: Eq + PhfHash + ?Sized,
                K: PhfEq<T>,
            {
                self.get_entry(key).is_some()
            }

            /// Iterates over the keys and their values.
            pub fn entries(&self) -> Entries<'_, K, V> {
                Entries { inner: self.entries.iter() }
            }

            /// Iterates over the keys and their values. This is the name that `std` uses for
            /// [`entries`](Self::entries).
            ///
            /// ```
            /// let ports: phf::Map<&str, u16> = phf::phf_map! { "ssh" => 22 };
            /// assert!(ports.iter().eq([(&"ssh", &22)]));
            /// ```
            pub fn iter(&self) -> Entries<'_, K, V> {
                self.entries()
            }

            /// Iterates over the keys, in the order of [`entries`](Self::entries).
            pub fn keys(&self) -> Keys<'_, K, V> {
                Keys { inner: self.entries.iter() }
            }

            /// Iterates over the values, in the order of [`entries`](Self::entries).
            pub fn values(&self) -> Values<'_, K, V> {
                Values { inner: self.entries.iter() }
            }
        }

        impl<K: fmt::Debug, V: fmt::Debug> fmt::Debug for $map<K, V> {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                f.debug_map().entries(self.entries()).finish()
            }
        }

        impl<K: Eq, V: Eq> Eq for $map<K, V> {}

        impl<K, V, T> core::ops::Index<&T> for $map<K, V>
        where
            T: Eq + PhfHash + ?Sized,
            K: PhfEq<T>,
        {
            type Output = V;

            /// Panics if the key is not in the map.
            #[inline]
            #[track_caller]
            fn index(&self, key: &T) -> &V {
                self.get(key).expect("the key is not in the map")
            }
        }

        crate::tables::common::iterable! {
            impl['a, K, V] &'a $map<K, V> => Entries<'a, K, V>, yields (&'a K, &'a V)
        }

        iterator! {
            #[doc = concat!("An iterator over the entries of a [`", stringify!($map), "`].")]
            Entries<'a, K, V> over slice::Iter<'a, (K, V)>;
            |(key, value)| -> (&'a K, &'a V) { Some((key, value)) }
            debug if K, V
        }

        iterator! {
            #[doc = concat!("An iterator over the keys of a [`", stringify!($map), "`].")]
            Keys<'a, K, V> over slice::Iter<'a, (K, V)>;
            |(key, _)| -> &'a K { Some(key) }
            debug if K
        }

        iterator! {
            #[doc = concat!("An iterator over the values of a [`", stringify!($map), "`].")]
            Values<'a, K, V> over slice::Iter<'a, (K, V)>;
            |(_, value)| -> &'a V { Some(value) }
            debug if V
        }
    };
}

/// Defines a set type and its iterator. The set wraps a map whose values are `()`.
macro_rules! keyed_set {
    ($(#[$doc:meta])* $set:ident over $map:ident) => {
        use phf_engine::lookup::answer::Exit;
        use crate::tables::iter::define::iterator;
        use phf_keys::traits::{PhfEq, PhfHash};
        use core::{fmt, slice};

        $(#[$doc])*
        pub struct $set<T: 'static> {
            #[doc(hidden)]
            pub map: $map<T, ()>,
        }

        crate::tables::common::empty!(impl[T] $set<T> = Self { map: $map::new() });

        impl<T> $set<T> {
            crate::tables::common::count!("keys" in map.len());

            /// Whether `key` is in the set.
            #[cfg_attr(not(debug_assertions), inline(always))]
            pub fn contains<U>(&self, key: &U) -> bool
            where
                U: Eq + PhfHash + ?Sized,
                T: PhfEq<U>,
            {
                self.map.contains_key(key)
            }

            /// Returns the set's own copy of `key`. This is useful for interning.
            #[cfg_attr(not(debug_assertions), inline(always))]
            pub fn get_key<U>(&self, key: &U) -> Option<&T>
            where
                U: Eq + PhfHash + ?Sized,
                T: PhfEq<U>,
            {
                self.map.get_key(key)
            }

            /// Iterates over the keys.
            pub fn iter(&self) -> Iter<'_, T> {
                Iter { inner: self.map.entries.iter() }
            }
        }

        impl<T: Eq + PhfHash> $set<T> {
            /// Returns whether `key` is in the set. Unlike `contains`, this accepts a reference to
            /// the set's own key type. `contains` cannot always do so, because a key type such as
            /// `&str` does not implement `PhfEq<Self>`.
            fn has(&self, key: &T) -> bool {
                let $map { lookup, entries } = &self.map;
                let candidate = lookup.candidate(key, Exit::Early).and_then(|entry| entries.get(entry));
                candidate.is_some_and(|(ours, ())| ours == key)
            }

            crate::tables::common::set_relations!(has);
        }

        impl<T: fmt::Debug> fmt::Debug for $set<T> {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                f.debug_set().entries(self).finish()
            }
        }

        impl<T: PartialEq> PartialEq for $set<T> {
            fn eq(&self, other: &Self) -> bool {
                self.map == other.map
            }
        }

        impl<T: Eq> Eq for $set<T> {}

        crate::tables::common::iterable!(impl['a, T] &'a $set<T> => Iter<'a, T>, yields &'a T);

        iterator! {
            #[doc = concat!("An iterator over the keys of a [`", stringify!($set), "`].")]
            Iter<'a, T> over slice::Iter<'a, (T, ())>;
            |(key, ())| -> &'a T { Some(key) }
            debug if T
        }
    };
}

pub(crate) use {keyed_map, keyed_set};
