//! Reads, folds and compares byte strings a word at a time.
//!
//! The lengths of real probes are close to random, so a branch on the length is often
//! mispredicted. A string of up to [`WINDOW`] bytes is therefore always read in the same way, as
//! four overlapping 32-bit words, and one of up to [`BLOCK`] bytes as six overlapping 64-bit
//! words. Given the length, the words determine the string.

use crate::case::Case;
use core::hint::select_unpredictable;

/// The longest string that four words are made to cover: with its length it fills 16 bytes.
pub const WINDOW: usize = 15;
/// The longest string that the first and the last word cover by themselves.
pub const NARROW_WINDOW: usize = 8;
/// The longest string that [`block_words`] covers.
pub const BLOCK: usize = 48;

/// The last [`WINDOW`] bytes of a string, or all of a shorter one.
#[derive(Clone, Copy)]
pub struct Window {
    /// The first, middle and last byte.
    pub ends: u32,
    pub words: [u32; 4],
    /// How many bytes `words` were read from: at least one word's worth.
    pub span: usize,
}

impl Window {
    #[inline(always)]
    pub fn read(string: &[u8]) -> Self {
        let tail = tail(string);
        let ends = ends(tail);
        let padded = ends.to_le_bytes();
        Self::new(ends, select_unpredictable(tail.len() >= 4, tail, &padded))
    }

    /// The same as [`Window::read`], whose way to choose without a branch is not `const`.
    #[inline(always)]
    pub const fn read_const(string: &[u8]) -> Self {
        let tail = tail(string);
        let ends = ends(tail);
        let padded = ends.to_le_bytes();
        Self::new(ends, if tail.len() >= 4 { tail } else { &padded })
    }

    #[inline(always)]
    const fn new(ends: u32, padded: &[u8]) -> Self {
        Self { ends, words: window_words(padded), span: padded.len() }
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

#[inline(always)]
const fn tail(string: &[u8]) -> &[u8] {
    string.split_at(string.len().saturating_sub(WINDOW)).1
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

/// Four words that cover a string of 4 to 16 bytes.
#[inline(always)]
pub const fn window_words(string: &[u8]) -> [u32; 4] {
    let half = if string.len() < 8 { string.len() } else { 8 };
    let (a, b) = outer_words(string.split_at(half).0);
    let (c, d) = outer_words(string.split_at(string.len() - half).1);
    [a, b, c, d]
}

#[inline(always)]
const fn outer_words(string: &[u8]) -> (u32, u32) {
    match (string.first_chunk(), string.last_chunk()) {
        (Some(first), Some(last)) => (u32::from_le_bytes(*first), u32::from_le_bytes(*last)),
        _ => (0, 0),
    }
}

/// Six words that cover a string of 16 to [`BLOCK`] bytes.
#[inline(always)]
pub const fn block_words(block: &[u8]) -> [u64; 6] {
    let spare = block.len().saturating_sub(16);
    let (a, b) = word_pair(block, 0);
    let (c, d) = word_pair(block, spare / 2);
    let (e, f) = word_pair(block, spare);
    [a, b, c, d, e, f]
}

#[inline(always)]
const fn word_pair(block: &[u8], at: usize) -> (u64, u64) {
    if let Some((_, rest)) = block.split_at_checked(at) {
        if let Some(bytes) = rest.first_chunk() {
            let pair = u128::from_le_bytes(*bytes);
            return (pair as u64, (pair >> 64) as u64);
        }
    }
    (0, 0)
}

/// The block of a long string that starts at `at`; the last one overlaps its neighbour.
#[inline(always)]
pub const fn block_at(string: &[u8], at: usize) -> &[u8] {
    let last = string.len().saturating_sub(BLOCK);
    let rest = string.split_at(if at < last { at } else { last }).1;
    rest.split_at(if rest.len() < BLOCK { rest.len() } else { BLOCK }).0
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

#[inline(always)]
pub const fn case_bits_of_words<C: Case>([a, b, c, d]: [u32; 4]) -> [u32; 4] {
    if !C::FOLD {
        return [0; 4];
    }
    let outer = case_bits::<C>(a as u64 | (d as u64) << 32);
    let inner = case_bits::<C>(b as u64 | (c as u64) << 32);
    [outer as u32, inner as u32, (inner >> 32) as u32, (outer >> 32) as u32]
}

/// Whether two strings of one length, over [`WINDOW`], are equal.
#[inline(always)]
pub const fn same_long<C: Case>(probe: &[u8], stored: &[u8]) -> bool {
    if probe.len() <= BLOCK {
        same_block::<C>(probe, stored)
    } else {
        same_blocks::<C>(probe, stored)
    }
}

const fn same_blocks<C: Case>(probe: &[u8], stored: &[u8]) -> bool {
    let mut same = true;
    let mut at = 0;
    while at < probe.len() {
        same &= same_block::<C>(block_at(probe, at), block_at(stored, at));
        at += BLOCK;
    }
    same
}

#[inline(always)]
const fn same_block<C: Case>(probe: &[u8], stored: &[u8]) -> bool {
    let (probe, stored) = (block_words(probe), block_words(stored));
    let mut difference = 0;
    let mut word = 0;
    while word < probe.len() {
        difference |= (probe[word] ^ stored[word]) & !case_bits::<C>(probe[word]);
        word += 1;
    }
    difference == 0
}
