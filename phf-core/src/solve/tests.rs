//! The solver's bounds and redraws, on keys made to need them.

extern crate std;

use super::constants::{ConstDigests, ConstPacked};
use super::index::{Vacant, index_len, index_of, slots_of};
use super::overlay::{Members, Overlay};
use super::packing::{Failure, Packing};
use super::search::{Search, Shape};
use super::twins::TwinFinder;
use super::window::Window;
use super::work::Work;
use crate::engine::bucket::{Bucket, Buckets};
use crate::engine::index::Index;
use crate::engine::keyed::{Keyed, Top};
use crate::engine::rows::RowDigest;
use crate::engine::strings::Strings;
use crate::hash::case::CaseSensitive;
use crate::hash::digest::Digester;
use crate::hash::hasher::KeyHasher;
use crate::hash::primary::Primary;
use crate::hash::random::SplitMix64;
use crate::hash::short::Pair;
use std::collections::HashSet;
use std::string::String;
use std::vec::Vec;
use std::{format, vec};

/// Lays out integers, and holds the result against them.
fn lay_out(keys: &[u64], search: &mut Search) -> Option<(Shape, Top, usize)> {
    let count = keys.len();
    let work = &mut Work {
        digests: &mut Vec::from_iter(keys.iter().map(|&low| Pair { low, high: 0 })),
        hashes: &mut vec![0; count],
        slots: &mut vec![0; count],
        buckets: &mut vec![[0; 4]; Work::buckets_len(count)],
        scratch: &mut vec![7; Work::scratch_len(count)],
    };
    let (shape, top, buckets) = search.any_layout(work)?;
    let table = Keyed {
        top,
        buckets: (buckets > 0).then(|| search.buckets(&work.buckets[..buckets])),
        ..Keyed::read(&[])
    };
    assert!(
        work.digests
            .iter()
            .map(|&digest| table.entry(digest) as u32)
            .eq(work.slots.iter().copied())
    );
    assert_eq!(
        HashSet::<&u32>::from_iter(work.slots.iter().filter(|&&slot| slot < top.slots)).len(),
        count
    );
    Some((shape, top, buckets))
}

/// Packs strings, and holds the result against them.
fn pack<K: AsRef<[u8]>>(keys: &[K], search: Search) -> Result<(Packing, Vec<u8>), Failure> {
    let keys = &Vec::from_iter(keys.iter().map(K::as_ref));
    let count = keys.len();
    let (mut order, mut ends) = (vec![0; count], vec![0; super::lengths::longest(keys) + 1]);
    let lengths = super::lengths::Lengths::sort(keys, &mut order, &mut ends);
    let (mut groups, mut slots) =
        (vec![crate::engine::group::Group::EMPTY; lengths.groups], vec![0; count]);
    let mut buckets = vec![[0; 4]; Work::buckets_len(count)];
    let work = Work {
        digests: &mut vec![Pair::ZERO; count],
        hashes: &mut vec![0; count],
        slots: &mut vec![0; count],
        buckets: &mut buckets,
        scratch: &mut vec![7; Work::scratch_len(count)],
    };
    let parts = &mut super::packing::Parts { work, groups: &mut groups, slots: &mut slots };
    let packing = Packing::solve::<CaseSensitive>(&lengths, search, parts)?;
    let packed = super::pack::Packed {
        packing: &packing,
        keys,
        order: lengths.order,
        slots: &slots,
        groups: &groups,
        buckets: &buckets,
    };
    let mut data = vec![0; packed.data_len()];
    packed.write(&mut crate::engine::fields::Writer::new(&mut data));
    let table = Strings::read(&data);
    for (key, &slot) in keys.iter().zip(&slots) {
        let found = table.find::<CaseSensitive>(key, None, true);
        assert_eq!(
            (found.entry(packing.slots), table.key_in(found.place)),
            (Some(slot as usize), Some(*key))
        );
    }
    Ok((packing, data))
}

fn random_keys(count: usize) -> Vec<u64> {
    let random = &mut SplitMix64(count as u64);
    (0..count).map(|_| random.draw()).collect()
}

fn numbered(count: usize, pattern: &str) -> Vec<String> {
    (0..count).map(|key| pattern.replace('#', &format!("{key}"))).collect()
}

