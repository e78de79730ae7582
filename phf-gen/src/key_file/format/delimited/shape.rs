//! Checks the rows for signs that they were split in the wrong places.

use super::dialect::TAB;
use super::header::Layout;
use super::rows::{Dialect, Rest, Row};
use crate::key_file::error::{Problem, quoted};
use crate::key_file::format::text::first_line;
use crate::key_file::options::{Delimiter, Format, KeyFile};

const SUGGEST_COLUMN_LIMIT: &str =
    "or let the last column take the rest of the line with {columns #}";

pub struct Shape<'a> {
    layout: &'a Layout<'a>,
    /// Whether consecutive spaces or tabs may be padding that aligns the columns, instead of
    /// delimiters around empty cells.
    may_be_aligned: bool,
    /// The number of cells in the shortest row so far, and the line number of that row.
    narrowest: (usize, usize),
    /// The number of cells in the longest row so far, and the line number of that row. Empty cells
    /// at the end of a row are not counted.
    widest: (usize, usize),
    /// The line number of the first row that has exactly enough cells for the key and value
    /// columns.
    just_wide_enough: Option<usize>,
    /// The first line on which a key or value cell is empty, and a later cell is not.
    gap: Option<usize>,
    /// The first line on which a `"` starts a multi-line quoted cell, although that `"` was
    /// probably meant as an ordinary character.
    stray_quote: Option<usize>,
    /// The first line that seems to be a comment which a spreadsheet put in quotes.
    quoted_comment: Option<usize>,
    may_have_comments: bool,
    /// Whether to warn about a `"` that may be ordinary text. False if the user gave both the CSV
    /// format and a delimiter.
    may_have_stray_quotes: bool,
}

