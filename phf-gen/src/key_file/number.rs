//! Reads integers in a radix, and detects a column that may be hexadecimal.

use super::error::{Problem, quoted};
use phf_core::__private::Integer;

/// The radix that the user gave, if any. If it is `None` or 10, a prefix such as `0x` may select
/// another radix.
pub type Radix = Option<u32>;

/// Parses an integer. Leading zeros and underscores are ignored.
pub fn integer(text: &str, radix: Radix) -> Option<Integer> {
    let unsigned = text.strip_prefix(['-', '+']).unwrap_or(text);
    let (radix, digits) = match (radix.unwrap_or(10), unsigned.split_at_checked(2)) {
        (10 | 16, Some(("0x" | "0X", digits))) | (16, Some(("U+" | "u+", digits))) => (16, digits),
        (10 | 8, Some(("0o", digits))) => (8, digits),
        (10 | 2, Some(("0b", digits))) => (2, digits),
        (radix, _) => (radix, unsigned),
    };
    if !digits.starts_with(|first: char| first.is_digit(radix)) {
        return None;
    }
    let magnitude =
        digits.chars().filter(|&digit| digit != '_').try_fold(0u128, |sum, digit| {
            sum.checked_mul(radix.into())?.checked_add(digit.to_digit(radix)?.into())
        })?;
    Some(Integer { negative: text.starts_with('-') && magnitude > 0, magnitude })
}

/// Returns a warning if a column for which the user gave no radix seems to be hexadecimal: all
/// `cells` are valid hex, and at least one is unlikely to be anything else. `remedy` is the advice
/// to show, which names the radix option for this column.
pub fn hex_warning<'a>(
    cells: impl Iterator<Item = (usize, &'a str)> + Clone,
    of_chars: bool,
    remedy: &'static str,
) -> Option<Problem> {
    let mut cells = cells.map(|(line, text)| (line, text.trim())).filter(|it| !it.1.is_empty());
    // If some integers in a column are written with `0x`, assume that those without `0x` are
    // decimal, and do not warn.
    let is_hex =
        |text: &str| integer(text, Some(16)).is_some() && (of_chars || !text.contains(['x', 'X']));
    let (line, text) =
        cells.clone().find(|&(_, text)| looks_like_hex(text, of_chars) && is_hex(text))?;
    let cause = format!("{} and the rest of its column look like hex", quoted(text));
    cells.all(|(_, text)| is_hex(text)).then(|| Problem::possible_misread(line, cause, remedy))
}

fn looks_like_hex(text: &str, of_chars: bool) -> bool {
    match text.as_bytes() {
        [b'U' | b'u', b'+', ..] => true,
        [b'0', b'x' | b'X', ..] => of_chars,
        _ if of_chars => text.len() >= 4 || (text.len() > 1 && text.contains(char::is_numeric)),
        // Treat a number with a leading zero as hex if it has 4, 6, 8 or 16 digits, as code points
        // and register values do. Decimal numbers such as `007` and ZIP codes have other lengths.
        // `0b41` is such a hex number, although it starts like a binary literal.
        [b'0', b'b', _, _] => true,
        [b'0', b'b', ..] => integer(text, None).is_none(),
        [b'0', ..] if matches!(text.len(), 4 | 6 | 8 | 16) => true,
        // Text such as `1E5` is more likely a spreadsheet's scientific notation than hex.
        [b'1'..=b'9', b'e' | b'E', b'0'..=b'9'] => false,
        digits => digits.len() > 1 && digits.iter().any(u8::is_ascii_alphabetic),
    }
}