/// 1,024 keys that the first primary function puts in `full` buckets of `size`, and the rest each alone.
fn crowded(full: u64, size: u64) -> Vec<u64> {
    let odd = Primary::draw(&mut Search::new(false).random).odd;
    let inverse = (0..6)
        .fold(odd, |guess, _| guess.wrapping_mul(2_u64.wrapping_sub(odd.wrapping_mul(guess))));
    let bucket = |key: u64| if key < full * size { key / size } else { key };
    let hashes = (0..).zip(random_keys(1024)).map(|(key, noise)| bucket(key) << 54 | noise >> 10);
    hashes.map(|hash| hash.wrapping_mul(inverse)).collect()
}

#[test]
fn the_primary_function_is_redrawn_past_either_bound() {
    let census = |full, size| {
        let mut search = Search::new(true);
        lay_out(&crowded(full, size), &mut search).unwrap();
        search.census
    };
    // Each bucket of 16 adds 240 to the 1,024 of keys alone, and the bound is 6,144.
    let (within, past) = (census(21, 16), census(22, 16));
    assert_eq!((within.primary_draws, within.square_sum_bound), (1, 6144));
    assert_eq!((past.primary_draws, past.bucket_sizes[16]), (2, 0));
    assert_eq!(census(1, 17).primary_draws, 2);
}

#[test]
fn the_search_ends_when_its_draws_do() {
    let mut search = Search::new(true);
    search.max_primary_draws = 1;
    assert!(lay_out(&crowded(1, 17), &mut { search }).is_none());
    search.max_primary_draws = 0;
    assert!(matches!(pack(&numbered(100, "#"), search), Err(Failure::GaveUp(0))));
    // No function parts equal digests, so every size of every layout is tried.
    let mut search = Search::new(false);
    assert!(lay_out(&[5, 5, 1 << 40], &mut search).is_none());
    assert_eq!(search.census.primary_draws, 3 * 512 + 128);
    // The largest table of one bucket needs the most scratch memory.
    assert!(lay_out(&[random_keys(62), vec![5, 5]].concat(), &mut search).is_none());
}

#[test]
fn a_secondary_function_parts_its_keys_at_least_half_of_the_time() {
    // Hashes in the top ten bits meet only the multiplier's lowest ten, so these are all draws.
    let draws = || (1..1024_u64).step_by(2).map(|odd| [odd.to_le_bytes(); Bucket::DRAWS]);
    for (keys, step) in
        (2..=Bucket::MAX_KEYS as u64).flat_map(|keys| [1, 3, 16, 64].map(|step| (keys, step)))
    {
        let bucket = Bucket::new(Bucket::slots_for(keys as usize));
        let parts = |multipliers: &_| {
            let places = (0..keys).map(|key| bucket.place((key * step) << 54, multipliers));
            HashSet::<usize>::from_iter(places.filter(|&place| place < bucket.slots())).len()
                == keys as usize
        };
        assert!(draws().filter(parts).count() >= 256, "{keys} keys, {step} apart");
    }
    let search = Search::new(false);
    let Buckets { multipliers, .. } = search.buckets(&[]);
    assert_eq!(
        HashSet::<&[u8; 8]>::from_iter(multipliers.iter().filter(|bytes| bytes[0] % 2 == 1)).len(),
        32
    );
}

#[test]
fn each_size_gets_its_layout() {
    let shape = |keys: &[u64]| {
        lay_out(keys, &mut Search::new(false))
            .map(|(shape, top, buckets)| (shape, top.slots, buckets))
    };
    assert_eq!(shape(&[]), Some((Shape::Dense, 0, 0)));
    assert_eq!(shape(&[3, u64::MAX, 519]), Some((Shape::Dense, 521, 0)));
    assert_eq!(shape(&[3, u64::MAX, 520]), Some((Shape::OneBucket, 4, 0)));
    assert_eq!(shape(&random_keys(64)), Some((Shape::OneBucket, 512, 0)));
    assert_eq!(shape(&random_keys(65)), Some((Shape::TwoLevel, 65, 64)));
    assert_eq!(shape(&random_keys(4096)), Some((Shape::TwoLevel, 4096, 2048)));
    assert_eq!(lay_out(&random_keys(4096), &mut Search::new(true)).unwrap().2, 4096);
}

