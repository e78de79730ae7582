//! Format 1's digest. It reduces a key to 64 bits, and may skip the bytes that are not needed to
//! tell a table's keys apart.

use crate::hash::case::{Case, case_bits};
use crate::hash::long::{BLOCK, block, last, prefix};
use crate::hash::random::SplitMix64;
use crate::hash::short::{Pair, ends};
use crate::v1::window::{WINDOW, window};

/// The part of a key that the digest reads. The variants go from the cheapest to the whole key.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Sample {
    /// The length and three bytes of a string; the low 64 bits of an integer.
    Bytes,
    /// The length and two words of a string; the low 64 bits of an integer.
    Words,
    /// All of a string of up to 15 bytes, and some of a longer one; all of an integer.
    Short,
    /// The length and the last 16 bytes of a string; all of an integer.
    Tail,
    /// What `Tail` reads, and also 16 bytes at this offset, which skips the keys' common prefix.
    Span(u8),
    /// The whole key.
    Whole,
}

/// A function that reduces a key to a 64-bit digest. It is used by tables in format 1, the oldest
/// version of the generated table data.
#[derive(Clone, Copy)]
pub struct Digester {
    sample: Sample,
    window_secrets: [u32; 4],
    block_secrets: [[u64; 6]; 2],
    /// The point at which the polynomial that joins several digests is evaluated.
    point: u64,
}

const MERSENNE_61: u64 = (1 << 61) - 1;

impl Digester {
    /// Creates the digest function that reads `sample` and takes its random numbers from `seed`.
    pub const fn new(sample: Sample, seed: u64) -> Self {
        let mut random = SplitMix64(seed);
        let (low, high) = (random.draw(), random.draw());
        let mut block_secrets = [[0; 6]; 2];
        let mut word = 0;
        while word < 12 {
            block_secrets[word / 6][word % 6] = random.draw();
            word += 1;
        }
        let window_secrets = split(low as u128 | (high as u128) << 64);
        Self { sample, window_secrets, block_secrets, point: random.draw() & MERSENNE_61 }
    }

    /// The digest of `string`.
    pub(crate) const fn string<C: Case>(&self, string: &[u8]) -> u64 {
        let len = string.len() as u64;
        // To ignore case, a sample sets bit 0x20 in every byte, not only in letters. That is
        // faster, and its only cost is that more keys have equal digests.
        let blur = if C::FOLD { u32::MAX / 0xff * 0x20 } else { 0 };
        let [a, b, c, d] = window(string);
        match self.sample {
            Sample::Bytes => ends(string) | (blur >> 8) as u64 | len << 24,
            Sample::Words => ((a | blur) as u64 | ((d | blur) as u64) << 32).wrapping_add(len),
            Sample::Tail if string.len() > WINDOW => {
                let [a, b, c, d] = split(u128::from_le_bytes(*last(string)));
                self.nh32([a | blur, b | blur, c | blur, d | blur]).wrapping_add(len)
            }
            Sample::Span(offset) if string.len() > WINDOW => {
                self.span(string, offset as usize, blur)
            }
            Sample::Short | Sample::Tail | Sample::Span(_) => {
                self.nh32([a | blur, b | blur, c | blur, d | blur]).wrapping_add(len)
            }
            Sample::Whole if string.len() > BLOCK => self.blocks::<C>(string),
            Sample::Whole if string.len() > WINDOW => self.compress(self.nh64::<C>(string, 0), len),
            Sample::Whole => self
                .nh32([fold::<C>(a), fold::<C>(b), fold::<C>(c), fold::<C>(d)])
                .wrapping_add(len),
        }
    }

    /// The digest of an integer, sign-extended so that it does not depend on the integer's type.
    pub(crate) const fn integer(&self, value: u128) -> u64 {
        match self.sample {
            Sample::Bytes | Sample::Words => value as u64,
            // No string that fits a window has this length, which keeps integers apart from
            // strings.
            _ => self.compress(value, WINDOW as u64 + 1),
        }
    }

