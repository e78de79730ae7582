//! Decodes the string, character and number literals of a gperf file by the rules of C.

use super::fields::{literal_len, tokens};
use crate::key_file::error::{Problem, Result, quoted};
use phf_engine::literal::RustStr;

/// The prefixes of a literal whose escapes are code points and not bytes, as in `L'\xe9'`.
const WIDE_PREFIXES: [&str; 3] = ["L", "u", "U"];

/// Converts the numbers and escapes in the expression `field` from C syntax to Rust syntax.
pub fn to_rust(field: &str) -> Result<String> {
    let (mut rust, mut previous) = (String::new(), "");
    for (_, token) in tokens(field) {
        // Do not convert a token that directly follows a name, because it is Rust syntax: `.0` in
        // `pair.0` is a tuple field, and `"` in `r"a"` or `b"a"` starts a raw or byte string.
        let follows_name =
            previous.ends_with(|it: char| it.is_alphanumeric() || ")]_#".contains(it));
        // In C, a negated unsigned number such as `-1U` wraps around to a value that depends on the
        // target. Do not convert it, so that it is rejected later.
        let wraps = matches!(&*rust, "-" | "- ") && token.contains(['u', 'U']);
        let text = || token.contains('\\').then(|| unescape(token).ok()).flatten();
        let rewritten = match () {
            () if follows_name || wraps => None,
            () if is_literal(token, '"') => text().map(|text| RustStr(&text).to_string()),
            () if is_literal(token, '\'') => {
                text().and_then(|text| text.parse().ok()).map(|it: char| format!("{it:?}"))
            }
            () => match integer(token)? {
                Some((_, 16)) => {
                    Some(format!("0x{}", token[2..].replace(['\'', 'u', 'U', 'l', 'L'], "")))
                }
                Some((value, _)) => Some(value.to_string()),
                None => decimal_float(token),
            },
        };
        rust += rewritten.as_deref().unwrap_or(token);
        previous = token;
    }
    Ok(rust)
}

/// Returns the value and the radix of an integer literal, or `None` if `token` is not one.
pub fn integer(token: &str) -> Result<Option<(u128, u32)>> {
    let number = token.trim_end_matches(['u', 'U', 'l', 'L']);
    let (radix, digits) = match number.as_bytes() {
        [b'0', b'x' | b'X', ..] => (16, &number[2..]),
        [b'0', b'b' | b'B', ..] => (2, &number[2..]),
        [b'0', ..] => (8, number),
        _ => (10, number),
    };
    let is_digit = |letter: char| letter.is_digit(radix.max(10));
    if !digits.split('\'').all(|group| !group.is_empty() && group.chars().all(is_digit)) {
        return Ok(None);
    }
    let cause = format!("{} is not a valid number in C", quoted(token));
    match u128::from_str_radix(&digits.replace('\'', ""), radix) {
        Ok(value) => Ok(Some((value, radix))),
        Err(_) => Err(Problem::general(cause, "correct it (a leading zero means octal)")),
    }
}

/// Converts a decimal floating literal to Rust syntax, which needs a digit on each side of a point.
fn decimal_float(token: &str) -> Option<String> {
    let float = token.strip_suffix(['f', 'F', 'l', 'L']).unwrap_or(token);
    // Text such as `1F` or `00E9` is more likely meant as hex.
    let has_exponent = float.contains(['e', 'E']) && !float.starts_with("00");
    float.parse::<f64>().ok().filter(|_| has_exponent || float.contains('.'))?;
    Some(match float.split_once('.') {
        Some(("", fraction)) => format!("0.{fraction}"),
        Some((whole, rest)) if !rest.starts_with(char::is_numeric) => format!("{whole}.0{rest}"),
        _ => float.to_owned(),
    })
}

/// The value of a decimal floating literal. With the suffix `f`, it has only an `f32`'s precision.
pub fn float(token: &str) -> Option<f64> {
    let (digits, is_single) = (decimal_float(token)?, token.ends_with(['f', 'F']));
    if is_single { digits.parse::<f32>().ok().map(f64::from) } else { digits.parse().ok() }
}

pub fn is_wide(literals: &str) -> bool {
    tokens(literals).any(|(_, token)| WIDE_PREFIXES.contains(&token))
}

/// Whether `field` holds only C literals in `quote`s. C joins adjacent strings into one.
pub fn is_literal(field: &str, quote: char) -> bool {
    let is_part = |(_, token): (_, &str)| match token.starts_with(quote) {
        true => literal_len(token).is_some(),
        false => token.trim().is_empty() || token == "u8" || WIDE_PREFIXES.contains(&token),
    };
    field.ends_with(quote) && tokens(field).all(is_part)
}

/// Decodes the escapes in adjacent C literals, and joins their bytes. `literals` must pass
/// [`is_literal`]. A wide literal is encoded in UTF-8.
pub fn bytes(literals: &str) -> Result<Vec<u8>> {
    let (is_wide, mut bytes) = (is_wide(literals), Vec::with_capacity(literals.len()));
    for (_, literal) in tokens(literals).filter(|(_, token)| token.starts_with(['"', '\''])) {
        let mut rest = &literal[1..literal.len() - 1];
        while let Some((plain, escaped)) = rest.split_once('\\') {
            bytes.extend(plain.bytes());
            rest = escape(escaped, is_wide, &mut bytes).ok_or_else(|| {
                let cause = format!("{} has an escape that C does not know", quoted(literals));
                Problem::general(cause, "to get a backslash, write two backslashes")
            })?;
        }
        bytes.extend(rest.bytes());
    }
    Ok(bytes)
}

/// Like [`bytes`], but the result must be text.
pub fn unescape(literals: &str) -> Result<String> {
    String::from_utf8(bytes(literals)?).map_err(|_| {
        let cause = format!("the escapes in {} do not spell UTF-8 text", quoted(literals));
        Problem::general(cause, "write the character itself, or an escape such as `\\u00e9`")
    })
}

/// Decodes one C escape and appends its value to `bytes`. `text` starts just after the backslash.
/// Returns the text after the escape, or `None` if the escape is not valid.
fn escape<'a>(text: &'a str, is_wide: bool, bytes: &mut Vec<u8>) -> Option<&'a str> {
    let number = |digits: &'a str, radix: u32, most: usize| {
        let len = digits.chars().take(most).take_while(|digit| digit.is_digit(radix)).count();
        Some((u32::from_str_radix(&digits[..len], radix).ok()?, &digits[len..]))
    };
    let (value, rest) = match text.bytes().next()? {
        b'0'..=b'7' => number(text, 8, 3)?,
        b'x' => number(&text[1..], 16, usize::MAX)?,
        b'u' => number(&text[1..], 16, 4)?,
        b'U' => number(&text[1..], 16, 8)?,
        symbol @ (b'\\' | b'"' | b'\'' | b'?') => (symbol.into(), &text[1..]),
        // The escapes `\a`, `\b`, `\t`, `\n`, `\v`, `\f` and `\r` are the codes 7 to 13.
        letter => (7 + b"abtnvfr".iter().position(|&it| it == letter)? as u32, &text[1..]),
    };
    match is_wide || text.starts_with(['u', 'U']) {
        true => bytes.extend(char::from_u32(value)?.encode_utf8(&mut [0; 4]).bytes()),
        false => bytes.push(value.try_into().ok()?),
    }
    Some(rest)
}
