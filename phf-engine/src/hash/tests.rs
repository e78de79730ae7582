//! Tests each hash family against its textbook definition, and against its bound on collisions.

use super::case::{CaseSensitive, IgnoreAsciiCase};
use super::digest::{Digester, join};
use super::hasher::{KeyDigester, KeyHasher};
use super::long::{same, same_bytes};
use super::primary::Primary;
use super::random::SplitMix64;
use super::short::Pair;
use core::hash::Hasher;
use std::vec::Vec;

const PRIME: u128 = (1 << 127) - 1;

fn random_bytes(len: usize, random: &mut SplitMix64) -> Vec<u8> {
    (0..len).map(|_| random.draw() as u8).collect()
}

fn wide(pair: Pair) -> u128 {
    u128::from(pair.low) | u128::from(pair.high) << 64
}

fn padded(bytes: &[u8]) -> u128 {
    bytes.iter().rev().fold(0, |value, &byte| value << 8 | u128::from(byte))
}

fn nh(digester: &Digester, pairs: &[u128]) -> u128 {
    pairs.iter().zip((0..6).map(|at| digester.secret(at))).fold(0, |sum: u128, (&pair, secret)| {
        let (low, high) =
            (secret.low.wrapping_add(pair as u64), secret.high.wrapping_add((pair >> 64) as u64));
        sum.wrapping_add(u128::from(low) * u128::from(high))
    })
}

fn times(left: u128, right: u128) -> u128 {
    (0..127).rev().fold(0, |sum, bit| (2 * sum % PRIME + (right >> bit & 1) * left) % PRIME)
}

/// A simple reference version of the digest. It returns the NH hash of up to six pairs. More pairs
/// are hashed in rounds of six, which a polynomial then combines.
fn rounds(digester: &Digester, pairs: &[u128]) -> u128 {
    if pairs.len() <= 6 {
        return nh(digester, pairs);
    }
    let step =
        |sum, round| (times(sum, wide(digester.point())) + (nh(digester, round) & PRIME)) % PRIME;
    pairs.chunks(6).fold(1, step)
}

/// Returns the 16-byte parts of `string` that the digest function should read, in order. The string
/// must have at least 16 bytes.
fn pairs(string: &[u8]) -> Vec<u128> {
    let len = string.len();
    let starts: Vec<usize> = match len {
        ..=48 => [0, len / 32 * 16, len - 16].into(),
        49..=96 => [0, 16, 32, len - 48, len - 32, len - 16].into(),
        _ => (0..(len - 1) / 96 * 96).step_by(16).chain((len - 96..len).step_by(16)).collect(),
    };
    starts.into_iter().map(|start| padded(&string[start..start + 16])).collect()
}

#[test]
fn splitmix_gives_its_published_sequence() {
    let random = &mut SplitMix64(0);
    assert_eq!([random.draw(), random.draw()], [0xe220_a839_7b1d_cdaf, 0x6e78_9e6a_a1b9_65f4]);
}

#[test]
fn a_short_string_is_read_as_itself_padded_with_zeros() {
    let random = &mut SplitMix64(1);
    for _ in 0..50 {
        let buffer: [u8; 16] = random_bytes(16, random).try_into().unwrap();
        for len in 0..=16 {
            let expected = Pair::of(padded(&buffer[..len]));
            assert_eq!(Pair::read(&buffer[..len]), expected);
            assert_eq!(Pair::load(&buffer).first(len), expected);
        }
    }
}

#[test]
fn strings_are_the_same_exactly_when_std_says_so() {
    for len in (1..=50).chain([95, 96, 97, 144, 145, 200]) {
        let string: Vec<u8> = b"aZ@[`{\xc1z".iter().cycle().take(len).copied().collect();
        assert!(
            same::<CaseSensitive>(&string, &string)
                && !same::<CaseSensitive>(&string, &string[1..])
        );
        // Flip one bit, and the same bit `gap` bytes later if `gap` is not zero. The two
        // differences must not cancel each other in the comparison.
        for (at, bit, gap) in (0..len).flat_map(|at| {
            [(at, 1, 0), (at, 0x20, 0), (at, 1, 8), (at, 1, 16), (at, 1, 32), (at, 1, 48)]
        }) {
            let mut other = string.clone();
            other[at] ^= bit;
            other.get_mut(at + gap).filter(|_| gap > 0).into_iter().for_each(|byte| *byte ^= bit);
            assert!(!same_bytes(&string, &other) && same_bytes(&other, &other));
            assert_eq!(
                same::<IgnoreAsciiCase>(&string, &other),
                string.eq_ignore_ascii_case(&other)
            );
        }
    }
    for byte in 0..=255_u8 {
        assert_eq!(
            Pair::load(&[byte; 16]).fold::<IgnoreAsciiCase>(),
            Pair::load(&[byte.to_ascii_lowercase(); 16])
        );
    }
}

#[test]
fn the_primary_function_is_multiply_shift_on_128_bits() {
    let random = &mut SplitMix64(2);
    for _ in 0..1000 {
        let (primary, digest) =
            (Primary::draw(random), Pair { low: random.draw(), high: random.draw() });
        let multiplier = wide(Pair { low: primary.odd, high: primary.upper });
        let product = wide(digest).rotate_left(64).wrapping_mul(multiplier);
        assert_eq!((primary.hash(digest), primary.odd % 2), ((product >> 64) as u64, 1));
    }
}

