//! The keys and values that a reader found, as text, and the rows that lacked one.

use super::error::{Problem, Weight};
use super::options::KeyFile;
use crate::limits::{MAX_KEY_BYTES, MAX_KEYS, MAX_TOTAL_BYTES};

/// Keys and values end to end, so that a file with too many costs little before it is refused.
/// Decoding at most triples the size of a file, so offsets and lines fit 32 bits.
#[derive(Default)]
pub struct Records {
    keys: String,
    key_ends: Vec<u32>,
    /// The line of each row.
    lines: Vec<u32>,
    values: String,
    /// Where the value of each row ends. Empty in a set.
    value_ends: Vec<u32>,
    /// The number of keys up to the end of each row. Empty while every row has one.
    row_ends: Vec<u32>,
    /// What the copies of values that several keys share will add up to.
    repeated_bytes: usize,
    pub has_values: bool,
    /// The line on which the file itself asks to ignore case.
    pub ignores_case: Option<usize>,
    /// Whether the file itself is a table of symbols.
    pub are_symbols: bool,
    pub skips_incomplete: bool,
    incomplete: usize,
    first_incomplete: Option<Problem>,
}

pub struct Record<'a> {
    pub line: usize,
    pub key: &'a str,
    /// Empty in a set.
    pub value: &'a str,
}

impl Records {
    pub fn new(has_values: bool, options: &KeyFile) -> Self {
        Self { has_values, skips_incomplete: options.skip_incomplete, ..Self::default() }
    }

    pub fn len(&self) -> usize {
        self.key_ends.len()
    }

    /// Adds the row on `line`, all of whose `keys` have the one `value`. It may have no keys.
    pub fn push_row(
        &mut self,
        line: usize,
        keys: impl IntoIterator<Item = Result<impl AsRef<str>, Problem>>,
        value: &str,
    ) -> Result<(), Problem> {
        if self.skips_incomplete && self.has_values && value.is_empty() {
            return self.lacks(line, || "the value is empty".to_owned());
        }
        let before = self.len();
        for key in keys {
            self.push_key(line, key?.as_ref())?;
        }
        let count = self.len() - before;
        if count == 0 && self.skips_incomplete {
            return self.lacks(line, || "the row has no key".to_owned());
        } else if count == 0 {
            return Ok(());
        }
        if count > 1 || !self.row_ends.is_empty() {
            self.repeat(line, value, count - 1)?;
            self.row_ends.extend(self.row_ends.len() as u32 + 1..=self.lines.len() as u32);
            self.row_ends.push(self.len() as u32);
        }
        self.lines.push(line as u32);
        if self.has_values {
            append(&mut self.values, value);
            self.value_ends.push(self.values.len() as u32);
        }
        self.refuse_incomplete()
    }

    fn push_key(&mut self, line: usize, key: &str) -> Result<(), Problem> {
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

    /// Without a limit, a small file could ask for a table of the square of its size.
    fn repeat(&mut self, line: usize, value: &str, times: usize) -> Result<(), Problem> {
        self.repeated_bytes = self.repeated_bytes.saturating_add(value.len().saturating_mul(times));
        if self.repeated_bytes <= MAX_TOTAL_BYTES {
            return Ok(());
        }
        let cause = format!("with a copy for each key, the values pass {MAX_TOTAL_BYTES} bytes");
        Err(Problem::at(line, cause, "give the keys a number in place of the text"))
    }

    /// Notes that the row on `line` lacks its key or its value.
    pub fn lacks(&mut self, line: usize, cause: impl FnOnce() -> String) -> Result<(), Problem> {
        self.incomplete += 1;
        let remedy = "fill it in or remove it, or correct {key COLUMN} or {value COLUMN}";
        self.first_incomplete.get_or_insert_with(|| Problem::at(line, cause(), remedy));
        self.refuse_incomplete()
    }

    /// To skip such rows is good advice only once another has shown that the columns are right.
    fn refuse_incomplete(&mut self) -> Result<(), Problem> {
        let remedy = "fill it in or remove it, or leave out all such with {skip-incomplete}";
        let is_refused = !self.skips_incomplete && self.len() > 0;
        let first = self.first_incomplete.take_if(|_| is_refused);
        first.map_or(Ok(()), |first| Err(first.with_remedy(remedy)))
    }

    /// Says what was left out, which must not be all.
    pub fn finish(mut self, warnings: &mut Vec<Problem>) -> Result<Self, Problem> {
        match self.first_incomplete.take() {
            Some(first) if self.len() == 0 => return Err(first),
            Some(first) => {
                let cause = match self.incomplete {
                    1 => "left out 1 row, this one, which lacks the key or the value".to_owned(),
                    count => format!("left out {count} rows that lack the key or the value"),
                };
                warnings.push(first.with_cause(cause).with_remedy("").with_weight(Weight::Count));
            }
            None if self.len() == 0 => {
                warnings.push(Problem::at(1, "the file has no keys", "the table is empty"));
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
        Record {
            line: self.lines[row] as usize,
            key: piece(&self.keys, &self.key_ends, record),
            value: if self.has_values { piece(&self.values, &self.value_ends, row) } else { "" },
        }
    }

    pub fn iter(&self) -> impl Iterator<Item = Record<'_>> + Clone {
        (0..self.len()).map(|record| self.get(record))
    }
}

fn piece<'a>(all: &'a str, ends: &[u32], number: usize) -> &'a str {
    &all[if number == 0 { 0 } else { ends[number - 1] as usize }..ends[number] as usize]
}

/// Grows `all` by a quarter, since to double it could take twice the size of the decoded file.
fn append(all: &mut String, text: &str) {
    if all.capacity() - all.len() < text.len() {
        all.reserve_exact(text.len().max(all.len() / 4));
    }
    all.push_str(text);
}
