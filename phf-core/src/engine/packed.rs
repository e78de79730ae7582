//! String keys stored in their slots, with no pointer per key.

use crate::engine::branchless::{Chain, answer, sift};
use crate::engine::layout::Probe;
use crate::engine::lookup::Lookup;
use crate::hash::case::Case;
use crate::hash::digest::Sample;
use crate::hash::words::{
    NARROW_WINDOW, WINDOW, Window, ends, long_difference, prefix, window_words,
};
use core::hint::black_box;
use core::marker::PhantomData;
use core::ops::Range;

/// One slot of a table of packed keys.
///
/// A key of up to 15 bytes stands in the row itself, and the last byte is its length. A longer
/// key stands in the table's spill area, and the row holds its offset and length.
pub struct Row;

impl Row {
    /// The size of a row.
    pub const BYTES: usize = WINDOW + 1;
    /// The row of an empty slot. Blanks are the padding that is shortest in source.
    pub const EMPTY: [u8; Self::BYTES] = *b"               \xff";
    const SPILLED: u8 = 0xfe;

    /// The length of the longest of `keys`, and the size of the spill area that they need.
    pub const fn measure(mut keys: &[&[u8]]) -> (usize, usize) {
        let (mut longest, mut spill) = (0, 0);
        while let [key, rest @ ..] = keys {
            longest = if key.len() > longest { key.len() } else { longest };
            spill += if key.len() > WINDOW { key.len() } else { 0 };
            keys = rest;
        }
        (longest, spill)
    }

    /// The row for `key`. A long key is also appended to `spill`, of which `used` bytes are taken.
    pub const fn pack(key: &[u8], spill: &mut [u8], used: &mut usize) -> [u8; Self::BYTES] {
        let mut row = Self::EMPTY;
        if key.len() > WINDOW {
            let place = *used as u64 | (key.len() as u64) << 32;
            copy(&place.to_le_bytes(), &mut row);
            copy(key, spill.split_at_mut(*used).1);
            *used += key.len();
            row[WINDOW] = Self::SPILLED;
        } else {
            copy(&ends(key).to_le_bytes(), &mut row);
            copy(key, &mut row);
            row[WINDOW] = key.len() as u8;
        }
        row
    }

    /// The length of the key that stands in the row. The marks for none come out too large for
    /// any slice.
    #[inline(always)]
    const fn inline_len(row: &[u8; Self::BYTES]) -> usize {
        row[WINDOW] as i8 as usize
    }

    /// The offset and length in the spill area, if the row is marked so.
    #[inline(always)]
    const fn spilled(
        &[ref place @ .., _, _, _, _, _, _, _, _]: &[u8; Self::BYTES],
    ) -> (usize, usize) {
        let place = u64::from_le_bytes(*place);
        (place as u32 as usize, (place >> 32) as usize)
    }
}

/// Keeps rows from lying across two cache lines, as those of a bare byte string may.
#[repr(align(16))]
pub struct Aligned<T>(pub T);

/// Copies `from` to the start of `to`.
pub const fn copy(from: &[u8], to: &mut [u8]) {
    to.split_at_mut(from.len()).0.copy_from_slice(from);
}

/// The keys of a table of packed strings.
pub struct PackedKeys<'a, C> {
    pub(crate) lookup: Lookup<'a>,
    pub(crate) rows: &'a [[u8; Row::BYTES]],
    spill: &'a [u8],
    /// Whether two words cover every key.
    narrow: bool,
    case: PhantomData<C>,
}

impl<'a, C: Case> PackedKeys<'a, C> {
    /// `rows` has a [`Row`] for each slot of `lookup`, and no key is longer than `longest`.
    pub const fn new(lookup: Lookup<'a>, longest: usize, rows: &'a [u8], spill: &'a [u8]) -> Self {
        let narrow = longest <= NARROW_WINDOW;
        Self { lookup, rows: rows.as_chunks().0, spill, narrow, case: PhantomData }
    }

    /// What `values` has for `key`, and the key's slot.
    #[inline(always)]
    pub(crate) fn get<'v, V: 'static>(
        &self,
        key: &[u8],
        values: &'v [V],
    ) -> Option<(usize, &'v V)> {
        // Two copies of the search, each simplified for its lengths, are faster than a shared one.
        let (probe, difference) = if self.spills(key) {
            self.search(key, &Window::read(key), true)?
        } else {
            self.search(key, &Window::read(key), false)?
        };
        let value = values.get(self.lookup.entry_in(probe.slot))?;
        let is_quick = !C::FOLD && matches!(self.lookup.digester.sample, Sample::Bytes);
        let chain = if is_quick { Chain::Short } else { Chain::Long };
        answer(probe, difference, chain, (probe.slot, value), value)
    }

