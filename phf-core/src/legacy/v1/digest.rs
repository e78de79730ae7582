//! Format 1's digest. It reduces a key to 64 bits, and may skip the bytes that are not needed to
//! tell a table's keys apart.

use crate::legacy::v1::window::{WINDOW, window};
use phf_engine::hash::case::{Case, case_bits};
use phf_engine::hash::long::{BLOCK, last, prefix, read_block};
use phf_engine::hash::random::{Draws, SplitMix64};
use phf_engine::hash::short::{Pair, ends};

/// Selects which part of a key is read to compute its digest. The variants are ordered from the
/// cheapest one to the one that reads the whole key.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Sample {
    /// Reads the length and three bytes of a string, or the low 64 bits of an integer.
    Bytes,
    /// Reads the length and two 4-byte words of a string, or the low 64 bits of an integer.
    Words,
    /// Reads all of an integer or of a string of up to 15 bytes, but only part of a longer string.
    Short,
    /// Reads the length and the last 16 bytes of a string, or all of an integer.
    Tail,
    /// Reads the same data as `Tail`, and also the 16 bytes of a string that start at the given
    /// offset. The offset is chosen to skip a prefix that the keys share.
    Span(u8),
    /// The whole key.
    Whole,
}

/// A function that reduces a key to a 64-bit digest. It is used by tables in format 1, the oldest
/// version of the generated table data.
#[derive(Clone, Copy)]
pub struct Digester {
    sample: Sample,
    /// The secrets of `nh32`, then those of `nh64` for two blocks, and then the `point`.
    draws: Draws<15>,
}

const MERSENNE_61: u64 = (1 << 61) - 1;

impl Digester {
    /// Creates the digest function that reads `sample` and takes its random numbers from `seed`.
    pub const fn new(sample: Sample, seed: u64) -> Self {
        Self { sample, draws: Draws::new(&mut SplitMix64(seed)) }
    }

    /// Several digests are combined by using them as the coefficients of a polynomial. This is the
    /// random `x` at which that polynomial is evaluated.
    const fn point(&self) -> u64 {
        self.draws.get(14) & MERSENNE_61
    }

    /// The digest of `string`.
    pub(crate) const fn string<C: Case>(&self, string: &[u8]) -> u64 {
        let len = string.len() as u64;
        // To ignore case, every sample except `Whole` sets bit 0x20 in all bytes, not only in
        // letters. That is faster than testing for letters, and its only cost is that more keys
        // have equal digests.
        let case_bits = if C::FOLD { u32::MAX / 0xff * 0x20 } else { 0 };
        let [a, b, c, d] = window(string);
        match self.sample {
            Sample::Bytes => ends(string) | (case_bits >> 8) as u64 | len << 24,
            Sample::Words => {
                ((a | case_bits) as u64 | ((d | case_bits) as u64) << 32).wrapping_add(len)
            }
            Sample::Tail if string.len() > WINDOW => {
                let [a, b, c, d] = split(u128::from_le_bytes(*last(string)));
                self.nh32([a | case_bits, b | case_bits, c | case_bits, d | case_bits])
                    .wrapping_add(len)
            }
            Sample::Span(offset) if string.len() > WINDOW => {
                self.span(string, offset as usize, case_bits)
            }
            Sample::Short | Sample::Tail | Sample::Span(_) => self
                .nh32([a | case_bits, b | case_bits, c | case_bits, d | case_bits])
                .wrapping_add(len),
            Sample::Whole if string.len() > BLOCK => self.hash_blocks::<C>(string),
            Sample::Whole if string.len() > WINDOW => self.compress(self.nh64::<C>(string, 0), len),
            Sample::Whole => self
                .nh32([fold::<C>(a), fold::<C>(b), fold::<C>(c), fold::<C>(d)])
                .wrapping_add(len),
        }
    }

    /// Returns the digest of an integer. The caller sign-extends `value` to 128 bits, so that the
    /// digest does not depend on the integer's type.
    pub(crate) const fn integer(&self, value: u128) -> u64 {
        match self.sample {
            Sample::Bytes | Sample::Words => value as u64,
            // The integer is hashed like a short string, but with a length of 16. Short strings
            // have at most 15 bytes, so an integer and a string with the same bits get different
            // digests.
            _ => self.compress(value, WINDOW as u64 + 1),
        }
    }

    /// Combines `so_far`, the digest of the earlier parts of a key, with `digest`, the digest of
    /// the next part. Returns the combined digest.
    pub(crate) const fn join(&self, so_far: u64, digest: u64) -> u64 {
        match self.sample {
            Sample::Bytes | Sample::Words => {
                so_far.wrapping_mul(self.point() | 1).wrapping_add(digest)
            }
            _ => self.horner(self.horner(so_far, (digest >> 32) as u32), digest as u32),
        }
    }

