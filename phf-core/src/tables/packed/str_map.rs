//! An immutable map whose keys are packed strings.

use crate::engine::answer::Exit;
use crate::hash::case::{Case, CaseSensitive};
use crate::key::word::Word;
use crate::tables::iter::define::iterator;
use crate::tables::iter::slots::PackedIter;
use crate::tables::packed::keys::PackedKeys;
use core::fmt;

/// An immutable map from strings, built at compile time, with no pointer per key.
///
/// `StrMap<V, IgnoreAsciiCase>` ignores the case of ASCII letters. A map iterates in an unspecified
/// order, and returns its keys spelt as they were declared.
///
/// ```
/// phf::phf! {
///     static PORTS: phf::StrMap<u16> = { "ssh" => 22, "http" | "www" => 80 };
///     static UNITS: phf::StrMap<u32, phf::IgnoreAsciiCase> = { "KiB" => 1024 };
/// }
///
/// assert_eq!(PORTS.get("www"), Some(&80));
/// assert_eq!(UNITS.get_entry("kib"), Some(("KiB", &1024)));
/// ```
pub struct StrMap<V: 'static, C: Case = CaseSensitive> {
    #[doc(hidden)]
    pub keys: PackedKeys<'static, C>,
    #[doc(hidden)]
    pub values: &'static [V],
}

/// Defines the methods and traits that `StrMap` and `StrToStrMap` share. The type itself must
/// define `find`, `value` and `entries`.
macro_rules! packed_map {
    ($map:ident<$($param:ident)?> of $value:ty) => {
        impl<$($param,)? C: Case> $map<$($param,)? C> {
            crate::tables::common::count!("entries" in keys.len);

            /// Returns the value for `key`, or `None` if the key is not in the map.
            #[cfg_attr(not(any(debug_assertions, optimise_for_size)), inline(always))]
            pub fn get(&self, key: &str) -> Option<&'static $value> {
                self.find(key)
            }

            /// Returns the value for `key`, which is given as bytes and need not be UTF-8.
            #[cfg_attr(not(any(debug_assertions, optimise_for_size)), inline(always))]
            pub fn get_bytes(&self, key: &[u8]) -> Option<&'static $value> {
                self.find(key)
            }

            /// Returns the value for `key`, like [`get`](Self::get), but also works in `const`
            /// contexts.
            ///
            /// ```
            /// phf::phf!(static PORTS: phf::StrMap<u16> = { "ssh" => 22 };);
            /// const SSH: u16 = *PORTS.get_const("ssh").unwrap();
            /// assert_eq!(SSH, 22);
            /// ```
            #[inline]
            pub const fn get_const(&self, key: &str) -> Option<&'static $value> {
                match self.keys.entry_of_const(key.as_bytes()) {
                    Some(entry) => self.value(entry),
                    None => None,
                }
            }

            /// Returns the map's own copy of `key`, spelt as it was declared, and its value.
            #[inline]
            pub fn get_entry(&self, key: &str) -> Option<(&'static str, &'static $value)> {
                let (key, entry) = self.keys.key_and_entry(key)?;
                Some((key, self.value(entry)?))
            }

            /// Returns the map's own copy of `key`, and its value. This is the name that `std` uses
            /// for [`get_entry`](Self::get_entry).
            ///
            /// ```
            /// phf::phf!(static PORTS: phf::StrMap<u16> = { "ssh" => 22 };);
            /// assert_eq!(PORTS.get_key_value("ssh"), Some(("ssh", &22)));
            /// ```
            #[inline]
            pub fn get_key_value(&self, key: &str) -> Option<(&'static str, &'static $value)> {
                self.get_entry(key)
            }

            /// Finds the longest key that `text` starts with. Returns that key's length in bytes,
            /// and its value.
            ///
            /// This makes at most one lookup for each distinct length of the keys. Keys are valid
            /// UTF-8, so if `text` is a `&str`, the length is at a character boundary.
            ///
            /// ```
            /// phf::phf!(static OPERATORS: phf::StrMap<u8> = { "<" => 1, "<<" => 2 };);
            /// assert_eq!(OPERATORS.longest_prefix("<<= 1"), Some((2, &2)));
            /// ```
            #[inline]
            pub fn longest_prefix(&self, text: impl Word) -> Option<(usize, &'static $value)> {
                let (len, entry) = self.keys.longest_prefix(text)?;
                Some((len, self.value(entry)?))
            }

            /// Returns the map's own copy of `key`, spelt as it was declared.
            #[inline]
            pub fn get_key(&self, key: &str) -> Option<&'static str> {
                self.get_entry(key).map(|(key, _)| key)
            }

            /// Whether `key` is in the map.
            #[cfg_attr(not(any(debug_assertions, optimise_for_size)), inline(always))]
            pub fn contains_key(&self, key: &str) -> bool {
                self.keys.entry_of(key).is_some()
            }

            /// Whether `key` is in the map. Unlike [`contains_key`](Self::contains_key), this works
            /// in `const` contexts.
            pub const fn contains_const(&self, key: &str) -> bool {
                self.keys.entry_of_const(key.as_bytes()).is_some()
            }

            /// Iterates over the keys and their values. This is the name that `std` uses for
            /// [`entries`](Self::entries).
            ///
            /// ```
            /// phf::phf!(static PORTS: phf::StrMap<u16> = { "ssh" => 22 };);
            /// assert!(PORTS.iter().eq([("ssh", &22)]));
            /// ```
            pub fn iter(&self) -> Entries<$($param,)? C> {
                self.entries()
            }

            /// Iterates over the keys, in the order of [`entries`](Self::entries).
            pub fn keys(&self) -> crate::tables::packed::str_set::Iter<C> {
                crate::tables::packed::str_set::Iter { inner: PackedIter::new(&self.keys) }
            }

            /// Iterates over the values, in the order of [`entries`](Self::entries).
            pub fn values(&self) -> Values<$($param,)? C> {
                Values { inner: self.entries() }
            }
        }

        impl<$($param: fmt::Debug,)? C: Case> fmt::Debug for $map<$($param,)? C> {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                f.debug_map().entries(self.entries()).finish()
            }
        }

        /// Two maps are equal if they have the same keys, and equal values for each key.
        impl<$($param: PartialEq,)? C: Case> PartialEq for $map<$($param,)? C> {
            fn eq(&self, other: &Self) -> bool {
                self.len() == other.len()
                    && self.entries().all(|(key, value)| other.get(key) == Some(value))
            }
        }

        impl<$($param: Eq,)? C: Case> Eq for $map<$($param,)? C> {}

        impl<$($param,)? C: Case> core::ops::Index<&str> for $map<$($param,)? C> {
            type Output = $value;

            /// Panics if the key is not in the map.
            #[inline]
            #[track_caller]
            fn index(&self, key: &str) -> &$value {
                self.get(key).expect("the key is not in the map")
            }
        }

        impl<$($param,)? C: Case> IntoIterator for &$map<$($param,)? C> {
            type Item = (&'static str, &'static $value);
            type IntoIter = Entries<$($param,)? C>;

            fn into_iter(self) -> Self::IntoIter {
                self.entries()
            }
        }
    };
}

