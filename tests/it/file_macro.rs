//! Tests tables that `phf!` reads from a key file, with `= file(..)`.

use phf::{IgnoreAsciiCase, Map, OrderedMap, OrderedSet, Set, StrMap, StrSet, StrToStrMap, phf};

#[derive(Debug, PartialEq)]
enum Token {
    If,
    Pair(u8, i8),
}

macro_rules! ports {
    ($name:ident: $ty:ty, $path:expr, $key:literal) => {
        phf! { const $name: $ty = file($path, key = $key, comment = "#"); }
    };
}

#[test]
fn the_declared_type_gives_the_types() {
    phf! {
        static PORTS: StrMap<u16> =
            file("tests/data/ports.csv", key = "name", value = "port", comment = "#");
        static TEXTS: StrToStrMap<IgnoreAsciiCase> =
            file("tests/data/ports.csv", key = "name", value = "port", comment = "#",);
        static NAMES: OrderedMap<u16, &'static str> =
            file("tests/data/ports.csv", header_line = 2, key = 2, value = 1, comment = "#");
        static WRITTEN: StrSet = { "beside" };
    }
    ports!(NUMBERS: Set<i64>, "tests/data/ports.csv", "port");
    ports!(IN_ORDER: OrderedSet<&str>, "tests/data/ports.csv", "name");

    assert_eq!((PORTS.len(), PORTS.get("http"), PORTS.get("name")), (3, Some(&80), None));
    assert_eq!(TEXTS.get("HTTPS"), Some("443"));
    assert!(NAMES.entries().eq([(&22, &"ssh"), (&80, &"http"), (&443, &"https")]));
    assert!(NUMBERS.contains(&443) && NUMBERS.len() == 3 && WRITTEN.contains("beside"));
    assert!(IN_ORDER.iter().eq(&["ssh", "http", "https"]));
}

#[test]
fn the_options_are_those_of_the_reader() {
    phf! {
        static LOWER: Map<char, char> = file(
            "tests/data/letters.txt", no_header, delimiter = ';', value = 3,
            key_radix = 16, value_radix = 16, skip_incomplete,
        );
        static WORDS: StrMap<u32> = file(
            "tests/data/letters.txt", no_header = true, key = 2.., value = "1", value_radix = 16,
            format = Format::Csv, duplicates = "last",
        );
        static FACTORS: StrMap<f64> =
            file("tests/data/sizes.json", at = "/sizes", key = "names", value = "factor");
        static NARROW: StrMap<f32> =
            file("tests/data/sizes.json", at = "/sizes", key = "names", value = "factor");
        static TOKENS: StrMap<Token, IgnoreAsciiCase> =
            file("tests/data/tokens.gperf", value = 2, rust_values);
    }
    assert!(LOWER.entries().eq([(&'A', &'a')]));
    assert_eq!((WORDS.len(), WORDS["0061"], WORDS["candrabindu"]), (5, 0x41, 0xb01));
    assert_eq!((FACTORS.len(), FACTORS["s"], FACTORS["small"]), (3, -0.5, -0.5));
    assert_eq!(NARROW["large"].to_string(), "3.14");
    assert_eq!((&TOKENS["IF"], &TOKENS["a,b"]), (&Token::If, &Token::Pair(1, -2)));
}

#[test]
fn a_delimiter_may_have_several_characters() {
    phf! {
        static FIXES: StrMap<&str> =
            file("tests/data/misspellings.txt", no_header, delimiter = "->", value = 2);
    }
    assert_eq!((FIXES["teh"], FIXES["wich"]), ("the", "which, witch"));
}

#[test]
fn several_columns_give_a_tuple() {
    phf! {
        static COLOURS: StrMap<(u8, u8, f32)> = file(
            "tests/data/colours.txt", no_header, delimiter = "whitespace", comment = "!",
            columns = 4, key = 4, values = [1, 2, "3"],
        );
        static TWICE: StrMap<(&Token, Token), IgnoreAsciiCase> =
            file("tests/data/tokens.gperf", values = [3, 2], rust_values);
    }
    assert_eq!((COLOURS["ghost white"], COLOURS["red"]), ((248, 248, 255.0), (255, 0, 0.0)));
    assert_eq!(TWICE["if"], (&Token::Pair(9, 10), Token::If));
}
