//! The two ways to give each key a slot of its own. Both searches are bounded.

use super::{filter_bits, hash_long, mix, numbers, scale};

/// A seed fails mostly by giving one bucket too many keys, which is rare even among millions.
const SEEDS: usize = 64;
/// Without buckets, the slots needed grow with the square of the number of keys.
pub const FEW_KEYS: usize = 64;
/// One multiplier in about 6,000 fits 64 keys into 256 slots.
const ONE_LEVEL_DRAWS: u64 = 30_000;
/// One multiplier in about 130,000 fits a bucket of 14 keys.
const LARGEST_BUCKET: usize = 14;

/// The seeds to try. They follow from all the keys, so there are no fixed seeds that keys could
/// be chosen to defeat, and the same keys always give the same table.
pub fn seeds<K: AsRef<[u8]>>(keys: impl Iterator<Item = K>) -> impl Iterator<Item = u128> {
    let mut state = 0;
    for key in keys {
        let padded = [key.as_ref(), &[0; 16]].concat();
        state ^= hash_long::<super::CaseSensitive>(&padded, wide(state));
    }
    (0..SEEDS as u64).map(move |draw| wide(state.wrapping_add(draw)))
}

/// A number that looks random. The constant is the fraction of pi, and any other would do.
fn random(number: u128) -> u64 {
    const PI: u128 = 0x243f_6a88_85a3_08d3_1319_8a2e_0370_7344;
    mix(mix(number, PI).into(), PI)
}

fn wide(number: u64) -> u128 {
    let number = u128::from(number);
    u128::from(random(number | 1 << 64)) << 64 | u128::from(random(number))
}

/// A multiplier that separates `digests` without buckets, and the key in each slot.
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

/// The buckets that `slot_of` reads, and the key in each slot. No slot is vacant.
pub fn two_levels(hashes: &[u64]) -> Option<(Vec<u8>, Vec<usize>)> {
    // With a power of two, the lookup picks a bucket by a shift.
    let count = hashes.len().div_ceil(2).next_power_of_two();
    let bucket_of = |key: usize| scale((hashes[key] >> 32) as u32, count);
    let mut sorted = Vec::from_iter(0..hashes.len());
    sorted.sort_by_key(|&key| hashes[key]);
    if sorted.windows(2).any(|pair| hashes[pair[0]] == hashes[pair[1]]) {
        return None;
    }

    let (mut rest, mut buckets, mut order) = (&sorted[..], Vec::new(), Vec::new());
    // A bucket takes about six draws on average, so a sound seed stays far below this bound.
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

/// Puts each key in the slot that `multiplier` gives its digest, unless two keys meet.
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
