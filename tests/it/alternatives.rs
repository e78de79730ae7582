//! Tests when `|` in a key separates alternative keys, and when it is a bitwise or.

use phf::{Map, OrderedSet, phf, phf_map, phf_match, phf_ordered_map, phf_ordered_set, phf_set};
use unicase::UniCase;

const READ: u8 = 1;
const WRITE: u8 = 2;

/// Checks that a `phf!` set of `$entries` has exactly the keys `$keys`, and finds each key.
macro_rules! check {
    ($key_type:ty; $($entries:tt),+ => $keys:expr) => {{
        phf!(static KEYS: OrderedSet<$key_type> = { $($entries),+ };);
        assert_eq!(KEYS.iter().copied().collect::<Vec<_>>(), $keys);
        assert!(KEYS.iter().all(|key| KEYS.contains(key)));
    }};
}

#[test]
fn literals_in_a_tuple_are_alternatives_in_every_macro() {
    phf!(static ITEM: Map<(u8, u8), u8> = { (0, 1 | 2) => 7 };);
    let (map, ordered_map) =
        (phf_map! { (0u8, 1u8 | 2) => 7 }, phf_ordered_map! { (0u8, 1u8 | 2) => 7 });
    let (set, ordered_set) = (phf_set! { (0u8, 1u8 | 2) }, phf_ordered_set! { (0u8, 1u8 | 2) });
    for key in (0..4).map(|n| (0, n)) {
        let found = [
            ITEM.get(&key) == Some(&7),
            map.get(&key) == Some(&7),
            ordered_map.get(&key) == Some(&7),
            set.contains(&key),
            ordered_set.contains(&key),
            phf_match!(key { (0, 1 | 2) => true, _ => false }),
        ];
        assert_eq!(found, [matches!(key, (0, 1 | 2)); 6], "{key:?}");
    }
}

#[test]
fn alternatives_multiply_and_nest() {
    check!((i8, &str); (-1 | 1, | "a" | "b") => [(-1, "a"), (-1, "b"), (1, "a"), (1, "b")]);
    check!((bool,); (true | false,) => [(true,), (false,)]);
    check!((u8, (u8, char)); (READ, (1 | 2, 'a') | (WRITE, 'b'))
        => [(1, (1, 'a')), (1, (2, 'a')), (1, (2, 'b'))]);
    let words = ["a", "b"].map(|word| (0, UniCase::ascii(word)));
    static CASELESS: OrderedSet<(u8, UniCase<&str>)> =
        phf_ordered_set! { (0, UniCase::ascii("a") | UniCase::ascii("b")) };
    assert!(CASELESS.iter().eq(&words));
}

#[test]
fn arrays_take_alternatives_in_each_form() {
    phf! {
        static ARRAYS: OrderedSet<[u16; 2]> = { [1 | 2, 300] };
        static SLICES: OrderedSet<&[u8]> = { &[1 | 2], &[4u8 | 8u8] as &[u8] };
    }
    assert!(ARRAYS.iter().eq(&[[1, 300], [2, 300]]) && ARRAYS.contains(&[2, 300][..]));
    assert!(SLICES.iter().eq(&[[1], [2], [4], [8]]) && SLICES.contains(&[8][..]));
}

#[test]
fn alternatives_come_through_fragments() {
    macro_rules! check_fragments {
        ($key:expr, $part:pat) => { check!((u8, u8); $key, (1, $part) => [(0, 1), (0, 2), (1, 4), (1, 8)]) };
    }
    check_fragments!((0, 1 | 2), 4 | 8);
}

#[test]
fn other_bars_are_operators() {
    check!((u8, u8); (0, (1 | 2)), (1, (READ | WRITE)) => [(0, 3), (1, 3)]);
    phf! {
        static LOGICAL_OR: OrderedSet<bool> = { READ > 1 || WRITE > 1 };
        static CHOSEN: OrderedSet<u8> = { if READ | WRITE == 3 { 5 } else { 6 } | 7 };
    }
    assert!(LOGICAL_OR.iter().eq(&[true]) && CHOSEN.iter().eq(&[5, 7]));
}
