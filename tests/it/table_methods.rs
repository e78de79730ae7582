//! Tests the methods and traits that the table types have in common.

use phf::{
    IgnoreAsciiCase, Lexeme, Map, OrderedMap, OrderedSet, Set, StrMap, StrSet, StrToStrMap,
    Symbols, phf,
};
use phf_gen::Table;
use proptest::collection::{btree_set, vec};
use proptest::prelude::*;
use std::ops::{Index, Range};

phf! {
    static MAP: Map<&str, u8> = { "a" => 1, "ab" => 2 };
    static ORDERED: OrderedMap<&str, u8> = { "ab" => 2, concat!("a", "") => 1 };
    static PACKED: StrMap<u8> = { "a" => 1, "ab" => 2 };
    static TEXTS: StrToStrMap = { "a" => "1", "ab" => "2" };
}

#[test]
fn every_table_has_an_empty_default() {
    macro_rules! check {
        ($($table:ty: $lookup:ident;)*) => {$({
            static EMPTY: $table = <$table>::new();
            assert!(EMPTY == <$table>::default() && EMPTY.is_empty() && EMPTY.iter().count() == 0);
            assert!(EMPTY.$lookup("").is_none() && EMPTY.longest_prefix("text").is_none());
        })*};
    }
    check! {
        Map<&str, u8>: get;
        OrderedMap<&str, u8>: get;
        Set<&str>: get_key;
        OrderedSet<&str>: get_key;
        StrMap<u8>: get;
        StrToStrMap<IgnoreAsciiCase>: get;
        StrSet: get_key;
        Symbols<'static>: get;
    }
}

#[test]
fn every_map_has_the_names_that_std_uses() {
    macro_rules! check {
        ($($map:ident)*) => {$(
            assert!($map.iter().eq($map.entries()) && $map.iter().len() == 2);
            assert!($map.get_key_value("ab").is_some_and(|entry| $map.iter().any(|it| it == entry)));
            assert_eq!($map.get_key_value("b"), None);
        )*};
    }
    check!(MAP ORDERED PACKED TEXTS);
    assert_eq!(
        ["ab", "b"].map(|key| TEXTS.get_or(key, &String::from("none")).to_owned()),
        ["2", "none"]
    );
    assert!(TEXTS.get_batch(&["b", "a"]).eq([None, Some("1")]));
    assert!(ORDERED.get_batch::<str, _>(&["b", "a"]).eq([None, Some(&1)]));
}

#[test]
fn symbols_are_equal_if_they_number_their_names_alike() {
    phf! {
        static LOWER: Symbols<IgnoreAsciiCase> = { "a", "b" };
        static UPPER: Symbols<IgnoreAsciiCase> = { "A", "B" };
        static SWAPPED: Symbols<IgnoreAsciiCase> = { "b", "a" };
        static SHORTER: Symbols<IgnoreAsciiCase> = { "a" };
    }
    assert_eq!([LOWER == UPPER, LOWER == SWAPPED], [true, false]);
    assert_eq!([LOWER == SHORTER, SHORTER == LOWER], [false, false]);
    assert_eq!(&UPPER[LOWER.symbol("b")], "B");
}

#[test]
fn longest_prefix_works_with_literal_and_constant_keys() {
    phf! {
        static BYTES: OrderedSet<&[u8]> = { b"", b"\xff\xfe" };
    }
    for (text, expected) in [("abc", Some((2, &2))), ("ac", Some((1, &1))), ("b", None)] {
        assert_eq!([MAP.longest_prefix(text), ORDERED.longest_prefix(text)], [expected; 2]);
    }
    assert_eq!(BYTES.longest_prefix(b"\xff\xfe!"), Some((2, &b"\xff\xfe"[..])));
    assert_eq!(BYTES.longest_prefix(b"\xff"), Some((0, &b""[..])));
}

proptest! {
    #![proptest_config(crate::properties::config())]

    #[test]
    fn longest_prefix_of_a_map_agrees_with_a_search(
        keys in btree_set("(a{60})?[ab]{0,9}", 0..120),
        texts in vec("(a{60})?[ab]{0,12}", 40),
    ) {
        let keys = Vec::from_iter(keys.into_iter().map(|key| &*key.leak()));
        let map = Table::keyed(&keys, false).unwrap().leak_map(|key| (keys[key], key));
        for text in texts {
            let prefixes = keys.iter().zip(0..).filter(|(key, _)| text.starts_with(**key));
            let expected = prefixes.map(|(key, value)| (key.len(), value)).max();
            prop_assert_eq!(map.longest_prefix(&text).map(|(len, &value)| (len, value)), expected);
        }
    }
}

/// One source file in a compiler's source map. It is indexed by global positions, so position
/// `base` is byte 0 of `text`.
struct SourceFile {
    base: usize,
    text: &'static str,
}

impl Index<Range<usize>> for SourceFile {
    type Output = str;

    fn index(&self, range: Range<usize>) -> &str {
        &self.text[range.start - self.base..range.end - self.base]
    }
}

impl AsRef<[u8]> for SourceFile {
    fn as_ref(&self) -> &[u8] {
        self.text.as_bytes()
    }
}

#[test]
fn a_lexeme_is_looked_up_by_its_text_however_the_source_counts_positions() {
    phf! {
        static KEYWORDS: StrMap<u8> = { "let" => 1, "fn" => 2 };
    }
    let file = SourceFile { base: 4, text: "foo let fn  and enough text for a wide load" };
    for (range, text) in [(4..7, "foo"), (8..11, "let"), (12..14, "fn")] {
        let word = Lexeme::new(&file, range);
        assert_eq!((word.text(), KEYWORDS.find(word)), (text, KEYWORDS.get(text)));
        assert_eq!(KEYWORDS.get_or(word, 0), KEYWORDS.get_or(text, 0));
        assert_eq!(KEYWORDS.longest_prefix(word), KEYWORDS.longest_prefix(text));
    }
}
