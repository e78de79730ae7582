//! Gives each key a slot of its own, with one level of hashing or with two. Both searches give up
//! after a fixed number of tries.

use super::{filter_bits, hash_long, mix, numbers, scale};

/// How many seeds are tried. A seed fails mostly by giving one bucket too many keys, which is rare
/// even among millions of keys.
const SEEDS: usize = 64;
/// The most keys for which a table without buckets is searched for. The number of slots that such a
/// table needs grows with the square of the number of keys.
pub const FEW_KEYS: usize = 64;
/// How many multipliers are tried for each size of a table without buckets. One multiplier in about
/// 6,000 fits 64 keys into 256 slots.
const ONE_LEVEL_DRAWS: u64 = 30_000;
/// The most keys that one bucket may hold. Only one multiplier in about 130,000 places 14 keys
/// without a collision.
const LARGEST_BUCKET: usize = 14;

/// The seeds to try. They are derived from all the keys, so there are no fixed seeds that keys
/// could be chosen to defeat, and the same keys always give the same table.
pub fn seeds<K: AsRef<[u8]>>(keys: impl Iterator<Item = K>) -> impl Iterator<Item = u128> {
    let mut state = 0;
    for key in keys {
        let padded = [key.as_ref(), &[0; 16]].concat();
        state ^= hash_long::<super::CaseSensitive>(&padded, wide(state));
    }
    (0..SEEDS as u64).map(move |draw| wide(state.wrapping_add(draw)))
}

/// Scrambles `number` into a pseudo-random value. The constant is the fractional part of pi, and
/// any other would do.
fn random(number: u128) -> u64 {
    const PI: u128 = 0x243f_6a88_85a3_08d3_1319_8a2e_0370_7344;
    mix(mix(number, PI).into(), PI)
}

fn wide(number: u64) -> u128 {
    let number = u128::from(number);
    u128::from(random(number | 1 << 64)) << 64 | u128::from(random(number))
}

/// Finds a multiplier that gives each of `digests` its own slot, without buckets. Returns the
/// multiplier and the number of the key in each slot.
pub fn one_level(digests: &[u32]) -> Option<(u32, Vec<Option<usize>>)> {
    let fewest = digests.len().max(2).next_power_of_two();
    let draws = if digests.len() <= FEW_KEYS { ONE_LEVEL_DRAWS } else { 0 };
    [fewest, 2 * fewest, 4 * fewest].into_iter().find_map(|count| {
        // This multiplier keeps the low bits, which is enough for integers that lie close together.
        let low_bits = 1 << (32 - count.ilog2());
        let mut slots = vec![None; count];
        let multiplier = std::iter::once(low_bits)
            .chain((0..draws).map(|draw| random(draw.into()) as u32))
            .find(|&multiplier| fill(&mut slots, digests.iter().copied().zip(0..), multiplier))?;
        Some((multiplier, slots))
    })
}

/// Builds a two-level table with no empty slots. Returns the encoded buckets, which `slot_of`
/// reads, and the number of the key in each slot.
pub fn two_levels(hashes: &[u64]) -> Option<(Vec<u8>, Vec<usize>)> {
    // The number of buckets is a power of two, so that the lookup can pick a bucket with a shift.
    let count = hashes.len().div_ceil(2).next_power_of_two();
    let bucket_of = |key: usize| scale((hashes[key] >> 32) as u32, count);
    let mut sorted = Vec::from_iter(0..hashes.len());
    sorted.sort_by_key(|&key| hashes[key]);
    if sorted.windows(2).any(|pair| hashes[pair[0]] == hashes[pair[1]]) {
        return None;
    }

    let (mut rest, mut buckets, mut order) = (&sorted[..], Vec::new(), Vec::new());
    // Limit the multipliers that are tried for all buckets together. A bucket needs about six on
    // average, so a good seed stays far below the limit.
    let mut draws = 0..(1 << 21) + 32 * hashes.len() as u128;
    for bucket in 0..count {
        let keys;
        (keys, rest) =
            rest.split_at(rest.iter().take_while(|&&key| bucket_of(key) == bucket).count());
        let digests = keys.iter().map(|&key| (hashes[key] as u32, key));
        let mut slots = [None; LARGEST_BUCKET];
        let slots = slots.get_mut(..keys.len())?;
        // The multiplier 0 suits any bucket of one key, and is the shortest to write.
        let multiplier = std::iter::once(0)
            .chain(draws.by_ref().map(|draw| random(draw) as u32))
            .find(|&multiplier| fill(slots, digests.clone(), multiplier))?;
        let filter = keys.iter().fold(0, |filter, &key| filter | filter_bits(hashes[key]));
        buckets.extend([order.len(), multiplier as usize, filter as usize]);
        order.extend(slots.iter().flatten());
    }
    buckets.push(order.len());
    Some((numbers(&buckets), order))
}

/// Puts each key in the slot that `multiplier` gives its digest. Returns `false` if two keys
/// collide.
fn fill(
    slots: &mut [Option<usize>],
    mut keys: impl Iterator<Item = (u32, usize)>,
    multiplier: u32,
) -> bool {
    slots.fill(None);
    let count = slots.len();
    keys.all(|(digest, key)| {
        slots[scale(digest.wrapping_mul(multiplier), count)].replace(key).is_none()
    })
}
