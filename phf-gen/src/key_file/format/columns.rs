//! Takes the keys and the values from a row of cells.

use crate::key_file::error::{Problem, Result, quoted};
use crate::key_file::options::KeyFile;
use crate::key_file::records::Records;
use std::borrow::Cow;

/// A column, or a range of columns such as `2..`. `index` is the first column, counted from 0.
#[derive(Clone, Copy, Default)]
pub struct Column {
    pub index: usize,
    /// Whether all later columns are included, as in `2..`.
    pub is_open: bool,
}

/// Whether `name` is a column's number, or a range such as `2..`.
pub fn is_number(name: &str) -> bool {
    name.strip_suffix("..").unwrap_or(name).parse::<usize>().is_ok()
}

impl Column {
    /// Parses `name` as a column number, counted from 1, or as a range such as `2..`. `count`, if
    /// given, is the number of columns in the row on `line`.
    pub fn numbered(name: &str, count: Option<usize>, line: usize) -> Result<Self> {
        let (number, is_open) = name.strip_suffix("..").map_or((name, false), |from| (from, true));
        let index = number.parse::<usize>().ok().and_then(|number| number.checked_sub(1));
        let index = index.filter(|&index| count.is_none_or(|count| index < count));
        index.map(|index| Self { index, is_open }).ok_or_else(|| {
            let range = count.map_or(String::new(), |count| format!(" from 1 to {count}"));
            let cause = format!("{} is not a column number{range}", quoted(name));
            Problem::at(
                line,
                cause,
                "count the columns from 1, or give the file a header for names",
            )
        })
    }
}

/// The columns from which keys and values are read.
#[derive(Clone, Default)]
pub struct Columns {
    pub key: Column,
    pub values: Vec<usize>,
}

impl Columns {
    /// Uses `find` to locate the key and value columns that `options` name. By default, the keys
    /// are in the first column.
    pub fn of(options: &KeyFile, find: impl Fn(&str) -> Result<Column>) -> Result<Self> {
        let key = options.key.as_deref().map(&find).transpose()?.unwrap_or_default();
        let value = |name: &String| match find(name)? {
            Column { index, is_open: false } => Ok(index),
            Column { is_open: true, .. } => {
                let cause = "a range of columns works only for keys, and not for several values";
                Err(Problem::general(cause, "name each value column separately, to get a tuple"))
            }
        };
        Ok(Self { key, values: options.values.iter().map(value).collect::<Result<_, _>>()? })
    }

    /// The columns that every row must have.
    pub fn required(&self) -> impl Iterator<Item = usize> {
        self.values.iter().copied().chain((!self.key.is_open).then_some(self.key.index))
    }

    /// Returns how many cells a row must have to include the first key column and every value
    /// column.
    pub fn min_cells(&self) -> usize {
        self.values.iter().fold(self.key.index, |last, &index| last.max(index)) + 1
    }

    /// Adds the keys and values of the row on `line` to `records`. `text` converts a key or value
    /// cell. Its second argument is 0 for a key, 1 for the first value, and so on.
    pub fn add<'a>(
        &self,
        records: &mut Records,
        line: usize,
        cells: impl Iterator<Item = Cow<'a, str>> + Clone,
        text: impl Fn(Cow<'a, str>, usize) -> Result<Cow<'a, str>>,
    ) -> Result<()> {
        let ends_before =
            |index: usize| move || format!("the row ends before column {}", index + 1);
        let most = if self.key.is_open { usize::MAX } else { 1 };
        let mut key_cells = cells.clone().skip(self.key.index).take(most).peekable();
        if !self.key.is_open && key_cells.peek().is_none() {
            return records.note_incomplete(line, ends_before(self.key.index));
        }
        let mut values = Vec::with_capacity(self.values.len());
        for (position, &index) in self.values.iter().enumerate() {
            match cells.clone().nth(index) {
                Some(cell) => values.push(text(cell, position + 1)?),
                None => return records.note_incomplete(line, ends_before(index)),
            }
        }
        let is_filled = |key: &Result<Cow<'_, str>, _>| !matches!(key, Ok(key) if key.is_empty());
        let mut keys = key_cells.map(|cell| text(cell, 0)).filter(is_filled).peekable();
        if !self.key.is_open && keys.peek().is_none() {
            return records.note_incomplete(line, || "the row has no key".to_owned());
        }
        records.push_row(line, keys, &values)
    }
}
