//! The keys of a table of packed strings, and their lookup.

use crate::engine::answer::{Exit, Found};
use crate::engine::index::Index;
use crate::engine::rows::Rows;
use crate::engine::strings::Strings;
use crate::hash::case::Case;
use crate::hash::short::Pair;
use crate::key::word::{Lexeme, Word};
use crate::solve::const_errors::check_slot;
use crate::tables::packed::format::{Fallback, PackedFormat};
use crate::tables::packed::shortcut::Shortcut;
use core::marker::PhantomData;
use core::ops::Range;

/// The keys of a table of packed strings.
// The fields that an inlined lookup reads come first. Their offsets are then small, which makes the
// machine code shorter.
#[repr(C)]
pub struct PackedKeys<'a, C> {
    /// Maps slots to entries.
    pub(crate) index: Index<'a>,
    /// The function that looks up the keys which `shortcut` does not handle. It is `None` if
    /// `shortcut` handles all keys.
    fallback: Option<Fallback>,
    shortcut: Shortcut<'a>,
    pub(crate) format: PackedFormat<'a>,
    /// The number of entries.
    pub(crate) len: usize,
    case: PhantomData<C>,
}

/// Aligns a table's data to 16 bytes, so that no row crosses a cache line. A plain byte string has
/// no such alignment.
#[repr(align(16))]
pub struct Aligned<T>(pub T);

impl<C> Clone for PackedKeys<'_, C> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<C> Copy for PackedKeys<'_, C> {}

impl<'a, C: Case> PackedKeys<'a, C> {
    pub(crate) const EMPTY: Self = Self::new(&[]);

    /// Creates the keys from a table's encoded `data`. Slot `i` maps to entry `i`, unless an index
    /// is then added with [`PackedKeys::indexed`].
    pub const fn new(data: &'a [u8]) -> Self {
        let strings = Strings::read(data);
        let (shortcut, fallback) = Shortcut::of::<C>(&strings);
        Self {
            shortcut,
            fallback,
            format: PackedFormat::V2(strings),
            index: Index::IDENTITY,
            len: strings.slots(),
            case: PhantomData,
        }
    }

    /// Adds the `index` that maps each slot to one of the table's `len` entries.
    pub const fn indexed(self, len: usize, index: &'a [u8]) -> Self {
        Self { index: Index::new(len, index), len, ..self }
    }

    /// Creates a `PackedKeys` with `len` entries and no inlined lookup. Every lookup calls
    /// `fallback`.
    pub(crate) const fn without_shortcut(
        format: PackedFormat<'a>,
        fallback: Fallback,
        len: usize,
    ) -> Self {
        Self {
            shortcut: Shortcut::NONE,
            fallback: Some(fallback),
            format,
            index: Index::IDENTITY,
            len,
            case: PhantomData,
        }
    }

    /// Finds the only slot that can hold `word`, and compares that slot's key with `word`.
    #[cfg_attr(not(any(debug_assertions, optimise_for_size)), inline(always))]
    fn slot(&self, word: impl Word, exit: Exit) -> Found {
        let key = word.__phf_query();
        match self.shortcut.find_by_sample::<C>(key, exit) {
            Some(found) => found,
            None => self.slot_by_hash(word, key, exit),
        }
    }

    /// Looks up `word` like [`PackedKeys::slot`], but skips the test of its sample and always
    /// hashes it. `key` must be the bytes of `word`.
    #[cfg_attr(not(any(debug_assertions, optimise_for_size)), inline(always))]
    fn slot_by_hash(&self, word: impl Word, key: &[u8], exit: Exit) -> Found {
        if self.shortcut.covers_len(key.len()) {
            return self.shortcut.find_in_rows::<C>(word.__phf_padded(key), key.len(), exit);
        }
        match self.fallback {
            Some(fallback) => fallback(&self.format, key, exit),
            None => Found::NOTHING,
        }
    }

