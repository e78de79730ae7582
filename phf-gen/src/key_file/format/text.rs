//! What the readers share in handling text.

/// `text` without the blanks around it. A special space that stands alone is meant, and stays.
pub fn trim(text: &str) -> &str {
    if let [] | [b'!'..=b'~'] | [b'!'..=b'~', .., b'!'..=b'~'] = text.as_bytes() {
        return text;
    }
    Some(text.trim()).filter(|trimmed| !trimmed.is_empty()).unwrap_or(text.trim_ascii())
}