impl<'a> Shape<'a> {
    pub fn new(layout: &'a Layout<'a>, options: &KeyFile) -> Self {
        let delimiter = layout.dialect.delimiter;
        let may_be_aligned =
            delimiter == Delimiter::Char(' ') || (delimiter == TAB && options.delimiter.is_none());
        let header = layout.header.as_ref();
        let has_gap = |row: &&Row<'_>| {
            row.cells().take(layout.columns.min_cells()).any(|cell| cell.is_empty())
        };
        Self {
            layout,
            may_be_aligned,
            narrowest: header.map_or((usize::MAX, 0), |row| (row.width, row.line)),
            widest: header.map_or((0, 0), |row| (row.last_filled, row.line)),
            gap: header.filter(has_gap).map(|row| row.line),
            just_wide_enough: None,
            stray_quote: None,
            quoted_comment: None,
            may_have_comments: options.comments.as_ref().is_none_or(|given| !given.is_empty())
                && !layout.dialect.comments.are_confirmed(),
            may_have_stray_quotes: options.format != Some(Format::Csv)
                || options.delimiter.is_none(),
        }
    }

    /// Rejects a row that has too many cells.
    pub fn check(&mut self, row: &Row<'_>) -> Result<(), Problem> {
        if row.filled > 0 {
            self.note(row);
        }
        let count = self.layout.count;
        // In a file with one column, a row that holds only a delimiter, such as `,`, was meant as a
        // key. Report an error instead of skipping the row as empty.
        let is_bare_delimiter = row.filled == 0 && count == 1 && row.width > 1;
        if is_bare_delimiter || (row.last_filled > count && !self.layout.may_be_ragged) {
            let last = quoted(&row.cells().nth(row.last_filled.max(1) - 1).unwrap_or_default());
            let cause = match count {
                1 if is_bare_delimiter => format!(
                    "{last} is past the last column: the file has 1 column, but this row has only \
                     delimiters, which split it into {} empty cells",
                    row.width
                ),
                1 => format!("{last} is past the last column: the file has only 1 column"),
                _ => format!("{last} is past the last of the {count} columns"),
            };
            let remedy = "put quotes around a cell that contains the delimiter, or add the column \
                          to the first row, or set {delimiter CHAR}";
            return Err(Problem::at(row.line, cause, remedy).suggest(SUGGEST_COLUMN_LIMIT, count));
        }
        Ok(())
    }

    fn note(&mut self, row: &Row<'_>) {
        self.narrowest = self.narrowest.min((row.width, row.line));
        if row.last_filled > self.widest.0 {
            self.widest = (row.last_filled, row.line);
        }
        if row.width == self.layout.columns.min_cells() {
            self.just_wide_enough.get_or_insert(row.line);
        }
        if self.may_be_aligned && self.gap.is_none() && row.filled < row.last_filled {
            let is_gap = |at: usize| {
                at < row.last_filled && row.cells().nth(at).is_some_and(|cell| cell.is_empty())
            };
            self.gap = self.layout.columns.required().any(is_gap).then_some(row.line);
        }
        let has_several_lines = row.after.line > row.line + 1;
        if has_several_lines
            && self.may_have_stray_quotes
            && self.stray_quote.is_none()
            && self.looks_like_joined_rows(row)
        {
            self.stray_quote = Some(row.line);
        }
        if self.may_have_comments && self.quoted_comment.is_none() && self.is_quoted_comment(row) {
            self.quoted_comment = Some(row.line);
        }
    }

    /// Whether `row` looks like a comment that a spreadsheet put in quotes, such as `"# note"`.
    /// Quoted text is normally data, so the result is true only if the row's other cells are empty,
    /// or if the header is quoted too.
    fn is_quoted_comment(&self, row: &Row<'_>) -> bool {
        let Some(text) = row.text.strip_prefix('"') else { return false };
        let is_alone = row.filled == 1 && self.layout.count > 1;
        let are_all_quoted = self.layout.header.is_some_and(|header| header.text.starts_with('"'));
        let has_prefix = row.dialect.comments.prefix_of(text.as_bytes()).is_some();
        (has_prefix && are_all_quoted) || (is_alone && (has_prefix || text.starts_with("# ")))
    }

    /// Whether the multi-line `row` seems to be several rows that were joined by mistake. That
    /// happens when a file uses `"` as an ordinary character, and two of them are read as the
    /// quotes around one cell. The sign is that each line of `row` would be a valid row by itself.
    fn looks_like_joined_rows(&self, row: &Row<'_>) -> bool {
        let unquoted = Dialect { has_quotes: false, ..row.dialect };
        let lines = || {
            let rows = unquoted.rows(Rest { text: row.text, line: row.line });
            rows.map_while(Result::ok).filter(|line| line.filled > 0)
        };
        let Layout { count, ref columns, may_be_ragged, .. } = *self.layout;
        let has_lone_quote = |line: Row<'_>| line.cells().any(|cell| cell == "\"");
        let is_row = |line: Row<'_>| {
            let least = if may_be_ragged { columns.min_cells().max(count.min(2)) } else { count };
            line.width >= least
                && line.cells().nth(columns.key.index).is_some_and(|it| !it.is_empty())
        };
        // The lines of a real multi-line cell can look like rows, because they often contain commas
        // and spaces. So unless the delimiter is a tab, require more evidence of a stray quote: a
        // cell in the first line that is only a `"`.
        let is_tabbed = row.dialect.delimiter == TAB && first_line(row.text).contains('\t');
        lines().all(is_row) && (is_tabbed || lines().take(1).any(has_lone_quote))
    }

    pub fn warnings(self) -> impl Iterator<Item = Problem> {
        let stray_quote = self.stray_quote.map(|line| {
            let remedy = "if the quote is an ordinary character, use {no-quotes}; if the cell \
                          really has several lines, confirm that with {format csv} and \
                          {delimiter CHAR}";
            Problem::at(
                line,
                "a quoted cell takes in the next lines as part of its text, but those lines \
                 look like separate rows",
                remedy,
            )
        });
        let quoted_comment = self.quoted_comment.map(|line| {
            let remedy = "if it is a comment, remove the quotes so that {comment PREFIX} drops it";
            let cause = "this row looks like a comment in quotes, and was kept";
            self.layout.dialect.comments.suggest_confirming(Problem::at(line, cause, remedy))
        });
        let is_ragged = self.widest.0 > self.narrowest.0;
        let is_tabbed = self.layout.dialect.delimiter == TAB;
        let gap = self.gap.filter(|_| self.may_be_aligned && (is_ragged || !is_tabbed));
        let gap = gap.map(|line| {
            let remedy = "if spaces or tabs only align the columns, use {delimiter whitespace}; \
                          if each tab starts a cell, use {delimiter tab}";
            Problem::likely_misread(
                line,
                "the columns seem to be separated by runs of white space",
                remedy,
            )
        });
        let extra_cells = (is_ragged && !is_tabbed).then(|| self.extra_cells_warning()).flatten();
        [stray_quote, quoted_comment, gap.or(extra_cells)].into_iter().flatten()
    }

    /// Returns a warning if some row has extra cells, which may come from an unquoted cell that
    /// contains the delimiter. In a file without a header, that mistake looks the same as an
    /// optional column.
    fn extra_cells_warning(&self) -> Option<Problem> {
        let Layout { count, columns, dialect, header, .. } = self.layout;
        let (most, line) = self.widest;
        let may_shift = most > *count && dialect.delimiter != Delimiter::Blanks;
        let (fewest, short_line) = match self.just_wide_enough {
            Some(short_line) if most > columns.min_cells() => (columns.min_cells(), short_line),
            _ if may_shift => self.narrowest,
            _ => return None,
        };
        let cause =
            format!("this row has {most} cells, but the row on line {short_line} has {fewest}");
        let remedy = "if a cell contains the delimiter, put quotes around it";
        let confirm = "if the extra columns are optional, use {columns #}";
        let is_ambiguous =
            header.is_none() && !columns.key.is_open && dialect.max_columns.is_none();
        is_ambiguous.then(|| {
            Problem::at(line, cause, remedy)
                .suggest(SUGGEST_COLUMN_LIMIT, fewest)
                .suggest(confirm, most)
        })
    }
}
