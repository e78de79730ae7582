//! An immutable map from packed strings to packed strings.

use crate::hash::case::{Case, CaseSensitive};
use crate::key::word::Word;
use crate::tables::iter::iterator;
use crate::tables::packed::PackedKeys;
use crate::tables::packed_iter::PackedIter;
use core::fmt;

/// An immutable map from strings to strings, built at compile time, with no pointer per entry.
///
/// It answers like a [`StrMap<&str>`](crate::StrMap), which spends 16 bytes and a relocation on
/// each value where this spends 4 bytes.
pub struct StrToStrMap<C: Case = CaseSensitive> {
    #[doc(hidden)]
    pub keys: PackedKeys<'static, C>,
    #[doc(hidden)]
    pub values: PackedTexts,
}

/// A list of strings stored end to end.
#[doc(hidden)]
#[derive(Clone, Copy)]
pub struct PackedTexts {
    text: &'static str,
    bounds: &'static [[u8; 4]],
}

impl PackedTexts {
    /// String `i` lies between the offsets `i` and `i + 1` of `bounds`, which are little-endian.
    pub const fn new(text: &'static str, bounds: &'static [u8]) -> Self {
        Self { text, bounds: bounds.as_chunks().0 }
    }

    #[inline]
    const fn get(&self, entry: usize) -> Option<&'static str> {
        let Some((_, &[start, end, ..])) = self.bounds.split_at_checked(entry) else {
            return None;
        };
        let Some((head, _)) = self.text.split_at_checked(u32::from_le_bytes(end) as usize) else {
            return None;
        };
        match head.split_at_checked(u32::from_le_bytes(start) as usize) {
            Some((_, text)) => Some(text),
            None => None,
        }
    }
}

crate::tables::str_map::packed_map!(StrToStrMap<> of str);

impl<C: Case> StrToStrMap<C> {
    /// The value for a string, for bytes, or for a [`Lexeme`](crate::Lexeme).
    #[inline]
    pub fn find(&self, word: impl Word) -> Option<&'static str> {
        self.value(self.keys.entry_of(word)?)
    }

    #[inline(always)]
    const fn value(&self, entry: usize) -> Option<&'static str> {
        self.values.get(entry)
    }

    /// Iterates over the keys and their values.
    pub fn entries(&self) -> Entries<C> {
        Entries { inner: PackedIter::new(&self.keys), values: self.values }
    }
}

iterator! {
    /// An iterator over the entries of a [`StrToStrMap`].
    Entries<C: Case = CaseSensitive> over PackedIter<'static, C>, with values: PackedTexts;
    |(key, entry)| -> (&'static str, &'static str) { Some((key, values.get(entry)?)) }
}

iterator! {
    /// An iterator over the values of a [`StrToStrMap`].
    Values<C: Case = CaseSensitive> over Entries<C>;
    |(_, value)| -> &'static str { Some(value) }
}
