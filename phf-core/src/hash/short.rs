//! Reads a string of up to 16 bytes as two words, padded with zeros.
//!
//! A string inside a longer buffer is read with two loads and a mask. Any other string is read with
//! four overlapping loads of four bytes. The positions of those loads depend on the length, but the
//! only branch is for strings of under four bytes. Lengths are hard to predict, so this is faster
//! than branching to wider loads.

use crate::compat::copy;
use crate::hash::case::{Case, case_bits};

/// The longest string that a [`Pair`] holds.
pub const SHORT: usize = 16;

/// 128 bits: a short string, an integer, or the digest of something longer.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Pair {
    /// The first eight bytes.
    pub low: u64,
    /// The last eight bytes.
    pub high: u64,
}

/// Three tables, indexed by a string's length: the mask of its bytes in the low word, the mask in
/// the high word, and the factor that shifts the second part of a [`Cover`] into place. This is not
/// a `static`, because another crate would reach a `static` through one more pointer.
const BY_LENGTH: &[[u64; SHORT + 1]; 3] = &{
    let (mut all, mut len) = ([[0; SHORT + 1]; 3], 1);
    while len <= SHORT {
        let mask = Pair::of(u128::MAX >> (128 - 8 * len));
        let factor = 1 << (8 * if len < 8 { len.saturating_sub(4) } else { 4 });
        (all[0][len], all[1][len], all[2][len]) = (mask.low, mask.high, factor);
        len += 1;
    }
    all
};

impl Pair {
    /// The empty string.
    pub const ZERO: Self = Self { low: 0, high: 0 };

    /// Splits `value` into its low and high word.
    #[inline(always)]
    pub const fn of(value: u128) -> Self {
        Self { low: value as u64, high: (value >> 64) as u64 }
    }

    #[inline(always)]
    pub(crate) const fn load(bytes: &[u8; SHORT]) -> Self {
        Self::of(u128::from_le_bytes(*bytes))
    }

    /// The mask that has all bits set in its first `len` bytes.
    #[inline(always)]
    pub(crate) const fn mask(len: usize) -> Self {
        let len = if len < SHORT { len } else { SHORT };
        Self { low: BY_LENGTH[0][len], high: BY_LENGTH[1][len] }
    }

    /// The first `len` of `bytes`, padded with zeros.
    #[inline(always)]
    pub(crate) const fn load_first(bytes: &[u8; SHORT], len: usize) -> Self {
        let (all, mask) = (Self::load(bytes), Self::mask(len));
        Self { low: all.low & mask.low, high: all.high & mask.high }
    }

    /// `string`, of at most [`SHORT`] bytes, padded with zeros.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub const fn read(string: &[u8]) -> Self {
        let len = string.len();
        if len < 4 {
            return Self { low: ends(string) & BY_LENGTH[0][len], high: 0 };
        }
        let ([first, second, third, last], len) =
            (Cover::of(string).0, if len < SHORT { len } else { SHORT });
        // These are the last eight bytes, if the string has that many. If not, the mask is zero.
        let tail = third as u64 | (last as u64) << 32;
        Self {
            low: first as u64 | (second as u64 * BY_LENGTH[2][len]),
            high: tail.rotate_left(8 * len as u32) & BY_LENGTH[1][len],
        }
    }

    /// The same result as [`Pair::read`], for the solver. It is slower at run time, but takes far
    /// fewer steps of const evaluation.
    #[inline]
    pub(crate) const fn copied(string: &[u8]) -> Self {
        let mut bytes = [0; SHORT];
        copy(string, &mut bytes);
        Self::load(&bytes)
    }

    /// Like [`Pair::read`], but never inlined. It is for paths that are rarely taken.
    #[cold]
    #[inline(never)]
    pub(crate) fn read_rarely(string: &[u8]) -> Self {
        Self::read(string)
    }

    /// Converts ASCII letters to lower case if `C` ignores case.
    #[inline(always)]
    pub(crate) const fn fold<C: Case>(self) -> Self {
        if !C::FOLD {
            return self;
        }
        Self {
            low: self.low | case_bits::<C>(self.low),
            high: self.high | case_bits::<C>(self.high),
        }
    }

    /// Returns zero if the two strings are equal under `C`.
    #[inline(always)]
    pub(crate) const fn difference<C: Case>(self, stored: Self) -> u64 {
        if !C::FOLD {
            return (self.low ^ stored.low) | (self.high ^ stored.high);
        }
        (self.low ^ stored.low) & !case_bits::<C>(self.low)
            | (self.high ^ stored.high) & !case_bits::<C>(self.high)
    }
}

/// Four overlapping parts that cover a string of 4 to [`SHORT`] bytes: both ends of its first
/// eight bytes, and both ends of its last eight.
#[derive(Clone, Copy)]
pub struct Cover([u32; 4]);

impl Cover {
    /// Reads the four parts of `string`. They are zero if the string has under four bytes.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub const fn of(string: &[u8]) -> Self {
        let len = string.len();
        let eight = if len < 8 { len } else { 8 };
        let (head, tail) = (string.split_at(eight).0, string.split_at(len - eight).1);
        // The optimiser joins each four bytes into one load. Methods such as `first_chunk` would
        // cost calls in debug builds and in const evaluation.
        macro_rules! join {
            ($a:ident $b:ident $c:ident $d:ident) => {
                $a as u32 | ($b as u32) << 8 | ($c as u32) << 16 | ($d as u32) << 24
            };
        }
        match (head, head, tail, string) {
            (&[a, b, c, d, ..], &[.., e, f, g, h], &[i, j, k, l, ..], &[.., m, n, o, p]) => {
                Self([join!(a b c d), join!(e f g h), join!(i j k l), join!(m n o p)])
            }
            _ => Self([0; 4]),
        }
    }

    /// Zero if two strings of the same length are equal.
    #[inline(always)]
    pub const fn difference<C: Case>(self, stored: Self) -> u64 {
        let ([a, b, c, d], [e, f, g, h]) = (self.0, stored.0);
        if C::FOLD {
            return self.pair().difference::<C>(stored.pair());
        }
        ((a ^ e) | (b ^ f) | (c ^ g) | (d ^ h)) as u64
    }

    #[inline(always)]
    const fn pair(self) -> Pair {
        let [a, b, c, d] = self.0;
        Pair { low: a as u64 | (b as u64) << 32, high: c as u64 | (d as u64) << 32 }
    }
}

/// The first, middle and last byte of `string`, in the low three bytes of the result. If the string
/// has up to three bytes, the result starts with the whole string. Format 1 hashes this value for
/// strings of every length, so it must never change.
#[inline(always)]
pub const fn ends(string: &[u8]) -> u64 {
    let len = string.len();
    if len == 0 {
        return 0;
    }
    string[0] as u64 | (string[len / 2] as u64) << 8 | (string[len - 1] as u64) << 16
}
