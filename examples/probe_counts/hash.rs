//! The textbook hash functions.

use crate::carter_wegman::carter_wegman;
use rand::rngs::Xoshiro256PlusPlus;
use rand::{RngExt, SeedableRng};

/// Some hash methods need an integer as input. They read the key's bytes as one large number, and
/// take that number modulo this prime.
const LARGE_PRIME: u64 = (1 << 61) - 1;

pub type Function = Box<dyn Fn(&[u8]) -> usize>;

#[derive(Clone, Copy, Debug, PartialEq, Eq, phf::Keyword)]
#[keyword(rename_all = "kebab-case")]
pub enum Method {
    Division,
    Multiplication,
    Horner,
    DotProduct,
    CarterWegman,
}

impl Method {
    /// Returns a hash function of this method. `draw` seeds its random parameters. The function
    /// maps keys to `0..slots`, and `slots` must be prime.
    pub fn function(self, draw: u64, slots: usize) -> Function {
        let m = slots as u64;
        let mut random = Xoshiro256PlusPlus::seed_from_u64(draw);
        match self {
            // The division method has no random parameter, so a larger `draw` selects a larger
            // prime as the divisor.
            Self::Division => {
                let divisor = (0..draw).fold(slots, |prime, _| prime_from(prime + 1)) as u64;
                Box::new(move |key| (polynomial(key, 256, divisor) % m) as usize)
            }
            Self::Multiplication => {
                const GOLDEN_RATIO: u64 = 0x9e37_79b9_7f4a_7c15;
                let fraction = if draw == 0 { GOLDEN_RATIO } else { random.random::<u64>() | 1 };
                Box::new(move |key| {
                    let product = polynomial(key, 256, LARGE_PRIME).wrapping_mul(fraction);
                    ((u128::from(product) * u128::from(m)) >> 64) as usize
                })
            }
            Self::Horner => Box::new(move |key| polynomial(key, 31 + 6 * draw, m) as usize),
            Self::DotProduct => {
                // There is one random coefficient for each byte of a key. A key of over 1,024 bytes
                // reuses them, so the proof that this hash family is universal does not apply to
                // it.
                let coefficients: Vec<u64> = (0..1024).map(|_| random.random_range(0..m)).collect();
                Box::new(move |key| {
                    let terms = key.iter().zip(coefficients.iter().cycle());
                    terms.fold(0, |sum, (&byte, a)| (sum + (u64::from(byte) + 1) * a) % m) as usize
                })
            }
            Self::CarterWegman => {
                let (a, b) =
                    (random.random_range(1..LARGE_PRIME), random.random_range(0..LARGE_PRIME));
                let base = random.random_range(256..LARGE_PRIME);
                Box::new(move |key| {
                    carter_wegman(polynomial(key, base, LARGE_PRIME), (a, b), LARGE_PRIME, m)
                        as usize
                })
            }
        }
    }
}

/// Reads the key's bytes as the digits of a number in `base`, and returns that number modulo
/// `modulus`. It uses Horner's rule.
fn polynomial(key: &[u8], base: u64, modulus: u64) -> u64 {
    let step =
        |sum: u128, &byte: &u8| (sum * u128::from(base) + u128::from(byte)) % u128::from(modulus);
    key.iter().fold(0, step) as u64
}

/// The smallest prime of the form 4k + 3 that is at least `least`. In a table of that size,
/// quadratic probing visits every slot.
pub fn prime_from(least: usize) -> usize {
    let is_prime =
        |number: usize| (2..=number.isqrt()).all(|factor| number.checked_rem(factor) != Some(0));
    (least.max(3)..)
        .find(|&number| number % 4 == 3 && is_prime(number))
        .expect("there are infinitely many such primes")
}
