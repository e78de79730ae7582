//! Splits delimited text into rows of cells. A row only borrows the text, so it allocates no
//! memory, however many cells it has.
//!
//! The `csv` crate is not used. It would keep eight bytes for each cell, trim inside quotes, and
//! let an unclosed quote take the rest of the file. It also cannot split at runs of white space, or
//! handle a comment after a cell.

use crate::key_file::error::{Problem, Result, Setting, remedy};
use crate::key_file::format::comments::Comments;
use crate::key_file::format::text::{
    BLANKS, after_first_line, first_line, is_blank_byte, quoted_len, trim,
};
use crate::key_file::options::{Delimiter, KeyFile};
use std::borrow::Cow;

/// How a file is split into cells.
#[derive(Clone, Copy)]
pub struct Dialect<'a> {
    pub delimiter: Delimiter<&'a str>,
    pub has_quotes: bool,
    pub comments: Comments<'a>,
    pub options: &'a KeyFile,
}

/// The part of a file that has not been read yet, and its first line number. It begins at the start
/// of a row.
#[derive(Clone, Copy)]
pub struct Rest<'a> {
    pub text: &'a str,
    pub line: usize,
}

/// One row of the file, which was split into cells without a quoting error.
#[derive(Clone, Copy)]
pub struct Row<'a> {
    pub dialect: Dialect<'a>,
    pub line: usize,
    pub text: &'a str,
    /// The comment at the end of the row, or an empty string.
    pub comment: &'a str,
    pub after: Rest<'a>,
    /// The number of cells.
    pub width: usize,
    /// The number of cells that have text.
    pub filled: usize,
    /// The column number, counted from 1, of the last non-empty cell.
    pub last_filled: usize,
}

struct Cell<'a> {
    /// The cell's text without its outer quotes. An escaped quote inside the text is still written
    /// as `""`.
    text: &'a str,
    is_quoted: bool,
    is_last: bool,
    comment: &'a str,
    after: &'a str,
}

impl Rest<'_> {
    pub fn next_line(self) -> Self {
        Self { text: after_first_line(self.text), line: self.line + 1 }
    }

    /// For each line, the text from the start of that line to the end of the file.
    pub fn lines(self) -> impl Iterator<Item = Self> + Clone {
        std::iter::successors(Some(self), |rest| rest.text.contains('\n').then(|| rest.next_line()))
    }
}

impl<'a> Dialect<'a> {
    pub fn new(delimiter: Delimiter<&'a str>, options: &'a KeyFile) -> Self {
        Self { delimiter, has_quotes: !options.no_quotes, comments: Comments::of(options), options }
    }

    pub fn without_comments(self) -> Self {
        Self { comments: Comments::default(), ..self }
    }

