//! Watches the rows for signs that they were cut in the wrong places.

use super::dialect::TAB;
use super::header::Layout;
use super::rows::{Dialect, Rest, Row};
use crate::key_file::error::{Problem, quoted};
use crate::key_file::format::text::first_line;
use crate::key_file::options::{Delimiter, KeyFile};

pub struct Shape<'a> {
    layout: &'a Layout<'a>,
    /// Whether a run of the delimiter may be one gap, which only aligns the columns.
    may_be_aligned: bool,
    /// The fewest cells in a row, and the first line with so few.
    narrowest: (usize, usize),
    /// The most cells up to the last with text, and the first line with so many.
    widest: (usize, usize),
    /// The first line that ends with the last of the named columns.
    just_wide_enough: Option<usize>,
    /// The first line on which a cell that matters is empty, and a later one is not.
    gap: Option<usize>,
    /// The first line with a quote that seems to be only text.
    stray_quote: Option<usize>,
    /// The first line that seems to be a comment which a spreadsheet put in quotes.
    quoted_comment: Option<usize>,
    may_have_comments: bool,
}

impl<'a> Shape<'a> {
    pub fn new(layout: &'a Layout<'a>, options: &KeyFile) -> Self {
        let delimiter = layout.dialect.delimiter;
        let may_be_aligned =
            delimiter == Delimiter::Char(' ') || (delimiter == TAB && options.delimiter.is_none());
        let header = layout.header.as_ref();
        let has_gap =
            |row: &&Row<'_>| row.cells().take(layout.columns.reach()).any(|cell| cell.is_empty());
        Self {
            layout,
            may_be_aligned,
            narrowest: header.map_or((usize::MAX, 0), |row| (row.width, row.line)),
            widest: header.map_or((0, 0), |row| (row.last_filled, row.line)),
            gap: header.filter(has_gap).map(|row| row.line),
            just_wide_enough: None,
            stray_quote: None,
            quoted_comment: None,
            may_have_comments: options.comments.as_ref().is_none_or(|given| !given.is_empty()),
        }
    }

    /// Refuses a row that has more cells than it can have.
    pub fn check(&mut self, row: &Row<'_>) -> Result<(), Problem> {
        if row.filled > 0 {
            self.note(row);
        }
        let count = self.layout.count;
        // One column has no use for a delimiter, so a row that is only that is a key.
        let is_bare_delimiter = row.filled == 0 && count == 1 && row.width > 1;
        if is_bare_delimiter || (row.last_filled > count && !self.layout.may_be_ragged) {
            let last = quoted(&row.cells().nth(row.last_filled.max(1) - 1).unwrap_or_default());
            let cause = format!("{last} is past the last of the {count} columns");
            let remedy = "put quotes around a cell that holds the delimiter, or add the column to \
                          the first row, or set {delimiter CHAR}";
            return Err(Problem::at(row.line, cause, remedy));
        }
        Ok(())
    }

    fn note(&mut self, row: &Row<'_>) {
        self.narrowest = self.narrowest.min((row.width, row.line));
        if row.last_filled > self.widest.0 {
            self.widest = (row.last_filled, row.line);
        }
        if row.width == self.layout.columns.reach() {
            self.just_wide_enough.get_or_insert(row.line);
        }
        if self.may_be_aligned && self.gap.is_none() && row.filled < row.last_filled {
            let columns = self.layout.columns;
            let named = [(!columns.key.is_open).then_some(columns.key.index), columns.value];
            let is_gap = |at: usize| {
                at < row.last_filled && row.cells().nth(at).is_some_and(|cell| cell.is_empty())
            };
            self.gap = named.into_iter().flatten().any(is_gap).then_some(row.line);
        }
        if self.stray_quote.is_none() && row.after.line > row.line + 1 && self.swallows(row) {
            self.stray_quote = Some(row.line);
        }
        if self.may_have_comments && self.quoted_comment.is_none() && self.is_quoted_comment(row) {
            self.quoted_comment = Some(row.line);
        }
    }

    /// Quotes make a comment data, unless the row has nothing else or every row has them.
    fn is_quoted_comment(&self, row: &Row<'_>) -> bool {
        let Some(text) = row.text.strip_prefix('"') else { return false };
        let is_alone = row.filled == 1 && self.layout.count > 1;
        let are_all_quoted = self.layout.header.is_some_and(|header| header.text.starts_with('"'));
        let has_prefix = row.dialect.comments.prefix_of(text.as_bytes()).is_some();
        (has_prefix && are_all_quoted) || (is_alone && (has_prefix || text.starts_with("# ")))
    }

    /// Many files have no quoting, and in them two stray quotes would pass for a cell. Then each
    /// line of `row` is a row by itself.
    fn swallows(&self, row: &Row<'_>) -> bool {
        let unquoted = Dialect { has_quotes: false, ..row.dialect };
        let lines = || {
            let rows = unquoted.rows(Rest { text: row.text, line: row.line });
            rows.map_while(Result::ok).filter(|line| line.filled > 0)
        };
        let Layout { count, columns, may_be_ragged, .. } = *self.layout;
        let has_lone_quote = |line: Row<'_>| line.cells().any(|cell| cell == "\"");
        let is_row = |line: Row<'_>| {
            let least = if may_be_ragged { columns.reach().max(count.min(2)) } else { count };
            line.width >= least
                && line.cells().nth(columns.key.index).is_some_and(|it| !it.is_empty())
        };
        // Prose has commas and spaces, so with those it takes a quote that stands alone too.
        let is_tabbed = row.dialect.delimiter == TAB && first_line(row.text).contains('\t');
        lines().all(is_row) && (is_tabbed || lines().take(1).any(has_lone_quote))
    }

    pub fn warnings(self) -> impl Iterator<Item = Problem> {
        let stray_quote = self.stray_quote.map(|line| {
            let remedy = "if the quote is only text, use {no-quotes}";
            Problem::at(line, "a quoted cell takes in the lines after this one", remedy)
        });
        let quoted_comment = self.quoted_comment.map(|line| {
            let remedy = "if it is one, take the quotes off, so that {comment PREFIX} drops it";
            Problem::at(line, "this row looks like a comment in quotes, and was kept", remedy)
        });
        let is_ragged = self.widest.0 > self.narrowest.0;
        let is_tabbed = self.layout.dialect.delimiter == TAB;
        let gap = self.gap.filter(|_| self.may_be_aligned && (is_ragged || !is_tabbed));
        let gap = gap.map(|line| {
            let remedy = "if so, use {delimiter whitespace}; if a tab parts each two cells, set \
                          {delimiter CHAR} to it";
            Problem::doubt(line, "runs of blanks seem to part the columns", remedy)
        });
        let spill = (is_ragged && !is_tabbed).then(|| self.spill()).flatten();
        [stray_quote, quoted_comment, gap.or(spill)].into_iter().flatten()
    }

    /// With no header to count the columns, an optional one looks like a cell cut in two.
    fn spill(&self) -> Option<Problem> {
        let Layout { count, columns, dialect, header, .. } = self.layout;
        let (most, line) = self.widest;
        let may_shift = most > *count && dialect.delimiter != Delimiter::Blanks;
        let (fewest, short_line) = match self.just_wide_enough {
            Some(short_line) if most > columns.reach() => (columns.reach(), short_line),
            _ if may_shift => self.narrowest,
            _ => return None,
        };
        let cause =
            format!("this row has {most} cells, and that on line {short_line} has {fewest}");
        let remedy = "if one of them holds the delimiter, put quotes around it";
        (header.is_none() && !columns.key.is_open).then(|| Problem::at(line, cause, remedy))
    }
}