pub(crate) use packed_map;

packed_map!(StrMap<V> of V);

crate::tables::common::empty! {
    impl[V, C: Case] StrMap<V, C> = Self { keys: PackedKeys::EMPTY, values: &[] }
}

impl<V, C: Case> StrMap<V, C> {
    /// Returns the value for `word`, which can be a string, bytes or a [`Lexeme`](crate::Lexeme).
    ///
    /// ```
    /// phf::phf!(static PORTS: phf::StrMap<u16> = { "ssh" => 22 };);
    /// assert_eq!(PORTS.find(b"ssh"), Some(&22));
    /// assert_eq!(PORTS.find(phf::Lexeme::new("ssh://host", 0..3)), Some(&22));
    /// ```
    #[cfg_attr(not(any(debug_assertions, optimise_for_size)), inline(always))]
    pub fn find(&self, word: impl Word) -> Option<&'static V> {
        self.keys.find(word, Exit::Early).item(self.values)
    }

    /// Returns the value for `word`, or `default` if the word is not a key.
    ///
    /// This does not branch on whether `word` is a key. So it is faster than [`get`](Self::get) if
    /// hits and misses are hard to predict, and the caller does not branch on the result either.
    ///
    /// ```
    /// phf::phf!(static WEIGHTS: phf::StrMap<u32> = { "good" => 2, "great" => 3 };);
    /// let score: u32 = "a great day".split(' ').map(|word| WEIGHTS.get_or(word, 0)).sum();
    /// assert_eq!(score, 3);
    /// ```
    #[cfg_attr(not(any(debug_assertions, optimise_for_size)), inline(always))]
    pub fn get_or(&self, word: impl Word, default: V) -> V
    where
        V: Copy,
    {
        self.keys.find(word, Exit::Never).value_or(self.values, |value| *value, default)
    }

    /// Looks up each of `keys`, and yields the values in the same order.
    ///
    /// This prefetches the data for later keys. That helps when you look up many keys in a table
    /// that is too large for the processor's caches. Otherwise [`get`](Self::get) is faster. A
    /// prefetch instruction is used only on x86-64.
    ///
    /// ```
    /// phf::phf!(static PORTS: phf::StrMap<u16> = { "ssh" => 22 };);
    /// assert!(PORTS.get_batch(&["ftp", "ssh"]).eq([None, Some(&22)]));
    /// ```
    #[inline]
    pub fn get_batch<'a, Q: AsRef<[u8]>>(
        &'a self,
        keys: &'a [Q],
    ) -> impl ExactSizeIterator<Item = Option<&'static V>> + 'a {
        let values = self.values;
        self.keys.find_batch(keys, values).map(|found| found.item(values))
    }

    #[inline(always)]
    const fn value(&self, entry: usize) -> Option<&'static V> {
        if entry < self.values.len() { Some(&self.values[entry]) } else { None }
    }

    /// Iterates over the keys and their values.
    pub fn entries(&self) -> Entries<V, C> {
        Entries { inner: PackedIter::new(&self.keys), values: self.values }
    }
}

iterator! {
    /// An iterator over the entries of a [`StrMap`].
    Entries<V: 'static, C: Case = CaseSensitive> over PackedIter<'static, C>,
    with values: &'static [V];
    |(key, entry)| -> (&'static str, &'static V) { Some((key, values.get(entry)?)) }
    debug if V
}

iterator! {
    /// An iterator over the values of a [`StrMap`].
    Values<V: 'static, C: Case = CaseSensitive> over Entries<V, C>;
    |(_, value)| -> &'static V { Some(value) }
    debug if V
}
