//! Splits a C initialiser into tokens and fields.

use crate::key_file::format::comments::Comments;
use std::borrow::Cow;

/// The length of the string or character literal that `text` starts with.
pub fn literal_len(text: &str) -> Option<usize> {
    let (bytes, mut at) = (text.as_bytes(), 1);
    while *bytes.get(at)? != bytes[0] {
        at += if bytes[at] == b'\\' { 2 } else { 1 };
    }
    Some(at + 1)
}

/// The length of the name or number that `text` starts with.
fn word_len(text: &str) -> usize {
    let bytes = text.as_bytes();
    let is_number = !bytes[0].is_ascii_alphabetic() && bytes[0] != b'_';
    let is_hex = matches!(bytes, [b'0', b'x' | b'X', ..]);
    let continues = |at: &usize| match bytes[*at] {
        // A dot continues a number, unless it starts Rust's range operator `..`.
        b'.' => is_number && bytes.get(at + 1) != Some(&b'.'),
        b'+' | b'-' => is_number && matches!(bytes[at - 1], b'e' | b'E') && !is_hex,
        // C allows a quote between digits, as in `1'000`.
        b'\'' => is_number && bytes.get(at + 1).is_some_and(u8::is_ascii_hexdigit),
        byte => byte.is_ascii_alphanumeric() || byte == b'_',
    };
    1 + (1..bytes.len()).take_while(continues).count()
}

/// Splits `text` into literals, comments, names, numbers and single characters, each with its
/// offset. A literal or comment that is not closed takes the rest of the text.
pub fn tokens(text: &str) -> impl Iterator<Item = (usize, &str)> + Clone {
    let mut at = 0;
    std::iter::from_fn(move || {
        let (start, rest) = (at, &text[at..]);
        let len = match rest.as_bytes() {
            [b'"' | b'\'', ..] => literal_len(rest),
            [b'/', b'*', ..] => rest[2..].find("*/").map(|end| end + 4),
            [b'/', b'/', ..] => None,
            [b'.', b'.', ..] => Some(2),
            [b'0'..=b'9' | b'a'..=b'z' | b'A'..=b'Z' | b'_', ..] | [b'.', b'0'..=b'9', ..] => {
                Some(word_len(rest))
            }
            _ => Some(rest.chars().next()?.len_utf8()),
        };
        at += len.unwrap_or(rest.len());
        Some((start, &text[start..at]))
    })
}

/// Splits `line` into its data and a comment with one of the user's prefixes.
pub fn split_comment<'a>(line: &'a str, comments: Comments<'_>) -> (&'a str, &'a str) {
    if comments.prefixes.is_empty() || comments.whole_line(line).is_some() {
        return comments.split(line, 0);
    }
    let blank = tokens(line).find(|&(at, _)| comments.starts_after_blank(&line.as_bytes()[at..]));
    comments.split(line, blank.map_or(line.len(), |(at, _)| at))
}

/// Splits `rest` into at most `most` fields, at commas that are outside brackets. If `by_semicolon`
/// is true, also splits at semicolons. That is safe because a C initialiser cannot contain a
/// semicolon outside a literal.
pub fn split(
    mut rest: Option<&str>,
    by_semicolon: bool,
    most: usize,
) -> impl Iterator<Item = &str> + Clone {
    (1..=most).map_while(move |number| {
        let (text, mut depth) = (rest?, 0);
        let end = tokens(text).find(|&(_, token)| {
            depth += isize::from(matches!(token, "(" | "[" | "{"));
            depth -= isize::from(matches!(token, ")" | "]" | "}"));
            number < most && depth <= 0 && (token == "," || (by_semicolon && token == ";"))
        });
        rest = end.map(|(at, _)| &text[at + 1..]);
        Some(&text[..end.map_or(text.len(), |(at, _)| at)])
    })
}

pub fn without_comments(field: &str) -> Cow<'_, str> {
    if !field.contains('/') {
        return field.trim().into();
    }
    let is_comment = |token: &str| token.starts_with("/*") || token.starts_with("//");
    let code = tokens(field).map(|(_, token)| if is_comment(token) { " " } else { token });
    code.collect::<String>().trim().to_owned().into()
}
