//! Tests the code that runs the solver in const evaluation.

use super::support::pack;
use crate::hash::case::CaseSensitive;
use crate::hash::hasher::{KeyHasher, KeyLengths};
use crate::hash::short::Pair;
use crate::lookup::answer::Exit;
use crate::lookup::keyed::Keyed;
use crate::lookup::strings::Part;
use crate::solve::const_errors::{check_slot, report_duplicate};
use crate::solve::constants::{ConstDigests, ConstPacked};
use crate::solve::search::Search;
use crate::solve::work::Work;

type Digests = ConstDigests<3, { Work::scratch_len(3) }>;

/// Hashes three keys, each a pair of integers, as a table with constants as keys does. Returns the
/// finished search, and the total number of times that a key was hashed.
fn hash_constants(keys: [[u128; 2]; 3]) -> (Digests, usize) {
    let (mut digests, mut calls) = (Digests::start(), 0);
    while let Some((key, mut hasher)) = digests.next_key() {
        keys[key].into_iter().for_each(|piece| hasher.integer(piece));
        let summary = hasher.summary();
        digests.accept(summary);
        calls += 1;
        assert!(calls < 100);
    }
    (digests, calls)
}

#[test]
fn the_digest_of_constants_is_redrawn_before_two_keys_count_as_equal() {
    let read = |digests: Digests| {
        let solution = digests.place::<{ Work::buckets_len(3) }>();
        assert!(solution.part_len(0) == 64 && solution.slot_count() == 4);
        let data = solution.part::<64>(0);
        solution.check(&data, &[]);
        (data, solution.slots)
    };
    let (usual, calls) = hash_constants([[1, 0], [2, 0], [3, 0]]);
    assert_eq!((usual.duplicate(), calls), (None, 3));
    let negated_secret =
        u128::from(Keyed::read(&read(usual).0).digester.pieces.secret(0).low.wrapping_neg());
    let keys = [[negated_secret, 0], [negated_secret | 1 << 64, 0], [3, 0]];
    let (redrawn, calls) = hash_constants(keys);
    assert_eq!((redrawn.duplicate(), calls), (None, 6));
    let (data, slots) = read(redrawn);
    let table = Keyed::read(&data);
    let slot = |key: [u128; 2]| {
        let mut hasher = KeyHasher::new(&table.digester);
        key.into_iter().for_each(|piece| hasher.integer(piece));
        table.slot_of(hasher.digest(), Exit::Early).unwrap() as u32
    };
    assert_eq!(keys.map(slot), slots);

    let (repeated, calls) = hash_constants([keys[0], keys[1], keys[0]]);
    assert_eq!((repeated.duplicate(), calls), (Some((0, 2)), 9));
}

#[test]
fn the_draws_for_constants_end() {
    let (mut digests, mut calls) = (Digests::start(), 0);
    // The digests to report, three per round. Key 0 collides with key 1 in one round and with key 2
    // in the next, so the same pair never collides twice in a row.
    let mut turns = [0, 0, 1, 0, 1, 0].into_iter().cycle();
    while digests.next_key().is_some() {
        digests.accept((Pair { low: turns.next().unwrap(), high: 0 }, KeyLengths::NONE));
        calls += 1;
        assert!(calls <= 24);
    }
    assert_eq!((digests.duplicate(), calls), (Some((0, 2)), 24));
}

#[test]
fn constant_strings_give_the_data_that_a_search_for_constants_does() {
    let solve = ConstPacked::<3, { Work::buckets_len(3) }>::solve::<
        CaseSensitive,
        { Work::scratch_len(3) },
    >;
    let keys: &[&[u8]] = &[b"one", b"two", b"a key that is too long for a row"];
    let (solved, expected) = (solve(keys), pack(keys, Search::new(true)).unwrap());
    assert_eq!((solved.duplicate(), solved.slot_count()), (None, 4));
    for part in 0..Part::ALL.len() {
        let len = solved.part_len(keys, part);
        assert_eq!(solved.part::<64>(keys, part)[..len], expected.parts[part]);
    }
    assert_eq!(solve(&[b"one", b"two", b"one"]).duplicate(), Some((0, 2)));
}

#[test]
#[should_panic = "duplicate key `B`, equal to A; remove one of them"]
fn a_duplicate_constant_stops_the_build() {
    report_duplicate("A", "B");
}

#[test]
fn long_keys_are_cut_short_and_the_remedy_is_kept() {
    // The limit is 448 bytes. That is inside a character of `second`, because "€" has three bytes.
    let (first, second) = ("a".repeat(2000), "€".repeat(2000));
    let panic = std::panic::catch_unwind(|| report_duplicate(&first, &second)).unwrap_err();
    let (first, second) = ("a".repeat(448), "€".repeat(149));
    let expected = std::format!("duplicate key `{second}…`, equal to {first}…; remove one of them");
    assert_eq!(panic.downcast_ref(), Some(&expected));
}

#[test]
#[should_panic = "did not find one of the table's own keys"]
fn a_lost_constant_stops_the_build() {
    check_slot(false);
}