#[test]
fn small_tables_of_strings_stay_small() {
    let sizes = |pattern, is_const| {
        [1, 2, 3, 4, 5, 6, 10].map(|count| {
            let packing = pack(&numbered(count, pattern), Search::new(is_const)).unwrap().0;
            (packing.slots, packing.buckets)
        })
    };
    assert_eq!(sizes("#", false).map(|(slots, _)| slots), [1, 2, 4, 4, 8, 16, 16]);
    let long = "a key that is too long for a row: #";
    assert_eq!(sizes(long, false).map(|(_, buckets)| buckets), [1, 2, 2, 2, 4, 4, 8]);
    assert_eq!(sizes(long, true).map(|(_, buckets)| buckets), [1, 4, 4, 4, 8, 8, 16]);
}

#[test]
fn keys_are_sorted_by_length_and_counted() {
    let keys: &[&[u8]] = &[b"abc", b"d", b"ef", b"gh"];
    let (order, ends) = (&mut [0; 4], &mut [0; 4]);
    let lengths = super::lengths::Lengths::sort(keys, order, ends);
    assert_eq!((lengths.order, lengths.groups, lengths.largest), (&[1, 2, 3, 0][..], 3, 2));
}

#[test]
fn each_kind_of_strings_gets_its_digest() {
    let digest = |keys: &[String], is_const| {
        let packing = pack(keys, Search::new(is_const)).unwrap().0;
        (packing.rows.map(|rows| rows.digest), packing.window, packing.digest_draws)
    };
    let padded =
        Vec::from_iter((0..384).map(|key| {
            format!("padding{}{}", char::from(key as u8 % 128), "\0".repeat(key / 128))
        }));
    let (span, tail) = (
        numbered(257, "a shared prefix/#/and a shared suffix"),
        numbered(9, "a shared prefix/and #"),
    );
    assert_eq!(digest(&numbered(10, "#"), false), (Some(RowDigest::Ends), None, 1));
    assert_eq!(digest(&numbered(10, "a#bcd"), false), (Some(RowDigest::Sum), None, 2));
    assert_eq!(digest(&padded, false), (Some(RowDigest::Whole), None, 2));
    assert_eq!(digest(&numbered(3, "sixteen bytes: #"), false), (None, None, 1));
    let both = [numbered(10, "#"), tail.clone()].concat();
    assert_eq!(digest(&both, false), (Some(RowDigest::Ends), Some(Window::Span), 2));
    assert_eq!(digest(&span, false), (None, Some(Window::Span), 1));
    assert_eq!(digest(&span[1..], true), (None, Some(Window::Span), 1));
    assert_eq!(digest(&span, true), (None, None, 1));
    assert_eq!(
        digest(&[tail, numbered(1, "A shared prefix/and x")].concat(), false),
        (None, Some(Window::Tail), 2)
    );
}

/// Keys of 48 bytes that no window tells apart. The last two differ only after the word `first`.
fn long_keys(first: u64) -> Vec<Vec<u8>> {
    let words = [
        [1, 0, 0, 0, 0, 0],
        [2, 0, 0, 0, 0, 0],
        [1, 0, 0, 0, 0, 1],
        [first, 1, 0, 0, 0, 0],
        [first, 2, 0, 0, 0, 0],
    ];
    words.map(|key| key.map(u64::to_le_bytes).concat()).into()
}

#[test]
fn the_digest_of_long_strings_is_redrawn() {
    let usual = pack(&long_keys(3), Search::new(false)).unwrap().0;
    // A word that cancels its secret makes NH blind to the word after it.
    let blinding = Digester::draw(&mut SplitMix64(usual.seed)).secrets[0].low.wrapping_neg();
    let redrawn = pack(&long_keys(blinding), Search::new(false)).unwrap().0;
    assert_eq!((usual.window, usual.digest_draws, redrawn.digest_draws), (None, 3, 4));
}

#[test]
fn the_draws_of_a_digest_end() {
    let (mut keys, mut solved) = (long_keys(3), 0);
    // Each turn adds two keys that the digest just chosen cannot tell apart.
    while let Ok((packing, _)) = pack(&keys, Search::new(false)) {
        let blinding = Digester::draw(&mut SplitMix64(packing.seed)).secrets[0].low.wrapping_neg();
        keys.extend(long_keys(blinding).split_off(3));
        solved += 1;
        assert!(solved <= 8);
    }
    assert_eq!(solved, 8);
    assert!(matches!(pack(&keys, Search::new(false)), Err(Failure::Twins(..))));
}

#[test]
fn twins_are_found_past_the_last_cell() {
    let digests = [1, 2, 3, 3].map(|low| Pair { low, high: 0 });
    for seed in 0..500 {
        let scratch = &mut [7; 9];
        let finder = TwinFinder::new(4, &mut SplitMix64(seed), scratch);
        let twins = [0, 1, 2, 3].map(|key| finder.add(key, &digests, scratch));
        assert_eq!(twins, [None, None, None, Some(2)]);
    }
}

