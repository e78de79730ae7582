//! Cuts delimited text into rows of cells, in place: a row costs no memory, however wide.
//!
//! The `csv` crate would keep eight bytes for each cell, trim inside quotes, and let an open quote
//! swallow the rest of the file.

use crate::key_file::error::Problem;
use crate::key_file::format::text::trim;
use std::borrow::Cow;

/// How a file is cut.
#[derive(Clone, Copy)]
pub struct Dialect {
    pub delimiter: u8,
    pub has_quotes: bool,
    pub keeps_spaces: bool,
}

/// Text that starts with a row, and the line that it starts on.
#[derive(Clone, Copy)]
pub struct Rest<'a> {
    pub text: &'a str,
    pub line: usize,
}

/// A row whose quotes are in order.
#[derive(Clone, Copy)]
pub struct Row<'a> {
    pub dialect: Dialect,
    pub line: usize,
    text: &'a str,
    pub after: Rest<'a>,
    /// The number of cells.
    pub width: usize,
    /// The number of cells that have text.
    pub filled: usize,
    /// The number, from 1, of the last cell that has text.
    pub last_filled: usize,
}

struct Cell<'a> {
    /// Without the outer quotes, but with those inside still doubled.
    text: &'a str,
    is_quoted: bool,
    is_last: bool,
    after: &'a str,
}

impl Dialect {
    /// The rows up to the end, or to a broken quote.
    pub fn rows(self, rest: Rest<'_>) -> impl Iterator<Item = Result<Row<'_>, Problem>> {
        let mut next = Some(rest);
        std::iter::from_fn(move || {
            let row = self.row(next.filter(|rest| !rest.text.is_empty())?);
            next = row.as_ref().ok().map(|row| row.after);
            Some(row)
        })
    }

    pub fn row(self, rest: Rest<'_>) -> Result<Row<'_>, Problem> {
        const REMEDY: &str =
            "put the whole cell in quotes and double those inside it, or use {no-quotes}";
        let Rest { text, line } = rest;
        let mut row =
            Row { dialect: self, line, text, after: rest, width: 0, filled: 0, last_filled: 0 };
        loop {
            let Rest { text, line } = row.after;
            let cell = self.cell(text).map_err(|cause| Problem::at(line, cause, REMEDY))?;
            row.width += 1;
            if !cell.text.is_empty() {
                (row.filled, row.last_filled) = (row.filled + 1, row.width);
            }
            let inner_lines = if cell.is_quoted { cell.text.matches('\n').count() } else { 0 };
            row.after = Rest { text: cell.after, line: line + inner_lines };
            if cell.is_last {
                row.after.line += 1;
                return Ok(row);
            }
        }
    }

    fn cell(self, text: &str) -> Result<Cell<'_>, &'static str> {
        let ends_cell = |byte: u8| byte == self.delimiter || byte == b'\n';
        let is_padding = |letter: char| {
            letter.is_whitespace() && !(letter.is_ascii() && ends_cell(letter as u8))
        };
        let unpadded =
            |text| if self.keeps_spaces { text } else { str::trim_start_matches(text, is_padding) };
        let (mut quoted, mut rest) = (None, text);
        // Build scripts run unoptimised, so the usual cell takes a plain loop and little else.
        let is_plain = matches!(text.as_bytes(), [b'!' | b'#'..=b'~', ..]);
        if !is_plain && self.has_quotes && unpadded(text).starts_with('"') {
            let start = unpadded(text);
            let len = quoted_len(start).ok_or("a quote is never closed")?;
            (quoted, rest) = (Some(&start[1..len - 1]), unpadded(&start[len..]));
        }
        let (bytes, mut len) = (rest.as_bytes(), 0);
        while len < bytes.len() && bytes[len] != self.delimiter && bytes[len] != b'\n' {
            len += 1;
        }
        let (bare, rest) = rest.split_at(len);
        if quoted.is_some() && !bare.is_empty() {
            return Err("a cell goes on after its closing quote");
        }
        Ok(Cell {
            text: quoted.unwrap_or(if self.keeps_spaces { bare } else { trim(bare) }),
            is_quoted: quoted.is_some(),
            is_last: matches!(rest.as_bytes(), [] | [b'\n', ..]),
            after: &rest[rest.len().min(1)..],
        })
    }
}

impl<'a> Row<'a> {
    pub fn cells(&self) -> impl Iterator<Item = Cow<'a, str>> + Clone + use<'a> {
        let (dialect, mut text) = (self.dialect, self.text);
        (0..self.width).map_while(move |_| {
            let cell = dialect.cell(text).ok()?;
            text = cell.after;
            let has_doubles = cell.is_quoted && cell.text.contains('"');
            Some(if has_doubles {
                cell.text.replace("\"\"", "\"").into()
            } else {
                cell.text.into()
            })
        })
    }

    /// The cells as the names of their columns.
    pub fn names(&self) -> impl Iterator<Item = (Cow<'a, str>, usize)> + Clone + use<'a> {
        self.cells().zip(0..)
    }
}

/// The length of the quoted cell that `text` starts with.
fn quoted_len(text: &str) -> Option<usize> {
    let mut len = 0;
    while text[len..].starts_with('"') {
        len += text[len + 1..].find('"')? + 2;
    }
    Some(len)
}
