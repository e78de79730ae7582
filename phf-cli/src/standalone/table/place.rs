//! Gives each key a slot of its own, with one level of hashing or with two. Both searches give up
//! after a fixed number of tries.

use super::{encode, filter_bits, hash_bytes, mix, scale};
use std::iter::once;

/// With at most this many keys, random multipliers are tried for a table without buckets. The
/// number of slots that such a table needs grows with the square of the number of keys.
pub const FEW_KEYS: usize = 64;
/// How many multipliers are tried for each size of a table without buckets. One multiplier in about
/// 6,000 fits 64 keys into 256 slots.
const ONE_LEVEL_DRAWS: u128 = 30_000;
/// The most keys that one bucket may hold. Only one multiplier in about 130,000 places 14 keys
/// without a collision.
const LARGEST_BUCKET: usize = 14;

/// Returns 64 seeds to try, although the first nearly always works. They are derived from all the
/// keys, so the same keys give the same table, and there is no fixed seed for keys to defeat.
pub fn seeds(keys: &[&[u8]]) -> impl Iterator<Item = u128> + use<> {
    let add_key = |state, key| state ^ u128::from(hash_bytes(key, random(state), false));
    let state = keys.iter().copied().fold(0, add_key);
    (1..=64).map(move |draw| random(state + draw))
}

/// Scrambles `number` into a pseudo-random value. The digits of pi are an arbitrary constant.
fn random(number: u128) -> u128 {
    const PI: u128 = 0x243f_6a88_85a3_08d3_1319_8a2e_0370_7344;
    let half = |number| u128::from(mix(mix(number, PI).into(), PI));
    half(!number) << 64 | half(number)
}

/// Finds a multiplier that gives each of `digests` its own slot, without buckets. Returns the
/// multiplier and the number of the key in each slot.
pub fn one_level(digests: &[u32]) -> Option<(u32, Vec<Option<usize>>)> {
    let fewest = digests.len().max(2).next_power_of_two();
    let draws = if digests.len() <= FEW_KEYS { ONE_LEVEL_DRAWS } else { 0 };
    [fewest, 2 * fewest, 4 * fewest].into_iter().find_map(|slots| {
        // This multiplier keeps the low bits, which is enough for integers that lie close together.
        let low_bits = 1 << (32 - slots.ilog2());
        separate(digests, slots, once(low_bits).chain((0..draws).map(random)))
    })
}

/// Builds a two-level table with no empty slots. Returns the encoded buckets, which `slot_of`
/// reads, and the number of the key in each slot.
pub fn two_levels(hashes: &[u64]) -> Option<(Vec<u8>, Vec<usize>)> {
    // The number of buckets is a power of two, so that the lookup can pick a bucket with a shift.
    let count = hashes.len().div_ceil(2).next_power_of_two();
    let mut buckets = vec![Vec::new(); count];
    for (key, hash) in hashes.iter().enumerate() {
        buckets[scale((hash >> 32) as u32, count)].push(key);
    }
    // All buckets share one limited supply of multipliers. A bucket needs about six on average, so
    // a good seed uses only a small part of the supply.
    let mut draws = (0..(1 << 21) + 32 * hashes.len() as u128).map(random);
    let (mut fields, mut order) = (Vec::new(), Vec::new());
    for keys in buckets {
        if keys.len() > LARGEST_BUCKET {
            return None;
        }
        let digests = Vec::from_iter(keys.iter().map(|&key| hashes[key] as u32));
        // The multiplier 0 suits any bucket of one key, and is the shortest to write.
        let (multiplier, slots) = separate(&digests, keys.len(), once(0).chain(&mut draws))?;
        let filter = keys.iter().fold(0, |filter, &key| filter | filter_bits(hashes[key]));
        fields.extend([order.len(), multiplier as usize, filter as usize]);
        order.extend(slots.into_iter().flatten().map(|member| keys[member]));
    }
    // The lookup reads the start of the next bucket, so the last bucket needs one after it.
    fields.push(order.len());
    Some((encode(&fields), order))
}

/// Finds the first of `multipliers` that sends each of `digests` to a different one of `count`
/// slots. Returns that multiplier, and for each slot the position of its digest.
fn separate(
    digests: &[u32],
    count: usize,
    multipliers: impl Iterator<Item = u128>,
) -> Option<(u32, Vec<Option<usize>>)> {
    let mut slots = vec![None; count];
    let multiplier = multipliers.map(|wide| wide as u32).find(|&multiplier| {
        slots.fill(None);
        let chosen = digests.iter().map(|digest| scale(digest.wrapping_mul(multiplier), count));
        chosen.enumerate().all(|(key, slot)| slots[slot].replace(key).is_none())
    })?;
    Some((multiplier, slots))
}
