//! What the readers share in handling text.

use crate::key_file::records::Records;

pub const BLANKS: [char; 2] = [' ', '\t'];
/// The delimiters that are detected.
pub const DELIMITERS: [char; 4] = [',', ';', '\t', '|'];
/// How many rows detection looks at. Titles and notes above a header are seldom longer.
pub const ROWS_EXAMINED: usize = 50;

/// `text` without the blanks around it. A special space that stands alone is meant, and stays.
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

/// The length of the quoted cell that `text` starts with.
pub fn quoted_len(text: &str) -> Option<usize> {
    let mut len = 0;
    while text[len..].starts_with('"') {
        len += text[len + 1..].find('"')? + 2;
    }
    Some(len)
}

/// The line and the text of a key that seems to be several cells: one with a tab inside, or with a
/// run of spaces if many have one.
pub fn aligned(records: &Records) -> Option<(usize, &str)> {
    let keys = records.iter().map(|record| (record.line, record.key));
    let sample = keys.clone().take(ROWS_EXAMINED);
    let mut spaced = sample.clone().filter(|(_, key)| key.trim().contains("  "));
    let is_common = 2 * spaced.clone().count() >= sample.count();
    let has_tab = |(_, key): &(_, &str)| key.contains('\t') && key.trim().contains('\t');
    spaced.next().filter(|_| is_common).or_else(|| keys.clone().find(has_tab))
}
