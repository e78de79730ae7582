//! Writes the indexes that map slots to entries, and entries to slots.

use crate::lookup::index::Index;
use crate::solve::layout::Layout;
use crate::solve::work::fill;

/// Returns the size in bytes of the slot-to-entry index, for a table with `slots` slots and
/// `entries` entries. The index also covers the slot after the last one, to which the dense layout
/// maps every query that is out of range.
pub const fn slot_to_entry_index_len(slots: usize, entries: usize) -> usize {
    Index::len(slots + 1, entries)
}

/// Writes the index that maps slot `slots[i]` to entry `i`.
///
/// In the dense layout nearly every miss reaches a vacant slot. Those slots map to no entry, which
/// ends the lookup before it loads a key. In other layouts they map to entry zero, because a branch
/// that rejects only some misses would often be mispredicted.
pub const fn write_index(layout: Layout, slots: &[u32], index: &mut [u8]) {
    fill(index, index.len(), if matches!(layout, Layout::Dense) { 0xff } else { 0 });
    let (entries, mut entry) = (slots.len(), 0);
    let width = Index::width(entries);
    while entry < entries {
        Index::set(index, width, slots[entry] as usize, entry);
        entry += 1;
    }
}

/// Returns the slot-to-entry index that [`write_index`] writes, as an array. `LEN` must be the
/// result of [`slot_to_entry_index_len`].
pub const fn index_of<const LEN: usize>(layout: Layout, slots: &[u32]) -> [u8; LEN] {
    let mut index = [0; LEN];
    write_index(layout, slots, &mut index);
    index
}

/// Writes the index that maps entry `i` to slot `slots[i]`, in a table of `slot_count` slots.
pub const fn write_slots(slots: &[u32], slot_count: usize, index: &mut [u8]) {
    let (entries, width, mut entry) = (slots.len(), Index::width(slot_count), 0);
    while entry < entries {
        Index::set(index, width, entry, slots[entry] as usize);
        entry += 1;
    }
}

/// Returns the entry-to-slot index that [`write_slots`] writes, as an array. `LEN` must be
/// `Index::len(slots.len(), slot_count)`.
pub const fn slots_of<const LEN: usize>(slots: &[u32], slot_count: usize) -> [u8; LEN] {
    let mut index = [0; LEN];
    write_slots(slots, slot_count, &mut index);
    index
}
