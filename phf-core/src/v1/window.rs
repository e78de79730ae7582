//! Reads a string of up to 15 bytes as four overlapping words.

use crate::compat::chunks;
use crate::hash::long::prefix;
use crate::hash::short::ends;

/// The length in bytes of the longest string that [`window`] reads completely. That function reads
/// four 4-byte words, so it skips some bytes of a longer string.
pub const WINDOW: usize = 15;

/// The bytes that are read instead of a string of under four bytes. The string's own bytes are then
/// put into the first word.
const STAND_IN: &[u8] = b"\0\0\0\0           ";

/// Reads four 4-byte words: the first, middle and last whole word of `string`, and its last four
/// bytes. If the string is longer than [`WINDOW`], the words cover only its first `len % 16` bytes.
pub const fn window(string: &[u8]) -> [u32; 4] {
    let head = prefix(string, string.len() & WINDOW);
    let (source, filler) =
        if head.len() >= 4 { (head, 0) } else { (STAND_IN, ends(string) as u32) };
    let whole: &[[u8; 4]] = chunks(source);
    let ([first, ..], [.., last], Some(end)) = (whole, whole, source.last_chunk()) else {
        return [0; 4];
    };
    [
        u32::from_le_bytes(*first) | filler,
        u32::from_le_bytes(whole[whole.len() / 2]),
        u32::from_le_bytes(*last),
        u32::from_le_bytes(*end),
    ]
}