    /// The slot and the entry number of `key`.
    #[inline(always)]
    pub const fn find_const(&self, key: &[u8]) -> Option<(usize, usize)> {
        let Some((probe, 0)) = self.search(key, &Window::read_const(key), self.spills(key)) else {
            return None;
        };
        match self.lookup.candidate(probe) {
            Some(entry) => Some((probe.slot, entry)),
            None => None,
        }
    }

    /// The slot of `key`.
    #[inline(always)]
    pub fn slot_of(&self, key: &[u8]) -> Option<usize> {
        Some(self.get(key, &[(); usize::MAX][..self.lookup.len])?.0)
    }

    /// The entry number of `key`.
    #[inline(always)]
    pub fn entry_of(&self, key: &[u8]) -> Option<usize> {
        Some(self.lookup.entry_in(self.slot_of(key)?))
    }

    /// Where `key` can be, and zero if it is the key there.
    #[inline(always)]
    const fn search(&self, key: &[u8], window: &Window, spills: bool) -> Option<(Probe, u64)> {
        let probe = self.lookup.probe(self.lookup.digester.string::<C>(key, window));
        let Some(probe) = sift(probe, self.lookup.len) else { return None };
        match self.compare(probe.slot, key, window, spills) {
            Some(difference) => Some((probe, difference)),
            None => None,
        }
    }

    /// Zero if `key` is the key in `slot`.
    #[inline(always)]
    pub(crate) const fn compare(
        &self,
        slot: usize,
        key: &[u8],
        window: &Window,
        spills: bool,
    ) -> Option<u64> {
        if slot >= self.rows.len() {
            return None;
        }
        let row = &self.rows[slot];
        if !spills {
            let words = window.difference::<C>(window_words(prefix(row, window.span)), self.narrow);
            return Some(words as u64 | (Row::inline_len(row) ^ key.len()) as u64);
        }
        let (offset, len) = Row::spilled(row);
        let other_length = (row[WINDOW] ^ Row::SPILLED) as u64 | (len ^ key.len()) as u64;
        // A row of another length has no offset to follow; a mask picks zero without a branch.
        let offset = offset & black_box((other_length == 0) as usize).wrapping_neg();
        match self.spill.split_at_checked(offset) {
            Some((_, rest)) if rest.len() >= key.len() => {
                Some(other_length | long_difference::<C>(key, prefix(rest, key.len())))
            }
            _ => None,
        }
    }

    /// A table without long keys lets a long probe take the short path, where its length fails it.
    #[inline(always)]
    pub(crate) const fn spills(&self, key: &[u8]) -> bool {
        !self.spill.is_empty() && key.len() > WINDOW
    }

    /// The key in a slot, as it was declared.
    pub(crate) fn key_in(&self, slot: usize) -> Option<&'a str> {
        let row = self.rows.get(slot)?;
        let bytes = if row[WINDOW] == Row::SPILLED {
            let (offset, len) = Row::spilled(row);
            self.spill.get(offset..)?.get(..len)?
        } else {
            row.get(..Row::inline_len(row))?
        };
        core::str::from_utf8(bytes).ok()
    }

    pub(crate) const fn iter(&self) -> PackedIter<'a, C> {
        let keys = Self { ..*self };
        PackedIter { keys, slots: 0..self.rows.len(), remaining: self.lookup.len }
    }
}

/// Yields each key with its entry number.
pub struct PackedIter<'a, C> {
    keys: PackedKeys<'a, C>,
    slots: Range<usize>,
    remaining: usize,
}

impl<'a, C: Case> PackedIter<'a, C> {
    fn advance(
        &mut self,
        step: fn(&mut Range<usize>) -> Option<usize>,
    ) -> Option<(&'a str, usize)> {
        loop {
            let slot = step(&mut self.slots)?;
            let entry = self.keys.lookup.entry_in(slot);
            if let Some(key) = self.keys.key_in(slot).filter(|_| entry < self.keys.lookup.len) {
                self.remaining = self.remaining.saturating_sub(1);
                return Some((key, entry));
            }
        }
    }
}

impl<C> Clone for PackedIter<'_, C> {
    fn clone(&self) -> Self {
        Self { keys: PackedKeys { ..self.keys }, slots: self.slots.clone(), ..*self }
    }
}

impl<'a, C: Case> Iterator for PackedIter<'a, C> {
    type Item = (&'a str, usize);

    fn next(&mut self) -> Option<Self::Item> {
        self.advance(Iterator::next)
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        (self.remaining, Some(self.remaining))
    }
}

impl<C: Case> DoubleEndedIterator for PackedIter<'_, C> {
    fn next_back(&mut self) -> Option<Self::Item> {
        self.advance(DoubleEndedIterator::next_back)
    }
}
