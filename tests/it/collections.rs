//! Tests the API that `Map`, `Set`, `OrderedMap` and `OrderedSet` share with rust-phf.

use phf::{
    Map, OrderedMap, OrderedSet, Set, phf, phf_map, phf_ordered_map, phf_ordered_set, phf_set,
};
use std::fmt::Debug;
use std::iter::FusedIterator;
use std::sync::Mutex;
use std::sync::atomic::{AtomicU32, Ordering};

static MAP: Map<&str, u8> = phf_map! { "one" => 1, "two" => 2, "three" => 3 };
static ORDERED_MAP: OrderedMap<&str, u8> =
    phf_ordered_map! { "one" => 1, "two" => 2, "three" => 3 };
static SET: Set<u32> = phf_set! { 30, 10, 2000 };
static ORDERED_SET: OrderedSet<u32> = phf_ordered_set! { 30, 10, 2000 };

/// Checks that the trait implementations of `iterator` agree with one another, and returns its
/// items in order.
pub fn items<I>(iterator: I) -> Vec<I::Item>
where
    I: DoubleEndedIterator + ExactSizeIterator + FusedIterator + Clone + Debug,
    I::Item: Debug + PartialEq,
{
    let items: Vec<_> = iterator.clone().collect();
    assert_eq!(format!("{iterator:?}"), format!("{items:?}"));
    let mut rest = iterator;
    for (remaining, item) in items.iter().enumerate().rev() {
        assert_eq!((rest.next_back().as_ref(), rest.len()), (Some(item), remaining));
    }
    assert!(rest.next().is_none() && rest.next_back().is_none());
    items
}

pub fn sorted<T: Ord>(mut items: Vec<T>) -> Vec<T> {
    items.sort();
    items
}

macro_rules! check_map {
    ($map:ident, $module:ident) => {{
        let short_lived = String::from("two");
        assert_eq!(($map.len(), $map.is_empty()), (3, false));
        assert_eq!(($map.get(&short_lived), $map.get("tw")), (Some(&2), None));
        assert_eq!($map.get(short_lived.as_ref()), Some(&2));
        assert_eq!(
            ($map.get_key("two"), $map.get_entry("two")),
            (Some(&"two"), Some((&"two", &2)))
        );
        assert_eq!(
            ($map.contains_key("one"), $map.contains_key(""), $map["three"]),
            (true, false, 3)
        );
        let entries = items::<phf::$module::Entries<'_, _, _>>($map.entries());
        let keys = items::<phf::$module::Keys<'_, _, _>>($map.keys());
        let values = items::<phf::$module::Values<'_, _, _>>($map.values());
        assert!(entries.iter().copied().eq(keys.into_iter().zip(values)));
        assert!(entries.iter().copied().eq(&$map));
        entries
    }};
}

