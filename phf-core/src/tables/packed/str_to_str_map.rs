//! An immutable map from packed strings to packed strings.

use crate::tables::iter::define::iterator;
use crate::tables::iter::slots::PackedIter;
use crate::tables::packed::keys::PackedKeys;
use crate::tables::word::Word;
use core::fmt;
use phf_engine::compat::{chunks, select, substring};
use phf_engine::hash::case::{Case, CaseSensitive};
use phf_engine::lookup::answer::Exit;

/// An immutable map from strings to strings, built at compile time, with no pointer per entry.
///
/// It is used like a [`StrMap<&str>`](crate::StrMap), but is smaller. In addition to its text, each
/// value takes 4 bytes in a `StrToStrMap`. In a `StrMap<&str>` on a 64-bit target, each value takes
/// 16 bytes and needs a relocation.
///
/// ```
/// phf::phf! {
///     static MEDIA_TYPES: phf::StrToStrMap = { "png" => "image/png", "htm" | "html" => "text/html" };
/// }
///
/// assert_eq!(MEDIA_TYPES.get("htm"), Some("text/html"));
/// ```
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
    /// Creates the list. `bounds` holds little-endian `u32` offsets into `text`, and string `i`
    /// lies between offset `i` and offset `i + 1`.
    pub const fn new(text: &'static str, bounds: &'static [u8]) -> Self {
        Self { text, bounds: chunks(bounds) }
    }

    #[inline]
    const fn get(&self, entry: usize) -> Option<&'static str> {
        let Some((_, &[start, end, ..])) = self.bounds.split_at_checked(entry) else {
            return None;
        };
        substring(self.text, u32::from_le_bytes(start) as usize, u32::from_le_bytes(end) as usize)
    }
}

crate::tables::packed::str_map::packed_map!(StrToStrMap<> of str);

crate::tables::common::empty! {
    impl[C: Case] StrToStrMap<C> = Self { keys: PackedKeys::EMPTY, values: PackedTexts::new("", &[]) }
}

impl<C: Case> StrToStrMap<C> {
    /// Returns the value for `word`, which can be a string, bytes or a [`Lexeme`](crate::Lexeme).
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn find(&self, word: impl Word) -> Option<&'static str> {
        self.value(self.keys.entry_of(word)?)
    }

    /// Returns the value for `word`, or `default` if the word is not a key.
    ///
    /// ```
    /// phf::phf!(static MEDIA_TYPES: phf::StrToStrMap = { "png" => "image/png" };);
    /// assert_eq!(MEDIA_TYPES.get_or("txt", "text/plain"), "text/plain");
    /// ```
    #[inline]
    pub fn get_or<'a>(&self, word: impl Word, default: &'a str) -> &'a str {
        let found = self.keys.find(word, Exit::Never);
        select(found.difference == 0, self.value(found.place).unwrap_or(default), default)
    }

    /// Looks up each of `keys`, and yields the values in the same order. See
    /// [`StrMap::get_batch`](crate::StrMap::get_batch) for when this is faster than `get`.
    ///
    /// ```
    /// phf::phf!(static MEDIA_TYPES: phf::StrToStrMap = { "png" => "image/png" };);
    /// assert!(MEDIA_TYPES.get_batch(&["png", "txt"]).eq([Some("image/png"), None]));
    /// ```
    #[inline]
    pub fn get_batch<'a, Q: AsRef<[u8]>>(
        &'a self,
        keys: &'a [Q],
    ) -> impl ExactSizeIterator<Item = Option<&'static str>> + 'a {
        let found = self.keys.find_batch(keys, self.values.bounds);
        found.map(|found| self.value(found.entry(self.len())?))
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
