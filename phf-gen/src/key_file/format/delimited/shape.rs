//! Checks the rows for signs that they were split in the wrong places.

use super::dialect::TAB;
use super::header::Layout;
use super::rows::{Dialect, Rest, Row};
use crate::key_file::error::{COMMENT, DELIMITER, Problem, Result, Setting, quoted, remedy};
use crate::key_file::format::text::first_line;
use crate::key_file::options::{Delimiter, Format};

pub struct Shape<'a> {
    layout: &'a Layout<'a>,
    /// The number of cells in the shortest row so far, and the line number of that row.
    narrowest: (usize, usize),
    /// The number of cells in the longest row so far, and the line number of that row. Empty cells
    /// at the end of a row are not counted.
    widest: (usize, usize),
    /// The first line on which a key or value cell is empty, and a later cell is not.
    gap: Option<usize>,
    stray_quote: Option<Problem>,
    quoted_comment: Option<Problem>,
    /// Whether the delimiter was guessed, although every row so far has a tab in an unquoted cell.
    ignores_tabs: bool,
}

impl<'a> Shape<'a> {
    pub fn new(layout: &'a Layout<'a>, is_guessed: bool) -> Self {
        let header = layout.header.as_ref();
        let has_gap = |row: &&Row<'_>| {
            row.cells().take(layout.columns.min_cells()).any(|cell| cell.is_empty())
        };
        Self {
            layout,
            narrowest: header.map_or((usize::MAX, 0), |row| (row.width, row.line)),
            widest: header.map_or((0, 0), |row| (row.last_filled, row.line)),
            gap: header.filter(has_gap).map(|row| row.line),
            stray_quote: None,
            quoted_comment: None,
            ignores_tabs: is_guessed && header.is_none(),
        }
    }

    /// Rejects a row that has too many cells.
    pub fn check(&mut self, row: &Row<'_>) -> Result<()> {
        if row.filled > 0 {
            self.note(row);
        }
        let (count, width) = (self.layout.count, row.width);
        // In a file with one column, a row that holds only a delimiter, such as `,`, was meant as a
        // key. Report an error instead of skipping the row as empty.
        let is_bare_delimiter = row.filled == 0 && count == 1 && width > 1;
        if is_bare_delimiter || (row.last_filled > count && !self.layout.may_be_ragged) {
            let last = quoted(&row.cells().nth(row.last_filled.max(1) - 1).unwrap_or_default());
            let cause = match count {
                1 if is_bare_delimiter => format!(
                    "{last} is past the last column: the row has only delimiters, which make \
                     {width} empty cells"
                ),
                1 => format!("{last} is past the last column: the file has only 1 column"),
                _ => format!("{last} is past the last of the {count} columns"),
            };
            let remedy = remedy!["if ", DELIMITER, " is right, put quotes around the cell"];
            let limit = Setting::Columns(count);
            let limit = remedy!["let the last column take the rest of the line with ", limit];
            return Err(Problem::at(row.line, cause, remedy).or(limit));
        }
        Ok(())
    }

    fn note(&mut self, row: &Row<'_>) {
        self.narrowest = self.narrowest.min((row.width, row.line));
        if row.last_filled > self.widest.0 {
            self.widest = (row.last_filled, row.line);
        }
        if self.gap.is_none() && row.filled < row.last_filled && self.may_be_aligned() {
            let is_gap = |at: usize| {
                at < row.last_filled && row.cells().nth(at).is_some_and(|cell| cell.is_empty())
            };
            self.gap = self.layout.columns.required().any(is_gap).then_some(row.line);
        }
        if row.after.line > row.line + 1 && self.stray_quote.is_none() {
            self.stray_quote = self.stray_quote_warning(row);
        }
        if self.quoted_comment.is_none() {
            self.quoted_comment = self.quoted_comment_warning(row);
        }
        self.ignores_tabs =
            self.ignores_tabs && !row.text.contains('"') && row.cells().any(|it| it.contains('\t'));
    }

    /// Whether consecutive spaces or tabs may be padding that aligns the columns, instead of
    /// delimiters around empty cells.
    fn may_be_aligned(&self) -> bool {
        let Dialect { delimiter, options, .. } = self.layout.dialect;
        delimiter == Delimiter::Text(" ") || (delimiter == TAB && options.delimiter.is_none())
    }

    /// Warns if `row` looks like a comment that a spreadsheet put in quotes, such as `"# note"`.
    /// Quoted text is normally data, so the warning is given only if the row's other cells are
    /// empty, or if the header is quoted too.
    fn quoted_comment_warning(&self, row: &Row<'_>) -> Option<Problem> {
        let (text, comments) = (row.text.strip_prefix('"')?, row.dialect.comments);
        let is_alone = row.filled == 1 && self.layout.count > 1;
        let are_all_quoted = self.layout.header.is_some_and(|header| header.text.starts_with('"'));
        let has_prefix = comments.prefix_of(text.as_bytes()).is_some();
        let is_comment =
            (has_prefix && are_all_quoted) || (is_alone && (has_prefix || text.starts_with("# ")));
        (is_comment && !comments.are_settled()).then(|| {
            let cause = "this row looks like a comment in quotes, and was kept";
            let remedy = remedy!["if so, remove the quotes so that ", COMMENT, " drops it"];
            Problem::at(row.line, cause, remedy).suggest(comments.confirmation("if it is data"))
        })
    }

    /// Warns if the multi-line `row` seems to be several rows that were joined by mistake. That
    /// happens when a file uses `"` as an ordinary character, and two of them are read as the
    /// quotes around one cell. The sign is that each line of `row` would be a valid row by itself.
    fn stray_quote_warning(&self, row: &Row<'_>) -> Option<Problem> {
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
        let is_joined = lines().all(is_row) && (is_tabbed || lines().take(1).any(has_lone_quote));
        let options = row.dialect.options;
        let is_confirmed = options.format == Some(Format::Csv) && options.delimiter.is_some();
        (is_joined && !is_confirmed).then(|| {
            let cause = "a quoted cell takes in the next lines, which look like separate rows";
            let csv = Setting::Format(Format::Csv);
            Problem::at(row.line, cause, remedy!["if they are rows, use ", Setting::NoQuotes])
                .suggest(remedy!["if the cell has several lines, use ", csv, " and ", DELIMITER])
        })
    }

    pub fn warnings(self) -> impl Iterator<Item = Problem> {
        let delimiter = self.layout.dialect.delimiter;
        let (is_ragged, is_tabbed) = (self.widest.0 > self.narrowest.0, delimiter == TAB);
        // Each of these warnings suggests another delimiter, or confirming the one that was used.
        let doubt = |line, cause, other: Setting| {
            Problem::likely_misread(line, cause, remedy!["if so, use ", other])
                .suggest(remedy!["if not, use ", Setting::from(delimiter)])
        };
        let gap = self.gap.filter(|_| self.may_be_aligned() && (is_ragged || !is_tabbed));
        let tabs = (self.ignores_tabs && self.widest.0 > 1).then_some(self.widest.1);
        let misread = gap
            .map(|line| doubt(line, "the columns seem aligned", Setting::Whitespace))
            .or(tabs.map(|line| doubt(line, "the columns may be separated by tabs", TAB.into())))
            .or_else(|| (is_ragged && !is_tabbed).then(|| self.extra_cells_warning())?);
        [self.stray_quote, self.quoted_comment, misread].into_iter().flatten()
    }

    /// Returns a warning if some row has extra cells, which may come from an unquoted cell that
    /// contains the delimiter. In a file without a header, that mistake looks the same as an
    /// optional column.
    fn extra_cells_warning(&self) -> Option<Problem> {
        let Layout { columns, dialect, header, .. } = self.layout;
        let ((most, line), (fewest, short_line)) = (self.widest, self.narrowest);
        // Extra words at the end of a line are common, so they matter only if they may belong to a
        // key or a value.
        let may_shift = dialect.delimiter != Delimiter::Blanks || fewest <= columns.min_cells();
        let may_shift = may_shift && most > columns.min_cells();
        let cause =
            format!("this row has {most} cells, but the row on line {short_line} has {fewest}");
        let quote = "if a cell contains the delimiter, put quotes around it";
        let limit = remedy![quote, " or use ", Setting::Columns(fewest.max(columns.min_cells()))];
        let confirm = remedy!["if the extra columns are optional, use ", Setting::Columns(most)];
        let is_ambiguous =
            header.is_none() && !columns.key.is_open && dialect.options.columns.is_none();
        (is_ambiguous && may_shift).then(|| Problem::at(line, cause, limit).suggest(confirm))
    }
}
