//! The row: the 16 bytes that a table of packed strings has for each key.
//!
//! - The row of a short key is the key, padded with zeros, with its length in the last byte.
//! - The row of a long key has two numbers of four bytes: the offset of the key in the table's
//!   text at byte 0, and the key's length at byte 8. Its last byte is 0xff.

use crate::compat::copy;
use crate::hash::short::{Pair, SHORT};

/// An encoded row.
pub type Row = [u8; SHORT];

/// The length of the longest key that fits in a row. Such a key is called short.
pub const ROW_LONGEST: usize = SHORT - 1;

/// The row of a slot that has no key. No query matches its last byte.
pub const VACANT_ROW: Row = (0x80_u128 << 120).to_le_bytes();

/// Returns the row of a short `key`.
#[inline]
pub const fn short_row(key: &[u8]) -> Row {
    let mut row = [0; SHORT];
    copy(key, &mut row);
    row[ROW_LONGEST] = key.len() as u8;
    row
}

/// Returns the same row as [`short_row`], as two words. `padded` holds the `len` bytes of the key,
/// padded with zeros.
#[inline(always)]
pub const fn short_row_words(padded: Pair, len: usize) -> Pair {
    Pair { low: padded.low, high: padded.high | (len as u64) << 56 }
}

/// Returns the second word of the row of a long key that has `len` bytes.
#[inline(always)]
pub const fn long_row_end(len: usize) -> u64 {
    len as u64 | 0xff << 56
}

/// Returns the row of a long key that has `len` bytes, and starts at `offset` in the table's text.
pub const fn long_row(offset: u32, len: usize) -> Row {
    (offset as u128 | (long_row_end(len) as u128) << 64).to_le_bytes()
}
