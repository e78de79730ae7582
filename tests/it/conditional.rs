//! Tests entries with `#[cfg]`. In this file, `cfg(test)` is always true and `cfg(any())` is false.

use crate::collections::{items, sorted};
use phf::{
    IgnoreAsciiCase, Map, OrderedMap, Set, StrMap, StrSet, StrToStrMap, Symbols, phf, phf_map,
    phf_ordered_map, phf_set,
};

const SEVEN: i8 = 7;

#[test]
fn entries_that_are_off_do_not_exist() {
    phf! {
        static PACKED: StrMap<u8> = {
            "always" => 1,
            #[cfg(any())] "off" | "a long key that is off" => not_even_defined(),
            /// This doc comment tests that an entry may have doc comments and lint attributes.
            #[allow(clippy::identity_op)]
            #[cfg(test)] "on" => 2 + 0,
            #[cfg(test)] #[cfg(any())] "half" => 3,
        };
        static PACKED_SET: StrSet = { #[cfg(any())] "off", "on" };
    }
    assert_eq!(sorted(items(PACKED.entries())), [("always", &1), ("on", &2)]);
    for key in ["off", "half", "a long key that is off"] {
        assert!(
            PACKED.get(key).is_none() && !PACKED.contains_key(key) && !PACKED.contains_const(key)
        );
        assert_eq!(PACKED.get_batch(&[key]).next(), Some(None));
    }
    assert_eq!(
        (PACKED_SET.len(), PACKED_SET.contains("off"), items(PACKED_SET.iter())),
        (1, false, vec!["on"])
    );

    static NOTHING: Set<u32> = phf_set! { #[cfg(any())] 1, #[cfg(any())] 70_000 };
    assert!(NOTHING.is_empty() && !NOTHING.contains(&1) && !NOTHING.contains_const(&1));
}

#[test]
fn a_key_may_repeat_under_conditions_that_exclude_each_other() {
    const ONE: u8 = 1;
    phf! {
        static LITERAL: Map<u8, &str> = { #[cfg(not(test))] 1 => "off", #[cfg(test)] 0x1 => "on" };
        static CONSTANT: Map<u8, &str> = { #[cfg(not(test))] 1 => "off", #[cfg(test)] ONE => "on" };
        static SPELLING: StrSet<IgnoreAsciiCase> = { #[cfg(not(test))] "key", #[cfg(test)] "KEY" };
    }
    assert_eq!((LITERAL.len(), LITERAL[&1], CONSTANT.len(), CONSTANT[&1]), (1, "on", 1, "on"));
    assert_eq!(SPELLING.get_key("Key"), Some("KEY"));
}

#[test]
fn hundreds_of_conditions_keep_their_order() {
    /// Makes a map with two entries for each pair of a row number and a column number. `#[cfg]`
    /// disables one of the two.
    macro_rules! grid {
        ($($row:literal)*; $columns:tt) => { grid!(@ $(($row $columns))*) };
        (@ $(($row:literal [$($column:literal)*]))*) => {
            phf_ordered_map! { $($(
                #[cfg(test)] ($row, $column, true) => $row * 20 + $column,
                #[cfg(not(test))] ($row, $column, false) => 0,
            )*)* }
        };
    }
    static GRID: OrderedMap<(u16, u16, bool), u16> = grid!(
        0 1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19;
        [0 1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19]
    );
    assert!(GRID.values().copied().eq(0..400));
    for position in 0..400 {
        let key = |on| (position / 20, position % 20, on);
        assert_eq!(
            (GRID.get_index(&key(true)), GRID.get(&key(false))),
            (Some(position.into()), None)
        );
    }
}

#[test]
fn every_packed_table_stores_the_spelling_that_exists() {
    phf! {
        static MAP: StrMap<u8, IgnoreAsciiCase> = { #[cfg(any())] "Path" => 1, #[cfg(test)] "PATH" => 2 };
        static TEXTS: StrToStrMap<IgnoreAsciiCase> = { #[cfg(any())] "Path" => ";", #[cfg(test)] "PATH" => ":" };
        static NAMES: Symbols<IgnoreAsciiCase> = { #[cfg(any())] "Path", "home", #[cfg(test)] "PATH" };
    }
    assert_eq!(MAP.get_entry("path"), Some(("PATH", &2)));
    assert_eq!(items(TEXTS.entries()), [("PATH", ":")]);
    assert!(NAMES.iter().map(|(_, name)| name).eq(["home", "PATH"]));
}

#[test]
fn conditional_tables_may_be_nested_or_associated_constants() {
    struct Limits<const N: u8>;
    impl<const N: u8> Limits<N> {
        phf! {
            const TABLE: Map<u8, Map<u8, u8>> = {
                #[cfg(test)] 1 => phf_map! { #[cfg(any())] 2 => 0, #[cfg(test)] 3 => N },
                #[cfg(any())] 4 => phf_map! {},
            };
        }
    }
    let table = Limits::<7>::TABLE;
    assert_eq!((table.len(), items(table[&1].entries())), (1, vec![(&3, &7)]));
}

#[test]
fn fragments_keep_their_meaning_in_a_conditional_table() {
    macro_rules! table {
        ($visibility:vis $name:ident: $ty:ty, $on:meta, $sum:expr, $key:literal) => {
            phf! {
                $visibility static $name: Map<$ty, $ty> = {
                    #[cfg($on)] $key => $sum * 2,
                    #[cfg(not($on))] $key => 0,
                    0 => $crate::conditional::SEVEN,
                };
                static CONSTANTS: Set<$ty> = { #[cfg($on)] $sum * 2, $key };
            }
            static INFERRED: Map<$ty, $ty> = phf_map! { #[cfg($on)] $key => $sum * 2 };
        };
    }
    table!(DECLARED: i8, test, 1 + 2, -1);
    assert_eq!((DECLARED[&-1], DECLARED[&0], INFERRED[&-1]), (6, 7, 6));
    assert!(CONSTANTS.contains(&6) && CONSTANTS.contains(&-1));
}

#[test]
fn a_key_that_is_off_still_gives_the_key_type() {
    static WIDE: Set<[u16; 1]> = phf_set! { #[cfg(any())] [1_u16], [300] };
    assert!(WIDE.contains(&[300]) && WIDE.len() == 1);
}
