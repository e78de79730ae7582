//! Tests the searches that give each digest a slot.

use super::support::{lay_out, numbered, pack, random_keys};
use crate::hash::primary::Primary;
use crate::hash::random::SplitMix64;
use crate::hash::short::Pair;
use crate::lookup::bucket::Bucket;
use crate::lookup::index::Index;
use crate::solve::collisions::first_collision;
use crate::solve::index::{index_of, slot_to_entry_index_len, slots_of};
use crate::solve::layout::Layout;
use crate::solve::overlay::{Members, Overlay};
use crate::solve::search::{MULTIPLIERS, Search};
use crate::solve::strings::Failure;
use std::collections::HashSet;
use std::vec;
use std::vec::Vec;

/// Returns the multiplicative inverse of `odd`, modulo 2⁶⁴.
fn inverse(odd: u64) -> u64 {
    (0..6).fold(odd, |guess, _| guess.wrapping_mul(2_u64.wrapping_sub(odd.wrapping_mul(guess))))
}

/// Returns 1,024 keys that are chosen to suit the first primary function that the search draws.
/// That function fills `full` buckets with `size` keys each, and puts every other key in a bucket
/// of its own.
fn crowded(full: u64, size: u64) -> Vec<u64> {
    let inverse = inverse(Primary::draw(&mut Search::new(false).random).odd);
    let bucket = |key: u64| if key < full * size { key / size } else { key };
    let hashes = (0..).zip(random_keys(1024)).map(|(key, noise)| bucket(key) << 54 | noise >> 10);
    hashes.map(|hash| hash.wrapping_mul(inverse)).collect()
}

#[test]
fn the_primary_function_is_redrawn_past_either_bound() {
    let stats = |full, size| {
        let mut search = Search::new(true);
        lay_out(&crowded(full, size), &mut search).unwrap();
        search.stats
    };
    // The sum of the squared bucket sizes is 1,024 if each key has its own bucket. Each bucket of
    // 16 keys adds 240. So 21 such buckets stay within the bound of 6,144, and 22 exceed it.
    let (within, past) = (stats(21, 16), stats(22, 16));
    assert_eq!((within.primary_draws, within.square_sum_bound), (1, 6144));
    assert_eq!((past.primary_draws, past.bucket_sizes[16]), (2, 0));
    assert_eq!(stats(1, 17).primary_draws, 2);
}

#[test]
fn the_search_ends_when_its_draws_do() {
    let mut search = Search::new(true);
    search.max_primary_draws = 1;
    assert!(lay_out(&crowded(1, 17), &mut { search }).is_none());
    search.max_primary_draws = 0;
    assert!(matches!(pack(&numbered(100, "#"), search), Err(Failure::GaveUp(0))));
    // Two of these keys are equal, so every hash function fails, and the search tries every size of
    // every layout.
    let mut search = Search::new(false);
    assert!(lay_out(&[5, 5, 1 << 40], &mut search).is_none());
    assert_eq!(search.stats.primary_draws, 3 * 512 + 128);
    // These 64 keys include a duplicate, so the search reaches the largest one-bucket table. That
    // checks that the scratch memory is large enough for such a table.
    assert!(lay_out(&[random_keys(62), vec![5, 5]].concat(), &mut search).is_none());
}

#[test]
fn a_secondary_function_separates_its_keys_at_least_half_of_the_time() {
    // The hashes in this test use only their top ten bits, so only a multiplier's lowest ten bits
    // affect the result. The test can therefore try every multiplier that behaves differently.
    let draws =
        || (1..1024_u64).step_by(2).map(|odd| [odd.to_le_bytes(); Bucket::MULTIPLIER_COUNT]);
    for (keys, step) in
        (2..=Bucket::MAX_KEYS as u64).flat_map(|keys| [1, 3, 16, 64].map(|step| (keys, step)))
    {
        let slots = Bucket::slots_for(keys as usize);
        let separates = |multipliers: &_| {
            let places =
                (0..keys).map(|key| Bucket::new(slots).place((key * step) << 54, multipliers));
            HashSet::<usize>::from_iter(places.filter(|&place| place < slots)).len()
                == keys as usize
        };
        assert!(draws().filter(separates).count() >= 256, "{keys} keys, {step} apart");
    }
    let odd = MULTIPLIERS.iter().filter(|bytes| bytes[0] % 2 == 1);
    assert_eq!(HashSet::<&[u8; 8]>::from_iter(odd).len(), 32);
}

