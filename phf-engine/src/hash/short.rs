//! Reads a string of up to 16 bytes as two 64-bit words, padded with zeros.
//!
//! A string inside a longer buffer is read with two loads and a mask. Any other string is read with
//! four overlapping loads of four bytes. The positions of those loads depend on the length, but the
//! only branch is for strings of under four bytes. Branching on the length to use wider loads would
//! be slower, because lengths are hard to predict.

use crate::hash::case::{Case, case_bits};

/// The length in bytes of the longest string that fits in a [`Pair`].
pub const SHORT: usize = 16;

/// Two 64-bit words that hold a short string, an integer, or the digest of a longer key.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Pair {
    /// The first eight bytes.
    pub low: u64,
    /// The last eight bytes.
    pub high: u64,
}

/// Three lookup tables, each indexed by a string's length:
///
/// 0. The mask that keeps the string's bytes in the low word of a [`Pair`].
/// 1. The same mask for the high word.
/// 2. The power of two that shifts the second part of a [`Cover`] to its position in the string.
///
/// This is a `const`, because code in another crate would need one more load to reach a `static`.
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
    /// The pair with all bits zero, which also represents the empty string.
    pub const ZERO: Self = Self { low: 0, high: 0 };

    /// Splits `value` into its low and high word.
    #[inline(always)]
    pub const fn of(value: u128) -> Self {
        Self { low: value as u64, high: (value >> 64) as u64 }
    }

    /// Reads 16 bytes as two little-endian words.
    #[inline(always)]
    pub const fn load(bytes: &[u8; SHORT]) -> Self {
        Self::of(u128::from_le_bytes(*bytes))
    }

    /// Returns a mask whose first `len` bytes are 0xff, and whose other bytes are zero.
    #[inline(always)]
    pub(crate) const fn mask(len: usize) -> Self {
        let len = if len < SHORT { len } else { SHORT };
        Self { low: BY_LENGTH[0][len], high: BY_LENGTH[1][len] }
    }

    /// Keeps the first `len` bytes of the pair, and sets the remaining bytes to zero.
    #[inline(always)]
    pub const fn first(self, len: usize) -> Self {
        let mask = Self::mask(len);
        Self { low: self.low & mask.low, high: self.high & mask.high }
    }

    /// Reads `string` into a pair, padded with zeros. The string must have at most [`SHORT`] bytes.
    #[cfg_attr(not(any(debug_assertions, optimise_for_size)), inline(always))]
    pub const fn read(mut string: &[u8]) -> Self {
        if crate::IS_SMALL {
            let mut value = 0;
            while let [earlier @ .., byte] = string {
                (value, string) = (value << 8 | *byte as u128, earlier);
            }
            return Self::of(value);
        }
        let len = string.len();
        if len < 4 {
            return Self { low: ends(string) & BY_LENGTH[0][len], high: 0 };
        }
        let ([first, second, third, last], len) =
            (Cover::of(string).0, if len < SHORT { len } else { SHORT });
        // `tail` is the last eight bytes of the string. For a string of under eight bytes its value
        // does not matter, because it is then masked to zero.
        let tail = third as u64 | (last as u64) << 32;
        Self {
            low: first as u64 | (second as u64 * BY_LENGTH[2][len]),
            high: tail.rotate_left(8 * len as u32) & BY_LENGTH[1][len],
        }
    }

    /// Like [`Pair::read`], but never inlined. It is for paths that are rarely taken.
    #[cold]
    #[inline(never)]
    pub fn read_rarely(string: &[u8]) -> Self {
        Self::read(string)
    }

    /// Converts ASCII letters to lower case if `C` ignores case.
    #[inline(always)]
    pub const fn fold<C: Case>(self) -> Self {
        if !C::FOLD {
            return self;
        }
        Self {
            low: self.low | case_bits::<C>(self.low),
            high: self.high | case_bits::<C>(self.high),
        }
    }

    /// Returns zero if the two strings are equal, and non-zero otherwise. `C` says whether ASCII
    /// case is ignored.
    #[inline(always)]
    pub(crate) const fn difference<C: Case>(self, stored: Self) -> u64 {
        if !C::FOLD {
            return (self.low ^ stored.low) | (self.high ^ stored.high);
        }
        (self.low ^ stored.low) & !case_bits::<C>(self.low)
            | (self.high ^ stored.high) & !case_bits::<C>(self.high)
    }
}

/// Four 4-byte parts that together cover a string of 4 to [`SHORT`] bytes, and may overlap. They
/// are the start and end of the string's first eight bytes, and the start and end of its last eight
/// bytes.
#[derive(Clone, Copy)]
pub struct Cover([u32; 4]);

impl Cover {
    /// Reads the four parts of `string`. They are zero if the string has under four bytes.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub const fn of(string: &[u8]) -> Self {
        let len = string.len();
        let eight = if len < 8 { len } else { 8 };
        let (head, tail) = (string.split_at(eight).0, string.split_at(len - eight).1);
        // Builds a little-endian `u32` from four bytes, which the optimiser turns into one load.
        // Methods such as `first_chunk` are avoided, because each call costs time in debug builds
        // and in const evaluation.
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

    /// Returns zero if the two covered strings are equal, and non-zero otherwise. The strings must
    /// have the same length.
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

/// Returns the first, middle and last byte of `string`, in the low three bytes of the result. For a
/// string of up to three bytes, the result therefore starts with the whole string.
///
/// The result must never change for any length, because existing format-1 tables hash it.
#[inline(always)]
pub const fn ends(string: &[u8]) -> u64 {
    let len = string.len();
    if len == 0 {
        return 0;
    }
    string[0] as u64 | (string[len / 2] as u64) << 8 | (string[len - 1] as u64) << 16
}
