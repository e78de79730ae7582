//! Tests the builders of `phf_build`. `tests/portable` compiles the source that they generate.

use phf_build::{Error, Map, OrderedSet, Set, StrMap, StrSet, StrToStrMap};
use quote::ToTokens;

#[test]
fn unordered_tables_do_not_depend_on_the_order_of_entries() {
    for count in [10, 1000] {
        let sources = |order: &[u64]| {
            let words = || {
                order.iter().map(|key| {
                    (format!("{key}{}", "-".repeat(*key as usize % 30)), key.to_string())
                })
            };
            [
                words().collect::<Map<_>>().build().to_string(),
                words().collect::<StrMap>().build().to_string(),
                words().collect::<StrToStrMap>().build().to_string(),
                order.iter().collect::<Set<_>>().build().to_string(),
                order.iter().map(|key| key << 40).collect::<Set<_>>().build().to_string(),
            ]
        };
        let (forward, shuffled): (Vec<_>, Vec<_>) =
            (0..count).map(|key| (key, (key * 7 + 3) % count)).unzip();
        assert!(sources(&forward) == sources(&shuffled));
    }
}

#[test]
fn owned_and_borrowed_keys_give_the_same_source() {
    let owned = Map::new().entry(String::from("a"), String::from("1")).build().to_string();
    assert_eq!(owned, Map::new().entry("a", "1").build().to_string());
    let owned = Set::new().entry(vec![0_u8, 255]).build().to_string();
    assert_eq!(owned, Set::<&[u8]>::new().entry(b"\0\xff").build().to_string());
}

#[test]
fn a_duplicate_names_the_key_and_both_entries() {
    let error = OrderedSet::from_iter([5, 7, 9, 7]).try_build().err().unwrap();
    assert!(matches!(&error, Error::DuplicateKey { key, first: 2, second: 4, .. } if key == "7"));
    assert_eq!(format!("{error:?}"), "duplicate key `7` in entries 2 and 4; remove one of them");

    let mut words = StrSet::from_iter(["Host", "host"]);
    assert_eq!(words.build().stats().keys, 2);
    assert!(matches!(
        words.ignore_ascii_case().try_build().err(),
        Some(Error::DuplicateKey { .. })
    ));
}

#[test]
#[should_panic = "duplicate key `\"a\"` in entries 1 and 2"]
fn build_panics_with_that_error() {
    Map::new().entry("a", "1").entry("a", "2").build();
}

#[test]
fn the_runtime_may_have_any_path() {
    let source = StrMap::new().phf_path("crate::tables").entry("a", "1").build().to_string();
    assert!(source.starts_with("crate::tables::__v4::StrMap {") && !source.contains("::phf"));
}

#[test]
fn tables_are_tokens_too() {
    let tokens = |value| Map::new().entry('a', value).build().to_token_stream().to_string();
    assert!(tokens("1 + 2").contains("('a' , 1 + 2)"));
    assert!(tokens("\"open").contains("compile_error"));
}

#[test]
fn a_value_cannot_spill_into_its_neighbours() {
    let listed = |value| {
        let source = StrMap::new().entry("a", value).build().to_string();
        source.split_once("values: &[").unwrap().1.split_whitespace().collect::<String>()
    };
    assert_eq!(listed("1, 2"), "(1,2),],}");
    assert_eq!(listed("'(', \"(\\\"\", 2"), "('(',\"(\\\"\",2),],}");
    assert_eq!(listed("1 // one"), "(1//one),],}");
    assert_eq!(listed("f(1, \"a, //b\")"), "f(1,\"a,//b\"),],}");
}

#[test]
fn a_builder_can_be_cloned_and_shown() {
    macro_rules! check {
        ($($builder:ident $entry:tt)*) => {$({
            let mut original = phf_build::$builder::new();
            original.phf_path("crate::tables");
            let empty = original.clone();
            original.entry $entry;
            assert_eq!(original.clone().build().to_string(), original.build().to_string());
            assert_eq!(empty.build().stats().keys, 0);
            assert!(format!("{original:?}").starts_with(concat!(stringify!($builder), r#" { keys: ["a"]"#)));
        })*};
    }
    check! {
        Map("a", "1") OrderedMap("a", "1") StrMap("a", "1") StrToStrMap("a", "1")
        Set("a") OrderedSet("a") StrSet("a") Symbols("a")
    }
    assert_eq!(
        format!("{:?}", StrMap::new().ignore_ascii_case().entry("a", "1")),
        r#"StrMap { keys: ["a"], values: ["1"], ignore_ascii_case: true, phf_path: "::phf" }"#
    );
}
