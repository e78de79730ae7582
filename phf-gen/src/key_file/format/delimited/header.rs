//! Finds the header row, and the columns of the keys and the values.

use super::dialect::{Input, TAB, ambiguous_delimiter, starts_with_tabbed_cell};
use super::rows::{Dialect, Rest, Row};
use crate::key_file::error::{HEADER_LINE, KEY, Problem, Remedy, Result, Setting, remedy};
use crate::key_file::format::columns::{Column, Columns, is_number};
use crate::key_file::format::names::{self, list, only};
use crate::key_file::format::text::ROWS_EXAMINED;
use crate::key_file::options::{Delimiter, Header};

pub struct Layout<'a> {
    pub dialect: Dialect<'a>,
    pub header: Option<Row<'a>>,
    /// The number of cells in the header. Without a header, the most cells that a row is expected
    /// to have.
    pub count: usize,
    /// Whether a row may have more cells than `count`.
    pub may_be_ragged: bool,
    pub columns: Columns,
    /// The text below the header.
    pub body: Rest<'a>,
}

/// A possible header row, as split by one of the possible delimiters.
#[derive(Clone, Copy)]
struct Candidate<'a> {
    row: Row<'a>,
    /// How many of the user's column names show that this row is the header.
    named: usize,
    /// Whether the row has every column that the user gave, by name or by position.
    is_complete: bool,
}