#[test]
fn maps() {
    assert_eq!(sorted(check_map!(MAP, map)), [(&"one", &1), (&"three", &3), (&"two", &2)]);
    assert_eq!(check_map!(ORDERED_MAP, ordered_map), [(&"one", &1), (&"two", &2), (&"three", &3)]);
    assert_eq!((ORDERED_MAP.get_index("three"), ORDERED_MAP.get_index("four")), (Some(2), None));
    assert_eq!((ORDERED_MAP.index(1), ORDERED_MAP.index(3)), (Some((&"two", &2)), None));
    assert_eq!(format!("{ORDERED_MAP:?}"), r#"{"one": 1, "two": 2, "three": 3}"#);
}

macro_rules! check_set {
    ($set:ident, $module:ident, $make:ident) => {{
        assert_eq!(($set.len(), $set.is_empty()), (3, false));
        assert_eq!(
            ($set.contains(&10), $set.contains(&11), $set.get_key(&30)),
            (true, false, Some(&30))
        );
        let (part, other) = ($make! { 10, 30 }, $make! { 11 });
        assert!(part.is_subset(&$set) && $set.is_superset(&part) && $set.is_disjoint(&other));
        assert!(!$set.is_subset(&part) && !part.is_superset(&$set) && !$set.is_disjoint(&part));
        assert!($set.iter().eq(&$set) && $set != part);
        items::<phf::$module::Iter<'_, _>>($set.iter())
    }};
}

#[test]
fn sets() {
    assert_eq!(sorted(check_set!(SET, set, phf_set)), [&10, &30, &2000]);
    assert_eq!(check_set!(ORDERED_SET, ordered_set, phf_ordered_set), [&30, &10, &2000]);
    assert_eq!((ORDERED_SET.get_index(&10), ORDERED_SET.index(2)), (Some(1), Some(&2000)));
    let (letters, some): (Set<&str>, _) = (phf_set! { "a", "b" }, phf_set! { "b" });
    assert!(some.is_subset(&letters) && !letters.is_subset(&some));
    assert_eq!(format!("{ORDERED_SET:?}"), "{30, 10, 2000}");
}

#[test]
fn only_ordered_tables_compare_their_order() {
    assert_eq!(MAP, phf_map! { #[cfg(test)] "three" => 3, "one" => 1, "two" => 2 });
    assert_eq!(MAP, phf_map! { #[cfg(test)] "one" => 1, "two" => 2, "three" => 3 });
    assert_ne!(MAP, phf_map! { "one" => 1, "two" => 2, "three" => 4 });
    assert_eq!(SET, phf_set! { 10, 30, 2000 });
    assert_eq!(ORDERED_SET, phf_ordered_set! { 30, 10, 2000 });
    assert_ne!(ORDERED_SET, phf_ordered_set! { 10, 30, 2000 });
}

#[test]
fn empty_tables() {
    const NEW: Map<&str, String> = Map::new();
    for map in [NEW, Map::default(), phf_map! {}] {
        assert!(map.is_empty() && map.get("").is_none() && map.get_const("a").is_none());
    }
    static NONE: OrderedSet<u8> = phf_ordered_set! {};
    assert_eq!(NONE.get_index(&0), None);
}

#[test]
#[should_panic = "the key is not in the map"]
fn indexing_by_an_absent_key_panics() {
    let _ = MAP["four"];
}

#[test]
fn values_may_be_tables_or_need_drop() {
    static NESTED: Map<u8, Map<&str, Set<char>>> =
        phf_map! { 1 => phf_map! { "a" => phf_set! { 'x' } } };
    static BY_REFERENCE: Map<u8, &Set<u32>> = phf_map! { 1 => &phf_set! { 70_000 }, 2 => &SET };
    static OWNING: Map<&str, Vec<u8>> = phf_map! { "none" => Vec::new() };
    phf!(const PACKED: phf::StrMap<String> = { "none" => String::new() };);
    assert!(NESTED[&1]["a"].contains(&'x'));
    assert!(BY_REFERENCE[&1].contains(&70_000) && BY_REFERENCE[&2].contains(&10));
    assert!(OWNING["none"].is_empty() && PACKED["none"].is_empty());
}

#[test]
fn values_in_a_static_may_have_interior_mutability() {
    const TWO: u8 = 2;
    phf! {
        static COUNTS: phf::StrMap<AtomicU32> = { "a" | "b" => AtomicU32::new(0) };
        static LOGS: Map<u8, Mutex<Vec<u8>>> = { 1 => Mutex::new(Vec::new()), TWO => Mutex::new(Vec::new()) };
    }
    COUNTS["a"].fetch_add(5, Ordering::Relaxed);
    LOGS[&2].lock().unwrap().push(7);
    assert_eq!(["a", "b"].map(|key| COUNTS[key].load(Ordering::Relaxed)), [5, 0]);
    assert_eq!(*LOGS[&2].lock().unwrap(), [7]);
}

#[test]
fn values_may_hold_commas_outside_brackets() {
    fn second<A, B>(_: A, b: B) -> B {
        b
    }
    type Pair<A, B> = fn(A, B) -> B;
    const SMALL: bool = true;
    static CALLS: Map<u8, Pair<u8, u8>> = phf_map! {
        1 => |a, b| a | b,
        2 => second::<u8, u8>,
        3 => second as Pair<u8, u8>,
        4 => move |a: u8, b| -> u8 { a << b },
    };
    static TESTS: OrderedMap<u8, bool> = phf_ordered_map! {
        1 => MAP.len() < 2, 2 => MAP.len() > 2, 3 => SMALL || MAP.is_empty(), 4 => 1 << 1 <= MAP.len(),
        6 => MAP.len() as u32 <= 3, 5 => <Result<u8, u8>>::is_ok(&Ok(1)),
    };
    assert_eq!([1, 2, 3, 4].map(|key| CALLS[&key](1, 2)), [3, 2, 2, 4]);
    assert!(TESTS.values().eq(&[false, true, true, true, true, true]));
}

#[test]
fn const_lookups() {
    static BYTES: Map<&[u8], u8> = phf_map! { b"a" => 1, b"a\0" => 2 };
    static ARRAYS: Set<[u8; 2]> = phf_set! { *b"ab" };
    const FOUND: [Option<&u8>; 4] = [
        MAP.get_const("two"),
        ORDERED_MAP.get_const("tw0"),
        BYTES.get_const(b"a\0"),
        BYTES.get_const(b""),
    ];
    const CONTAINED: [bool; 4] = [
        SET.contains_const(&2000),
        ORDERED_SET.contains_const(&11),
        ARRAYS.contains_const(b"ab"),
        MAP.contains_const("on"),
    ];
    assert_eq!(FOUND, [Some(&2), None, Some(&2), None]);
    assert_eq!(CONTAINED, [true, false, true, false]);
}
