//! Tests `phf_str_map!`, `phf_str_set!` and `slice(..)`.

use phf::{IgnoreAsciiCase, Map, StrMap, StrSet, Symbols, phf, phf_map, phf_str_map, phf_str_set};

#[test]
fn packed_tables_are_fields_and_values() {
    struct Language {
        reserved: StrSet,
        levels: StrMap<u8, IgnoreAsciiCase>,
    }
    static SQL: Language = Language {
        reserved: phf_str_set! { "select", "from" },
        levels: phf_str_map! { ignore_ascii_case; "or" | "xor" => 1, "and" => 2 },
    };
    phf! {
        static TYPES: StrMap<StrMap<u8>> = {
            "text" => phf_str_map! { "html" => 1, "a subtype of over 15 bytes" => 2 },
            "none" => phf_str_map! {},
        };
    }
    static BY_NUMBER: Map<u8, &StrSet<IgnoreAsciiCase>> = phf_map! { 1 => &phf_str_set! { ignore_ascii_case; "One" }, 0 => &phf_str_set! { ignore_ascii_case; } };

    assert!(SQL.reserved.contains("from") && !SQL.reserved.contains("FROM"));
    assert_eq!(["XOR", "And", "not"].map(|word| SQL.levels.get(word)), [Some(&1), Some(&2), None]);
    assert_eq!((TYPES["text"]["a subtype of over 15 bytes"], TYPES["none"].get("")), (2, None));
    assert_eq!((BY_NUMBER[&1].get_key("ONE"), BY_NUMBER[&0].len()), (Some("One"), 0));
}

#[test]
fn the_expression_macros_take_what_phf_takes() {
    const ONE: &str = "one";
    const TWO: &str = "two";
    static NESTED: StrMap<StrSet<IgnoreAsciiCase>, IgnoreAsciiCase> = phf_str_map! {
        ignore_ascii_case;
        /// A comment.
        ONE | concat!("u", "no") => phf_str_set! { ignore_ascii_case; TWO, #[cfg(any())] "off" },
        #[cfg(any())] "three" => phf_str_set! { ignore_ascii_case; "off" },
        #[cfg(not(any()))] "three" => { phf_str_set! { ignore_ascii_case; "on" } },
    };
    let keys = |key| Vec::from_iter(&NESTED[key]);
    assert_eq!(["ONE", "Uno", "three"].map(keys), [["two"], ["two"], ["on"]]);
    assert_eq!(NESTED.len(), 3);
}

#[test]
fn the_types_are_inferred_and_the_values_may_need_drop() {
    fn in_generic_code(word: impl AsRef<str>) -> bool {
        phf_str_set! { "a", concat!("b", "c") }.contains(word.as_ref())
    }
    let numbers = phf_str_map! { ignore_ascii_case; "a" => 1.5 };
    static LISTS: StrMap<Vec<u8>> = phf_str_map! { "empty" => Vec::new() };
    const SET: StrSet = phf_str_set! { "a" };
    assert_eq!((numbers.get("A"), LISTS["empty"].len()), (Some(&1.5), 0));
    assert!(const { SET.contains_const("a") } && in_generic_code("bc"));
}

#[test]
fn slice_takes_any_constant_list() {
    const WORDS: &[&str] = &["select", "", "a word of over fifteen bytes"];
    static ARRAY: [&str; 2] = ["b", "a"];
    const fn rest<const FIRST: usize, T>(all: &[T]) -> &[T] {
        all.split_at(FIRST).1
    }
    phf! {
        static NAMES: Symbols = slice(WORDS);
        const ANY_CASE: StrSet<IgnoreAsciiCase> = slice(WORDS,);
        static LETTERS: Symbols<IgnoreAsciiCase> = slice(&ARRAY);
        static LATER: Symbols = slice(rest::<1, &str>(WORDS));
        static NO_NAMES: Symbols = slice(&[]);
        static NO_WORDS: StrSet = slice(&[]);
    }
    assert!(NAMES.iter().map(|(_, name)| name).eq(WORDS.iter().copied()));
    assert!(WORDS.iter().all(|word| ANY_CASE.contains(&word.to_uppercase())));
    assert_eq!([LETTERS.symbol("A").index(), LATER.symbol("").index()], [1, 0]);
    assert!(NO_NAMES.get("").is_none() && NO_NAMES.is_empty() && !NO_WORDS.contains(""));
}

/// Defines `$words`, a list of `$count` distinct words of `$len` bytes.
macro_rules! words {
    ($words:ident, $count:literal, $len:literal) => {
        const $words: &[&str] = &{
            const BYTES: &[[u8; $len]; $count] = &{
                let (mut all, mut word) = ([[b'_'; $len]; $count], 0);
                while word < $count {
                    all[word][1] = b'0' + (word % 40) as u8;
                    all[word][$len - 2] = b'0' + (word / 40 % 40) as u8;
                    all[word][$len - 3] = b'0' + (word / 1600) as u8;
                    word += 1;
                }
                all
            };
            let (mut all, mut word) = ([""; $count], 0);
            while word < $count {
                let Ok(text) = std::str::from_utf8(&BYTES[word]) else { panic!() };
                all[word] = text;
                word += 1;
            }
            all
        };
    };
}

#[test]
fn slice_takes_as_many_words_as_the_reference_says() {
    words!(SHORT, 1000, 9);
    words!(LONG, 2000, 50);
    phf! {
        static SET: StrSet = slice(SHORT);
        static NAMES: Symbols = slice(LONG);
    }
    assert!(SET.len() == 1000 && SHORT.iter().all(|word| SET.contains(word)));
    assert!(LONG.iter().map(|word| NAMES.get(word).unwrap().index()).eq(0..2000));
    assert!(!SET.contains(LONG[0]) && NAMES.get(SHORT[0]).is_none());
}
