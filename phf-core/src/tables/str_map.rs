//! An immutable map from packed strings.

use crate::engine::packed::{PackedIter, PackedKeys};
use crate::hash::case::{Case, CaseSensitive};
use crate::tables::iter::iterator;
use core::fmt;

/// An immutable map from strings, built at compile time, with no pointer per key.
///
/// `StrMap<V, IgnoreAsciiCase>` ignores the case of ASCII letters. Either kind iterates in an
/// unspecified order and gives keys back as they were declared.
pub struct StrMap<V: 'static, C: Case = CaseSensitive> {
    #[doc(hidden)]
    pub keys: PackedKeys<'static, C>,
    #[doc(hidden)]
    pub values: &'static [V],
}

/// What a map from packed strings can do, given `get_bytes`, `get_entry` and `entries`.
macro_rules! packed_map {
    ($map:ident<$($param:ident)?> of $value:ty) => {
        impl<$($param,)? C: Case> $map<$($param,)? C> {
            /// The number of entries.
            #[inline]
            pub const fn len(&self) -> usize {
                self.keys.lookup.len
            }

            /// Whether there are no entries.
            #[inline]
            pub const fn is_empty(&self) -> bool {
                self.len() == 0
            }

            /// The value for `key`.
            #[inline(always)]
            pub fn get(&self, key: &str) -> Option<&'static $value> {
                self.get_bytes(key.as_bytes())
            }

            /// The map's own copy of `key`, spelt as it was declared.
            #[inline]
            pub fn get_key(&self, key: &str) -> Option<&'static str> {
                self.get_entry(key).map(|(key, _)| key)
            }

            /// Whether `key` is in the map.
            #[inline(always)]
            pub fn contains_key(&self, key: &str) -> bool {
                self.keys.slot_of(key.as_bytes()).is_some()
            }

            /// [`contains_key`](Self::contains_key) for `const` contexts.
            pub const fn contains_const(&self, key: &str) -> bool {
                self.keys.find_const(key.as_bytes()).is_some()
            }

            /// Iterates over the keys, in the order of [`entries`](Self::entries).
            pub fn keys(&self) -> crate::tables::str_set::Iter<C> {
                crate::tables::str_set::Iter { inner: self.keys.iter() }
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

        /// Maps are equal if each gives the same value for every key.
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

impl<V, C: Case> StrMap<V, C> {
    /// The value for `key`, which need not be UTF-8.
    #[inline(always)]
    pub fn get_bytes(&self, key: &[u8]) -> Option<&'static V> {
        self.keys.get(key, self.values).map(|(_, value)| value)
    }

    /// [`get`](Self::get) for `const` contexts.
    #[inline(always)]
    pub const fn get_const(&self, key: &str) -> Option<&'static V> {
        match self.keys.find_const(key.as_bytes()) {
            Some((_, entry)) if entry < self.values.len() => Some(&self.values[entry]),
            _ => None,
        }
    }

    /// The map's own copy of `key`, spelt as it was declared, and its value.
    #[inline]
    pub fn get_entry(&self, key: &str) -> Option<(&'static str, &'static V)> {
        let (slot, value) = self.keys.get(key.as_bytes(), self.values)?;
        Some((self.keys.key_in(slot)?, value))
    }

    /// Iterates over the keys and their values.
    pub fn entries(&self) -> Entries<V, C> {
        Entries { inner: self.keys.iter(), values: self.values }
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
