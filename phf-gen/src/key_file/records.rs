//! Collects the keys and values that a reader finds, as text, and counts incomplete rows.

use super::error::{KEY, Problem, ProblemKind, Result, Setting, VALUE, remedy};
use super::options::KeyFile;
use crate::limits::{MAX_KEY_BYTES, MAX_KEYS, MAX_TOTAL_BYTES};
use std::borrow::Cow;

/// The keys and values of a file, as text. They are concatenated into two strings, so even a file
/// with too many keys needs little memory. Offsets and line numbers fit in 32 bits, because the
/// file's size is limited and decoding at most triples it.
#[derive(Default)]
pub struct Records {
    keys: String,
    key_ends: Vec<u32>,
    /// The line of each row.
    lines: Vec<u32>,
    values: String,
    /// Where each value ends in `values`. Each row has `width` values.
    value_ends: Vec<u32>,
    /// For each row, the total number of keys in that row and all earlier rows. The list stays
    /// empty as long as every row has exactly one key.
    row_ends: Vec<u32>,
    /// The bytes needed for copies of values. If a row has several keys, each extra key needs a
    /// copy of the row's values.
    repeated_bytes: usize,
    /// The number of value columns: 0 for a set, and more than 1 for tuples.
    pub width: usize,
    /// The line number of a directive in the file that asks for a case-insensitive table, such as
    /// gperf's `%ignore-case`.
    pub ignores_case: Option<usize>,
    /// Whether the input file is a `Symbols` table that was stored as bytes.
    pub are_symbols: bool,
    pub skips_incomplete: bool,
    incomplete: usize,
    first_incomplete: Option<Problem>,
}

#[derive(Clone, Copy)]
pub struct Record<'a> {
    pub line: usize,
    pub key: &'a str,
    row: usize,
    records: &'a Records,
}

impl<'a> Record<'a> {
    /// The text in each value column.
    pub fn values(&self) -> impl Iterator<Item = &'a str> + Clone + use<'a> {
        let record = *self;
        (0..self.records.width).map(move |column| record.value(column))
    }

    pub fn value(&self, column: usize) -> &'a str {
        let Records { values, value_ends, width, .. } = self.records;
        piece(values, value_ends, self.row * width + column)
    }
}

impl Records {
    pub fn new(width: usize, options: &KeyFile) -> Self {
        Self { width, skips_incomplete: options.skip_incomplete, ..Self::default() }
    }

    pub fn len(&self) -> usize {
        self.key_ends.len()
    }

