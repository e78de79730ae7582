//! Interprets the string, character and number literals of a gperf file by the rules of C.

use super::fields::{literal_len, tokens};
use crate::key_file::error::quoted;
use phf_core::__private::RustStr;
use std::borrow::Cow;

pub type CauseAndRemedy = (String, &'static str);

/// Converts the numbers and escapes in `field` from C syntax to Rust syntax, keeping their values.
/// `is_source` is true if the result is copied into the source as a Rust expression, and false if
/// it is parsed as one number.
pub fn to_rust(field: &str, is_source: bool) -> Result<String, CauseAndRemedy> {
    let (mut rust, mut previous) = (String::new(), "");
    for (_, token) in tokens(field) {
        // Do not convert a token that directly follows a name, because it is Rust syntax: `.0` in
        // `pair.0` is a tuple field, and `"` in `r"a"` or `b"a"` starts a raw or byte string.
        let follows_name =
            previous.ends_with(|it: char| it.is_alphanumeric() || ")]_#".contains(it));
        // In C, a negated unsigned number such as `-1U` wraps around to a value that depends on the
        // target. Do not convert it, so that it is rejected later.
        let wraps = matches!(&*rust, "-" | "- ") && token.contains(['u', 'U']);
        let rewritten = match token.as_bytes() {
            _ if follows_name || wraps => None,
            [b'0'..=b'9', ..] | [b'.', b'0'..=b'9', ..] => number(token, is_source)?,
            [quote @ (b'"' | b'\''), ..] if token.contains('\\') && is_literal(token) => {
                unescape(token).ok().and_then(|text| match quote {
                    b'"' => Some(RustStr(&text).to_string()),
                    _ => text.parse::<char>().ok().map(|letter| format!("{letter:?}")),
                })
            }
            _ => None,
        };
        rust += rewritten.as_deref().unwrap_or(token);
        previous = token;
    }
    Ok(rust)
}

/// Converts a C number to Rust syntax. Returns `None` if the token is not a C number, such as
/// Rust's `10u8`. A hexadecimal number is converted to decimal unless `keeps_hex` is true.
fn number(number: &str, keeps_hex: bool) -> Result<Option<String>, CauseAndRemedy> {
    let digits = number.trim_end_matches(['u', 'U', 'l', 'L']);
    if let Some(hex) = digits.strip_prefix("0x").or(digits.strip_prefix("0X")) {
        let value = u128::from_str_radix(hex, 16).ok();
        return Ok(
            value.map(|value| if keeps_hex { format!("0x{hex}") } else { value.to_string() })
        );
    }
    if let Some(binary) = digits.strip_prefix("0b").or(digits.strip_prefix("0B")) {
        return Ok(u128::from_str_radix(binary, 2).ok().map(|value| value.to_string()));
    }
    if digits.bytes().all(|digit| digit.is_ascii_digit()) {
        let radix = if digits.starts_with('0') { 8 } else { 10 };
        let value = u128::from_str_radix(digits, radix).map_err(|_| {
            let cause = format!("{} is not a valid number in C", quoted(number));
            (cause, "correct it (a leading zero means octal)")
        })?;
        return Ok(Some(value.to_string()));
    }
    let float = number.strip_suffix(['f', 'F', 'l', 'L']).unwrap_or(number);
    // Add a zero to floats such as `.5` and `1.`, so that there is a digit on each side of the
    // decimal point.
    let with_zeros = match float.split_once('.') {
        Some(("", fraction)) => format!("0.{fraction}"),
        Some((whole, rest)) if !rest.starts_with(char::is_numeric) => format!("{whole}.0{rest}"),
        _ => float.to_owned(),
    };
    Ok(float.parse::<f64>().is_ok().then_some(with_zeros))
}

/// Whether `field` holds only C string or character literals. C joins adjacent strings into one.
pub fn is_literal(field: &str) -> bool {
    tokens(field).all(|(_, token)| {
        token.trim().is_empty() || (token.starts_with(['"', '\'']) && literal_len(token).is_some())
    })
}

/// Decodes the escapes in adjacent C literals, and joins their text. `literals` must pass
/// [`is_literal`].
pub fn unescape(literals: &str) -> Result<Cow<'_, str>, CauseAndRemedy> {
    let mut bytes = Vec::with_capacity(literals.len());
    for (_, literal) in tokens(literals).filter(|(_, token)| !token.trim().is_empty()) {
        let mut rest = &literal[1..literal.len() - 1];
        while let Some((plain, escaped)) = rest.split_once('\\') {
            bytes.extend(plain.bytes());
            rest = escape(escaped, &mut bytes).ok_or_else(|| {
                let cause = format!("{} has an escape that C does not know", quoted(literals));
                (cause, "to get a backslash, write two backslashes")
            })?;
        }
        bytes.extend(rest.bytes());
    }
    String::from_utf8(bytes).map(Cow::from).map_err(|_| {
        let cause = format!(
            "the escapes in {} do not spell UTF-8 text: the bytes that they give are not \
             valid UTF-8",
            quoted(literals)
        );
        (cause, "write the character itself, or use a Unicode escape such as `\\u00e9`")
    })
}

/// Decodes one C escape and appends its value to `bytes`. `text` starts just after the backslash.
/// Returns the text after the escape, or `None` if the escape is not valid.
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
        symbol @ (b'\\' | b'"' | b'\'' | b'?') => (symbol.into(), &text[1..]),
        // The escapes `\a`, `\b`, `\t`, `\n`, `\v`, `\f` and `\r` are the codes 7 to 13.
        letter => (7 + b"abtnvfr".iter().position(|&it| it == letter)? as u32, &text[1..]),
    };
    bytes.push(value.try_into().ok()?);
    Some(rest)
}
