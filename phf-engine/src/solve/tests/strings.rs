//! Tests the digests, layouts and filters that the solver chooses for packed strings.

use super::support::{numbered, pack, pack_with, random_keys};
use crate::hash::case::{CaseSensitive, IgnoreAsciiCase};
use crate::lookup::answer::Exit;
use crate::lookup::strings::Part;
use crate::solve::search::Search;
use crate::solve::strings::Failure;
use std::format;
use std::string::String;
use std::vec::Vec;

#[test]
fn small_tables_of_strings_stay_small() {
    for pattern in ["#", "a key that is too long for a row: #"] {
        let size = |count| {
            let packed = pack(&numbered(count, pattern), Search::new(false)).unwrap();
            (packed.solution.top.slots, packed.solution.buckets)
        };
        assert_eq!([1, 2, 3, 4, 5, 10, 15].map(size), [1, 2, 4, 4, 8, 16, 32].map(|it| (it, 0)));
        assert_eq!([16, 17, 64].map(size), [(16, 8), (17, 16), (64, 32)]);
    }
}

#[test]
fn long_keys_are_read_as_the_chunks_that_cover_nearly_all_of_them() {
    let chunks = |counts: &[(usize, usize)]| {
        let of_length = |&(count, len)| (0..count).map(move |key: usize| format!("{key:len$}"));
        let keys = Vec::from_iter(counts.iter().flat_map(of_length));
        pack(&keys, Search::new(false)).unwrap().solution.digester.chunks
    };
    assert_eq!([15, 16, 17, 32, 33, 96, 97].map(|len| chunks(&[(9, len)])), [1, 1, 2, 2, 3, 6, 6]);
    assert_eq!([1, 2].map(|rare| chunks(&[(99, 5), (15, 20), (rare, 60)])), [2, 4]);
}

#[test]
fn the_proven_digest_is_used_only_when_the_fast_one_fails() {
    let digest = |keys: &[&str]| {
        let solution = pack_with::<IgnoreAsciiCase, _>(keys, Search::new(false)).unwrap().solution;
        (solution.digester.is_proven(), solution.digest_draws)
    };
    assert_eq!(digest(&["a_______b", "i_______a"]), (false, 1));
    assert_eq!(digest(&["é", "É", "я", "Я", " ", "\0"]), (false, 1));
    assert_eq!(digest(&["[", "{"]), (true, 4));
}

#[test]
fn keys_made_to_collide_under_each_seed_in_turn_are_solved() {
    // Each turn adds two keys that have the same fast digest under the seed that the solver chose
    // for the keys so far. Their rows are `(0, 1)` and `(seed, 0)`, apart from the length.
    let mut keys = Vec::from([Vec::from(*b"first")]);
    for turn in 0..7 {
        let seed = pack(&keys, Search::new(false)).unwrap().solution.digester.seed;
        let key =
            |low: u64, high: u64| [low, high].map(u64::to_le_bytes).concat()[..9 + turn].into();
        keys.extend([key(0, 1), key(seed, 0)]);
        let solution = pack(&keys, Search::new(false)).unwrap().solution;
        assert!(solution.digest_draws > 1 && !solution.digester.is_proven());
    }
}

#[test]
fn only_keyword_tables_get_samples() {
    let has_samples =
        |keys: &[String]| pack(keys, Search::new(false)).unwrap().solution.samples.is_some();
    assert_eq!(
        [15, 16, 64, 65].map(|count| has_samples(&numbered(count, "#"))),
        [false, true, true, false]
    );
    for undecided in ["a#bcd", "a key that is too long for a row: #"] {
        let with = |count| has_samples(&[numbered(15, "#"), numbered(count, undecided)].concat());
        assert_eq!([5, 6].map(with), [true, false]);
    }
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

#[test]
fn the_filters_reject_most_absent_keys() {
    for pattern in ["#", "a key that is too long for a row: #"] {
        let packed = pack(&numbered(1000, pattern), Search::new(false)).unwrap();
        let table = packed.strings();
        let reaches_a_row = |key: &String| {
            table.slot(table.hash::<CaseSensitive>(key.as_bytes()), Exit::Early).is_some()
        };
        assert!(numbered(2000, pattern).drain(1000..).filter(reaches_a_row).count() < 100);
    }
}

#[test]
fn a_damaged_longest_length_is_bounded_by_the_data() {
    let mut packed = pack(&["<", "<<"], Search::new(false)).unwrap();
    // Byte 23 of the header is the top byte of the longest key's length.
    packed.parts[Part::Header as usize][23] = 0x7f;
    assert_eq!(packed.strings().longest, 8);
}

#[test]
fn the_data_does_not_depend_on_the_order_of_the_keys() {
    for count in [3, 20, 300] {
        let mut keys =
            [numbered(count * 3, "#"), numbered(count, "too long for a row: #")].concat();
        let forwards = pack(&keys, Search::new(false)).unwrap().parts;
        keys.reverse();
        assert_eq!(pack(&keys, Search::new(false)).unwrap().parts, forwards);
    }
}

/// A user's `phf gen --check` fails when the output changes, so the output should change only on
/// purpose. Update the figures in this test only after such a deliberate change.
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
            let packed = pack(keys, Search::new(false)).unwrap();
            let (stats, data) = (packed.solution.stats, packed.parts.concat());
            let sum = data
                .iter()
                .fold(0_u32, |sum, &byte| sum.wrapping_mul(31).wrapping_add(byte.into()));
            let sizes: u32 =
                stats.bucket_sizes.iter().zip(1..).map(|(count, size)| count * size).sum();
            [
                data.len() as u64,
                sum.into(),
                sizes.into(),
                stats.primary_draws.into(),
                stats.secondary_draws,
                stats.secondary_slots,
                stats.square_sum_bound,
            ]
        });
    assert_eq!(
        figures,
        [
            [2534, 2_407_586_883, 76, 1, 32, 172, 264],
            [284, 3_028_625_285, 10, 21, 0, 16, 576],
            [156, 2_105_846_315, 6, 3, 0, 8, 320],
            [26_100, 1_041_253_540, 1452, 1, 565, 3664, 5640],
            [582_171, 4_029_459_481, 36_384, 1, 12_372, 90_068, 120_000]
        ]
    );
}