    /// A `const` version of [`PackedKeys::slot`]. It calls no trait methods or function pointers.
    #[cfg_attr(not(any(debug_assertions, optimise_for_size)), inline(always))]
    const fn slot_const(&self, key: &[u8]) -> Found {
        if let Some(found) = self.shortcut.find_by_sample::<C>(key, Exit::Early) {
            return found;
        }
        if self.shortcut.covers_len(key.len()) {
            return self.shortcut.find_in_rows::<C>(Pair::read(key), key.len(), Exit::Early);
        }
        if self.fallback.is_none() { Found::NOTHING } else { self.format.find_const::<C>(key) }
    }

    /// Finds the only entry that can hold `word`, and compares that entry's key with `word`.
    #[cfg_attr(not(any(debug_assertions, optimise_for_size)), inline(always))]
    pub(crate) fn find(&self, word: impl Word, exit: Exit) -> Found {
        self.slot(word, exit).slot_to_entry(&self.index, exit)
    }

    /// The number of the entry whose key is `word`, or `None` if there is no such entry.
    #[cfg_attr(not(any(debug_assertions, optimise_for_size)), inline(always))]
    pub fn entry_of(&self, word: impl Word) -> Option<usize> {
        self.find(word, Exit::Early).entry(self.len)
    }

    /// A `const` version of [`PackedKeys::entry_of`].
    #[cfg_attr(not(any(debug_assertions, optimise_for_size)), inline(always))]
    pub const fn entry_of_const(&self, key: &[u8]) -> Option<usize> {
        self.slot_const(key).slot_to_entry(&self.index, Exit::Early).entry(self.len)
    }

    /// Checks that the lookup of `keys[i]` gives `entries[i]`, for each `i` in `part`. Panics on a
    /// mismatch, which in const evaluation is a compile error.
    pub const fn check(&self, keys: &[&[u8]], entries: &[u32], part: Range<usize>) {
        let mut key = part.start;
        while key < part.end && key < keys.len() {
            let found = self.entry_of_const(keys[key]);
            check_slot(matches!(found, Some(entry) if entry == entries[key] as usize));
            key += 1;
        }
    }

    /// Returns the table's own copy of `word` and its entry number, or `None` if `word` is not a
    /// key.
    #[inline]
    pub(crate) fn key_and_entry(&self, word: impl Word) -> Option<(&'a str, usize)> {
        let found = self.slot(word, Exit::Early);
        let entry = found.slot_to_entry(&self.index, Exit::Early).entry(self.len)?;
        Some((core::str::from_utf8(self.format.found_key(found, word)?).ok()?, entry))
    }

    /// Finds the longest key that `text` starts with, and returns its length and its entry number.
    #[inline]
    pub(crate) fn longest_prefix(&self, text: impl Word) -> Option<(usize, usize)> {
        let text = text.__phf_query();
        // Use a length limit of at least `Rows::LONGEST`, even for a shorter `text`. If all keys
        // are in rows, the lengths to try are then the same for every `text`, so the compiler can
        // unroll the loop.
        let mut len = self.format.length_up_to(text.len().max(Rows::LONGEST));
        loop {
            if len <= text.len() {
                // Hash each prefix instead of testing its sample. Hashing is faster here, because
                // one wide load of `text` provides the bytes for all prefixes.
                let prefix = Lexeme::new(text, 0..len);
                let found = self.slot_by_hash(prefix, prefix.text(), Exit::Early);
                if let Some(entry) = found.slot_to_entry(&self.index, Exit::Early).entry(self.len) {
                    return Some((len, entry));
                }
            }
            len = self.format.length_up_to(len.checked_sub(1)?);
        }
    }

    /// Returns whether `key`, which was read from `slot`, really belongs in that slot. The result
    /// is `false` for a vacant slot, because a vacant row holds a copy of another slot's key.
    fn belongs_in_slot(&self, key: &[u8], slot: usize) -> bool {
        self.len == self.format.slots() || self.slot(key, Exit::Early).place == slot
    }

    /// The key in `slot` and the number of its entry, or `None` if the slot is vacant.
    pub(crate) fn entry_in(&self, slot: usize) -> Option<(&'a str, usize)> {
        let entry_of = |key: &[u8]| self.belongs_in_slot(key, slot).then(|| self.index.get(slot));
        let (key, entry) = self.format.entry_in(slot, entry_of)?;
        core::str::from_utf8(key).ok().zip(Some(entry).filter(|&entry| entry < self.len))
    }
}
