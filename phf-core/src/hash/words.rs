//! Reads, folds and compares byte strings a word at a time.
//!
//! The lengths of real probes are close to random, so a branch on the length is often
//! mispredicted. A string of up to [`WINDOW`] bytes is therefore always read in the same way, as
//! four overlapping 32-bit words, and one of up to [`BLOCK`] bytes as six overlapping 64-bit
//! words. Given the length, the words determine the string.
//!
//! Offsets come from masks and shifts, because the compiler turns a `min` back into a branch, and
//! have forms that it can prove in bounds.

use crate::hash::case::{Case, CaseSensitive};
use core::hint::{black_box, select_unpredictable};

/// The longest string that four words are made to cover: with its length it fills 16 bytes.
pub const WINDOW: usize = 15;
/// The longest string that the first and the last word cover by themselves.
pub const NARROW_WINDOW: usize = 8;
/// The longest string that [`block_words`] covers.
pub const BLOCK: usize = 48;

/// All of a string of up to [`WINDOW`] bytes. Of a longer one, only some: its length modulo 16.
#[derive(Clone, Copy)]
pub struct Window {
    /// The first, middle and last byte.
    pub ends: u32,
    pub words: [u32; 4],
    /// How many bytes `words` were read from: at least one word's worth.
    pub span: usize,
}

/// What is read in place of a string shorter than a word. Its [`ends`] fill in the first word,
/// which makes this the start of the string's row in a packed table.
const STAND_IN: &[u8] = b"\0\0\0\0           ";

impl Window {
    #[inline(always)]
    pub fn read(string: &[u8]) -> Self {
        Self::new(string, source(string))
    }

    /// The same as [`Window::read`], whose way to choose without a branch is not `const`.
    #[inline(always)]
    pub const fn read_const(string: &[u8]) -> Self {
        let head = head(string);
        Self::new(string, if head.len() >= 4 { head } else { STAND_IN })
    }

    #[inline(always)]
    const fn new(string: &[u8], source: &[u8]) -> Self {
        let (ends, mut words) = (ends(string), window_words(source));
        let stood_in = (((string.len() & WINDOW) as i32 - 4) >> 31) as u32;
        words[0] |= ends & stood_in;
        Self { ends, words, span: source.len() }
    }

    /// Zero if `words` spell the same string. `narrow` skips the two inner words.
    #[inline(always)]
    pub const fn difference<C: Case>(&self, words: [u32; 4], narrow: bool) -> u32 {
        let [a, b, c, d] = self.words;
        let free = case_bits_of_words::<C>(self.words);
        let outer = (a ^ words[0]) & !free[0] | (d ^ words[3]) & !free[3];
        let inner = (b ^ words[1]) & !free[1] | (c ^ words[2]) & !free[2];
        if narrow { outer } else { outer | inner }
    }
}

/// What a window's words are read from.
#[inline(always)]
fn source(string: &[u8]) -> &[u8] {
    let head = head(string);
    select_unpredictable(head.len() >= 4, head, STAND_IN)
}

#[inline(always)]
const fn head(string: &[u8]) -> &[u8] {
    prefix(string, string.len() & WINDOW)
}

/// The first `len` bytes of a string that has them. All of it stands in for a panic.
#[inline(always)]
pub const fn prefix(string: &[u8], len: usize) -> &[u8] {
    match string.split_at_checked(len) {
        Some((prefix, _)) => prefix,
        None => string,
    }
}

/// The first, middle and last byte. As bytes, they begin with any string shorter than a word,
/// which is how such a string is padded.
#[inline(always)]
pub const fn ends(string: &[u8]) -> u32 {
    let len = string.len();
    if len == 0 {
        return 0;
    }
    string[0] as u32 | (string[len / 2] as u32) << 8 | (string[len - 1] as u32) << 16
}

/// Four words that cover a string of 4 to [`WINDOW`] bytes: its first, middle and last whole word,
/// and its last four bytes.
#[inline(always)]
pub const fn window_words(string: &[u8]) -> [u32; 4] {
    let whole: &[[u8; 4]] = string.as_chunks().0;
    let ([first, ..], [.., last], Some(end)) = (whole, whole, string.last_chunk()) else {
        return [0; 4];
    };
    let middle = whole[whole.len() / 2];
    [
        u32::from_le_bytes(*first),
        u32::from_le_bytes(middle),
        u32::from_le_bytes(*last),
        u32::from_le_bytes(*end),
    ]
}

/// Six words that cover a string of 16 to [`BLOCK`] bytes: its first and middle whole pair, and
/// its last 16 bytes.
#[inline(always)]
pub const fn block_words(block: &[u8]) -> [u64; 6] {
    let whole: &[[u8; 16]] = block.as_chunks().0;
    let ([first, ..], Some(end)) = (whole, last_chunk(block)) else { return [0; 6] };
    let ([a, b], [c, d], [e, f]) = (pair(first), pair(&whole[whole.len() / 2]), pair(end));
    [a, b, c, d, e, f]
}

