//! Lookups that `tests/builds/optimised.rs` compiles and runs in several profiles.

use phf::{IgnoreAsciiCase, Map, StrMap, phf};
use std::hint::black_box;
use std::sync::atomic::{AtomicU8, Ordering};

#[derive(Clone, Copy, Debug, PartialEq)]
enum Kind {
    Low = -3,
    High = 40,
}

/// Looks up each query with `get` and `get_or`, both where the optimiser can see the table's
/// contents and where it cannot.
macro_rules! answers {
    ($table:ident, $queries:expr, $expected:expr, $defaults:expr) => {
        assert_eq!($queries.map(|query| $table.get(query).copied()), $expected);
        assert_eq!($queries.map(|query| black_box(&$table).get(query).copied()), $expected);
        for default in $defaults {
            let values = $expected.map(|value| value.unwrap_or(default));
            assert_eq!($queries.map(|query| $table.get_or(query, default)), values);
            assert_eq!($queries.map(|query| black_box(&$table).get_or(query, default)), values);
        }
    };
}

macro_rules! check {
    ($($type:ty: $first:expr, $second:expr;)*) => {$({
        phf! {
            static PACKED: StrMap<$type> = { "" => $first, "a key too long for a row" => $second };
            static TEXTS: Map<&str, $type> = { "" => $first, "a key too long for a row" => $second };
            static NUMBERS: Map<u32, $type> = { 0 => $first, #[cfg(any())] 1 => $first, 9 => $second };
            static NO_TEXTS: StrMap<$type> = {};
            static NO_NUMBERS: Map<u32, $type> = {};
        }
        let texts = black_box(["", "\0", "a key too long for a row", "a key too long for a ROW"]);
        let numbers = black_box([&0, &1, &9, &u32::MAX]);
        let expected: [Option<$type>; 4] = [Some($first), None, Some($second), None];
        let missing: [Option<$type>; 4] = [None; 4];
        let defaults: [$type; 2] = black_box([$first, $second]);
        answers!(PACKED, texts, expected, defaults);
        answers!(TEXTS, texts, expected, defaults);
        answers!(NUMBERS, numbers, expected, defaults);
        answers!(NO_TEXTS, texts, missing, defaults);
        answers!(NO_NUMBERS, numbers, missing, defaults);
    })*};
}

pub fn check_every_kind() {
    check! {
        u8: 0, 255;
        i32: -1, 0;
        u64: u64::MAX, 0;
        char: '\0', 'é';
        bool: false, true;
        f32: 0.5, -1.0;
        Kind: Kind::Low, Kind::High;
        Option<u16>: None, Some(7);
        (u8, u32): (1, 2), (3, 4);
        &str: "one", "two";
        (): (), ();
    }
    phf! {
        static COUNTS: StrMap<AtomicU8> = { "a" => AtomicU8::new(1) };
    }
    COUNTS["a"].fetch_add(1, Ordering::Relaxed);
    assert_eq!(COUNTS.get("a").map(|count| count.load(Ordering::Relaxed)), Some(2));
}

/// Declares tables that map each word to itself, and the list of the words.
macro_rules! keywords {
    ($($word:literal)*) => {
        const WORDS: &[&str] = &[$($word),*];
        phf! {
            static EXACT: StrMap<&str> = { $($word => $word),* };
            static CASELESS: StrMap<&str, IgnoreAsciiCase> = { $($word => $word),* };
            static KEYED: Map<&str, &str> = { $($word => $word),* };
        }
    };
}

// This list has between 16 and 64 short keywords, like the keyword list of a typical lexer.
keywords! {
    "as" "async" "await" "break" "const" "continue" "crate" "dyn" "else" "enum" "extern" "false"
    "fn" "for" "if" "impl" "in" "let" "loop" "match" "mod" "move" "mut" "pub" "ref" "return"
    "self" "static" "struct" "super" "trait" "true" "type" "unsafe" "use" "where" "while"
}

/// Compares the keyword tables with a linear search, on each word and on queries close to it.
pub fn check_keywords() {
    for word in WORDS {
        let starts = (0..=word.len()).map(|len| word[..len].to_owned());
        let changed = (0..word.len()).map(|at| format!("{}_{}", &word[..at], &word[at + 1..]));
        let others = [word.to_uppercase(), format!("{word}\0"), word.repeat(9)];
        for query in starts.chain(changed).chain(others) {
            let queries = black_box([query.as_str()]);
            let exact = [WORDS.iter().copied().find(|word| *word == query)];
            let caseless = [WORDS.iter().copied().find(|word| word.eq_ignore_ascii_case(&query))];
            answers!(EXACT, queries, exact, ["name", ""]);
            answers!(CASELESS, queries, caseless, ["name", ""]);
            answers!(KEYED, queries, exact, ["name", ""]);
        }
    }
}
