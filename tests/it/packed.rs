//! Tests the methods of the tables that pack their string keys, such as `StrMap` and `StrSet`.

use crate::collections::{items, sorted};
use phf::{IgnoreAsciiCase, StrMap, StrSet, StrToStrMap, phf};

const LONG: &str = "a key that is too long for its row";

phf! {
    static MAP: StrMap<u8> = { "" => 0, "é" => 1, "a key that is too long for its row" => 2 };
    static SET: StrSet<IgnoreAsciiCase> = { "Select", "from", "É" };
    static TEXTS: StrToStrMap<IgnoreAsciiCase> = { "De" | "at" => "Deutsch", "x" => "", "ja" => "日本語" };
}

#[test]
fn str_map() {
    assert_eq!((MAP.len(), MAP.is_empty(), MAP["é"], MAP.get("e")), (3, false, 1, None));
    assert_eq!((MAP.get_bytes(LONG.as_bytes()), MAP.get_bytes(b"\xc3")), (Some(&2), None));
    assert_eq!((MAP.get_key(&String::from(LONG)), MAP.get_entry("")), (Some(LONG), Some(("", &0))));
    assert_eq!(
        (const { (MAP.get_const(LONG), MAP.contains_const("é"), MAP.contains_const("x")) }),
        (Some(&2), true, false)
    );
    assert!(MAP.contains_key("") && !MAP.contains_key(" "));
    assert_eq!(sorted(items(MAP.entries())), [("", &0), (LONG, &2), ("é", &1)]);
    assert!(items(MAP.keys()).into_iter().zip(items(MAP.values())).eq(&MAP));
}

#[test]
fn str_set_keeps_the_declared_spelling() {
    assert_eq!(
        ["SELECT", "FroM", "É", "é"].map(|key| SET.get_key(key)),
        [Some("Select"), Some("from"), Some("É"), None]
    );
    assert!(
        SET.contains("select")
            && SET.contains_bytes(b"FROM")
            && const { SET.contains_const("From") }
    );
    assert_eq!((SET.len(), sorted(items(SET.iter()))), (3, vec!["Select", "from", "É"]));
    phf!(
        static PART: StrSet<IgnoreAsciiCase> = { "FROM" };
        static NONE: StrSet<IgnoreAsciiCase> = {};
    );
    assert!(PART.is_subset(&SET) && SET.is_superset(&PART) && !SET.is_subset(&PART));
    assert!(NONE.is_empty() && NONE.is_disjoint(&SET) && !PART.is_disjoint(&SET));
}

#[test]
fn str_to_str_map() {
    assert_eq!(
        ["DE", "at", "x", "y"].map(|key| TEXTS.get(key)),
        [Some("Deutsch"), Some("Deutsch"), Some(""), None]
    );
    assert_eq!(
        (&TEXTS["ja"], TEXTS.get_bytes(b"JA"), const { TEXTS.get_const("Ja") }),
        ("日本語", Some("日本語"), Some("日本語"))
    );
    assert_eq!(TEXTS.get_entry("de"), Some(("De", "Deutsch")));
    assert_eq!(sorted(items(TEXTS.values())), ["", "Deutsch", "Deutsch", "日本語"]);
    assert!(items(TEXTS.entries()).into_iter().all(|(key, value)| TEXTS[key] == *value));
}

#[test]
fn debug_and_equality() {
    phf! {
        static ONE: StrMap<u8> = { "a" => 1 };
        static SAME: StrMap<u8> = { stringify!(a) => 1 };
        static OTHER: StrMap<u8> = { "a" => 2 };
        static WORD: StrSet = { "a" };
        static WORDS: StrSet = { "a", "b" };
    }
    assert_eq!(format!("{ONE:?} {WORD:?}"), r#"{"a": 1} {"a"}"#);
    assert!(ONE == SAME && ONE != OTHER && ONE != MAP && WORD != WORDS);
}
