//! `longest_prefix` for the maps and sets whose entries hold strings or byte strings.

use crate::engine::answer::Exit;
use crate::hash::long::same_bytes;
use crate::key::word::Word;
use crate::tables::keyed::lookup::{KeyedFormat, Lookup};
use crate::tables::keyed::map::Map;
use crate::tables::keyed::ordered_map::OrderedMap;
use crate::tables::keyed::ordered_set::OrderedSet;
use crate::tables::keyed::set::Set;

impl Lookup<'_> {
    /// Finds the longest key that `text` starts with, and returns its length and its entry.
    #[inline]
    fn longest_prefix<'e, K: AsRef<[u8]>, V>(
        &self,
        entries: &'e [(K, V)],
        text: &[u8],
    ) -> Option<(usize, &'e (K, V))> {
        let lengths = match &self.0 {
            KeyedFormat::V2(keyed) if keyed.lengths.bits != 0 => keyed.lengths,
            // Data in formats 1 and 2 does not record the key lengths, so test every entry.
            _ => {
                let prefixes = entries.iter().filter(|(key, _)| text.starts_with(key.as_ref()));
                let found = prefixes.map(|entry| (entry.0.as_ref().len(), entry));
                return found.max_by_key(|&(len, _)| len);
            }
        };
        let longest = text.len().min(lengths.longest as usize);
        (0..=longest).rev().filter(|&len| lengths.may_have(len)).find_map(|len| {
            let entry = entries.get(self.candidate(&text[..len], Exit::Early)?)?;
            same_bytes(entry.0.as_ref(), &text[..len]).then_some((len, entry))
        })
    }
}

macro_rules! longest_prefix {
    ($($map:ident $set:ident of $key:ty;)*) => {$(
        impl<V> $map<$key, V> {
            /// Finds the longest key that `text` starts with. Returns that key's length in bytes,
            /// and its value.
            ///
            /// This makes at most one lookup for each length from zero to the length of the longest
            /// key, no matter how long `text` is.
            ///
            /// ```
            /// let entities: phf::Map<&[u8], char> = phf::phf_map! { b"&amp" => '&', b"&amp;" => '&' };
            /// assert_eq!(entities.longest_prefix(b"&amp;x"), Some((5, &'&')));
            /// ```
            #[inline]
            pub fn longest_prefix(&self, text: impl Word) -> Option<(usize, &'static V)> {
                let (len, (_, value)) = self.lookup.longest_prefix(self.entries, text.__phf_query())?;
                Some((len, value))
            }
        }

        impl $set<$key> {
            /// Finds the longest key that `text` starts with. Returns that key's length in bytes,
            /// and the set's own copy of the key. This takes as long as [`Map::longest_prefix`].
            ///
            /// ```
            /// let operators: phf::Set<&str> = phf::phf_set! { "<", "<<" };
            /// assert_eq!(operators.longest_prefix("<<= 1"), Some((2, "<<")));
            /// ```
            #[inline]
            pub fn longest_prefix(&self, text: impl Word) -> Option<(usize, $key)> {
                let $map { lookup, entries } = &self.map;
                let (len, (key, ())) = lookup.longest_prefix(entries, text.__phf_query())?;
                Some((len, key))
            }
        }
    )*};
}

longest_prefix! {
    Map Set of &'static str;
    Map Set of &'static [u8];
    OrderedMap OrderedSet of &'static str;
    OrderedMap OrderedSet of &'static [u8];
}
