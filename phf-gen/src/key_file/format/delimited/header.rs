//! Finds the header row, and the columns of the keys and the values.

use super::dialect::{ambiguous_delimiter, by_shape, filled_lines, line_starts};
use super::rows::{Dialect, Rest, Row};
use crate::key_file::error::Problem;
use crate::key_file::format::columns::{Column, Columns, is_number};
use crate::key_file::format::names::{self, list, only};
use crate::key_file::format::text::ROWS_EXAMINED;
use crate::key_file::options::{Delimiter, Header, KeyFile};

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
struct HeaderCandidate<'a> {
    row: Row<'a>,
    /// How well the row fits as a header. The first number counts the column names given by the
    /// user that the row contains. The second number breaks ties, and counts the row's non-empty
    /// cells.
    score: (usize, usize),
}

pub fn find<'a>(
    start: Rest<'a>,
    dialects: &[Dialect<'a>],
    options: &KeyFile,
    warnings: &mut Vec<Problem>,
) -> Result<Layout<'a>, Problem> {
    let header = match options.header {
        Header::Absent => return by_number(start, dialects, options),
        Header::Detect => detect(start, dialects, options, warnings)?,
        Header::Line(line) if (1..start.line).contains(&line) => {
            let problem =
                Problem::at(line, "this `sep=` line names the delimiter, and is not a header", "");
            let remedy = "if the header is below it, use {header-line #}; if there is no \
                          header, use {no-header}";
            return Err(problem.suggest(remedy, start.line));
        }
        Header::Line(line) => {
            let mut header =
                line_starts(start).find(|rest| rest.line == line).ok_or_else(|| {
                    Problem::at(line, "the file has no such line", "correct {header-line N}")
                })?;
            header.text = dialects[0].comments.whole_line(header.text).unwrap_or(header.text);
            match best_candidate(header, dialects, options)? {
                Some(best) if best.score.0 > 0 || !options.column_names().all(is_number) => {
                    best.row
                }
                _ => return by_number(header.next_line(), dialects, options),
            }
        }
    };
    if options.key.is_none() {
        let cause = format!(
            "the keys' column is not named in the options; the columns in this row are {}",
            list(header.cells())
        );
        let remedy = "choose one with {key COLUMN}; or use {no-header} if this row is an entry";
        return Err(Problem::at(header.line, cause, remedy));
    }
    let columns =
        Columns::of(options, |name| column(&header, name, options)).inspect_err(|_| {
            warnings.extend(commented_header_warning(start, &header, dialects, options))
        })?;
    let (dialect, count, body) = (header.dialect, header.width, header.after);
    let may_be_ragged = columns.key.is_open;
    Ok(Layout { dialect, header: Some(header), count, may_be_ragged, columns, body })
}

fn column(header: &Row<'_>, name: &str, options: &KeyFile) -> Result<Column, Problem> {
    let is_detected = options.header == Header::Detect;
    let is_named = has(header, name) && !(is_detected && name.parse::<usize>().is_ok());
    if is_named || !is_number(name) {
        return only(header.names(), name, header.line)
            .map(|index| Column { index, is_open: false });
    }
    if is_detected {
        let cause = format!("with the column {name} given as a number, the header cannot be found");
        let remedy = "give the header's line number with {header-line N}; or use {no-header} if \
                      this row is an entry";
        return Err(Problem::at(header.line, cause, remedy));
    }
    Column::numbered(name, Some(header.width), header.line)
}

/// Returns a warning if the real header seems to be commented out: `header` lacks a column name
/// that the user gave, and a comment above `header` contains all of those names.
fn commented_header_warning<'a>(
    start: Rest<'a>,
    header: &Row<'a>,
    dialects: &[Dialect<'a>],
    options: &KeyFile,
) -> Option<Problem> {
    let has_all = |dialect: &Dialect<'a>, rest| {
        dialect.row(rest).is_ok_and(|row| options.column_names().all(|name| has(&row, name)))
    };
    if options.column_names().any(is_number) || options.column_names().all(|name| has(header, name))
    {
        return None;
    }
    let comments = header.dialect.comments;
    let above = line_starts(start).take(header.line - start.line).take(20 * ROWS_EXAMINED);
    let mut above = above.filter_map(|it| Some(Rest { text: comments.whole_line(it.text)?, ..it }));
    let comment = above.find(|&rest| dialects.iter().any(|it| has_all(it, rest)))?;
    let remedy = "if it is the header, set {header-line N} to its line number";
    Some(Problem::likely_misread(
        comment.line,
        "this comment has the column names that you gave",
        remedy,
    ))
}

fn has(row: &Row<'_>, name: &str) -> bool {
    names::find(row.names(), name).is_found()
}

