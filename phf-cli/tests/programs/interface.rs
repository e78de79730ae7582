//! Uses all that standalone files offer, where the usual names mean something else.

#[allow(dead_code, non_camel_case_types, unused_macros)]
#[no_implicit_prelude]
mod tables {
    macro_rules! unit_structs {
        ($($name:ident)*) => { $(struct $name;)* };
    }
    unit_structs!(core std rustfmt fmt Option Some None Iterator Clone Case Row key word len);
    unit_structs!(usize u8 u32 u64 str bool);
    macro_rules! matches { () => {}; }
    macro_rules! cfg { () => {}; }
    macro_rules! assert { () => {}; }
    macro_rules! panic { () => {}; }

    ::core::include!("MAP.rs");
    ::core::include!("SET.rs");
    ::core::include!("TEXTS.rs");
    ::core::include!("NAMES.rs");
    ::core::include!("ORDERED.rs");
    ::core::include!("NUMBERS.rs");
}

use std::fmt::Debug;
use std::iter::FusedIterator;
use tables::*;

/// How many items there are, from either end.
fn count<I>(items: I) -> usize
where
    I: Clone + Debug + DoubleEndedIterator + ExactSizeIterator + FusedIterator,
{
    assert!(items.clone().rev().count() == items.len() && format!("{items:?}").starts_with('['));
    items.count()
}

fn equals_itself(table: &(impl Debug + Eq)) -> bool {
    table == table && format!("{table:?}").starts_with('{')
}

fn maps() {
    use map_phf::str_map::{Entries, StrMap, Values};
    const BREAK: Option<&u32> = MAP.get_const("break");
    let map: &map_phf::StrMap<u32, map_phf::CaseSensitive> = &MAP;
    let map: &StrMap<u32, map_phf::case::CaseSensitive> = map;
    let (entries, values): (Entries<u32>, Values<u32>) = (map.entries(), map.values());
    let keys: map_phf::str_set::Iter = map.keys();
    assert_eq!([count(entries), count(values), count(keys), count(map.into_iter())], [44; 4]);
    assert_eq!([BREAK, map.get_bytes(b"break"), map.find("break"), Some(&map["break"])], [Some(&1); 4]);
    assert_eq!((map.get_entry("case"), map.get_key("do")), (Some(("case", &2)), Some("do")));
    assert_eq!((map.get_or("case", 99), map.get_or(b"Case", 99), map.get("")), (2, 99, None));
    assert!(map.contains_key("if") && !map.contains_const("i") && !map.is_empty() && equals_itself(map));

    let entries: texts_phf::str_to_str_map::Entries = TEXTS.entries();
    assert_eq!([count(entries), count(TEXTS.keys()), count(TEXTS.values())], [44; 3]);
    assert_eq!((TEXTS.get_const("case"), &TEXTS["break"]), (Some("2"), "1"));
}

fn sets() {
    fn len<C: set_phf::case::Case>(set: &set_phf::str_set::StrSet<C>) -> usize {
        count(set.iter())
    }
    let set: &set_phf::StrSet<set_phf::IgnoreAsciiCase> = &SET;
    assert_eq!((len(set), count(set.into_iter()), set.get_key("_BOOL")), (44, 44, Some("_Bool")));
    assert!(set.contains_bytes(b"IF") && set.contains_const("If") && equals_itself(set));
    assert!(set.is_subset(set) && set.is_superset(set) && !set.is_disjoint(set));
}

fn symbols() {
    const SECOND: names_phf::Symbol = NAMES.symbol("long 1");
    assert_eq!((NAMES.get("long 1"), NAMES.get_const("long")), (Some(SECOND), None));
    assert_eq!((NAMES.name(SECOND), NAMES.iter().nth(1)), (Some("long 1"), Some((SECOND, "long 1"))));
    assert_eq!((SECOND.index(), NAMES.len(), count(NAMES.iter())), (1, 40, 40));
}

fn other_keys() {
    use numbers_phf::key::{PhfBorrow, PhfEq, PhfHash};
    fn get<K: PhfBorrow<K> + PhfEq<K> + PhfHash + Eq>(map: &numbers_phf::Map<K, u32>, key: K) -> Option<u32> {
        map.get(&key).copied()
    }
    let empty = numbers_phf::map::Map::default();
    assert_eq!((get(&NUMBERS, 4004), get(&empty, 4004_u32), NUMBERS[&1001]), (Some(2), None, 1));
    let keys: numbers_phf::map::Keys<'_, u32, u32> = NUMBERS.keys();
    assert_eq!([count(keys), count(NUMBERS.values()), count(NUMBERS.entries())], [9; 3]);
    assert!(NUMBERS.get_or(&5, 99) == 99 && NUMBERS.contains_key(&0) && equals_itself(&NUMBERS));

    let keys: ordered_phf::ordered_set::Iter<'_, &str> = ORDERED.iter();
    assert_eq!((count(keys), ORDERED.get_index("case"), ORDERED.index(1)), (44, Some(2), Some(&"break")));
    assert!(ORDERED.is_subset(&ORDERED) && equals_itself(&ORDERED));
}

fn main() {
    maps();
    sets();
    symbols();
    other_keys();
    print!("checked");
}
