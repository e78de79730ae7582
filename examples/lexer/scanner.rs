//! Splits Rust source into tokens. The caller supplies the lookups for keywords and operators.

use crate::token::{Operator, Token};
use std::ops::Range;

/// Returns the tokens of `source`. `word` is called with the byte range of each word. `operator` is
/// called with the rest of the source, and returns the length and class of the operator at its
/// start.
pub fn tokens<'s>(
    source: &'s str,
    word: impl Fn(&'s str, Range<usize>) -> Token<'s>,
    operator: impl Fn(&[u8]) -> Option<(usize, Operator)>,
) -> impl Iterator<Item = Token<'s>> {
    let (bytes, mut end) = (source.as_bytes(), 0);
    std::iter::from_fn(move || {
        let start = end + bytes.get(end..)?.iter().position(|byte| !byte.is_ascii_whitespace())?;
        let rest = &bytes[start..];
        let (len, token) = if starts_word(rest[0]) {
            let len = word_len(rest);
            match prefixed(rest, len) {
                Some((len, true)) => (len, Token::Literal),
                Some((len, false)) => (len, Token::Name(&source[start..start + len])),
                None => (len, word(source, start..start + len)),
            }
        } else {
            match rest {
                [b'/', b'/', ..] => {
                    (source[start..].find('\n').unwrap_or(rest.len()), Token::Comment)
                }
                [b'/', b'*', ..] => (block_comment_len(rest), Token::Comment),
                [b'"', ..] => (quoted_len(rest), Token::Literal),
                [b'\'', after @ ..] => match word_len(after) {
                    len if len > 0 && after.get(len) != Some(&b'\'') => (1 + len, Token::Lifetime),
                    _ => (quoted_len(rest), Token::Literal),
                },
                [b'0'..=b'9', ..] => (number_len(rest), Token::Literal),
                _ => {
                    operator(rest).map_or((1, Token::Stray), |(len, op)| (len, Token::Operator(op)))
                }
            }
        };
        end = start + len;
        Some(token)
    })
}

/// Whether each byte can be part of a word. Every non-ASCII byte counts as a letter, so no token
/// ends in the middle of a character.
const IN_WORD: [bool; 256] = {
    let (mut table, mut byte) = ([true; 256], 0_u8);
    while byte.is_ascii() {
        table[byte as usize] = byte.is_ascii_alphanumeric() || byte == b'_';
        byte += 1;
    }
    table
};

fn starts_word(byte: u8) -> bool {
    IN_WORD[usize::from(byte)] && !byte.is_ascii_digit()
}

#[inline]
fn word_len(source: &[u8]) -> usize {
    source.iter().position(|&byte| !IN_WORD[usize::from(byte)]).unwrap_or(source.len())
}

/// Checks whether the first `len` bytes are a prefix such as the `b` of `b"x"` or the `r` of
/// `r#fn`. If so, returns the whole token's length, and `true` for a literal or `false` for a raw
/// identifier.
#[inline]
fn prefixed(source: &[u8], len: usize) -> Option<(usize, bool)> {
    let (word, rest) = source.split_at(len);
    match (rest.first()?, word) {
        (b'"' | b'\'', b"b" | b"c") => Some((len + quoted_len(rest), true)),
        (b'"' | b'#', b"r" | b"br" | b"cr") => {
            let (raw_len, is_literal) = raw(rest);
            Some((len + raw_len, is_literal))
        }
        _ => None,
    }
}

fn raw(source: &[u8]) -> (usize, bool) {
    let (hashes, rest) = source.split_at(source.iter().take_while(|&&byte| byte == b'#').count());
    let [b'"', text @ ..] = rest else { return (hashes.len() + word_len(rest), false) };
    let is_end = |end: &[u8]| end[0] == b'"' && end[1..] == *hashes;
    let text_len = text.windows(1 + hashes.len()).position(is_end).unwrap_or(text.len());
    (2 * (hashes.len() + 1) + text_len, true)
}

fn number_len(source: &[u8]) -> usize {
    let len = word_len(source);
    match source[len..] {
        [b'.', b'0'..=b'9', ..] => len + 1 + word_len(&source[len + 1..]),
        _ => len,
    }
}

fn quoted_len(source: &[u8]) -> usize {
    let mut at = 1;
    while at < source.len() && source[at] != source[0] {
        at += if source[at] == b'\\' { 2 } else { 1 };
    }
    at + 1
}

fn block_comment_len(source: &[u8]) -> usize {
    let (mut at, mut depth) = (2, 1);
    while depth > 0 && at < source.len() {
        match source[at..] {
            [b'/', b'*', ..] => (at, depth) = (at + 2, depth + 1),
            [b'*', b'/', ..] => (at, depth) = (at + 2, depth - 1),
            _ => at += 1,
        }
    }
    at
}
