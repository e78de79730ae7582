//! Tests keys that are constants or constant expressions, which only the compiler can evaluate.

#![forbid(long_running_const_eval)]

use crate::collections::{items, sorted};
use phf::{IgnoreAsciiCase, Map, OrderedMap, OrderedSet, PhfKey, Set, StrMap, StrToStrMap, phf};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PhfKey)]
enum Op {
    Neg = -3,
    Add = 40,
    Sub,
}

#[derive(Debug, PartialEq, Eq, PhfKey)]
struct Signature<'a> {
    op: Op,
    name: &'a str,
    shape: (Arity, [u8; 2], &'a [i16]),
}

#[derive(Debug, PartialEq, Eq, PhfKey)]
struct Arity(u128, bool);

#[test]
fn constants_and_expressions() {
    const BASE: i16 = -100;
    const NAME: &str = "name";
    type Code = i16;
    phf! {
        static CODES: OrderedMap<Code, u8> = { BASE => 0, BASE + 1 | 7 => 1, (BASE | 3) => 2, i16::MAX => 3 };
        const NAMES: Set<&str> = { NAME, concat!("a", 1), stringify!(word), "literal" };
        static PAIRS: Set<(char, &[u8])> = { ('a', NAME.as_bytes()), (char::MAX, b"x") };
    }
    assert!(CODES.keys().eq(&[-100, -99, 7, -97, i16::MAX]));
    assert_eq!([-99, 7, -97, -98].map(|key| CODES.get(&key)), [Some(&1), Some(&1), Some(&2), None]);
    assert!(
        ["name", "a1", "word", "literal"].iter().all(|name| NAMES.contains(name))
            && !NAMES.contains("a")
    );
    assert!(PAIRS.contains(&('a', &b"name"[..])) && !PAIRS.contains(&('b', &b"name"[..])));
}

#[test]
fn packed_strings() {
    const LONG: &str = "A-Header-With-A-Long-Name";
    phf! {
        static HEADERS: StrMap<u8, IgnoreAsciiCase> = { LONG => 1, concat!("Ho", "st") => 2, "" => 3 };
        static TEXTS: StrToStrMap = { LONG => "long", "b" => "short" };
    }
    assert_eq!(sorted(items(HEADERS.entries())), [("", &3), (LONG, &1), ("Host", &2)]);
    assert_eq!((HEADERS.get("HOST"), HEADERS.get(&LONG.to_lowercase())), (Some(&2), Some(&1)));
    assert_eq!(
        (TEXTS.get(LONG), TEXTS.get("b"), TEXTS.get("B")),
        (Some("long"), Some("short"), None)
    );
}

#[test]
fn derived_keys() {
    const fn signature(op: Op, name: &str, arity: u128) -> Signature<'_> {
        Signature { op, name, shape: (Arity(arity, true), [1, 2], &[-1]) }
    }
    phf! {
        static SIGNS: Map<Op, char> = { Op::Neg => '~', Op::Add => '+' };
        static SIGNATURES: OrderedSet<Signature<'static>> = {
            signature(Op::Add, "add", 1), signature(Op::Add, "add", 1 << 64 | 1), signature(Op::Sub, "add", 1),
        };
    }
    assert_eq!(
        [Op::Neg, Op::Add, Op::Sub].map(|op| SIGNS.get(&op)),
        [Some(&'~'), Some(&'+'), None]
    );
    let name = String::from("add");
    assert_eq!(SIGNATURES.get_index(&signature(Op::Add, &name, 1 << 64 | 1)), Some(1));
    assert_eq!(SIGNATURES.get_index(&signature(Op::Neg, &name, 1)), None);
}

#[test]
fn derived_keys_serve_the_builders() {
    let key = Signature { op: Op::Sub, name: "\"", shape: (Arity(1, false), *b"ab", &[-1]) };
    let source = phf_build::Set::new().entry(key).build().to_string();
    let expected =
        r#"Signature { op: Op::Sub, name: "\"", shape: (Arity(1, false), *b"ab", &[-1_i16]) }"#;
    assert!(source.contains(expected), "{source}");
}

/// Calls `$then!` with the digits of each number from 0000 to 1999.
macro_rules! two_thousand {
    ($then:ident) => { two_thousand!(@ $then [0 1] [0 1 2 3 4 5 6 7 8 9]); };
    (@ $then:ident [$($a:tt)*] $digits:tt) => { two_thousand!(@@ $then $(($a $digits $digits))*); };
    (@@ $then:ident $(($a:tt [$($b:tt)*] $digits:tt))*) => { two_thousand!(@@@ $then $($(($a $b $digits $digits))*)*); };
    (@@@ $then:ident $(($a:tt $b:tt [$($c:tt)*] $digits:tt))*) => { two_thousand!(@@@@ $then $($(($a $b $c $digits))*)*); };
    (@@@@ $then:ident $(($a:tt $b:tt $c:tt [$($d:tt)*]))*) => { $then!($($(($a $b $c $d))*)*); };
}

#[test]
fn two_thousand_keys_stay_within_the_const_evaluation_limit() {
    const fn spread(digits: [u64; 4]) -> u64 {
        (digits[0] * 1000 + digits[1] * 100 + digits[2] * 10 + digits[3]) * 1_000_003
    }
    macro_rules! tables {
        ($(($($digit:tt)*))*) => { phf! {
            static INTEGERS: OrderedSet<u64> = { $(spread([$($digit),*])),* };
            static PAIRS: OrderedSet<(&str, u8, Op)> = { $((concat!("key", $($digit),*), 1, Op::Add)),* };
            static WORDS: phf::StrSet<IgnoreAsciiCase> = { $(concat!("key", $($digit),*)),* };
            static PATHS: phf::StrSet = { $(concat!("/a/long/path/with/its/number/", $($digit),*, "/in/the/middle/of/it")),* };
        } };
    }
    two_thousand!(tables);
    for number in 0..=2000 {
        let (position, word) = ((number < 2000).then_some(number), format!("key{number:04}"));
        assert_eq!(INTEGERS.get_index(&(number as u64 * 1_000_003)), position);
        assert_eq!(PAIRS.get_index(&(&*word, 1, Op::Add)), position);
        assert_eq!(WORDS.contains(&word.to_uppercase()), position.is_some());
        let path = format!("/a/long/path/with/its/number/{number:04}/in/the/middle/of/it");
        assert_eq!(PATHS.contains(&path), position.is_some());
    }
}
