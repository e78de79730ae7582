//! String keys stored with no pointer each, in either format.

use crate::engine::answer::Found;
use crate::engine::index::Index;
use crate::engine::rows::Rows;
use crate::engine::strings::Strings;
use crate::hash::case::Case;
use crate::key::word::{Wide, Word};
use crate::solve::refusal::check_slot;
use crate::tables::finders::{Finders, Layout};
use crate::v1;
use core::marker::PhantomData;
use core::ops::Range;

/// The keys of a table of packed strings.
pub struct PackedKeys<'a, C> {
    finders: Finders,
    pub(crate) layout: Layout<'a>,
    /// From slots to entries.
    pub(crate) index: Index<'a>,
    /// The number of entries.
    pub(crate) len: usize,
    case: PhantomData<C>,
}

/// Keeps rows from lying across two cache lines, as those of a bare byte string may.
#[repr(align(16))]
pub struct Aligned<T>(pub T);

impl<C> Clone for PackedKeys<'_, C> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<C> Copy for PackedKeys<'_, C> {}

impl<'a, C: Case> PackedKeys<'a, C> {
    /// The keys of this data, of which slot `i` holds entry `i`.
    pub const fn new(data: &'a [u8]) -> Self {
        let strings = Strings::read(data);
        Self {
            finders: Finders::of::<C>(&strings),
            layout: Layout::V2(strings),
            index: Index::IDENTITY,
            len: strings.slots(),
            case: PhantomData,
        }
    }

    /// The slots hold `len` entries, as `index` says.
    pub const fn indexed(self, len: usize, index: &'a [u8]) -> Self {
        Self { index: Index::new(len, index), len, ..self }
    }

    pub(crate) const fn of_format_1(rows: v1::packed::Rows<'a>) -> Self {
        let layout = Layout::V1(rows, v1::packed::Methods::of::<C>());
        Self {
            finders: Finders::of_format_1::<C>(),
            layout,
            index: Index::IDENTITY,
            len: rows.lookup.len,
            case: PhantomData,
        }
    }

    /// The entry that `word` can be, and whether it is.
    #[inline]
    pub fn find(&self, word: impl Word) -> Found {
        let (key, wide) = word.__phf_parts();
        self.slot(key, wide, true).through(&self.index)
    }

    /// The same, with no branch on the outcome even in a large table.
    #[inline]
    pub fn find_unsifted(&self, word: impl Word) -> Found {
        let (key, wide) = word.__phf_parts();
        self.slot(key, wide, false).through(&self.index)
    }

    #[inline(always)]
    fn slot(&self, key: &[u8], wide: Wide<'_>, sift: bool) -> Found {
        match wide {
            Wide::Lone => (self.finders.lone)(&self.layout, key, sift),
            Wide::InBuffer(Some(wide)) => (self.finders.wide)(&self.layout, key, wide, sift),
            Wide::InBuffer(None) => self.slot_near_the_end(key, sift),
        }
    }

    #[cold]
    #[inline(never)]
    fn slot_near_the_end(&self, key: &[u8], sift: bool) -> Found {
        (self.finders.lone)(&self.layout, key, sift)
    }

    /// [`PackedKeys::find`] for `const` contexts.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub const fn find_const(&self, key: &[u8]) -> Found {
        match &self.layout {
            Layout::V1(rows, _) => v1::packed::find::<C>(rows, key),
            Layout::V2(strings) => strings.find::<C>(key, None, true).through(&self.index),
        }
    }

    /// The entry of `word`.
    #[inline]
    pub fn entry_of(&self, word: impl Word) -> Option<usize> {
        self.find(word).entry(self.len)
    }

    /// [`PackedKeys::entry_of`] for `const` contexts.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub const fn entry_of_const(&self, key: &[u8]) -> Option<usize> {
        self.find_const(key).entry(self.len)
    }

    /// Stops the build unless each of `keys` that is in `part` has its number of `entries`.
    pub const fn check(&self, keys: &[&[u8]], entries: &[u32], part: Range<usize>) {
        let mut key = part.start;
        while key < part.end && key < keys.len() {
            let found = self.find_const(keys[key]);
            check_slot(found.is_among(self.len) && found.place == entries[key] as usize);
            key += 1;
        }
    }

    /// The table's own copy of `word`, and its entry.
    #[inline]
    pub(crate) fn key_and_entry(&self, word: impl Word) -> Option<(&'a str, usize)> {
        let (key, wide) = word.__phf_parts();
        let found = self.slot(key, wide, true);
        let entry = found.through(&self.index).entry(self.len)?;
        let stored = match &self.layout {
            Layout::V1(rows, methods) => (methods.candidate)(rows, key),
            _ => self.row_in(found.place),
        };
        Some((core::str::from_utf8(stored?).ok()?, entry))
    }

    /// The length and the entry of the longest key that `text` starts with.
    #[inline]
    pub(crate) fn longest_prefix(&self, text: impl Word) -> Option<(usize, usize)> {
        let (text, wide) = text.__phf_parts();
        let wide =
            if let Wide::InBuffer(_) = wide { wide } else { Wide::InBuffer(text.first_chunk()) };
        // Where all keys are in rows, these lengths do not depend on the text, so the loop unrolls.
        let mut len = self.length_up_to(text.len().max(Rows::LONGEST));
        loop {
            if let Some(prefix) = text.get(..len) {
                let found = self.slot(prefix, wide, true).through(&self.index);
                if let Some(entry) = found.entry(self.len) {
                    return Some((len, entry));
                }
            }
            len = self.length_up_to(len.checked_sub(1)?);
        }
    }

    /// The greatest length that a key may have, up to `most`.
    #[inline(always)]
    fn length_up_to(&self, most: usize) -> usize {
        match &self.layout {
            Layout::V1(rows, _) => most.min(rows.longest),
            Layout::V2(strings) => strings.length_up_to(most),
        }
    }

    /// The number of slots.
    pub(crate) const fn slots(&self) -> usize {
        match &self.layout {
            Layout::V1(rows, _) => rows.rows.len(),
            Layout::V2(strings) => strings.slots(),
        }
    }

    /// The key in a slot that has one, as it was declared.
    pub(crate) fn row_in(&self, slot: usize) -> Option<&'a [u8]> {
        match &self.layout {
            Layout::V1(rows, methods) => Some((methods.entry_in)(rows, slot)?.0),
            Layout::V2(strings) => strings.key_in(slot),
        }
    }

    /// The key and the entry in a slot, unless it is vacant.
    pub(crate) fn entry_in(&self, slot: usize) -> Option<(&'a str, usize)> {
        let (key, entry) = match &self.layout {
            Layout::V1(rows, methods) => (methods.entry_in)(rows, slot)?,
            _ => (self.row_in(slot)?, self.index.get(slot)),
        };
        core::str::from_utf8(key).ok().zip(Some(entry).filter(|&entry| entry < self.len))
    }
}
