//! The primary function of FKS.

use crate::hash::random::SplitMix64;
use crate::hash::short::Pair;

/// Multiply-shift on 128 bits: the top half of `(low·2⁶⁴ + high) · (wide·2⁶⁴ + odd) mod 2¹²⁸`.
///
/// The digest's words are swapped, so one whose high word is zero takes a single multiplication.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Primary {
    /// The multiplier's low word.
    pub odd: u64,
    /// Its high word.
    pub wide: u64,
}

impl Primary {
    /// Gives the low word as it is.
    pub const IDENTITY: Self = Self { odd: 1, wide: 0 };
    /// Gives zero, which is all that one key needs.
    pub const CONSTANT: Self = Self { odd: 0, wide: 0 };

    /// A member of the family, at random.
    pub const fn draw(random: &mut SplitMix64) -> Self {
        Self { odd: random.draw() | 1, wide: random.draw() }
    }

    /// The hash, whose top bits pick a bucket.
    #[inline(always)]
    pub const fn hash(self, Pair { low, high }: Pair) -> u64 {
        let carry = ((high as u128 * self.odd as u128) >> 64) as u64;
        low.wrapping_mul(self.odd).wrapping_add(high.wrapping_mul(self.wide)).wrapping_add(carry)
    }
}
