//! An immutable set of packed strings.

use crate::tables::iter::define::iterator;
use crate::tables::iter::slots::PackedIter;
use crate::tables::packed::keys::PackedKeys;
use crate::tables::word::Word;
use core::fmt;
use phf_engine::hash::case::{Case, CaseSensitive};

/// An immutable set of strings, built at compile time, with no pointer per key.
///
/// `StrSet<IgnoreAsciiCase>` ignores the case of ASCII letters. A set iterates in an unspecified
/// order, and returns its keys spelt as they were declared.
///
/// ```
/// phf::phf! {
///     static RESERVED: phf::StrSet<phf::IgnoreAsciiCase> = { "SELECT", "FROM" };
/// }
///
/// assert!(RESERVED.contains("select"));
/// assert_eq!(RESERVED.get_key("From"), Some("FROM"));
/// ```
pub struct StrSet<C: Case = CaseSensitive> {
    #[doc(hidden)]
    pub keys: PackedKeys<'static, C>,
}

crate::tables::common::empty!(impl[C: Case] StrSet<C> = Self { keys: PackedKeys::EMPTY });

impl<C: Case> StrSet<C> {
    crate::tables::common::count!("keys" in keys.len);

    /// Whether `key` is in the set.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn contains(&self, key: &str) -> bool {
        self.contains_word(key)
    }

    /// Whether `key`, which need not be UTF-8, is in the set.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn contains_bytes(&self, key: &[u8]) -> bool {
        self.contains_word(key)
    }

    /// Whether `word` is in the set. It can be a string, bytes or a [`Lexeme`](crate::Lexeme).
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn contains_word(&self, word: impl Word) -> bool {
        self.keys.entry_of(word).is_some()
    }

    /// Whether `key` is in the set. Unlike [`contains`](Self::contains), this works in `const`
    /// contexts.
    ///
    /// ```
    /// phf::phf!(static RESERVED: phf::StrSet = { "fn", "let" };);
    /// const _: () = assert!(!RESERVED.contains_const("main"));
    /// ```
    pub const fn contains_const(&self, key: &str) -> bool {
        self.keys.entry_of_const(key.as_bytes()).is_some()
    }

    /// Returns the set's own copy of `key`, spelt as it was declared.
    #[inline]
    pub fn get_key(&self, key: &str) -> Option<&'static str> {
        self.find(key)
    }

    /// Returns the set's own copy of `word`, which can be a string, bytes or a
    /// [`Lexeme`](crate::Lexeme). If you do not need the copy,
    /// [`contains_word`](Self::contains_word) is faster.
    #[inline]
    pub fn find(&self, word: impl Word) -> Option<&'static str> {
        self.keys.key_and_entry(word).map(|(key, _)| key)
    }

    /// Finds the longest key that `text` starts with. Returns that key's length in bytes, and the
    /// set's own copy of it. See [`StrMap::longest_prefix`](crate::StrMap::longest_prefix) for the
    /// cost.
    ///
    /// ```
    /// phf::phf!(static OPERATORS: phf::StrSet = { "<", "<<" };);
    /// assert_eq!(OPERATORS.longest_prefix("<<= 1"), Some((2, "<<")));
    /// ```
    #[inline]
    pub fn longest_prefix(&self, text: impl Word) -> Option<(usize, &'static str)> {
        let (len, _) = self.keys.longest_prefix(text)?;
        Some((len, self.find(text.__phf_query().get(..len)?)?))
    }

    /// Iterates over the keys.
    pub fn iter(&self) -> Iter<C> {
        Iter { inner: PackedIter::new(&self.keys) }
    }

    crate::tables::common::set_relations!(contains);
}

impl<C: Case> fmt::Debug for StrSet<C> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_set().entries(self).finish()
    }
}

/// Sets are equal if each contains every key of the other.
impl<C: Case> PartialEq for StrSet<C> {
    fn eq(&self, other: &Self) -> bool {
        self.len() == other.len() && self.is_subset(other)
    }
}

impl<C: Case> Eq for StrSet<C> {}

crate::tables::common::iterable!(impl[C: Case] &StrSet<C> => Iter<C>, yields &'static str);

iterator! {
    /// An iterator over the keys of a table of packed strings.
    Iter<C: Case = CaseSensitive> over PackedIter<'static, C>;
    |(key, _)| -> &'static str { Some(key) }
}
