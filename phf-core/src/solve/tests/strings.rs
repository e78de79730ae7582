//! Tests the digests, groups and filters of packed strings.

use super::support::{numbered, pack, random_keys};
use crate::engine::answer::Exit;
use crate::engine::rows::RowDigest;
use crate::engine::strings::Strings;
use crate::hash::case::CaseSensitive;
use crate::hash::digest::Digester;
use crate::hash::random::SplitMix64;
use crate::solve::lengths::Lengths;
use crate::solve::search::Search;
use crate::solve::strings::Failure;
use crate::solve::window::Window;
use std::string::String;
use std::vec::Vec;
use std::{format, vec};

#[test]
fn small_tables_of_strings_stay_small() {
    let sizes = |pattern, is_const| {
        [1, 2, 3, 4, 5, 6, 10].map(|count| {
            let solution = pack(&numbered(count, pattern), Search::new(is_const)).unwrap().0;
            (solution.slots, solution.buckets)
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
    let lengths = Lengths::sort(keys, order, ends);
    assert_eq!((lengths.order, lengths.groups, lengths.largest), (&[1, 2, 3, 0][..], 3, 2));
}

#[test]
fn each_kind_of_strings_gets_its_digest() {
    let digest = |keys: &[String], is_const| {
        let solution = pack(keys, Search::new(is_const)).unwrap().0;
        (solution.rows.map(|rows| rows.digest), solution.window, solution.digest_draws)
    };
    let same_sum = ["a_______b", "i_______a"].map(String::from);
    let (span, tail) = (
        numbered(257, "a shared prefix/#/and a shared suffix"),
        numbered(9, "a shared prefix/and #"),
    );
    assert_eq!(digest(&numbered(10, "a#bcd"), false), (Some(RowDigest::Sum), None, 1));
    assert_eq!(digest(&same_sum, false), (Some(RowDigest::Whole), None, 2));
    assert_eq!(digest(&numbered(3, "sixteen bytes: #"), false), (None, None, 1));
    let both = [numbered(10, "#"), tail.clone()].concat();
    assert_eq!(digest(&both, false), (Some(RowDigest::Sum), Some(Window::Span), 2));
    assert_eq!(digest(&span, false), (None, Some(Window::Span), 1));
    assert_eq!(digest(&span[1..], true), (None, Some(Window::Span), 1));
    assert_eq!(digest(&span, true), (None, None, 1));
    assert_eq!(
        digest(&[tail, numbered(1, "A shared prefix/and x")].concat(), false),
        (None, Some(Window::Tail), 2)
    );
}

/// Returns five 48-byte keys that no 16-byte window can tell apart. The last two keys both start
/// with the 64-bit word `first`, and differ only in their second word.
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
    // The NH hash adds a secret to each 64-bit word, and multiplies the words in pairs. So NH
    // ignores the second word of a key that starts with the negated first secret.
    let negated_secret = Digester::draw(&mut SplitMix64(usual.seed)).secrets[0].low.wrapping_neg();
    let redrawn = pack(&long_keys(negated_secret), Search::new(false)).unwrap().0;
    assert_eq!((usual.window, usual.digest_draws, redrawn.digest_draws), (None, 3, 4));
}

#[test]
fn keys_made_to_collide_under_each_seed_in_turn_are_solved() {
    let mut keys = long_keys(3);
    // Each iteration adds keys of a new length. Two of them collide under the digest function that
    // the solver chose for the keys so far.
    for turn in 0..20 {
        let seed = pack(&keys, Search::new(false)).unwrap().0.seed;
        let negated_secret = Digester::draw(&mut SplitMix64(seed)).secrets[0].low.wrapping_neg();
        keys.extend(
            long_keys(negated_secret).into_iter().map(|key| [key, vec![0; turn + 1]].concat()),
        );
    }
    assert!(pack(&keys, Search::new(false)).unwrap().0.digest_draws > 3);
}

#[test]
fn only_keyword_tables_get_samples() {
    let has_samples = |keys: &[String]| pack(keys, Search::new(false)).unwrap().0.samples.is_some();
    assert_eq!(
        [15, 16, 64, 65].map(|count| has_samples(&numbered(count, "#"))),
        [false, true, true, false]
    );
    let same_sum = ["a_______b", "i_______a"].map(String::from);
    assert!(!has_samples(&[&numbered(20, "#")[..], &same_sum].concat()));
    for undecided in ["a#bcd", "a key that is too long for a row: #"] {
        let with = |count| has_samples(&[numbered(15, "#"), numbered(count, undecided)].concat());
        assert_eq!([5, 6].map(with), [true, false]);
    }
}

#[test]
fn a_window_leaves_out_what_the_keys_share() {
    let keys: &[&[u8]] = &[b"abc-0123456789012345678-yz", b"abc+0123456789012345678+yz"];
    assert_eq!(Window::ALL.map(|window| window.end(keys, &[0, 1])), [3 + 16, 26 - 2]);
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
    for count in [1000, 16_385] {
        let data = pack(&numbered(count, "#"), Search::new(false)).unwrap().1;
        let reaches_a_row = |key: &String| {
            Strings::read(&data).find::<CaseSensitive>(key.as_bytes(), Exit::Early).place != 0
        };
        assert!(numbered(1000, "#x").into_iter().filter(reaches_a_row).count() < 150);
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
            let (solution, data) = pack(keys, Search::new(false)).unwrap();
            let stats = solution.search.stats;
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
            [2558, 2_657_344_587, 76, 1, 24, 188, 264],
            [304, 2_746_493_608, 10, 14, 0, 16, 576],
            [176, 1_831_015_977, 6, 3, 0, 8, 320],
            [28_324, 1_137_790_519, 1476, 12, 609, 3372, 5640],
            [157_750, 869_831_848, 36_968, 6, 12_154, 84_448, 120_000]
        ]
    );
}
