//! Reads a string of up to 15 bytes as four overlapping words.

use phf_engine::compat::chunks;
use phf_engine::hash::long::prefix;
use phf_engine::hash::short::ends;

/// The length in bytes of the longest string that [`window`] reads completely. That function reads
/// four 4-byte words, so it skips some bytes of a longer string.
pub const WINDOW: usize = 15;

/// Placeholder bytes that `window` reads when it has fewer than four bytes of input. The first word
/// is zero, so that the string's own bytes can be ORed into it.
const PLACEHOLDER: &[u8] = b"\0\0\0\0           ";

/// Reads four 4-byte words: the first, middle and last complete word of `string`, and its last four
/// bytes.
///
/// If the string is longer than [`WINDOW`], only its first `len % 16` bytes are read. If that
/// leaves fewer than four bytes, the first, middle and last byte of the whole string are read
/// instead.
pub const fn window(string: &[u8]) -> [u32; 4] {
    let head = prefix(string, string.len() & WINDOW);
    let (source, filler) =
        if head.len() >= 4 { (head, 0) } else { (PLACEHOLDER, ends(string) as u32) };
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
