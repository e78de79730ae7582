//! Computes a 128-bit digest of an input that is longer than 128 bits, with a proven bound on
//! collisions.
//!
//! The input is split into rounds of up to six pairs of 64-bit words. NH (Black, Halevi, Krawczyk,
//! Krovetz and Rogaway, 1999) compresses each round, and a polynomial modulo 2¹²⁷ − 1 joins the
//! results. `docs/algorithm.md` gives the bounds.

use crate::hash::case::{Case, CaseSensitive};
use crate::hash::long::{BLOCK, last, read_block};
use crate::hash::random::{Draws, SplitMix64};
use crate::hash::short::{Pair, SHORT};

/// The number of 128-bit pairs that one round of the NH hash function compresses. That is 96 bytes,
/// or two blocks.
pub const ROUND: usize = 6;
const PRIME: u128 = (1 << 127) - 1;

/// A digest function for long inputs. Its random numbers select one function from a family of hash
/// functions.
#[derive(Clone, Copy)]
pub struct Digester(Draws<{ 2 * ROUND + 2 }>);

/// A function that computes the digest of a string of 16 bytes or more.
pub type LongDigest = fn(&Digester, &[u8]) -> Pair;

impl Digester {
    /// The starting value of the digest's polynomial, before any round is added. It is not zero, so
    /// that leading coefficients of zero still change the result.
    pub(crate) const NO_ROUNDS: u128 = 1;

    /// Draws a digest function at random.
    pub const fn draw(random: &mut SplitMix64) -> Self {
        Self(Draws::new(random))
    }

    /// The random numbers that the NH hash function adds to pair number `at` of a round.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub const fn secret(&self, at: usize) -> Pair {
        Pair { low: self.0.get(2 * at), high: self.0.get(2 * at + 1) }
    }

    /// The random 127-bit `x` at which the digest's polynomial is evaluated. The polynomial has one
    /// coefficient for each round of input.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub const fn point(&self) -> Pair {
        let Pair { low, high } = self.secret(ROUND);
        Pair { low, high: high >> 1 }
    }

    /// Returns the digest of a string of 16 bytes or more. The digest does not include the length,
    /// so the caller must distinguish strings of different lengths.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub const fn string<C: Case>(&self, string: &[u8]) -> Pair {
        Pair::of(if string.len() <= BLOCK {
            self.hash_block::<C>(string, 0)
        } else if string.len() <= 2 * BLOCK {
            self.hash_round::<C>(string)
        } else {
            self.hash_rounds::<C>(string)
        })
    }

    /// Returns a function that gives the same digest as [`Digester::string`], for the strings that
    /// have at most `longest` bytes. It has no code for longer strings, which get any digest.
    pub const fn strings_up_to(longest: u32) -> LongDigest {
        match longest {
            len if len < SHORT as u32 => |_, _| Pair::ZERO,
            len if len <= BLOCK as u32 => {
                |digester, string| Pair::of(digester.hash_block::<CaseSensitive>(string, 0))
            }
            _ => |digester, string| digester.string::<CaseSensitive>(string),
        }
    }

    /// Returns one term of the NH hash: adds secret number `at` to `pair`, and multiplies the two
    /// resulting 64-bit words.
    #[cfg_attr(not(optimise_for_size), inline(always))]
    pub(crate) const fn term(&self, pair: Pair, at: usize) -> u128 {
        let secret = self.secret(at);
        pair.low.wrapping_add(secret.low) as u128 * pair.high.wrapping_add(secret.high) as u128
    }

    #[cfg_attr(not(any(debug_assertions, optimise_for_size)), inline(always))]
    pub(crate) const fn hash_block<C: Case>(&self, string: &[u8], at: usize) -> u128 {
        let [first, middle, last] = read_block(string);
        self.term(first.fold::<C>(), at)
            .wrapping_add(self.term(middle.fold::<C>(), at + 1))
            .wrapping_add(self.term(last.fold::<C>(), at + 2))
    }

    /// Returns the NH hash of a string of 48 to 96 bytes (one to two blocks).
    #[inline(never)]
    const fn hash_round<C: Case>(&self, string: &[u8]) -> u128 {
        let Some(first) = string.first_chunk::<BLOCK>() else { return 0 };
        self.hash_block::<C>(first, 0)
            .wrapping_add(self.hash_block::<C>(last::<BLOCK>(string), ROUND / 2))
    }

    /// Returns the digest of a string of more than 96 bytes. Each round of 96 bytes is hashed with
    /// NH, and a polynomial combines those hashes.
    const fn hash_rounds<C: Case>(&self, string: &[u8]) -> u128 {
        let (mut joined, mut rest) = (Self::NO_ROUNDS, string);
        while !rest.is_empty() {
            // If less than a whole round is left, the last round is the end of the string. It then
            // overlaps the previous round.
            let (round, more) = match rest.split_at_checked(2 * BLOCK) {
                Some(split) => split,
                None => (last::<{ 2 * BLOCK }>(string).as_slice(), [].as_slice()),
            };
            (joined, rest) = (join(joined, self.point(), self.hash_round::<C>(round)), more);
        }
        joined
    }
}

/// Returns `joined · point + round` modulo 2¹²⁷ − 1, which is one step of Horner's rule. Only
/// the low 127 bits of `round` are used. `joined` and the result need not be fully reduced, but
/// are at most 2¹²⁷.
#[cfg_attr(not(any(debug_assertions, optimise_for_size)), inline(always))]
pub const fn join(joined: u128, point: Pair, round: u128) -> u128 {
    let (low, high) = (joined as u64 as u128, joined >> 64);
    let (point_low, point_high) = (point.low as u128, point.high as u128);
    let middle = low * point_high + high * point_low;
    let (bottom, carry) = (low * point_low).overflowing_add(middle << 64);
    let top = high * point_high + (middle >> 64) + carry as u128;
    // The product is `top · 2¹²⁸ + bottom`. Modulo `PRIME`, 2¹²⁸ equals 2, so that is
    // `2 · top + bottom`.
    reduce(reduce(reduce(bottom) + 2 * top) + (round & PRIME))
}

/// Returns a number that equals `value` modulo 2¹²⁷ − 1. The result is at most 2¹²⁷, so it may not
/// be fully reduced.
#[inline(always)]
const fn reduce(value: u128) -> u128 {
    (value & PRIME) + (value >> 127)
}
