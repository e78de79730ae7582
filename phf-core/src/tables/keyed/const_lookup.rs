//! `get_const` and `contains_const` for keyed tables. A `const fn` cannot call trait methods, so
//! these methods are defined separately for each key type.

use crate::tables::keyed::map::Map;
use crate::tables::keyed::ordered_map::OrderedMap;
use crate::tables::keyed::ordered_set::OrderedSet;
use crate::tables::keyed::set::Set;
use phf_engine::hash::hasher::Piece;
use phf_engine::hash::long::same_bytes;

macro_rules! const_lookup {
    ($key:ty $(where $len:ident)?, by $query:ty, |$stored:ident, $wanted:ident| $piece:expr, $equal:expr) => {
        const_lookup!(@ Map Set, $key $(where $len)?, $query, $stored, $wanted, $piece, $equal);
        const_lookup!(@ OrderedMap OrderedSet, $key $(where $len)?, $query, $stored, $wanted, $piece, $equal);
    };
    (
        @ $map:ident $set:ident, $key:ty $(where $len:ident)?,
        $query:ty, $stored:ident, $wanted:ident, $piece:expr, $equal:expr
    ) => {
        impl<V $(, const $len: usize)?> $map<$key, V> {
            /// Returns the value for `key`, like [`get`](Self::get), but also works in `const`
            /// contexts.
            ///
            /// ```
            /// const STATUS: phf::Map<u16, &str> = phf::phf_map! { 200 => "OK" };
            /// const FOUND: Option<&&str> = STATUS.get_const(&200);
            /// assert_eq!(FOUND, Some(&"OK"));
            /// ```
            #[inline]
            pub const fn get_const(&self, $wanted: &$query) -> Option<&'static V> {
                let Some(entry) = self.lookup.candidate_const($piece) else { return None };
                if entry >= self.entries.len() {
                    return None;
                }
                let ($stored, value) = &self.entries[entry];
                if $equal { Some(value) } else { None }
            }

            /// Whether `key` is in the map. Unlike [`contains_key`](Self::contains_key), this works
            /// in `const` contexts.
            #[inline]
            pub const fn contains_const(&self, key: &$query) -> bool {
                self.get_const(key).is_some()
            }
        }

        impl<$(const $len: usize)?> $set<$key> {
            /// Whether `key` is in the set. Unlike [`contains`](Self::contains), this works in
            /// `const` contexts.
            #[inline]
            pub const fn contains_const(&self, key: &$query) -> bool {
                self.map.contains_const(key)
            }
        }
    };
}

const_lookup!(&'static str, by str, |stored, key| Piece::Text(key.as_bytes()), same_bytes(stored.as_bytes(), key.as_bytes()));
const_lookup!(&'static [u8], by[u8], |stored, key| Piece::Text(key), same_bytes(stored, key));
const_lookup!([u8; N] where N, by [u8], |stored, key| Piece::Text(key), same_bytes(stored, key));
const_lookup!(&'static [u8; N] where N, by [u8], |stored, key| Piece::Text(key), same_bytes(*stored, key));

macro_rules! scalars {
    ($($scalar:ty)*) => {$(
        const_lookup!($scalar, by $scalar, |stored, key| Piece::Integer(*key as u128), *stored == *key);
    )*};
}

scalars!(u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize char bool);
