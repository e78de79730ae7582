//! The keys and values that a reader found, as text.

use super::error::Problem;
use crate::limits::{MAX_KEY_BYTES, MAX_KEYS};

/// Keys and values end to end, so that a file with too many costs little before it is refused.
/// Decoding at most triples the size of a file, so offsets and lines fit 32 bits.
#[derive(Default)]
pub struct Records {
    keys: String,
    key_ends: Vec<u32>,
    lines: Vec<u32>,
    values: String,
    /// Where the value of each key starts and ends. Empty in a set.
    value_bounds: Vec<(u32, u32)>,
    pub has_values: bool,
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
        self.lines.len()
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
        append(&mut self.keys, key);
        self.key_ends.push(self.keys.len() as u32);
        self.lines.push(line as u32);
        let start = self.values.len() as u32;
        append(&mut self.values, value);
        if self.has_values {
            self.value_bounds.push((start, self.values.len() as u32));
        }
        Ok(())
    }

    pub fn get(&self, record: usize) -> Record<'_> {
        let key_start = if record == 0 { 0 } else { self.key_ends[record - 1] };
        let (start, end) = self.value_bounds.get(record).copied().unwrap_or_default();
        Record {
            line: self.lines[record] as usize,
            key: &self.keys[key_start as usize..self.key_ends[record] as usize],
            value: &self.values[start as usize..end as usize],
        }
    }
}

/// Grows `all` by a quarter, since to double it could take twice the size of the decoded file.
fn append(all: &mut String, text: &str) {
    if all.capacity() - all.len() < text.len() {
        all.reserve_exact(text.len().max(all.len() / 4));
    }
    all.push_str(text);
}
