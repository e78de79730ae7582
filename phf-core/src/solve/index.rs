//! Writes the index that leads from slots to entries.

use super::fill;
use crate::engine::lookup::index_width;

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
    slots * index_width(entries)
}

/// Writes the index in which entry `i` is in slot `slots[i]`.
pub const fn write_index(slots: &[u32], vacant: Vacant, index: &mut [u8]) {
    let width = index_width(slots.len());
    fill(index, vacant as u8);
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
pub const fn index_of<const LEN: usize>(slots: &[u32], vacant: Vacant) -> [u8; LEN] {
    let mut index = [0; LEN];
    write_index(slots, vacant, &mut index);
    index
}