    /// Adds the row on `line`. Each of its `keys` gets the same `values`. `keys` may be empty.
    pub fn push_row(
        &mut self,
        line: usize,
        keys: impl IntoIterator<Item = Result<impl AsRef<str>>>,
        values: &[Cow<'_, str>],
    ) -> Result<()> {
        if self.skips_incomplete && values.iter().any(|value| value.is_empty()) {
            return self.note_incomplete(line, || "the value is empty".to_owned());
        }
        let before = self.len();
        for key in keys {
            self.push_key(line, key?.as_ref())?;
        }
        let count = self.len() - before;
        if count == 0 && self.skips_incomplete {
            return self.note_incomplete(line, || "the row has no key".to_owned());
        } else if count == 0 {
            return Ok(());
        }
        // The total size of the copies can grow with the square of the file's size.
        let bytes: usize = values.iter().map(|value| value.len()).sum();
        self.repeated_bytes = self.repeated_bytes.saturating_add(bytes.saturating_mul(count - 1));
        if self.repeated_bytes > MAX_TOTAL_BYTES {
            let cause =
                format!("with a copy for each key, the values pass {MAX_TOTAL_BYTES} bytes");
            return Err(Problem::at(line, cause, "replace each long value with a number"));
        }
        if count > 1 || !self.row_ends.is_empty() {
            self.row_ends.extend(self.row_ends.len() as u32 + 1..=self.lines.len() as u32);
            self.row_ends.push(self.len() as u32);
        }
        self.lines.push(line as u32);
        for value in values {
            append(&mut self.values, value);
            self.value_ends.push(self.values.len() as u32);
        }
        self.reject_incomplete()
    }

    fn push_key(&mut self, line: usize, key: &str) -> Result<()> {
        if self.len() == MAX_KEYS {
            let cause = format!("the file has more than the limit of {MAX_KEYS} keys");
            return Err(Problem::at(line, cause, "split it"));
        }
        if key.len() > MAX_KEY_BYTES {
            let cause =
                format!("the key has {} bytes, more than the limit of {MAX_KEY_BYTES}", key.len());
            return Err(Problem::at(line, cause, "use a shorter key"));
        }
        append(&mut self.keys, key);
        self.key_ends.push(self.keys.len() as u32);
        Ok(())
    }

    /// Notes that the row on `line` lacks its key or its value.
    pub fn note_incomplete(&mut self, line: usize, cause: impl FnOnce() -> String) -> Result<()> {
        self.incomplete += 1;
        let problem = || Problem::at(line, cause(), "fill it in or remove it");
        self.first_incomplete.get_or_insert_with(problem);
        self.reject_incomplete()
    }

    /// Returns an error for the first row that lacks its key or value, unless the user chose to
    /// skip such rows. The error is delayed until a complete row has been read. If no row is
    /// complete, the real mistake may be that the user named the wrong columns.
    fn reject_incomplete(&mut self) -> Result<()> {
        let is_rejected = !self.skips_incomplete && self.len() > 0;
        let Some(first) = self.first_incomplete.take_if(|_| is_rejected) else { return Ok(()) };
        Err(first.or(remedy!["leave out all such rows with ", Setting::SkipIncomplete]))
    }

    /// Reports the rows that were left out. It is an error if no row remains.
    pub fn finish(mut self, warnings: &mut Vec<Problem>) -> Result<Self> {
        match self.first_incomplete.take() {
            Some(first) if self.len() == 0 => {
                return Err(first.or(remedy!["correct ", KEY, " or ", VALUE]));
            }
            Some(first) => {
                let cause = match self.incomplete {
                    1 => "left out 1 row that lacks the key or the value".to_owned(),
                    count => format!(
                        "left out {count} rows that lack the key or the value, starting here"
                    ),
                };
                let line = first.line.unwrap_or(1);
                warnings.push(Problem::at(line, cause, "").with_kind(ProblemKind::SkippedCount));
            }
            None if self.len() == 0 => {
                let cause = "the file has no keys, so the table is empty";
                warnings.push(Problem::at(1, cause, "check that it is the right file"));
            }
            None => {}
        }
        Ok(self)
    }

    pub fn get(&self, record: usize) -> Record<'_> {
        let row = match &self.row_ends[..] {
            [] => record,
            ends => ends.partition_point(|&end| end as usize <= record),
        };
        let key = piece(&self.keys, &self.key_ends, record);
        Record { line: self.lines[row] as usize, key, row, records: self }
    }

    /// Finds the last row that starts on or before `line`, and returns one record for each key in
    /// that row.
    pub fn row_at(&self, line: usize) -> impl Iterator<Item = Record<'_>> {
        let rows = self.lines.partition_point(|&start| start as usize <= line);
        let keys_in = |rows: usize| match rows.checked_sub(1) {
            Some(last) => self.row_ends.get(last).map_or(rows, |&end| end as usize),
            None => 0,
        };
        (keys_in(rows.saturating_sub(1))..keys_in(rows)).map(|record| self.get(record))
    }

    pub fn iter(&self) -> impl Iterator<Item = Record<'_>> + Clone {
        (0..self.len()).map(|record| self.get(record))
    }
}

fn piece<'a>(all: &'a str, ends: &[u32], number: usize) -> &'a str {
    &all[if number == 0 { 0 } else { ends[number - 1] as usize }..ends[number] as usize]
}

/// Appends `text` to `all`. When `all` is full, its capacity grows by a quarter. The usual doubling
/// could reserve twice the size of the decoded file.
fn append(all: &mut String, text: &str) {
    if all.capacity() - all.len() < text.len() {
        all.reserve_exact(text.len().max(all.len() / 4));
    }
    all.push_str(text);
}
