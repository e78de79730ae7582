//! The digests of packed strings, which have 64 bits.
//!
//! A digest only has to tell a table's own keys apart, because the comparison rejects every other
//! query. So the generator first tries a fast digest that has no proven bound, and checks it on the
//! keys. If two keys share that digest, it uses a slow digest that has a proven bound.

use crate::hash::case::{Case, case_bits};
use crate::hash::long::{chunk, chunks_to_cover};
use crate::hash::row::{ROW_LONGEST, short_row_words};
use crate::hash::short::Pair;

/// The fast digest mixes chunk `i` of a long key with this number to the power of `i + 1`. Each
/// chunk has its own constant, so that swapping two chunks changes the digest.
pub const CHUNK_CONSTANT: u64 = 0x9e37_79b9_7f4a_7c15;

/// The digest function of one table of packed strings.
#[derive(Clone, Copy)]
pub struct StringDigester {
    /// The random odd number that selects the function from its family.
    pub seed: u64,
    /// The fast digest reads a long key as at least this many chunks of 16 bytes. Zero selects the
    /// proven digest.
    pub chunks: u8,
}

/// A function that computes a key's digest.
pub type DigestFn = fn(StringDigester, &[u8]) -> u64;

impl StringDigester {
    /// Returns `true` for the digest that has a proven bound.
    #[inline(always)]
    pub const fn is_proven(&self) -> bool {
        self.chunks == 0
    }

    /// Returns the digest of `key`.
    #[inline]
    pub const fn digest<C: Case>(self, key: &[u8]) -> u64 {
        if self.is_proven() { self.polynomial::<C>(key) } else { self.fast::<C>(key) }
    }

    /// Returns a function that does what [`StringDigester::digest`] does, for this digester and
    /// for keys of at most `longest` bytes. It has no code for anything else.
    pub const fn up_to<C: Case>(self, longest: usize) -> DigestFn {
        match longest {
            _ if self.is_proven() => Self::polynomial::<C>,
            ..=ROW_LONGEST => Self::short::<C>,
            _ => Self::fast::<C>,
        }
    }

    #[inline]
    const fn fast<C: Case>(self, key: &[u8]) -> u64 {
        if key.len() <= ROW_LONGEST {
            return self.short::<C>(key);
        }
        let (needed, least) = (chunks_to_cover(key.len()), self.chunks as usize);
        chunk_sum::<C>(key, if needed > least { needed } else { least })
    }

    #[inline]
    const fn short<C: Case>(self, key: &[u8]) -> u64 {
        weighted_sum::<C>(short_row_words(Pair::read(key), key.len()), 1, self.seed)
    }

    /// The proven digest: the polynomial whose coefficients are 1 and the bytes of `key`, modulo
    /// 2⁶¹ − 1, at a point that the seed selects (Carter and Wegman). Two keys of up to `n` bytes
    /// share it for at most `n` of the prime's residues.
    const fn polynomial<C: Case>(self, mut key: &[u8]) -> u64 {
        const PRIME: u64 = (1 << 61) - 1;
        let (point, mut value) = (self.seed >> 3, 1);
        while let [byte, later @ ..] = key {
            let (byte, product) = (*byte as u64, value as u128 * point as u128);
            let byte = if C::FOLD { byte | case_bits::<C>(byte) } else { byte };
            let sum = (product as u64 & PRIME) + (product >> 61) as u64 + byte;
            (value, key) = ((sum & PRIME) + (sum >> 61), later);
        }
        value
    }
}

/// The fast digest of a short key: multiplies each word of its `row` by a weight, and adds the
/// products.
#[inline(always)]
pub const fn weighted_sum<C: Case>(row: Pair, low_weight: u64, high_weight: u64) -> u64 {
    let Pair { low, high } = fold_roughly::<C>(row);
    low.wrapping_mul(low_weight).wrapping_add(high.wrapping_mul(high_weight))
}

/// The fast digest of a long key, which is read as `count` chunks. As in the NH hash function, the
/// two words of each chunk are mixed with constants and multiplied together. The digest is the sum
/// of the folded products, plus the length.
#[cfg_attr(not(debug_assertions), inline(always))]
pub const fn chunk_sum<C: Case>(key: &[u8], count: usize) -> u64 {
    let (mut sum, mut constant, mut number) = (key.len() as u64, CHUNK_CONSTANT, 0);
    while number < count {
        // The words are loaded separately from the comparison's vectors. Otherwise the compiler
        // would keep them all in registers until the comparison.
        let bytes = chunk(key, number);
        let ([low @ .., _, _, _, _, _, _, _, _], [_, _, _, _, _, _, _, _, high @ ..]) =
            (bytes, bytes);
        let (low, high) = (u64::from_le_bytes(*low), u64::from_le_bytes(*high));
        let Pair { low, high } = fold_roughly::<C>(Pair { low, high });
        let product = (low ^ constant) as u128 * (high ^ CHUNK_CONSTANT.rotate_left(32)) as u128;
        sum = sum.wrapping_add(product as u64 ^ (product >> 64) as u64);
        (constant, number) = (constant.wrapping_mul(CHUNK_CONSTANT), number + 1);
    }
    sum
}

/// If `C` ignores case, sets bit 0x20 in each byte that has bit 0x40. That makes letters lower
/// case in far fewer steps than [`Pair::fold`] takes, but it also makes `[` hash like `{`.
#[inline(always)]
const fn fold_roughly<C: Case>(Pair { low, high }: Pair) -> Pair {
    let bits = if C::FOLD { u64::MAX / 0xff * 0x20 } else { 0 };
    Pair { low: low | (low >> 1 & bits), high: high | (high >> 1 & bits) }
}
