//! Iterates over the slots of a table of packed strings.

use crate::tables::packed::keys::PackedKeys;
use core::ops::Range;
use phf_engine::hash::case::Case;

/// An iterator over a table of packed strings. It yields `(key, entry number)` for each occupied
/// slot.
pub struct PackedIter<'a, C> {
    keys: PackedKeys<'a, C>,
    slots: Range<usize>,
    remaining: usize,
}

impl<'a, C: Case> PackedIter<'a, C> {
    pub const fn new(keys: &PackedKeys<'a, C>) -> Self {
        Self { keys: *keys, slots: 0..keys.slots(), remaining: keys.len }
    }

    fn advance(
        &mut self,
        step: fn(&mut Range<usize>) -> Option<usize>,
    ) -> Option<(&'a str, usize)> {
        loop {
            if let Some(entry) = self.keys.entry_in(step(&mut self.slots)?) {
                self.remaining = self.remaining.saturating_sub(1);
                return Some(entry);
            }
        }
    }
}

impl<C> Clone for PackedIter<'_, C> {
    fn clone(&self) -> Self {
        Self { slots: self.slots.clone(), ..*self }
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
