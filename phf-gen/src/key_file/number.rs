//! Reads integers in a radix, and detects a column that may be hexadecimal.

use super::error::{Problem, ProblemKind, Setting, quoted, remedy};
use super::typed::Scalar;
use phf_engine::literal::Integer;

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

/// Returns a warning if a column for which the user gave no radix seems to be hexadecimal: most
/// `cells` are valid hex, and at least one is unlikely to be anything else. `radix` makes the
/// option that sets this column's radix.
pub fn hex_warning<'a>(
    cells: impl Iterator<Item = (usize, &'a str)> + Clone,
    ty: Scalar,
    radix: fn(u32) -> Setting,
) -> Option<Problem> {
    let of_chars = ty == Scalar::Char(None);
    if !of_chars && !matches!(ty, Scalar::Integer(_, None)) {
        return None;
    }
    let cells = cells.map(|(line, text)| (line, text.trim())).filter(|it| !it.1.is_empty());
    let is_hex = |&(_, text): &(_, &str)| integer(text, Some(16)).is_some();
    let is_decimal = |&(_, text): &(_, &str)| integer(text, None).is_some();
    let mut signs = cells.clone().filter(|it| looks_like_hex(it.1, of_chars) && is_hex(it));
    let first = signs.clone().next()?;
    // If some integers in a column are written with `0x`, assume that those without `0x` are
    // decimal if they can be.
    let has_prefixes =
        !of_chars && cells.clone().any(|it| it.1.contains(['x', 'X']) && is_hex(&it));
    let not_decimal = signs.find(|it| !is_decimal(it));
    let (line, text) = if has_prefixes { not_decimal? } else { first };
    let (all, hex) = (cells.clone().count(), cells.filter(is_hex).count());
    // A cell that is not hex is an error with any radix, so no trial could confirm this warning.
    let kind = if hex == all { ProblemKind::PossibleMisread } else { ProblemKind::LikelyMisread };
    let others = if hex == all { "the rest" } else { "much" };
    let cause = format!("{} and {others} of its column look like hex", quoted(text));
    let decimal =
        not_decimal.map_or(remedy!["if they are decimal, use ", radix(10)], |_| "".into());
    let warning = Problem::at(line, cause, remedy!["if so, use ", radix(16)]).suggest(decimal);
    (2 * hex >= all).then(|| warning.with_kind(kind))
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
