//! The scanner of `examples/lexer`, in one version for each way to look up keywords.

use crate::scanner;
use crate::token::{OPERATORS, Operator, Token};
use phf::Lexeme;
use std::ops::Range;

/// A lexer. It appends the tokens of a source text to the vector.
pub type Lexer = for<'s> fn(&'s str, &mut Vec<Token<'s>>);

/// Makes a lexer from two lookup functions: `$word` for keywords and `$operator` for operators.
/// Each lexer gets its own closures, which have only one call site and are therefore inlined.
macro_rules! lexer {
    ($word:ident, $operator:ident) => {
        |source, tokens| {
            let word = |source, range| $word(source, range);
            tokens.extend(scanner::tokens(source, word, |rest| $operator(rest)));
        }
    };
}

/// The name and function of each lexer that is compared. The first lexer uses fks-phf. The lexers
/// differ only in how they look up keywords, except that the last also uses fks-phf for operators.
pub const ALL: [(&str, Lexer); 8] = [
    ("`from_word` of a `Lexeme`", lexer!(in_buffer, operator)),
    ("`from_word` of a `&str`", lexer!(lone, operator)),
    ("`match` on a `&str`", lexer!(match_text, operator)),
    ("`match` on bytes", lexer!(match_bytes, operator)),
    ("hashify's `map!`", lexer!(hashify_map, operator)),
    ("hashify's `fnc_map!`", lexer!(hashify_arms, operator)),
    ("rust-phf", lexer!(rust_phf_map, operator)),
    ("`Lexeme`, and `longest_prefix` for operators", lexer!(in_buffer, longest_prefix)),
];

/// A baseline lexer that does no keyword lookup, and treats every word as a name. Its time is a
/// lower bound for the other lexers.
pub const FLOOR: (&str, Lexer) = ("No lookup: the scanner alone", lexer!(no_lookup, operator));

pub fn tokens(lexer: Lexer, source: &str) -> Vec<Token<'_>> {
    let mut tokens = Vec::new();
    lexer(source, &mut tokens);
    tokens
}

/// The words of `source` that are not keywords.
pub fn identifiers(source: &str) -> Vec<&str> {
    let name = |token| if let Token::Name(name) = token { Some(name) } else { None };
    tokens(ALL[0].1, source).into_iter().filter_map(name).collect()
}

#[inline(always)]
fn in_buffer(source: &str, range: Range<usize>) -> Token<'_> {
    Token::from_word(Lexeme::new(source, range))
}

#[inline(always)]
fn lone(source: &str, range: Range<usize>) -> Token<'_> {
    Token::from_word(&source[range])
}

#[inline(always)]
fn no_lookup(source: &str, range: Range<usize>) -> Token<'_> {
    Token::Name(&source[range])
}

macro_rules! peers {
    ($($text:tt $variant:ident)*) => {
        #[inline(always)]
        fn match_text(source: &str, range: Range<usize>) -> Token<'_> {
            match &source[range] {
                $($text => Token::$variant,)*
                name => Token::Name(name),
            }
        }

        #[inline(always)]
        #[expect(non_upper_case_globals, reason = "they are named after the variants")]
        fn match_bytes(source: &str, range: Range<usize>) -> Token<'_> {
            $(const $variant: &[u8] = $text.as_bytes();)*
            let word = &source[range];
            match word.as_bytes() {
                $($variant => Token::$variant,)*
                _ => Token::Name(word),
            }
        }

        #[inline(always)]
        fn hashify_map(source: &str, range: Range<usize>) -> Token<'_> {
            let word = &source[range];
            let found = hashify::map!(word.as_bytes(), Token<'static>, $($text => Token::$variant,)*);
            found.copied().unwrap_or(Token::Name(word))
        }

        #[inline(always)]
        fn hashify_arms(source: &str, range: Range<usize>) -> Token<'_> {
            let word = &source[range];
            hashify::fnc_map!(word.as_bytes(), $($text => Token::$variant,)* _ => Token::Name(word))
        }

        #[inline(always)]
        fn rust_phf_map(source: &str, range: Range<usize>) -> Token<'_> {
            use rust_phf as phf;
            static KEYWORDS: phf::Map<&str, Token<'static>> = phf::phf_map! { $($text => Token::$variant,)* };
            let word = &source[range];
            KEYWORDS.get(word).copied().unwrap_or(Token::Name(word))
        }
    };
}

peers! {
    "as" As "async" Async "await" Await "break" Break "const" Const "continue" Continue
    "crate" Crate "dyn" Dyn "else" Else "enum" Enum "extern" Extern "false" False "fn" Fn "for" For
    "if" If "impl" Impl "in" In "let" Let "loop" Loop "match" Match "mod" Mod "move" Move "mut" Mut
    "pub" Pub "ref" Ref "return" Return "static" Static "struct" Struct "super" Super "trait" Trait
    "true" True "type" Type "unsafe" Unsafe "use" Use "where" Where "while" While
    "self" SelfValue "Self" SelfType
}

#[inline(always)]
fn longest_prefix(rest: &[u8]) -> Option<(usize, Operator)> {
    OPERATORS.longest_prefix(rest).map(|(len, &operator)| (len, operator))
}

#[inline(always)]
fn operator(rest: &[u8]) -> Option<(usize, Operator)> {
    Some(match rest {
        [b'<', b'<', b'=', ..] | [b'>', b'>', b'=', ..] => (3, Operator::Assignment),
        [b'.', b'.', b'.' | b'=', ..] => (3, Operator::Punctuation),
        [b'<', b'<', ..] | [b'>', b'>', ..] => (2, Operator::Arithmetic),
        [b'+' | b'-' | b'*' | b'/' | b'%' | b'^' | b'&' | b'|', b'=', ..] => {
            (2, Operator::Assignment)
        }
        [b'=' | b'!' | b'<' | b'>', b'=', ..] => (2, Operator::Comparison),
        [b'&', b'&', ..] | [b'|', b'|', ..] => (2, Operator::Logic),
        [b'.', b'.', ..] | [b':', b':', ..] | [b'-' | b'=', b'>', ..] => (2, Operator::Punctuation),
        [b'+' | b'-' | b'*' | b'/' | b'%', ..] => (1, Operator::Arithmetic),
        [b'=', ..] => (1, Operator::Assignment),
        [b'(' | b')' | b'[' | b']' | b'{' | b'}', ..] => (1, Operator::Bracket),
        [b'<' | b'>', ..] => (1, Operator::Comparison),
        [b'!' | b'^' | b'&' | b'|', ..] => (1, Operator::Logic),
        [b'.' | b',' | b';' | b':' | b'#' | b'$' | b'?' | b'@', ..] => (1, Operator::Punctuation),
        _ => return None,
    })
}