#[inline(always)]
pub const fn pair(bytes: &[u8; 16]) -> [u64; 2] {
    match bytes.as_chunks().0 {
        [low, high] => [u64::from_le_bytes(*low), u64::from_le_bytes(*high)],
        _ => [0; 2],
    }
}

/// For long strings, the method of this name leaves a panic path behind in some callers.
#[inline(always)]
const fn last_chunk<const N: usize>(string: &[u8]) -> Option<&[u8; N]> {
    string.as_rchunks().1.last()
}

/// The first `N` bytes of a string that has them. Zeros stand in for a panic.
#[inline(always)]
pub const fn first<const N: usize>(string: &[u8]) -> &[u8; N] {
    match string.first_chunk() {
        Some(bytes) => bytes,
        None => &[0; N],
    }
}

/// The last `N` bytes, likewise.
#[inline(always)]
pub const fn last<const N: usize>(string: &[u8]) -> &[u8; N] {
    match last_chunk(string) {
        Some(bytes) => bytes,
        None => &[0; N],
    }
}

/// The bits of `word` that `C` ignores: 0x20 in each ASCII letter, or none.
#[inline(always)]
pub const fn case_bits<C: Case>(word: u64) -> u64 {
    const BYTES: u64 = u64::MAX / 0xff;
    if !C::FOLD {
        return 0;
    }
    // Seven bits a byte leave the top bit for the result of each comparison.
    let lower = (word | (BYTES * 0x20)) & (BYTES * 0x7f);
    let from_a = lower + BYTES * (0x80 - b'a' as u64);
    let past_z = lower + BYTES * (0x7f - b'z' as u64);
    (from_a & !past_z & !word & (BYTES * 0x80)) >> 2
}

/// `word` with the letters that `C` folds in lower case.
#[inline(always)]
pub const fn fold<C: Case>(word: u64) -> u64 {
    if C::FOLD { word | case_bits::<C>(word) } else { word }
}

#[inline(always)]
pub const fn case_bits_of_words<C: Case>([a, b, c, d]: [u32; 4]) -> [u32; 4] {
    if !C::FOLD {
        return [0; 4];
    }
    let outer = case_bits::<C>(a as u64 | (d as u64) << 32);
    let inner = case_bits::<C>(b as u64 | (c as u64) << 32);
    [outer as u32, inner as u32, (inner >> 32) as u32, (outer >> 32) as u32]
}

/// Whether two strings are equal, with no branch on the length of short ones.
#[inline(always)]
pub fn same_bytes(stored: &[u8], probe: &[u8]) -> bool {
    // One test, which a table of short keys always fails, finds long strings of one length.
    if stored.len() & probe.len() > WINDOW {
        return stored.len() == probe.len() && long_difference::<CaseSensitive>(probe, stored) == 0;
    }
    if probe.is_empty() {
        return stored.is_empty();
    }
    let (our_ends, [a, b, c, d]) = (ends(probe), window_words(source(probe)));
    // Where the lengths differ the probe is compared with itself, so both are read alike.
    // Indexing a hidden array keeps the compiler from making that choice a branch.
    let other_length = stored.len() ^ probe.len();
    let stored = black_box([probe, stored])[usize::from(other_length == 0)];
    let Some(stored) = stored.get(..probe.len()) else { return false };
    let [e, f, g, h] = window_words(source(stored));
    let words = (our_ends ^ ends(stored)) | (a ^ e) | (b ^ f) | (c ^ g) | (d ^ h);
    u64::from(words) | other_length as u64 == 0
}

/// Zero if two strings of one length, over [`WINDOW`], are equal.
#[inline(always)]
pub const fn long_difference<C: Case>(probe: &[u8], stored: &[u8]) -> u64 {
    if probe.len() <= BLOCK {
        block_difference::<C>(probe, stored)
    } else {
        blocks_difference::<C>(probe, stored)
    }
}

const fn blocks_difference<C: Case>(mut probe: &[u8], mut stored: &[u8]) -> u64 {
    let mut difference = block_difference::<C>(last::<BLOCK>(probe), last::<BLOCK>(stored));
    while let (Some((ours, more @ [_, ..])), Some((theirs, rest))) =
        (probe.split_first_chunk::<BLOCK>(), stored.split_first_chunk::<BLOCK>())
    {
        difference |= block_difference::<C>(ours, theirs);
        (probe, stored) = (more, rest);
    }
    difference
}

#[inline(always)]
const fn block_difference<C: Case>(probe: &[u8], stored: &[u8]) -> u64 {
    let (probe, stored) = (block_words(probe), block_words(stored));
    let mut difference = 0;
    let mut word = 0;
    while word < probe.len() {
        difference |= (probe[word] ^ stored[word]) & !case_bits::<C>(probe[word]);
        word += 1;
    }
    difference
}
