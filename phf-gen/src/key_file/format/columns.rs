//! Takes the keys and the value from a row of cells.

use crate::key_file::error::{Problem, quoted};
use crate::key_file::options::KeyFile;
use crate::key_file::records::Records;
use std::borrow::Cow;

/// A column, counted from 0.
#[derive(Clone, Copy, Default)]
pub struct Column {
    pub index: usize,
    /// Whether all after it are meant too, as in `2..`.
    pub is_open: bool,
}

/// Whether `name` is a column's number, or a range such as `2..`.
pub fn is_number(name: &str) -> bool {
    name.strip_suffix("..").unwrap_or(name).parse::<usize>().is_ok()
}

impl Column {
    /// The column with the number `name`, in the row on `line`, which has `count`.
    pub fn numbered(name: &str, count: Option<usize>, line: usize) -> Result<Self, Problem> {
        let (number, is_open) = name.strip_suffix("..").map_or((name, false), |from| (from, true));
        let index = number.parse::<usize>().ok().and_then(|number| number.checked_sub(1));
        let index = index.filter(|&index| count.is_none_or(|count| index < count));
        index.map(|index| Self { index, is_open }).ok_or_else(|| {
            let count = count.map_or(String::new(), |count| format!("{count} "));
            let cause = format!("{} is not the number of one of the {count}columns", quoted(name));
            Problem::at(line, cause, "count them from 1; for names, the file needs a header")
        })
    }
}

#[derive(Clone, Copy)]
pub struct Columns {
    pub key: Column,
    pub value: Option<usize>,
}

/// What a cell is read for.
#[derive(Clone, Copy, PartialEq)]
pub enum Role {
    Key,
    Value,
}

impl Columns {
    /// The columns that `options` name. The keys are in the first, unless they say otherwise.
    pub fn of(
        options: &KeyFile,
        find: impl Fn(&str) -> Result<Column, Problem>,
    ) -> Result<Self, Problem> {
        let key = options.key.as_deref().map(&find).transpose()?.unwrap_or_default();
        let value = options.value.as_deref().map(&find).transpose()?;
        if value.is_some_and(|value| value.is_open) {
            let remedy = "give {value COLUMN} a single column";
            return Err(Problem::general("a key cannot have several values", remedy));
        }
        Ok(Self { key, value: value.map(|value| value.index) })
    }

    /// How many cells it takes to reach both.
    pub fn reach(self) -> usize {
        self.key.index.max(self.value.unwrap_or(0)) + 1
    }

    /// Adds the row on `line` to `records`. `text` is asked only about the cells that are used.
    pub fn add<'a, Cell>(
        self,
        records: &mut Records,
        line: usize,
        cells: impl Iterator<Item = Cell> + Clone,
        text: impl Fn(Cell, Role) -> Result<Cow<'a, str>, Problem>,
    ) -> Result<(), Problem> {
        let ends_before =
            |index: usize| move || format!("the row ends before column {}", index + 1);
        let most = if self.key.is_open { usize::MAX } else { 1 };
        let mut key_cells = cells.clone().skip(self.key.index).take(most).peekable();
        if !self.key.is_open && key_cells.peek().is_none() {
            return records.lacks(line, ends_before(self.key.index));
        }
        let value = match self.value.map(|index| cells.clone().nth(index).ok_or(index)) {
            Some(Ok(cell)) => text(cell, Role::Value)?,
            Some(Err(index)) => return records.lacks(line, ends_before(index)),
            None => "".into(),
        };
        let is_filled = |key: &Result<Cow<'_, str>, _>| !matches!(key, Ok(key) if key.is_empty());
        let mut keys = key_cells.map(|cell| text(cell, Role::Key)).filter(is_filled).peekable();
        if !self.key.is_open && keys.peek().is_none() {
            return records.lacks(line, || "the row has no key".to_owned());
        }
        records.push_row(line, keys, &value)
    }
}