impl<'a> Input<'a> {
    pub fn layout(&self, warnings: &mut Vec<Problem>) -> Result<Layout<'a>> {
        let has_sep_line = self.start.line > 1;
        let Candidate { row: header, named, .. } = match self.options.header {
            Header::Detect => self.detect(warnings)?,
            Header::Line(1) if has_sep_line && !self.has_only_numbers() => {
                let cause = "this `sep=` line names the delimiter, and is not a header";
                return Err(Problem::at(1, cause, remedy!["use ", Setting::HeaderLine(2)]));
            }
            Header::Line(1) if has_sep_line => return self.by_number(self.start),
            Header::Absent => return self.by_number(self.start),
            Header::Line(line) => {
                let remedy = remedy!["correct ", HEADER_LINE];
                let missing = Problem::at(line, "the file has no such line", remedy);
                let header = self.start.lines().find(|rest| rest.line == line).ok_or(missing)?;
                match self.best_candidate(self.uncommented(header).unwrap_or(header))? {
                    Some(best) if best.named > 0 || !self.has_only_numbers() => best,
                    _ => return self.by_number(header.next_line()),
                }
            }
        };
        if self.options.key.is_none() {
            let names = list(header.cells());
            let cause = format!("the keys' column is not named; this row has the columns {names}");
            let error = Problem::at(header.line, cause, remedy!["choose one with ", KEY]);
            return Err(error.or(self.no_header()));
        }
        let columns = Columns::of(self.options, |name| {
            if is_number(name) && named == 0 && self.options.header == Header::Detect {
                let cause = format!("with the column {name} given as a number, no header is found");
                let remedy = remedy!["if there is a header, give its line with ", HEADER_LINE];
                return Err(Problem::at(header.line, cause, self.no_header()).suggest(remedy));
            }
            match Column::numbered(name, Some(header.width), header.line) {
                Ok(position) if !has(&header, name) => Ok(position),
                _ => Ok(Column { index: only(header.names(), name, header.line)?, is_open: false }),
            }
        });
        let columns = columns.inspect_err(|_| warnings.extend(self.commented_header(&header)))?;
        warnings.extend(self.options.column_names().find_map(|it| ambiguous_number(&header, it)));
        let (dialect, count, body) = (header.dialect, header.width, header.after);
        let may_be_ragged = columns.key.is_open;
        Ok(Layout { dialect, header: Some(header), count, may_be_ragged, columns, body })
    }

    /// Suggests reading the file without a header, unless a column needs the header for its name.
    fn no_header(&self) -> Remedy {
        let remedy = remedy!["use ", Setting::NoHeader, " if this row is an entry"];
        if self.has_only_numbers() { remedy } else { "".into() }
    }

    /// If the first line of `rest` is a comment, returns the text after the prefix.
    fn uncommented(&self, rest: Rest<'a>) -> Option<Rest<'a>> {
        Some(Rest { text: self.dialects[0].comments.whole_line(rest.text)?, ..rest })
    }

    /// Returns a warning if the real header seems to be commented out: `header` lacks a column name
    /// that the user gave, and a comment above `header` contains all of those names.
    fn commented_header(&self, header: &Row<'a>) -> Option<Problem> {
        let has_all = |row: Row<'_>| self.options.column_names().all(|name| has(&row, name));
        let above = self.start.lines().take(header.line - self.start.line).take(20 * ROWS_EXAMINED);
        let is_header = |&rest: &_| self.dialects.iter().any(|it| it.row(rest).is_ok_and(has_all));
        let comment = above.filter_map(|rest| self.uncommented(rest)).find(is_header)?;
        let cause = "this comment has the column names that you gave";
        let remedy = remedy!["if it is the header, set ", HEADER_LINE, " to its line number"];
        let warning = Problem::likely_misread(comment.line, cause, remedy);
        (!self.has_only_numbers() && !has_all(*header)).then_some(warning)
    }

    fn by_number(&self, body: Rest<'a>) -> Result<Layout<'a>> {
        let (options, (dialect, count)) = (self.options, self.by_shape(body)?);
        let first = self.filled_lines(body).next().unwrap_or(body);
        let (count, is_given) = (options.columns.unwrap_or(count), options.delimiter.is_some());
        let blanks = Dialect { delimiter: Delimiter::Blanks, ..dialect };
        let is_unsplit =
            count == 1 && !is_given && blanks.row(first).is_ok_and(|row| row.filled > 1);
        // If the delimiter is a comma, do not allow a row to have more cells than the first row.
        // The extra cells most likely come from a cell that contains a comma and was not quoted.
        let is_lenient = (count > 1 || is_given) && dialect.delimiter != Delimiter::Text(",");
        // The first row may lack a requested column only because a cell was removed as a comment.
        // Do not report the missing column here, because a later check gives a clearer error.
        let lost_column = dialect.without_comments().row(first).is_ok_and(|row| row.width > count);
        let columns = Columns::of(options, |name| {
            let may_be_longer = is_lenient || lost_column || (name.ends_with("..") && !is_unsplit);
            let may_come_later = may_be_longer && options.columns.is_none();
            Column::numbered(name, (!may_come_later).then_some(count), first.line)
        })?;
        let may_be_ragged = is_lenient || columns.key.is_open;
        Ok(Layout { dialect, header: None, count, may_be_ragged, columns, body })
    }

    /// Splits the row at `start` with each dialect, and returns the split that looks most like a
    /// header. That is the split that contains the most column names given by the user. In a tie,
    /// it is the split with the most non-empty cells.
    fn best_candidate(&self, start: Rest<'a>) -> Result<Option<Candidate<'a>>> {
        let rows = Vec::from_iter(self.dialects.iter().filter_map(|it| it.row(start).ok()));
        let widest = rows.iter().map(|row| row.width).max().unwrap_or(0);
        let is_position = |name: &str| name.parse().is_ok_and(|it| (1..=widest).contains(&it));
        let is_tabbed = self.dialects.len() > 1 && starts_with_tabbed_cell(start.text);
        let candidate = |row: Row<'a>| {
            // Entries often contain small numbers. So a number that may be a position is evidence
            // only in a row that is known to be the header, and never outweighs a tab.
            let trusts_positions = self.options.header != Header::Detect
                && (!is_tabbed || row.dialect.delimiter == TAB);
            let names = self.options.column_names();
            let evidence = names.clone().filter(|name| trusts_positions || !is_position(name));
            let is_complete = names.into_iter().all(|name| is_position(name) || has(&row, name));
            Candidate { row, named: evidence.filter(|name| has(&row, name)).count(), is_complete }
        };
        let score = |it: &Candidate<'_>| (it.named, it.row.filled);
        let mut rows = Vec::from_iter(rows.into_iter().map(candidate));
        rows.sort_by_key(|it| std::cmp::Reverse(score(it)));
        let Some(&best) = rows.first() else { return Ok(None) };
        match rows.get(1).filter(|_| best.named > 0 && best.row.filled > 1) {
            Some(second) if score(second) == score(&best) => {
                Err(ambiguous_delimiter(start.line, [best.row.dialect, second.row.dialect]))
            }
            _ => Ok(Some(best)),
        }
    }

    /// Finds the header, which is the first row that contains the largest number of the column
    /// names given by the user. Prefers a row with several cells, because a row with one cell may
    /// be a title.
    fn detect(&self, warnings: &mut Vec<Problem>) -> Result<Candidate<'a>> {
        let mut rows = Vec::new();
        for start in self.filled_lines(self.start) {
            rows.extend(self.best_candidate(start)?);
            if rows.last().is_some_and(|it| it.is_complete && it.row.filled > 1) {
                break;
            }
        }
        let most_named = rows.iter().map(|it| it.named).max();
        let mut best = rows.iter().filter(|it| Some(it.named) == most_named);
        let Some(first) = best.clone().next() else {
            return Err(Problem::at(1, "the file has no rows", "check that it is the right file"));
        };
        let header = best.find(|it| it.row.filled > 1).unwrap_or(first);
        let Row { line, filled, .. } = header.row;
        if header.named > 0 && line != first.row.line {
            let cause = format!("the header could be on this line or on line {line}");
            return Err(Problem::at(first.row.line, cause, remedy!["choose with ", HEADER_LINE]));
        }
        // Rows above the header are skipped as titles. Warn if such a row has at least as many
        // non-empty cells as the header, because it may be an entry.
        if let Some(title) = rows.iter().find(|it| it.row.line < line && it.row.filled >= filled) {
            let cause = format!("this row was left out as a title above the header on line {line}");
            let confirm = remedy!["confirm that with ", Setting::HeaderLine(line)];
            warnings.push(Problem::at(title.row.line, cause, confirm).or(self.no_header()));
        }
        Ok(*header)
    }
}

fn has(row: &Row<'_>, name: &str) -> bool {
    names::has(row.names(), name)
}

/// Returns a warning if `name` is both the position of one column and the name of another.
fn ambiguous_number(header: &Row<'_>, name: &str) -> Option<Problem> {
    let position: usize = name.parse().ok().filter(|it| (1..=header.width).contains(it))?;
    let named = only(header.names(), name, header.line).ok()? + 1;
    let cause = format!("{name} was taken as the name of column {named}, but could be a position");
    let remedy =
        format!("write `+{named}` to confirm that, or `+{position}` for column {position}");
    (named != position).then(|| Problem::at(header.line, cause, &*remedy))
}