#[test]
fn the_primary_function_collides_with_probability_at_most_two_in_m() {
    // The digests in this test use only their top seven bits, so only the multiplier's lowest seven
    // bits matter. The test can therefore try every multiplier.
    let draws = || (1..128).step_by(2).map(|odd| Primary { odd, upper: 0 });
    for (x, y) in (0..128_u64).flat_map(|x| (0..x).map(move |y| (x, y))) {
        let [x, y] = [x, y].map(|top| Pair { low: top << 57, high: 0 });
        for bits in [1, 3, 5] {
            let collisions =
                draws().filter(|draw| (draw.hash(x) ^ draw.hash(y)) >> (64 - bits) == 0);
            assert!(collisions.count() << bits <= 2 * 64);
        }
    }
}

#[test]
fn long_strings_have_the_digest_of_the_definition() {
    let random = &mut SplitMix64(3);
    for len in 16..=300 {
        let (digester, string) = (Digester::draw(random), random_bytes(len, random));
        assert!(wide(digester.point()) <= PRIME && (0..6).all(|at| digester.secret(at).low != 0));
        assert_eq!(
            wide(digester.string::<CaseSensitive>(&string)),
            rounds(&digester, &pairs(&string)),
            "{len}"
        );
        for longest in [len as u32, u32::MAX] {
            let in_lookup = Digester::strings_up_to(longest)(&digester, &string);
            assert_eq!(in_lookup, digester.string::<CaseSensitive>(&string));
        }
        assert_eq!(
            digester.string::<IgnoreAsciiCase>(&string),
            digester.string::<CaseSensitive>(&string.to_ascii_lowercase())
        );
    }
}

#[test]
fn the_polynomial_is_right_at_the_ends_of_its_ranges() {
    let ends = [0, 1, u64::MAX.into(), 1 << 64, PRIME - 1, PRIME];
    for (point, joined) in ends
        .into_iter()
        .flat_map(|point| ends.into_iter().chain([1 << 127]).map(move |joined| (point, joined)))
    {
        for round in [0, PRIME, u128::MAX] {
            let sum = join(joined, Pair::of(point), round);
            assert!(
                sum <= 1 << 127
                    && sum % PRIME == (times(joined % PRIME, point) + (round & PRIME)) % PRIME
            );
        }
    }
}

#[test]
fn keys_of_any_pieces_have_the_digest_of_the_definition() {
    let random = &mut SplitMix64(4);
    for count in (0..=20).cycle().take(300) {
        let digester = KeyDigester::new(random.draw(), u32::MAX);
        let mut hasher = KeyHasher::new(&digester);
        let mut piece = |_| {
            let (len, integer) = (random.draw() as usize % 40, random.draw() as i64);
            let string = random_bytes(len, random);
            if len < 30 {
                hasher.write(&string)
            } else {
                hasher.write_i64(integer)
            }
            match len {
                ..16 => (padded(&string) | (len as u128) << 120) ^ u128::from(digester.salt) << 64,
                16..30 => nh(&digester.strings, &pairs(&string)).wrapping_add((len as u128) << 64),
                _ => integer as u128,
            }
        };
        let pieces: Vec<u128> = (0..count).map(&mut piece).collect();
        let expected = match pieces[..] {
            [] => wide(digester.pieces.point()),
            [only] => only,
            _ => rounds(&digester.pieces, &pieces),
        };
        assert_eq!(wide(hasher.digest()), expected, "{count} pieces");
        assert_eq!(hasher.finish(), (expected ^ expected >> 64) as u64);
    }
}

#[test]
fn keys_that_are_nearly_alike_share_no_digest_and_few_buckets() {
    const DRAWS: usize = 2000;
    let keys: [&dyn Fn(&mut KeyHasher<'_>); 12] = [
        &|_| {},
        &|state| state.write_u8(0),
        &|state| state.write(b""),
        &|state| state.write(b"\0"),
        &|state| state.write_u128(1 << 127),
        &|state| state.write_u128(1 << 63),
        &|state| (0..2).for_each(|_| state.write_u8(0)),
        &|state| (0..7).for_each(|_| state.write_u8(0)),
        &|state| (0..13).for_each(|_| state.write_u8(0)),
        &|state| state.write(&[0; 16]),
        &|state| state.write(&[0; 17]),
        &|state| state.write(&[0; 97]),
    ];
    let (random, mut collisions) = (&mut SplitMix64(5), [[0; 12]; 12]);
    for _ in 0..DRAWS {
        let (digester, primary) =
            (KeyDigester::new(random.draw(), u32::MAX), Primary::draw(random));
        let digests = keys.map(|write| {
            let mut hasher = KeyHasher::new(&digester);
            write(&mut hasher);
            hasher.digest()
        });
        for (x, y) in (0..keys.len()).flat_map(|x| (0..x).map(move |y| (x, y))) {
            assert_ne!(digests[x], digests[y], "{x} {y}");
            collisions[x][y] +=
                usize::from((primary.hash(digests[x]) ^ primary.hash(digests[y])) >> 60 == 0);
        }
    }
    assert!(
        collisions.as_flattened().iter().all(|&count| count <= DRAWS * 2 / 16),
        "{collisions:?}"
    );
}