    /// Appends `digest` to a sequence of digests. `so_far` is the digest of that sequence.
    pub(crate) const fn join(&self, so_far: u64, digest: u64) -> u64 {
        match self.sample {
            Sample::Bytes | Sample::Words => {
                so_far.wrapping_mul(self.point | 1).wrapping_add(digest)
            }
            _ => self.horner(self.horner(so_far, (digest >> 32) as u32), digest as u32),
        }
    }

    /// The digest of an empty sequence. It is not zero, so that leading zeros change the result.
    pub(crate) const NOTHING_JOINED: u64 = 1;

    /// One step of a polynomial modulo 2⁶¹ − 1, reduced only as far as the next step needs.
    const fn horner(&self, so_far: u64, coefficient: u32) -> u64 {
        let product = so_far as u128 * self.point as u128;
        let sum = (product as u64 & MERSENNE_61) + (product >> 61) as u64 + coefficient as u64;
        (sum & MERSENNE_61) + (sum >> 61)
    }

    /// NH, the compression function of UMAC, on 32-bit words.
    const fn nh32(&self, [a, b, c, d]: [u32; 4]) -> u64 {
        let secrets = &self.window_secrets;
        let left = a.wrapping_add(secrets[0]) as u64 * b.wrapping_add(secrets[1]) as u64;
        let right = c.wrapping_add(secrets[2]) as u64 * d.wrapping_add(secrets[3]) as u64;
        left.wrapping_add(right)
    }

    /// The digest for [`Sample::Span`]. A sample needs no proven bound on collisions, so the two
    /// halves of its NH sum are simply combined with XOR.
    const fn span(&self, string: &[u8], offset: usize, blur: u32) -> u64 {
        let (blur, secrets) = (blur as u64 * 0x1_0000_0001, &self.block_secrets[0]);
        let end = if offset + 16 < string.len() { offset + 16 } else { string.len() };
        let Pair { low: a, high: b } = Pair::load(last(prefix(string, end)));
        let Pair { low: c, high: d } = Pair::load(last(string));
        let sum = nh64_term(a | blur, b | blur, secrets, 0).wrapping_add(nh64_term(
            c | blur,
            d | blur,
            secrets,
            2,
        ));
        (sum as u64 ^ (sum >> 64) as u64).wrapping_add(string.len() as u64)
    }

    const fn compress(&self, value: u128, len: u64) -> u64 {
        self.nh32(split(value)).wrapping_add(len)
    }

    /// NH on 64-bit words. `which` selects the secrets of the first block (0) or the second (1).
    const fn nh64<C: Case>(&self, string: &[u8], which: usize) -> u128 {
        let (pairs, secrets) = (block(string), &self.block_secrets[which]);
        let (mut sum, mut at) = (0_u128, 0);
        while at < pairs.len() {
            let Pair { low, high } = pairs[at].fold::<C>();
            sum = sum.wrapping_add(nh64_term(low, high, secrets, 2 * at));
            at += 1;
        }
        sum
    }

    const fn two_blocks<C: Case>(&self, string: &[u8]) -> u64 {
        let (first, last) = (prefix(string, BLOCK), last::<BLOCK>(string));
        let sum = self.nh64::<C>(first, 0).wrapping_add(self.nh64::<C>(last, 1));
        self.compress(sum, string.len() as u64)
    }

    const fn blocks<C: Case>(&self, string: &[u8]) -> u64 {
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

const fn nh64_term(left: u64, right: u64, secrets: &[u64; 6], at: usize) -> u128 {
    left.wrapping_add(secrets[at]) as u128 * right.wrapping_add(secrets[at + 1]) as u128
}

const fn split(value: u128) -> [u32; 4] {
    [value as u32, (value >> 32) as u32, (value >> 64) as u32, (value >> 96) as u32]
}

const fn fold<C: Case>(word: u32) -> u32 {
    word | case_bits::<C>(word as u64) as u32
}
