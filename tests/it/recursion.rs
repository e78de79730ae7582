//! Checks that a lookup adds little to its caller's stack frame, even in an unoptimised build.

use phf::{IgnoreAsciiCase, Keyword, Lexeme, Map, StrMap, StrSet, Symbols, phf, phf_match};

phf! {
    static KEYWORDS: StrMap<u8> = { "if" => 1, "else" => 2, "a key that is too long for a row" => 3 };
    static RESERVED: StrSet<IgnoreAsciiCase> = { "IF", "from" };
    static STR_KEYED: Map<&str, u8> = { "if" => 1, "else" => 2 };
    static CODES: Map<u32, u8> = { 2 => 1, 70_000 => 2 };
    static NAMES: Symbols = { "if", "else" };
}

#[derive(Keyword)]
enum Word {
    If,
}

/// Defines tests that recurse 2,000 calls deep, with three lookups in each call. The stack has 2
/// MiB, the default for a test or a new thread.
macro_rules! descends {
    ($($name:ident: |$word:ident| $first:expr, $second:expr, $third:expr;)*) => {$(
        #[test]
        fn $name() {
            fn descend($word: &str, depth: u32) -> u32 {
                let hits = u32::from($first) + u32::from($second) + u32::from($third);
                if depth == 1 { hits } else { descend($word, depth - 1) + hits }
            }
            let thread = std::thread::Builder::new().stack_size(2 << 20).spawn(|| descend("if", 2000));
            assert_eq!(thread.unwrap().join().unwrap(), 6000);
        }
    )*};
}

descends! {
    packed: |word| KEYWORDS.get(word).is_some(), RESERVED.contains(word), KEYWORDS.contains_key(word);
    keyed: |word| STR_KEYED.get(word).is_some(), CODES.get(&2).is_some(), STR_KEYED.contains_key(word);
    by_value: |word| KEYWORDS.get_or(word, 0), CODES.get_or(&2, 0), KEYWORDS.get_or(Lexeme::new(word, 0..2), 0);
    constant: |word| KEYWORDS.get_const(word).is_some(), STR_KEYED.contains_const(word), NAMES.get(word).is_some();
    generated: |word| Word::from_keyword(word).is_some(), phf_match!(word { "if" => 1_u8, _ => 0 }),
        phf_match!(word.len() { 2 => 1_u8, 70_000 => 0, _ => 0 });
}
