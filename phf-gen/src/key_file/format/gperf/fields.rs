//! As much of C as it takes to cut an initialiser into fields, and to read a string.

use crate::key_file::error::quoted;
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

/// Literals, comments and single characters, each with its offset. What is not closed takes the rest.
fn tokens(text: &str) -> impl Iterator<Item = (usize, &str)> + Clone {
    let mut at = 0;
    std::iter::from_fn(move || {
        let (start, rest) = (at, &text[at..]);
        let len = match rest.as_bytes() {
            [b'"' | b'\'', ..] => literal_len(rest),
            [b'/', b'*', ..] => rest[2..].find("*/").map(|end| end + 4),
            [b'/', b'/', ..] => None,
            _ => Some(rest.chars().next()?.len_utf8()),
        };
        at += len.unwrap_or(rest.len());
        Some((start, &text[start..at]))
    })
}

/// `line` without a comment of the user's kind.
pub fn before_comment<'a>(line: &'a str, comments: Comments<'_>) -> &'a str {
    if comments.prefixes.is_empty() || comments.whole_line(line).is_some() {
        return comments.strip(line, 0);
    }
    let start = tokens(line).find(|&(at, _)| comments.follow_blank(&line.as_bytes()[at..]));
    &line[..start.map_or(line.len(), |(at, _)| at)]
}

/// The fields, which commas part outside brackets, as they do in the `struct` that gperf writes.
/// A semicolon can be in no field, so where it is a delimiter it parts them too.
pub fn split(mut rest: Option<&str>, by_semicolon: bool) -> impl Iterator<Item = &str> + Clone {
    std::iter::from_fn(move || {
        let (text, mut depth) = (rest?, 0);
        let end = tokens(text).find(|&(_, token)| {
            depth += isize::from(matches!(token, "(" | "[" | "{"));
            depth -= isize::from(matches!(token, ")" | "]" | "}"));
            depth <= 0 && (token == "," || (by_semicolon && token == ";"))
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

/// Whether `field` is a literal, or several, which C joins.
pub fn is_literal(field: &str) -> bool {
    tokens(field).all(|(_, token)| {
        token.trim().is_empty() || (token.starts_with(['"', '\'']) && literal_len(token).is_some())
    })
}

/// The text of what [`is_literal`], or a cause and a remedy.
pub fn unescape(literals: &str) -> Result<Cow<'_, str>, (String, &'static str)> {
    let mut bytes = Vec::with_capacity(literals.len());
    for (_, literal) in tokens(literals).filter(|(_, token)| !token.trim().is_empty()) {
        let mut rest = &literal[1..literal.len() - 1];
        while let Some((plain, escaped)) = rest.split_once('\\') {
            bytes.extend(plain.bytes());
            rest = escape(escaped, &mut bytes).ok_or_else(|| {
                let cause = format!("{} has an escape that C does not know", quoted(literals));
                (cause, "double a backslash that is meant as one")
            })?;
        }
        bytes.extend(rest.bytes());
    }
    String::from_utf8(bytes).map(Cow::from).map_err(|_| {
        let cause = format!("the escapes in {} do not spell UTF-8", quoted(literals));
        (cause, "keys and values are text, so write it as UTF-8")
    })
}

/// Reads the escape after a backslash into `bytes`, and returns what follows it.
fn escape<'a>(text: &'a str, bytes: &mut Vec<u8>) -> Option<&'a str> {
    let number = |digits: &'a str, radix: u32, most: usize| {
        let len = digits.chars().take(most).take_while(|digit| digit.is_digit(radix)).count();
        Some((u32::from_str_radix(&digits[..len], radix).ok()?, &digits[len..]))
    };
    let (value, rest) = match text.bytes().next()? {
        b'0'..=b'7' => number(text, 8, 3)?,
        b'x' => number(&text[1..], 16, usize::MAX)?,
        width @ (b'u' | b'U') => {
            let (code, rest) = number(&text[1..], 16, if width == b'u' { 4 } else { 8 })?;
            bytes.extend(char::from_u32(code)?.encode_utf8(&mut [0; 4]).bytes());
            return Some(rest);
        }
        sign @ (b'\\' | b'"' | b'\'' | b'?') => (sign.into(), &text[1..]),
        // These stand for the codes from 7 on.
        letter => (7 + b"abtnvfr".iter().position(|&it| it == letter)? as u32, &text[1..]),
    };
    bytes.push(value.try_into().ok()?);
    Some(rest)
}
