//! Reads a string of up to 16 bytes as two words, padded with zeros.
//!
//! The lengths of real probes are close to random, so a branch on the length is often
//! mispredicted. A lone string is therefore always read in the same way, with the loads that it is
//! too short for pointed at zeros. A string in a longer buffer takes one load and a mask.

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

/// How a string is put together, by its length. With one array for each part, an address is the
/// length times eight.
struct Recipes {
    /// Its bytes in the low word, and in the high one.
    masks: [[u64; SHORT + 1]; 2],
    /// Keeps its [`ends`], if they are all of it.
    ends: [u64; SHORT + 1],
    /// Moves its last four bytes into place, if they belong in the low word.
    last_four: [u64; SHORT + 1],
    /// How many bits of its last eight bytes the low word has already.
    overlap: [u8; SHORT + 1],
}

/// Not a `static`, which another crate would reach through one more pointer.
const RECIPES: &Recipes = &{
    let zeros = [0; SHORT + 1];
    let mut all =
        Recipes { masks: [zeros; 2], ends: zeros, last_four: zeros, overlap: [0; SHORT + 1] };
    let mut len = 1;
    while len <= SHORT {
        let mask = Pair::of(u128::MAX >> (128 - 8 * len));
        (all.masks[0][len], all.masks[1][len]) = (mask.low, mask.high);
        match len {
            ..4 => all.ends[len] = mask.low,
            4..=8 => all.last_four[len] = 1 << (8 * len - 32),
            _ => all.overlap[len] = 128 - 8 * len as u8,
        }
        len += 1;
    }
    all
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
        Self { low: all.low & RECIPES.masks[0][len], high: all.high & RECIPES.masks[1][len] }
    }

    /// `string`, which has at most `longest` bytes and at most [`SHORT`]. `wide` starts with it.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) const fn read(string: &[u8], wide: Option<&[u8; SHORT]>, longest: usize) -> Self {
        let len = string.len();
        if let Some(wide) = wide {
            let all = Self::load_first(wide, len);
            return Self { low: all.low, high: if longest > 8 { all.high } else { 0 } };
        }
        if len == 0 || len > SHORT {
            return Self::ZERO;
        }
        let (first, last) = outer::<4>(string, len >= 4);
        let low = ends(string) & RECIPES.ends[len]
            | u32::from_le_bytes(*first) as u64
            | (u32::from_le_bytes(*last) as u64 * RECIPES.last_four[len]);
        if longest <= 8 {
            return Self { low, high: 0 };
        }
        let (first, last) = outer::<8>(string, len > 8);
        let high = u64::from_le_bytes(*last).wrapping_shr(RECIPES.overlap[len] as u32);
        Self { low: low | u64::from_le_bytes(*first), high }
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

/// The first and the last `N` bytes of `string` if they are `wanted`, and else zeros.
#[inline(always)]
const fn outer<const N: usize>(string: &[u8], wanted: bool) -> (&[u8; N], &[u8; N]) {
    let source = if wanted { string } else { &[0; N] };
    match (source.first_chunk(), source.last_chunk()) {
        (Some(first), Some(last)) => (first, last),
        _ => (&[0; N], &[0; N]),
    }
}

/// The first, middle and last byte. They begin with any string of up to three.
#[inline(always)]
pub const fn ends(string: &[u8]) -> u64 {
    let len = string.len();
    if len == 0 {
        return 0;
    }
    string[0] as u64 | (string[len / 2] as u64) << 8 | (string[len - 1] as u64) << 16
}
