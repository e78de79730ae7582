//! The entries of a key file as text, and the choice of the reader that finds them.

use super::error::Problem;
use super::{Format, Header, KeyFile, delimited, json};
use crate::limits::{MAX_KEY_BYTES, MAX_KEYS};

/// Keys and values end to end, so that a file with too many costs little before it is refused.
#[derive(Default)]
pub struct Records {
    text: String,
    places: Vec<Place>,
    pub has_values: bool,
}

/// Decoding at most triples the size of a file, so these fit 32 bits.
struct Place {
    key_end: u32,
    value_end: u32,
    line: u32,
}

pub struct Record<'a> {
    pub line: usize,
    pub key: &'a str,
    /// Empty in a set.
    pub value: &'a str,
}

impl Records {
    pub fn new(has_values: bool) -> Self {
        Self { has_values, ..Self::default() }
    }

    pub fn len(&self) -> usize {
        self.places.len()
    }

    pub fn push(&mut self, Record { line, key, value }: Record<'_>) -> Result<(), Problem> {
        if self.len() == MAX_KEYS {
            let cause = format!("the file has more than the limit of {MAX_KEYS} keys");
            return Err(Problem::at(line, cause, "split it"));
        }
        if key.len() > MAX_KEY_BYTES {
            let cause =
                format!("the key has {} bytes, more than the limit of {MAX_KEY_BYTES}", key.len());
            return Err(Problem::at(line, cause, "use a shorter key"));
        }
        self.text.push_str(key);
        let key_end = self.text.len() as u32;
        self.text.push_str(value);
        self.places.push(Place { key_end, value_end: self.text.len() as u32, line: line as u32 });
        Ok(())
    }

    pub fn get(&self, record: usize) -> Record<'_> {
        let start = record.checked_sub(1).map_or(0, |before| self.places[before].value_end);
        let Place { key_end, value_end, line } = self.places[record];
        let text = |from: u32, to: u32| &self.text[from as usize..to as usize];
        Record { line: line as usize, key: text(start, key_end), value: text(key_end, value_end) }
    }
}

pub fn read(
    text: &str,
    options: &KeyFile,
    warnings: &mut Vec<Problem>,
) -> Result<Records, Problem> {
    match options.format.map_or_else(|| detect(text, options), Ok)? {
        Format::Lines => lines(text, options),
        Format::Csv => delimited::read(text, options, options.delimiter, warnings),
        Format::Tsv => delimited::read(text, options, options.delimiter.or(Some('\t')), warnings),
        Format::Json => json::read(text, options, warnings),
    }
}

fn detect(text: &str, options: &KeyFile) -> Result<Format, Problem> {
    let extension = options.path.extension().map(|extension| extension.to_ascii_lowercase());
    let names_columns =
        options.key.is_some() || options.value.is_some() || options.delimiter.is_some();
    Ok(match extension.as_ref().and_then(|extension| extension.to_str()) {
        Some("json" | "jsonl" | "ndjson") => Format::Json,
        Some("tsv") if options.value.is_none() || text.contains('\t') => Format::Tsv,
        // Its delimiter is still detected: spreadsheets put any in a file of either name.
        Some("csv" | "tsv") => Format::Csv,
        _ if json::is_likely(text) => Format::Json,
        _ if names_columns => Format::Csv,
        _ if delimited::seems_to_have_columns(text) => {
            let remedy =
                "name the keys' column with {key COLUMN}, or take whole lines with {format lines}";
            return Err(Problem::at(1, "the lines seem to have columns", remedy));
        }
        _ => Format::Lines,
    })
}

/// `text` without the blanks around it. A special space that stands alone is meant, and stays.
pub fn trim(text: &str) -> &str {
    Some(text.trim()).filter(|trimmed| !trimmed.is_empty()).unwrap_or(text.trim_ascii())
}

fn lines(text: &str, options: &KeyFile) -> Result<Records, Problem> {
    if options.key.is_some() || options.value.is_some() {
        let remedy = "leave out {key COLUMN} and {value COLUMN}, or use {format csv}";
        return Err(Problem::general("a list of lines has no columns", remedy));
    }
    let above = if let Header::Line(line) = options.header { line } else { 0 };
    let mut records = Records::new(false);
    for (key, line) in text.split('\n').zip(1..).skip(above) {
        let key = if options.keep_spaces { key } else { trim(key) };
        if !key.is_empty() {
            records.push(Record { line, key, value: "" })?;
        }
    }
    Ok(records)
}
