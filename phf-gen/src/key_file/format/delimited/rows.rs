//! Cuts delimited text into rows of cells, in place: a row costs no memory, however wide.
//!
//! The `csv` crate would keep eight bytes for each cell, trim inside quotes, let an open quote
//! swallow the rest of the file, and know neither runs of blanks nor comments after a cell.

use crate::key_file::error::Problem;
use crate::key_file::format::comments::Comments;
use crate::key_file::format::text::{BLANKS, after_first_line, is_blank_byte, quoted_len, trim};
use crate::key_file::options::Delimiter;
use std::borrow::Cow;

/// How a file is cut.
#[derive(Clone, Copy)]
pub struct Dialect<'a> {
    /// ASCII, if it is a character.
    pub delimiter: Delimiter,
    pub has_quotes: bool,
    pub keeps_spaces: bool,
    pub comments: Comments<'a>,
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
    pub dialect: Dialect<'a>,
    pub line: usize,
    pub text: &'a str,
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

impl Rest<'_> {
    pub fn next_line(self) -> Self {
        Self { text: after_first_line(self.text), line: self.line + 1 }
    }
}

impl<'a> Dialect<'a> {
    /// The rows up to the end, or to a broken quote.
    pub fn rows(self, rest: Rest<'a>) -> impl Iterator<Item = Result<Row<'a>, Problem>> {
        let mut next = Some(rest);
        std::iter::from_fn(move || {
            let mut rest = next?;
            while self.comments.whole_line(rest.text).is_some() {
                rest = rest.next_line();
            }
            let row = (!rest.text.is_empty()).then(|| self.row(rest))?;
            next = row.as_ref().ok().map(|row| row.after);
            Some(row)
        })
    }

    pub fn row(self, rest: Rest<'a>) -> Result<Row<'a>, Problem> {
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
                row.text = &row.text[..row.text.len() - cell.after.len()];
                return Ok(row);
            }
        }
    }

    fn cell(&self, text: &'a str) -> Result<Cell<'a>, &'static str> {
        let (delimiters, mut rest) = match self.delimiter {
            Delimiter::Char(delimiter) => ([delimiter as u8; 2], text),
            Delimiter::Blanks => (*b" \t", text.trim_start_matches(BLANKS)),
        };
        let is_padding = |letter: char| {
            let ends_cell = letter == '\n' || delimiters.map(char::from).contains(&letter);
            letter.is_whitespace() && !ends_cell && !self.keeps_spaces
        };
        // Build scripts run unoptimised, so the usual cell takes a plain loop and little else.
        let (is_plain, mut quoted) = (matches!(rest.as_bytes(), [b'!' | b'#'..=b'~', ..]), None);
        if !is_plain && self.has_quotes && rest.trim_start_matches(is_padding).starts_with('"') {
            let start = rest.trim_start_matches(is_padding);
            let len = quoted_len(start).ok_or("a quote is never closed")?;
            (quoted, rest) = (Some(&start[1..len - 1]), &start[len..]);
        }
        let (bytes, mut len) = (rest.as_bytes(), 0);
        while len < bytes.len() {
            let byte = bytes[len];
            let is_comment = byte <= b' ' && self.comments.follow_blank(&bytes[len..]);
            if byte == delimiters[0] || byte == delimiters[1] || byte == b'\n' || is_comment {
                break;
            }
            len += 1;
        }
        let (bare, mut end) = rest.split_at(len);
        if quoted.is_some() && !bare.chars().all(is_padding) {
            return Err("a cell goes on after its closing quote");
        }
        if matches!(self.delimiter, Delimiter::Blanks) {
            // Of a run of blanks only the last counts, and none at the end of the line.
            while matches!(
                end.as_bytes(),
                [b' ' | b'\t'] | [b' ' | b'\t', b' ' | b'\t' | b'\n', ..]
            ) {
                end = &end[1..];
            }
        }
        let (is_last, after) = match end.as_bytes() {
            [] => (true, end),
            bytes if is_blank_byte(bytes[0]) && self.comments.follow_blank(bytes) => {
                (true, after_first_line(end))
            }
            [byte, ..] => (*byte == b'\n', &end[1..]),
        };
        let text = quoted.unwrap_or(if self.keeps_spaces { bare } else { trim(bare) });
        Ok(Cell { text, is_quoted: quoted.is_some(), is_last, after })
    }
}

impl<'a> Row<'a> {
    pub fn cells(&self) -> impl Iterator<Item = Cow<'a, str>> + Clone + use<'a> {
        let (dialect, mut text) = (self.dialect, self.text);
        (0..self.width).map_while(move |_| {
            let cell = dialect.cell(text).ok()?;
            text = cell.after;
            let has_doubles = cell.is_quoted && cell.text.contains('"');
            Some(if has_doubles { undoubled(cell.text).into() } else { cell.text.into() })
        })
    }

    /// The cells as the names of their columns.
    pub fn names(&self) -> impl Iterator<Item = (Cow<'a, str>, usize)> + Clone + use<'a> {
        self.cells().zip(0..)
    }
}

/// `str::replace` would grow its result to twice the size.
fn undoubled(text: &str) -> String {
    let mut single = String::with_capacity(text.len());
    single.extend(text.split_inclusive('"').step_by(2));
    single
}