    /// The starting value for `join`, before any digest is added. It is not zero, so that leading
    /// digests of zero still change the result.
    pub(crate) const NOTHING_JOINED: u64 = 1;

    /// Returns `so_far · point + coefficient` modulo 2⁶¹ − 1, which is one step of Horner's rule.
    /// The result is only partly reduced: enough that the next step cannot overflow.
    const fn horner(&self, so_far: u64, coefficient: u32) -> u64 {
        let product = so_far as u128 * self.point() as u128;
        let sum = (product as u64 & MERSENNE_61) + (product >> 61) as u64 + coefficient as u64;
        (sum & MERSENNE_61) + (sum >> 61)
    }

    /// Hashes four 32-bit words with NH, the hash function that UMAC uses.
    const fn nh32(&self, [a, b, c, d]: [u32; 4]) -> u64 {
        let (low, high) = (self.draws.get(0), self.draws.get(1));
        let left = a.wrapping_add(low as u32) as u64 * b.wrapping_add((low >> 32) as u32) as u64;
        let right = c.wrapping_add(high as u32) as u64 * d.wrapping_add((high >> 32) as u32) as u64;
        left.wrapping_add(right)
    }

    /// Returns the digest of `string` for [`Sample::Span`]. The 128-bit NH hash is reduced to 64
    /// bits by a simple XOR of its halves, because a sample needs no proven bound on collisions.
    const fn span(&self, string: &[u8], offset: usize, case_bits: u32) -> u64 {
        let case_bits = case_bits as u64 * 0x1_0000_0001;
        let end = if offset + 16 < string.len() { offset + 16 } else { string.len() };
        let Pair { low: a, high: b } = Pair::load(last(prefix(string, end)));
        let Pair { low: c, high: d } = Pair::load(last(string));
        let first = self.nh64_term(a | case_bits, b | case_bits, 0);
        let sum = first.wrapping_add(self.nh64_term(c | case_bits, d | case_bits, 1));
        (sum as u64 ^ (sum >> 64) as u64).wrapping_add(string.len() as u64)
    }

    const fn compress(&self, value: u128, len: u64) -> u64 {
        self.nh32(split(value)).wrapping_add(len)
    }

    /// Hashes one block of up to 48 bytes with the NH hash function on 64-bit words. `which`
    /// selects the random numbers to use: 0 for the first of two blocks, and 1 for the second.
    const fn nh64<C: Case>(&self, string: &[u8], which: usize) -> u128 {
        let (pairs, mut sum, mut at) = (read_block(string), 0_u128, 0);
        while at < pairs.len() {
            let Pair { low, high } = pairs[at].fold::<C>();
            sum = sum.wrapping_add(self.nh64_term(low, high, 3 * which + at));
            at += 1;
        }
        sum
    }

    const fn nh64_term(&self, left: u64, right: u64, pair: usize) -> u128 {
        let (low, high) = (self.draws.get(2 + 2 * pair), self.draws.get(3 + 2 * pair));
        left.wrapping_add(low) as u128 * right.wrapping_add(high) as u128
    }

    const fn two_blocks<C: Case>(&self, string: &[u8]) -> u64 {
        let (first, last) = (prefix(string, BLOCK), last::<BLOCK>(string));
        let sum = self.nh64::<C>(first, 0).wrapping_add(self.nh64::<C>(last, 1));
        self.compress(sum, string.len() as u64)
    }

    const fn hash_blocks<C: Case>(&self, string: &[u8]) -> u64 {
        if string.len() <= 2 * BLOCK {
            return self.two_blocks::<C>(string);
        }
        let mut joined = Self::NOTHING_JOINED;
        let mut rest = string;
        while let Some((blocks, more @ [_, ..])) = rest.split_first_chunk::<{ 2 * BLOCK }>() {
            joined = self.join(joined, self.two_blocks::<C>(blocks));
            rest = more;
        }
        joined = self.join(joined, self.two_blocks::<C>(last::<{ 2 * BLOCK }>(string)));
        joined.wrapping_add(string.len() as u64)
    }
}

const fn split(value: u128) -> [u32; 4] {
    [value as u32, (value >> 32) as u32, (value >> 64) as u32, (value >> 96) as u32]
}

const fn fold<C: Case>(word: u32) -> u32 {
    word | case_bits::<C>(word as u64) as u32
}