#[test]
fn each_size_gets_its_layout() {
    let shape = |keys: &[u64]| {
        lay_out(keys, &mut Search::new(false))
            .map(|(shape, top, buckets)| (shape, top.slots, buckets))
    };
    assert_eq!(shape(&[]), Some((Layout::Dense, 0, 0)));
    assert_eq!(shape(&[3, u64::MAX, 519]), Some((Layout::Dense, 521, 0)));
    assert_eq!(shape(&[3, u64::MAX, 520]), Some((Layout::OneBucket, 4, 0)));
    assert_eq!(shape(&random_keys(64)), Some((Layout::OneBucket, 512, 0)));
    assert_eq!(shape(&random_keys(65)), Some((Layout::TwoLevel, 65, 64)));
    assert_eq!(shape(&random_keys(4096)), Some((Layout::TwoLevel, 4096, 2048)));
    assert_eq!(lay_out(&random_keys(4096), &mut Search::new(true)).unwrap().2, 4096);
}

#[test]
fn collisions_are_found_past_the_last_cell() {
    let digests = [1, 2, 3, 3].map(|low| Pair { low, high: 0 });
    for seed in 0..500 {
        let function = Primary::draw(&mut SplitMix64(seed));
        assert_eq!(first_collision(&digests, function, &mut [7; 9]), Some((2, 3)));
    }
}

#[test]
fn keys_made_to_defeat_the_first_128_primary_functions_are_solved() {
    // For each of the first 128 primary functions, add 17 keys that the function puts in one
    // bucket.
    let mut random = Search::new(false).random;
    let defeat = |_| {
        let inverse = inverse(Primary::draw(&mut random).odd);
        (1..=17).map(move |hash| inverse.wrapping_mul(hash))
    };
    let search = &mut Search::new(false);
    assert!(lay_out(&Vec::from_iter((0..128).flat_map(defeat)), search).is_some());
    assert!(search.stats.primary_draws > 4);
}

#[test]
fn no_key_lies_past_the_last_slot() {
    for (first, second) in (1..200_u64).map(|seed| (SplitMix64(seed).draw(), seed << 55)) {
        let mut two = Members::EMPTY;
        (two.len, two.hashes[0], two.hashes[1]) = (2, first, second);
        // `taken` has exactly one element per slot, so the overlay panics if it reads past the last
        // slot.
        let taken = &mut [0; 3];
        let mut overlay = Overlay::new(3, taken);
        overlay.cursor = 2;
        if let Some(bucket) = overlay.add(&mut two, Bucket::new(4)) {
            assert!(two.places[..2].iter().all(|place| bucket.offset() + place < 3));
        }
    }
}

#[test]
fn the_steps_of_the_overlay_end() {
    let taken = &mut [0; 1000];
    let mut overlay = Overlay::new(1000, taken);
    // `cursor` is reset for each key, so each search steps over all keys placed before. Placing 369
    // keys then takes 67,896 of the 68,096 allowed steps, and the next key fails.
    let fits = |_: &usize| {
        overlay.cursor = 0;
        let mut one = Members::EMPTY;
        one.len = 1;
        overlay.add(&mut one, Bucket::new(1)).is_some()
    };
    assert_eq!((0..1000).take_while(fits).count(), 369);
}

#[test]
fn indexes_lead_both_ways() {
    let slots = Vec::from_iter((0..300).map(|entry| 599 - 2 * entry));
    let there = index_of::<{ slot_to_entry_index_len(600, 300) }>(Layout::OneBucket, &slots);
    let dense = index_of::<{ slot_to_entry_index_len(600, 300) }>(Layout::Dense, &slots);
    assert_eq!([0, 599, 600].map(|slot| Index::new(300, &dense).get(slot)), [0xffff, 0, 0xffff]);
    let back = slots_of::<{ Index::len(300, 600) }>(&slots, 600);
    for (entry, &slot) in slots.iter().enumerate() {
        let (there, back, slot) = (Index::new(300, &there), Index::new(600, &back), slot as usize);
        assert_eq!((there.get(slot), there.get(slot - 1), back.get(entry)), (entry, 0, slot));
    }
}
