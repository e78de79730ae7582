//! Keeps the outcome of a lookup out of the branch predictor, which cannot guess it.
//!
//! A mispredicted branch costs more than a whole lookup. So a lookup does all of its work for
//! every probe, and leaves it to the caller's code whether anything branches.

use crate::engine::index::Index;
use crate::engine::preload::{conceal, preload, stand_in};
use core::hint::select_unpredictable;

/// Where a key can be, and whether it is. It fits two registers.
#[derive(Clone, Copy)]
pub struct Found {
    /// A slot or an entry, which may be out of range.
    pub place: usize,
    /// Zero if the key is there.
    pub difference: u64,
}

impl Found {
    /// No table has this place.
    pub const NOTHING: Self = Self { place: u32::MAX as usize, difference: 1 };

    /// The same, with the entry in place of the slot.
    #[inline(always)]
    pub const fn through(self, index: &Index<'_>) -> Self {
        Self { place: index.get(self.place), difference: self.difference }
    }

    /// Whether the key is among `len` entries.
    #[inline(always)]
    pub const fn is_among(self, len: usize) -> bool {
        self.place < len && self.difference == 0
    }

    /// The key's entry among `len`.
    #[inline(always)]
    pub const fn entry(self, len: usize) -> Option<usize> {
        if self.is_among(len) { Some(self.place) } else { None }
    }

    /// The key's entry among `len`, or else `u32::MAX`, with no branch on which.
    #[inline(always)]
    pub fn entry_or_max(self, len: usize) -> usize {
        let is_hit = (self.place < len) & (self.difference == 0);
        select_unpredictable(is_hit, self.place, Self::NOTHING.place)
    }

    /// The `value` of the key's item.
    #[inline(always)]
    pub fn value<T, V: 'static>(self, items: &[T], value: impl FnOnce(&T) -> &V) -> Option<&V> {
        // An unoptimised build would only pay for the calls below.
        if cfg!(debug_assertions) {
            return if self.is_among(items.len()) { Some(value(&items[self.place])) } else { None };
        }
        // With one way to `None`, the caller's code has one test to turn into a conditional move.
        let Self { place, difference } = if self.place < items.len() {
            self
        } else {
            rare();
            Self { place: 0, difference: conceal(Self::NOTHING.difference) }
        };
        let value = match items.get(place) {
            Some(item) => value(item),
            None => {
                rare();
                stand_in()?
            }
        };
        preload(value);
        select_unpredictable(difference == 0, Some(value), None)
    }

    /// The `value` of the key's item, or `default`.
    #[inline(always)]
    pub fn value_or<T, V: Copy>(self, items: &[T], value: impl FnOnce(&T) -> V, default: V) -> V {
        match items.get(self.place) {
            Some(item) => select_unpredictable(self.difference == 0, value(item), default),
            None => {
                rare();
                default
            }
        }
    }
}

/// Marks the path that calls it as rare.
#[cold]
#[inline(always)]
pub const fn rare() {}
