//! Reads a string of up to 16 bytes as two words, padded with zeros.
//!
//! A string in a longer buffer takes one load and a mask. A lone one takes two loads that overlap,
//! and a branch on its length picks their width. That branch is known early, so to guess it wrong
//! costs less than the twenty instructions that would replace it.

use crate::hash::case::{Case, case_bits};

/// The longest string that a [`Pair`] holds.
pub const SHORT: usize = 16;

/// 128 bits: a short string, an integer, or the digest of something longer.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Pair {
    /// The first eight bytes.
    pub low: u64,
    /// The other eight.
    pub high: u64,
}

/// For each length, its bytes in the low word and in the high one. Not a `static`, which another
/// crate would reach through one more pointer.
const MASKS: &[[u64; SHORT + 1]; 2] = &{
    let (mut masks, mut len) = ([[0; SHORT + 1]; 2], 1);
    while len <= SHORT {
        let mask = Pair::of(u128::MAX >> (128 - 8 * len));
        (masks[0][len], masks[1][len]) = (mask.low, mask.high);
        len += 1;
    }
    masks
};

impl Pair {
    /// The empty string.
    pub const ZERO: Self = Self { low: 0, high: 0 };

    /// The halves of `value`.
    #[inline(always)]
    pub const fn of(value: u128) -> Self {
        Self { low: value as u64, high: (value >> 64) as u64 }
    }

    #[inline(always)]
    pub(crate) const fn load(bytes: &[u8; SHORT]) -> Self {
        Self::of(u128::from_le_bytes(*bytes))
    }

    /// The first `len` of `bytes`.
    #[inline(always)]
    pub(crate) const fn load_first(bytes: &[u8; SHORT], len: usize) -> Self {
        let (all, len) = (Self::load(bytes), if len < SHORT { len } else { SHORT });
        Self { low: all.low & MASKS[0][len], high: all.high & MASKS[1][len] }
    }

    /// `string`, which has at most [`SHORT`] bytes.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) const fn read(string: &[u8]) -> Self {
        let len = string.len();
        if len > 8 {
            let Self { low, high } = outer_words(string);
            Self { low, high: high.wrapping_shr(128_usize.wrapping_sub(8 * len) as u32) }
        } else if len >= 4 {
            let Self { low, high } = outer_halves(string);
            Self { low: low | high << (8 * len - 32), high: 0 }
        } else {
            Self { low: ends(string) & MASKS[0][len], high: 0 }
        }
    }

    /// The same, from `wide` if there is one, which starts with it.
    #[inline(always)]
    pub(crate) const fn read_in(string: &[u8], wide: Option<&[u8; SHORT]>) -> Self {
        match wide {
            Some(wide) => Self::load_first(wide, string.len()),
            None => Self::read(string),
        }
    }

    /// The loads of [`Pair::read`] as they come. They are enough to compare strings of one length.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) const fn cover(string: &[u8]) -> Self {
        match string.len() {
            9.. => outer_words(string),
            4.. => outer_halves(string),
            _ => Self { low: ends(string), high: 0 },
        }
    }

    /// With the letters that `C` folds in lower case.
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

    /// Zero if the two spell the same.
    #[inline(always)]
    pub(crate) const fn difference<C: Case>(self, stored: Self) -> u64 {
        if !C::FOLD {
            return (self.low ^ stored.low) | (self.high ^ stored.high);
        }
        (self.low ^ stored.low) & !case_bits::<C>(self.low)
            | (self.high ^ stored.high) & !case_bits::<C>(self.high)
    }
}

/// The first and the last eight bytes.
#[inline(always)]
const fn outer_words(string: &[u8]) -> Pair {
    let (Some(first), Some(last)) = (string.first_chunk(), string.last_chunk()) else {
        return Pair::ZERO;
    };
    Pair { low: u64::from_le_bytes(*first), high: u64::from_le_bytes(*last) }
}

/// The first and the last four bytes.
#[inline(always)]
const fn outer_halves(string: &[u8]) -> Pair {
    let (Some(first), Some(last)) = (string.first_chunk(), string.last_chunk()) else {
        return Pair::ZERO;
    };
    Pair { low: u32::from_le_bytes(*first) as u64, high: u32::from_le_bytes(*last) as u64 }
}

/// The first, middle and last byte. They begin with any string of up to three. Format 1 hashes
/// them for every length, so the result is frozen.
#[inline(always)]
pub const fn ends(string: &[u8]) -> u64 {
    let len = string.len();
    if len == 0 {
        return 0;
    }
    string[0] as u64 | (string[len / 2] as u64) << 8 | (string[len - 1] as u64) << 16
}
