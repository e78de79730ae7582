//! Reads a string of up to 15 bytes as four overlapping words.

use crate::compat::chunks;
use crate::hash::long::prefix;
use crate::hash::short::ends;

/// The longest string that the words cover.
pub const WINDOW: usize = 15;

/// What is read in place of a string shorter than a word. Its ends fill in the first word.
const STAND_IN: &[u8] = b"\0\0\0\0           ";

/// The first, middle and last whole word of `string`, and its last four bytes. Of a string longer
/// than [`WINDOW`] they cover only its length modulo 16.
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
