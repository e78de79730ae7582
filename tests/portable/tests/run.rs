//! The crate's constants check the `const` lookups. These tests check the run-time lookups.

use portable::from_macros::{self, Call, Op, Token};
use tables::{Case, Lexeme, StrMap};

/// For each key, makes a text that starts with that key. Looks up every prefix of the text, and
/// compares the result with a linear search of the table's entries.
fn check_prefixes<C: Case>(table: &StrMap<u8, C>, fold: fn(&str) -> String) {
    let entries: Vec<_> = table.entries().map(|(key, value)| (fold(key), value)).collect();
    for (key, _) in &entries {
        let text = format!("{key}, and more than a row after it").into_bytes();
        for end in 0..=text.len() {
            let prefixes =
                entries.iter().filter(|(key, _)| text[..end].starts_with(key.as_bytes()));
            let longest = prefixes.map(|(key, value)| (key.len(), *value)).max();
            let exact = longest.filter(|&(len, _)| len == end).map(|(_, value)| value);
            assert_eq!(table.longest_prefix(&text[..end]), longest);
            assert_eq!(table.longest_prefix(Lexeme::new(&text, 0..end)), longest);
            assert_eq!(table.find(Lexeme::new(&text, 0..end)), exact);
        }
    }
}

macro_rules! tests_of {
    ($version:ident, $whole:literal) => {
        mod $version {
            use portable::$version::*;

            #[test]
            fn packed_tables_find_each_key_that_they_list() {
                for (table, len) in [
                    (&BY_BYTES, 8),
                    (&BY_WORDS, 5),
                    (&SHORT, 70),
                    (&BY_TAIL, 70),
                    (&BY_SPAN, 70),
                    (&WHOLE, $whole),
                ] {
                    assert_eq!(
                        table
                            .entries()
                            .filter(|(key, value)| table.get(key) == Some(value))
                            .count(),
                        len
                    );
                }
                for table in [
                    &CASELESS_BY_BYTES,
                    &CASELESS_BY_WORDS,
                    &CASELESS_SHORT,
                    &CASELESS_BY_TAIL,
                    &CASELESS_BY_SPAN,
                    &CASELESS_WHOLE,
                ] {
                    assert!(
                        table
                            .entries()
                            .all(|(key, value)| table[&key.to_ascii_uppercase()] == *value)
                    );
                }
                assert_eq!(TEXTS.get("three"), Some("três"));
                assert!(STR_SET.contains("one"));
            }

            #[test]
            fn packed_tables_find_lexemes_and_prefixes() {
                for table in [&BY_BYTES, &BY_WORDS, &SHORT, &BY_TAIL, &BY_SPAN, &WHOLE] {
                    super::check_prefixes(table, str::to_owned);
                }
                for table in [&CASELESS_BY_BYTES, &CASELESS_SHORT, &CASELESS_WHOLE] {
                    super::check_prefixes(table, str::to_ascii_uppercase);
                }
            }

            #[test]
            fn keyed_tables_find_each_key_that_they_list() {
                macro_rules! check {
                    ($table:ident) => {
                        assert!(
                            $table.entries().all(|(key, value)| $table.get(key) == Some(value))
                        );
                    };
                }
                check!(DENSE);
                check!(DENSE_WITH_HOLES);
                check!(FEW_SIZES);
                check!(FEW_OFFSETS);
                check!(LETTERS);
                check!(MANY);
                check!(WIDE);
                assert!(POINTED.entries().all(|(key, value)| POINTED[*key] == *value));
                assert_eq!(BINARY.longest_prefix(b"\0\0\0"), Some((2, &2)));
                assert_eq!(BINARY[&b"\0\0"[..]], 2);
                assert!(PAIRS.contains(&(70_000, "two")) && !PAIRS.contains(&(1, "two")));
                assert!(WIDE_PAIRS.contains(&(0, true)) && WIDE_PAIRS.contains(&(1 << 64, true)));
                assert!(ARRAYS.contains(&[2, 1][..]) && ARRAYS.contains(&[1, 2][..]));
                assert!((0..300).all(|key| WIDE_INDEX.get_index(&key) == Some(299 - key as usize)));
                assert!(ORDERED_SET.iter().eq(&["one", "two", "three"]));
            }
        }
    };
}

tests_of!(current, 27);
tests_of!(v1, 18);
tests_of!(v2, 27);
tests_of!(v3, 27);
tests_of!(v4, 27);

#[test]
fn what_format_2_added_finds_each_key_that_it_lists() {
    macro_rules! check {
        ($($version:ident $rows:literal)*) => {$({
            use portable::$version::*;
            for (table, len) in [(&SYMBOLS, 4), (&STORED, 16_401)] {
                assert_eq!(table.iter().filter(|&(symbol, name)| table.get(name) == Some(symbol)).count(), len);
            }
            assert!(STORED.iter().take(16_400).all(|(symbol, name)| name == format!("{:x}", symbol.index())));
            assert_eq!(WHOLE_ROWS.iter().filter(|key| WHOLE_ROWS.contains(key)).count(), $rows);
            assert!((0..4).all(|key| LONG_ARRAYS.contains(&[key; 13][..]) == (key < 3)));
        })*};
    }
    check!(current 257 v2 72 v3 72 v4 257);
}

#[test]
fn what_format_3_added_finds_each_key_that_it_lists() {
    macro_rules! check {
        ($($version:ident)*) => {$({
            use portable::$version::*;
            assert_eq!(BY_ENDS.iter().filter(|&(key, value)| BY_ENDS.get_or(key, 99) == *value).count(), 17);
            check_prefixes(&BY_ENDS, str::to_owned);
            check_prefixes(&CASELESS_BY_ENDS, str::to_ascii_uppercase);
            assert!(MANY_POINTED.iter().all(|(key, value)| MANY_POINTED[*key] == *value));
            assert_eq!(MANY_POINTED.longest_prefix("item_123"), Some((7, &12)));
        })*};
    }
    check!(current v3 v4);
}

#[test]
fn what_format_4_added_finds_each_key_that_it_lists() {
    use portable::{current, v4};
    for table in [&current::CASELESS_BRACKETS, &v4::CASELESS_BRACKETS] {
        assert_eq!((table.iter().count(), table["["], table["{"]), (29, 0, 1));
        check_prefixes(table, str::to_ascii_uppercase);
    }
}

#[test]
fn format_1_has_the_methods_that_came_later() {
    use portable::v1::{BY_BYTES, MANY, POINTED, WHOLE};
    let keys = Vec::from_iter(WHOLE.keys());
    assert!(WHOLE.get_batch(&keys).eq(WHOLE.values().map(Some)));
    assert!(POINTED.get_batch::<str, _>(&keys).eq(WHOLE.values().map(Some)));
    assert!(keys.iter().all(|&key| WHOLE.get_key(key) == Some(key)));
    assert_eq!(
        (BY_BYTES.get_or("let", 99), BY_BYTES.get_or("lit", 99), MANY.get_or(&0, 99)),
        (3, 99, 99)
    );
}

#[test]
fn the_macros_work_under_another_name() {
    let name = String::from("-");
    assert!(from_macros::CALLS.contains(&Call { op: Op::Neg, name: &name, shape: (1, [2, 3]) }));
    assert_eq!(from_macros::MAP[&(-300, [1, 2])], 1);
    assert_eq!(from_macros::classify("b", 70_000), 11);
    assert_eq!(from_macros::classify("c", 0), 0);
    assert!(matches!(Token::<u8>::from_word("instanceOf"), Token::InstanceOf));
    assert!(matches!(Token::<u8>::from_word(&name), Token::Name("-")));
}
