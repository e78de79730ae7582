//! Text helpers that the readers share.

pub const BLANKS: [char; 2] = [' ', '\t'];
/// The delimiters that are tried when the user gives none.
pub const DELIMITERS: [&str; 4] = [",", ";", "\t", "|"];
/// How many rows at the start of a file are examined to detect the format, the delimiter and the
/// header. Titles and notes above a header seldom take more rows than this.
pub const ROWS_EXAMINED: usize = 50;

/// Removes the white space around `text`. But if `text` is only white space, removes only ASCII
/// white space, because a character such as U+00A0 is then meant as the key.
pub fn trim(text: &str) -> &str {
    if let [] | [b'!'..=b'~'] | [b'!'..=b'~', .., b'!'..=b'~'] = text.as_bytes() {
        return text;
    }
    Some(text.trim()).filter(|trimmed| !trimmed.is_empty()).unwrap_or(text.trim_ascii())
}

pub fn is_blank_byte(byte: u8) -> bool {
    byte == b' ' || byte == b'\t'
}

pub fn first_line(text: &str) -> &str {
    &text[..text.find('\n').unwrap_or(text.len())]
}

pub fn after_first_line(text: &str) -> &str {
    text.split_once('\n').map_or("", |(_, rest)| rest)
}

/// The length of the quoted cell that `text` starts with, or 0 if it does not start with a quote.
/// Returns `None` if the quote is never closed.
pub fn quoted_len(text: &str) -> Option<usize> {
    let mut len = 0;
    while text[len..].starts_with('"') {
        len += text[len + 1..].find('"')? + 2;
    }
    Some(len)
}