    /// Iterates over the rows of `rest`, and skips comment lines. Stops after the first quoting
    /// error.
    pub fn rows(self, rest: Rest<'a>) -> impl Iterator<Item = Result<Row<'a>>> {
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

    pub fn row(self, rest: Rest<'a>) -> Result<Row<'a>> {
        let Rest { text, line } = rest;
        let mut row = Row {
            dialect: self,
            line,
            text,
            comment: "",
            after: rest,
            width: 0,
            filled: 0,
            last_filled: 0,
        };
        loop {
            let Rest { text, line } = row.after;
            let cell = self.cell(text, row.width).map_err(|cause| {
                let remedy = "put the whole cell in quotes and double the quotes inside it";
                Problem::at(line, cause, remedy).or(remedy!["use ", Setting::NoQuotes])
            })?;
            row.width += 1;
            if !cell.text.is_empty() {
                (row.filled, row.last_filled) = (row.filled + 1, row.width);
            }
            let inner_lines = if cell.is_quoted { cell.text.matches('\n').count() } else { 0 };
            row.after = Rest { text: cell.after, line: line + inner_lines };
            if cell.is_last {
                row.after.line += 1;
                row.comment = cell.comment;
                row.text = &row.text[..row.text.len() - cell.after.len()];
                return Ok(row);
            }
        }
    }

    /// Reads the cell at the start of `text`, which is in column `index`, counted from 0.
    fn cell(&self, text: &'a str, index: usize) -> Result<Cell<'a>, &'static str> {
        let (delimiter_len, text) = match self.delimiter {
            Delimiter::Text(delimiter) => (delimiter.len(), text),
            Delimiter::Blanks => (1, text.trim_start_matches(BLANKS)),
        };
        let keeps_spaces = self.options.keep_spaces;
        // If the user set a limit on the columns, the last one takes the rest of the line.
        let takes_rest = self.options.columns == Some(index + 1);
        let (mut bare, mut end) = self.split_at_cell_end(text, 0, takes_rest);
        let unpadded = |bare: &'a str| if keeps_spaces { bare } else { bare.trim_start() };
        let (is_plain, mut quoted) = (matches!(bare.as_bytes(), [b'!' | b'#'..=b'~', ..]), None);
        if !is_plain && self.has_quotes && unpadded(bare).starts_with('"') {
            let padding = bare.len() - unpadded(bare).len();
            let start = &text[padding..];
            if takes_rest {
                // This column takes the rest of the line, so its quotes stay in the text. Skip the
                // quoted part, because a comment cannot start inside it.
                let len = padding + quoted_len(first_line(start)).unwrap_or(0);
                (bare, end) = self.split_at_cell_end(text, len, true);
            } else {
                let len = quoted_len(start).ok_or("a quote is never closed")?;
                quoted = Some(&start[1..len - 1]);
                (bare, end) = self.split_at_cell_end(&start[len..], 0, false);
            }
        }
        if quoted.is_some() && !unpadded(bare).is_empty() {
            return Err("a cell goes on after its closing quote");
        }
        if matches!(self.delimiter, Delimiter::Blanks) {
            // Consecutive spaces and tabs count as one delimiter, so skip all but the last. At the
            // end of a line, skip them all.
            while matches!(
                end.as_bytes(),
                [b' ' | b'\t'] | [b' ' | b'\t', b' ' | b'\t' | b'\n', ..]
            ) {
                end = &end[1..];
            }
        }
        let (is_last, comment, after) = match end.as_bytes() {
            [] => (true, "", end),
            bytes if is_blank_byte(bytes[0]) && self.comments.starts_after_blank(bytes) => {
                (true, first_line(&end[1..]), after_first_line(end))
            }
            [b'\n', ..] => (true, "", &end[1..]),
            _ => (false, "", &end[delimiter_len..]),
        };
        let text = quoted.unwrap_or(if keeps_spaces { bare } else { trim(bare) });
        Ok(Cell { text, is_quoted: quoted.is_some(), is_last, comment, after })
    }

    /// Splits `text` at the first delimiter, comment or line break after its first `len` bytes.
    /// Delimiters do not count if the cell `takes_rest` of the line.
    fn split_at_cell_end(
        &self,
        text: &'a str,
        mut len: usize,
        takes_rest: bool,
    ) -> (&'a str, &'a str) {
        let (starts, whole) = match self.delimiter {
            _ if takes_rest => ([b'\n'; 2], &[][..]),
            Delimiter::Text(it) => ([it.bytes().next().unwrap_or(b'\n'); 2], it.as_bytes()),
            Delimiter::Blanks => (*b" \t", &[][..]),
        };
        // Build scripts run unoptimised, so a cell is read with a plain loop and few calls.
        let bytes = text.as_bytes();
        while len < bytes.len() {
            let byte = bytes[len];
            let is_comment = byte <= b' ' && self.comments.starts_after_blank(&bytes[len..]);
            let may_be_delimiter = byte == starts[0] || byte == starts[1];
            let is_delimiter =
                may_be_delimiter && (whole.len() < 2 || bytes[len..].starts_with(whole));
            if is_delimiter || byte == b'\n' || is_comment {
                break;
            }
            len += 1;
        }
        text.split_at(len)
    }
}

impl<'a> Row<'a> {
    pub fn cells(&self) -> impl Iterator<Item = Cow<'a, str>> + Clone + use<'a> {
        let (dialect, mut text) = (self.dialect, self.text);
        (0..self.width).map_while(move |index| {
            let cell = dialect.cell(text, index).ok()?;
            text = cell.after;
            let has_doubles = cell.is_quoted && cell.text.contains('"');
            Some(if has_doubles { unescape_quotes(cell.text).into() } else { cell.text.into() })
        })
    }

    /// Each cell's text with its column index, for finding a column by name in a header row.
    pub fn names(&self) -> impl Iterator<Item = (Cow<'a, str>, usize)> + Clone + use<'a> {
        self.cells().zip(0..)
    }
}

/// Replaces each `""` with `"`. `str::replace` is not used, because it could allocate twice the
/// memory that the result needs.
fn unescape_quotes(text: &str) -> String {
    let mut single = String::with_capacity(text.len());
    single.extend(text.split_inclusive('"').step_by(2));
    single
}
