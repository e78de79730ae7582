//! Splits delimited text into rows of cells. A row only borrows the text, so it allocates no
//! memory, however many cells it has.
//!
//! The `csv` crate is not used. It would keep eight bytes for each cell, trim inside quotes, and
//! let an unclosed quote take the rest of the file. It also cannot split at runs of white space, or
//! handle a comment after a cell.

use crate::key_file::error::Problem;
use crate::key_file::format::comments::Comments;
use crate::key_file::format::text::{
    BLANKS, after_first_line, first_line, is_blank_byte, quoted_len, trim,
};
use crate::key_file::options::Delimiter;
use std::borrow::Cow;

/// How a file is split into cells.
#[derive(Clone, Copy)]
pub struct Dialect<'a> {
    /// What separates the cells. If it is a character, that character is ASCII.
    pub delimiter: Delimiter,
    pub has_quotes: bool,
    pub keeps_spaces: bool,
    /// The most columns that a row may have, if the user set a limit. The last column then takes
    /// the rest of the line.
    pub max_columns: Option<usize>,
    pub comments: Comments<'a>,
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
}

impl<'a> Dialect<'a> {
    pub fn without_comments(self) -> Self {
        Self { comments: Comments::default(), ..self }
    }

    /// Iterates over the rows of `rest`, and skips comment lines. Stops after the first quoting
    /// error.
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
            "put the whole cell in quotes and double the quotes inside it; or use {no-quotes}";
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
            let cell =
                self.cell(text, row.width).map_err(|cause| Problem::at(line, cause, REMEDY))?;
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
        let (delimiters, mut rest) = match self.delimiter {
            Delimiter::Char(delimiter) => ([delimiter as u8; 2], text),
            Delimiter::Blanks => (*b" \t", text.trim_start_matches(BLANKS)),
        };
        let is_padding = |letter: char| {
            let ends_cell = letter == '\n' || delimiters.map(char::from).contains(&letter);
            letter.is_whitespace() && !ends_cell && !self.keeps_spaces
        };
        let takes_rest = self.max_columns == Some(index + 1);
        // Build scripts run unoptimised, so an ordinary cell is read with a plain loop and few
        // calls.
        let (is_plain, mut quoted) = (matches!(rest.as_bytes(), [b'!' | b'#'..=b'~', ..]), None);
        let mut len = 0;
        if !is_plain && self.has_quotes && rest.trim_start_matches(is_padding).starts_with('"') {
            let start = rest.trim_start_matches(is_padding);
            if takes_rest {
                // This column takes the rest of the line, so its quotes stay in the text. Skip the
                // quoted part, because a comment cannot start inside it.
                len = rest.len() - start.len() + quoted_len(first_line(start)).unwrap_or(0);
            } else {
                let end = quoted_len(start).ok_or("a quote is never closed")?;
                (quoted, rest) = (Some(&start[1..end - 1]), &start[end..]);
            }
        }
        let (bytes, ends) = (rest.as_bytes(), if takes_rest { [b'\n'; 2] } else { delimiters });
        while len < bytes.len() {
            let byte = bytes[len];
            let is_comment = byte <= b' ' && self.comments.starts_after_blank(&bytes[len..]);
            if byte == ends[0] || byte == ends[1] || byte == b'\n' || is_comment {
                break;
            }
            len += 1;
        }
        let (bare, mut end) = rest.split_at(len);
        if quoted.is_some() && !bare.chars().all(is_padding) {
            return Err(
                "a cell goes on after its closing quote, where a delimiter or the end of the \
                 line was expected",
            );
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
            [byte, ..] => (*byte == b'\n', "", &end[1..]),
        };
        let text = quoted.unwrap_or(if self.keeps_spaces { bare } else { trim(bare) });
        Ok(Cell { text, is_quoted: quoted.is_some(), is_last, comment, after })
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
