//! Writes the index that leads from slots to entries.

use super::fill;
use crate::lookup::index_width;

/// The size in bytes of the index for `entries` entries in `slots` slots.
pub const fn index_len(entries: usize, slots: usize) -> usize {
    slots * index_width(entries)
}

/// Writes the index in which entry `i` is in slot `slots[i]`.
pub const fn write_index(slots: &[u32], index: &mut [u8]) {
    let width = index_width(slots.len());
    fill(index, u8::MAX);
    let mut entry = 0;
    while entry < slots.len() {
        let mut byte = 0;
        while byte < width {
            index[slots[entry] as usize * width + byte] = (entry >> (8 * byte)) as u8;
            byte += 1;
        }
        entry += 1;
    }
}

/// [`write_index`] into an array of [`index_len`] bytes.
pub const fn index_of<const LEN: usize>(slots: &[u32]) -> [u8; LEN] {
    let mut index = [0; LEN];
    write_index(slots, &mut index);
    index
}