fn by_number<'a>(
    body: Rest<'a>,
    dialects: &[Dialect<'a>],
    options: &KeyFile,
) -> Result<Layout<'a>, Problem> {
    let (dialect, count) = by_shape(dialects, body)?;
    let first = filled_lines(body, dialect.comments).next().unwrap_or(body);
    let (count, is_given) = (options.columns.unwrap_or(count), options.delimiter.is_some());
    let blanks = Dialect { delimiter: Delimiter::Blanks, ..dialect };
    let is_unsplit = count == 1 && !is_given && blanks.row(first).is_ok_and(|row| row.filled > 1);
    // If the delimiter is a comma, do not allow a row to have more cells than the first row. The
    // extra cells most likely come from a cell that contains a comma and was not quoted.
    let is_lenient = (count > 1 || is_given) && dialect.delimiter != Delimiter::Char(',');
    // The first row may lack a requested column only because a cell was removed as a comment. Do
    // not report the missing column here, because a later check gives a clearer error.
    let whole = dialect.without_comments().row(first);
    let lost_column = whole.is_ok_and(|row| row.width > count);
    let columns = Columns::of(options, |name| {
        let may_be_longer = is_lenient || lost_column || (name.ends_with("..") && !is_unsplit);
        let may_come_later = may_be_longer && options.columns.is_none();
        Column::numbered(name, (!may_come_later).then_some(count), first.line)
    })?;
    let may_be_ragged = is_lenient || columns.key.is_open;
    Ok(Layout { dialect, header: None, count, may_be_ragged, columns, body })
}

/// Splits the row at `start` with each of the `dialects`, and returns the split that looks most
/// like a header. That is the split that contains the most column names given by the user. In a
/// tie, it is the split with the most non-empty cells.
fn best_candidate<'a>(
    start: Rest<'a>,
    dialects: &[Dialect<'a>],
    options: &KeyFile,
) -> Result<Option<HeaderCandidate<'a>>, Problem> {
    let read = |dialect: &Dialect<'a>| {
        let row = dialect.row(start).ok()?;
        let named = options.column_names().filter(|name| has(&row, name)).count();
        Some(HeaderCandidate { row, score: (named, row.filled) })
    };
    let mut rows: Vec<HeaderCandidate<'a>> = dialects.iter().filter_map(read).collect();
    rows.sort_by_key(|row| std::cmp::Reverse(row.score));
    match &rows[..] {
        [best, second, ..]
            if best.score == second.score && best.score.0 > 0 && best.score.1 > 1 =>
        {
            Err(ambiguous_delimiter(start.line, &best.row.dialect, &second.row.dialect))
        }
        _ => Ok(rows.into_iter().next()),
    }
}

/// Finds the header, which is the first row that contains the largest number of the column names
/// given by the user. Prefers a row with several cells, because a row with one cell may be a title.
fn detect<'a>(
    start: Rest<'a>,
    dialects: &[Dialect<'a>],
    options: &KeyFile,
    warnings: &mut Vec<Problem>,
) -> Result<Row<'a>, Problem> {
    let mut rows: Vec<HeaderCandidate<'a>> = Vec::new();
    for start in filled_lines(start, dialects[0].comments) {
        rows.extend(best_candidate(start, dialects, options)?);
        if rows
            .last()
            .is_some_and(|row| row.score.0 == options.column_names().count() && row.score.1 > 1)
        {
            break;
        }
    }
    let most_named = rows.iter().map(|row| row.score.0).max();
    let Some(first) = rows.iter().position(|row| Some(row.score.0) == most_named) else {
        return Err(Problem::at(1, "the file has no rows", "check that it is the right file"));
    };
    let wide = rows.iter().position(|row| Some(row.score.0) == most_named && row.score.1 > 1);
    let header = rows.remove(wide.unwrap_or(first));
    let line = header.row.line;
    if header.score.0 > 0 && wide.is_some_and(|wide| wide != first) {
        let cause = format!("the header could be on this line or on line {line}");
        return Err(Problem::at(rows[first].row.line, cause, "choose with {header-line N}"));
    }
    // Rows above the header are skipped as titles. Warn if such a row has at least as many
    // non-empty cells as the header, because it may be an entry.
    if let Some(skipped) = rows.iter().find(|it| it.row.line < line && it.score.1 >= header.score.1)
    {
        let cause =
            format!("this row was left out as a title, because the header is on line {line}");
        let remedy = "confirm that with {header-line #}; or use {no-header}";
        warnings.push(Problem::at(skipped.row.line, cause, "").suggest(remedy, line));
    }
    Ok(header.row)
}
