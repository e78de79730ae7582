//! Writes the indexes that map slots to entries, and entries to slots.

use crate::engine::index::Index;

/// Returns the size in bytes of the slot-to-entry index, for a table with `slots` slots and
/// `entries` entries.
pub const fn slot_to_entry_index_len(slots: usize, entries: usize) -> usize {
    Index::len(slots, entries)
}

/// Writes the index that maps slot `slots[i]` to entry `i`. `index` must be zeroed, so that a
/// vacant slot maps to entry zero.
pub const fn write_index(slots: &[u32], index: &mut [u8]) {
    let (entries, mut entry) = (slots.len(), 0);
    let width = Index::width(entries);
    while entry < entries {
        Index::set(index, width, slots[entry] as usize, entry);
        entry += 1;
    }
}

/// Returns the slot-to-entry index that [`write_index`] writes, as an array. `LEN` must be the
/// result of [`slot_to_entry_index_len`].
pub const fn index_of<const LEN: usize>(slots: &[u32]) -> [u8; LEN] {
    let mut index = [0; LEN];
    write_index(slots, &mut index);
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
