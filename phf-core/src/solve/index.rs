//! Writes the index that leads from slots to entries.

use crate::engine::index::Index;
use crate::solve::work::fill;

/// What an index says of a slot that holds no entry.
#[derive(Clone, Copy)]
pub enum Vacant {
    /// The lookup goes on to a comparison, which fails.
    FirstEntry = 0,
    /// The lookup ends here. It must, where the slot's row holds a key that `#[cfg]` took out.
    NoEntry = 0xff,
}

/// The size in bytes of the index for `entries` entries in `slots` slots.
pub const fn index_len(entries: usize, slots: usize) -> usize {
    Index::len(slots, entries)
}

/// Writes the index in which entry `i` is in slot `slots[i]`.
pub const fn write_index(slots: &[u32], vacant: Vacant, index: &mut [u8]) {
    let (entries, mut entry) = (slots.len(), 0);
    let width = Index::width(entries);
    fill(index, index.len(), vacant as u8);
    while entry < entries {
        Index::set(index, width, slots[entry] as usize, entry);
        entry += 1;
    }
}

/// [`write_index`] into an array of [`index_len`] bytes.
pub const fn index_of<const LEN: usize>(slots: &[u32], vacant: Vacant) -> [u8; LEN] {
    let mut index = [0; LEN];
    write_index(slots, vacant, &mut index);
    index
}

/// Writes the index that leads the other way, from entry `i` to `slots[i]` of `slot_count` slots.
pub const fn write_slots(slots: &[u32], slot_count: usize, index: &mut [u8]) {
    let (entries, width, mut entry) = (slots.len(), Index::width(slot_count), 0);
    while entry < entries {
        Index::set(index, width, entry, slots[entry] as usize);
        entry += 1;
    }
}

/// [`write_slots`] into an array of [`Index::len`] bytes.
pub const fn slots_of<const LEN: usize>(slots: &[u32], slot_count: usize) -> [u8; LEN] {
    let mut index = [0; LEN];
    write_slots(slots, slot_count, &mut index);
    index
}