#[test]
fn no_key_lies_past_the_last_slot() {
    let search = Search::new(false);
    let multipliers = search.buckets(&[]).multipliers;
    for (first, second) in (1..200_u64).map(|seed| (SplitMix64(seed).draw(), seed << 55)) {
        let mut two = Members::EMPTY;
        (two.len, two.hashes[0], two.hashes[1]) = (2, first, second);
        // The memory ends with the slots, so a look past them panics.
        let taken = &mut [0; 3];
        let mut overlay = Overlay::new(3, taken, multipliers);
        overlay.cursor = 2;
        if let Some(bucket) = overlay.add(&mut two, Bucket::new(4)) {
            assert!(two.places[..2].iter().all(|place| bucket.offset() + place < 3));
        }
    }
}

#[test]
fn a_window_leaves_out_what_the_keys_share() {
    let keys: &[&[u8]] = &[b"abc-0123456789012345678-yz", b"abc+0123456789012345678+yz"];
    assert_eq!(Window::ALL.map(|window| window.end(keys, &[0, 1])), [3 + 16, 26 - 2]);
}

#[test]
fn the_steps_of_the_overlay_end() {
    let (taken, search) = (&mut [0; 1000], Search::new(false));
    let mut overlay = Overlay::new(1000, taken, search.buckets(&[]).multipliers);
    // From the first slot, each key passes all before it: 369 keys take 67,896 of 68,096 steps.
    let fits = |_: &usize| {
        overlay.cursor = 0;
        let mut one = Members::EMPTY;
        one.len = 1;
        overlay.add(&mut one, Bucket::new(1)).is_some()
    };
    assert_eq!((0..1000).take_while(fits).count(), 369);
}

#[test]
fn a_duplicate_string_is_named_wherever_it_is() {
    for (count, pattern) in
        [(5, "#"), (100, "#"), (5, "a key that is too long for a row: #"), (16_400, "#")]
    {
        let keys = [numbered(count, pattern), numbered(4, pattern).split_off(3)].concat();
        assert!(
            matches!(pack(&keys, Search::new(false)), Err(Failure::Duplicate(3, last)) if last == count)
        );
    }
}

type Digests = ConstDigests<3, { Work::scratch_len(3) }>;

/// Hashes three pairs of integers as a table of constants does, and counts the calls.
fn hash_constants(keys: [[u128; 2]; 3]) -> (Digests, usize) {
    let (mut digests, mut calls) = (Digests::start(), 0);
    while let Some((key, mut hasher)) = digests.next_key() {
        keys[key].into_iter().for_each(|piece| hasher.integer(piece));
        let digest = hasher.digest();
        digests.accept(digest);
        calls += 1;
        assert!(calls < 100);
    }
    (digests, calls)
}

#[test]
fn the_digest_of_constants_is_redrawn_before_twins_count_as_equal() {
    let read = |digests: Digests| {
        let solution = digests.place::<{ Work::buckets_len(3) }>();
        assert!(solution.data_len() == 48 && solution.slot_count() == 4);
        (solution.data::<48>(), solution.slots)
    };
    let (usual, calls) = hash_constants([[1, 0], [2, 0], [3, 0]]);
    assert_eq!((usual.duplicate(), calls), (None, 3));
    let blinding =
        u128::from(Keyed::read(&read(usual).0).digester.pieces.secrets[0].low.wrapping_neg());
    let keys = [[blinding, 0], [blinding | 1 << 64, 0], [3, 0]];
    let (redrawn, calls) = hash_constants(keys);
    assert_eq!((redrawn.duplicate(), calls), (None, 5));
    let (data, slots) = read(redrawn);
    let table = Keyed::read(&data);
    let slot = |key: [u128; 2]| {
        let mut hasher = KeyHasher::new(&table.digester);
        key.into_iter().for_each(|piece| hasher.integer(piece));
        table.entry(hasher.digest()) as u32
    };
    assert_eq!(keys.map(slot), slots);

    let (repeated, calls) = hash_constants([keys[0], keys[1], keys[0]]);
    assert_eq!((repeated.duplicate(), calls), (Some((0, 2)), 8));
}

