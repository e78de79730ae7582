//! The primary hash function, which picks a key's bucket. It is the first level of the FKS perfect
//! hashing scheme.

use crate::hash::random::SplitMix64;
use crate::hash::short::Pair;

/// A primary hash function. It is multiply-shift on 128 bits: the top half of
/// `(low·2⁶⁴ + high) · (upper·2⁶⁴ + odd) mod 2¹²⁸`, where `low` and `high` are the digest's words.
///
/// The digest's words are swapped in that formula, so that a digest whose high word is zero needs
/// only one multiplication.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Primary {
    /// The low word of the multiplier. It is odd, except in [`Primary::CONSTANT`].
    pub odd: u64,
    /// The high word of the multiplier.
    pub upper: u64,
}

impl Primary {
    /// The function that returns the digest's low word unchanged.
    pub const IDENTITY: Self = Self { odd: 1, upper: 0 };
    /// The hash function that always returns zero. A table with only one key needs no other.
    pub const CONSTANT: Self = Self { odd: 0, upper: 0 };

    /// Draws a function at random.
    pub const fn draw(random: &mut SplitMix64) -> Self {
        Self { odd: random.draw() | 1, upper: random.draw() }
    }

    /// Returns the 64-bit hash of a digest. The top bits of the hash pick a bucket.
    #[inline(always)]
    pub const fn hash(self, Pair { low, high }: Pair) -> u64 {
        let carry = ((high as u128 * self.odd as u128) >> 64) as u64;
        low.wrapping_mul(self.odd).wrapping_add(high.wrapping_mul(self.upper)).wrapping_add(carry)
    }
}