#[test]
fn the_draws_for_constants_end() {
    let (mut digests, mut calls) = (Digests::start(), 0);
    // Key 0 has the digest of key 1 in one round, and of key 2 in the next.
    let mut turns = [0, 0, 0, 1, 0].into_iter().cycle();
    while digests.next_key().is_some() {
        digests.accept(Pair { low: turns.next().unwrap(), high: 0 });
        calls += 1;
        assert!(calls <= 20);
    }
    assert_eq!((digests.duplicate(), calls), (Some((0, 2)), 20));
}

#[test]
fn constant_strings_give_the_data_that_a_search_for_constants_does() {
    let solve = ConstPacked::<3, { Work::buckets_len(3) }>::solve::<
        CaseSensitive,
        4,
        { Work::scratch_len(3) },
    >;
    let keys: &[&[u8]] = &[b"one", b"two", b"4"];
    let (solved, (packing, data)) = (solve(keys), pack(keys, Search::new(true)).unwrap());
    assert_eq!(
        (solved.duplicate(), solved.slot_count(), solved.data_len(keys)),
        (None, packing.slots, 104)
    );
    assert_eq!(solved.data::<104>(keys)[..], data);
    assert_eq!(solve(&[b"one", b"two", b"one"]).duplicate(), Some((0, 2)));
}

#[test]
#[should_panic = "duplicate key `B`, equal to A; remove one of them"]
fn a_duplicate_constant_stops_the_build() {
    super::constants::report_duplicate("A", "B");
}

#[test]
#[should_panic = "misses a key"]
fn a_lost_constant_stops_the_build() {
    super::constants::check_slot(false);
}

#[test]
fn indexes_lead_both_ways() {
    let slots = Vec::from_iter((0..300).map(|entry| 599 - 2 * entry));
    let there = index_of::<{ index_len(300, 600) }>(&slots, Vacant::NoEntry);
    let back = slots_of::<{ Index::len(300, 600) }>(&slots, 600);
    for (entry, &slot) in slots.iter().enumerate() {
        let (there, back, slot) = (Index::new(300, &there), Index::new(600, &back), slot as usize);
        assert_eq!((there.get(slot), there.get(slot - 1), back.get(entry)), (entry, 0xffff, slot));
    }
}

#[test]
fn the_filters_of_a_large_table_turn_most_absent_keys_away() {
    let has_filters =
        |count| pack(&numbered(count, "#"), Search::new(false)).unwrap().0.has_filters;
    assert!(!has_filters(16_384));
    let data = pack(&numbered(16_385, "#"), Search::new(false)).unwrap().1;
    let passes = |key: &String| {
        Strings::read(&data).find::<CaseSensitive>(key.as_bytes(), None, true).place < 16_385
    };
    assert!(numbered(1000, "#x").into_iter().filter(passes).count() < 150);
}

/// Users' `phf gen --check` fails when the output changes, so it should change only on purpose.
/// Then, and only then, put the new figures here.
#[test]
fn the_draws_and_the_output_stay_as_they_are() {
    let lengths = [17, 18, 28, 29, 60, 300];
    let mixed = Vec::from_iter(
        (0..40).map(|key| format!("{key:-<0$}", lengths[key % 6])).chain(numbered(900, "#")),
    );
    let words = Vec::from_iter(
        random_keys(44).into_iter().map(|key| format!("{key:x}")[key as usize % 9 + 2..].into()),
    );
    let figures =
        [&words[..], &words[..9], &words[..5], &mixed, &numbered(20_000, "#")].map(|keys| {
            let (packing, data) = pack(keys, Search::new(false)).unwrap();
            let census = packing.search.census;
            let sum = data
                .iter()
                .fold(0_u32, |sum, &byte| sum.wrapping_mul(31).wrapping_add(byte.into()));
            let sizes: u32 =
                census.bucket_sizes.iter().zip(1..).map(|(count, size)| count * size).sum();
            [
                data.len() as u64,
                sum.into(),
                sizes.into(),
                census.primary_draws.into(),
                census.secondary_draws,
                census.secondary_slots,
                census.square_sum_bound,
            ]
        });
    assert_eq!(
        figures,
        [
            [2088, 779_431_630, 45, 2048, 0, 128, 2816],
            [296, 3_702_476_197, 10, 1, 0, 16, 576],
            [168, 1_304_599_157, 6, 1, 0, 8, 320],
            [21_228, 2_775_001_822, 1476, 10, 604, 3488, 5640],
            [157_750, 869_831_848, 36_968, 6, 12_154, 84_448, 120_000]
        ]
    );
}
