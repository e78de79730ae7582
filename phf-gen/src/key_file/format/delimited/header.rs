//! Finds the header row, and the columns of the keys and the values.

use super::dialect::{ROWS_EXAMINED, by_shape, is_blank, line_starts, rivals};
use super::rows::{Dialect, Rest, Row};
use crate::key_file::error::{Problem, quoted};
use crate::key_file::format::columns::{self, Found, list, only};
use crate::key_file::options::{Header, KeyFile};

pub struct Columns<'a> {
    pub dialect: Dialect,
    pub count: usize,
    pub key: usize,
    pub value: Option<usize>,
    /// The entries.
    pub body: Rest<'a>,
}

/// One way to read the row that starts on a line.
struct Reading<'a> {
    row: Row<'a>,
    /// How many of the named columns it has, and how many cells with text.
    score: (usize, usize),
}

pub fn find<'a>(
    start: Rest<'a>,
    dialects: &[Dialect],
    options: &KeyFile,
    warnings: &mut Vec<Problem>,
) -> Result<Columns<'a>, Problem> {
    let header = match options.header {
        Header::Absent => return by_number(start, dialects, options),
        Header::Detect => detect(start, dialects, options, warnings)?,
        Header::Line(line) => {
            let mut starts = line_starts(start).skip_while(|rest| rest.line != line);
            let header = starts.next().ok_or_else(|| {
                Problem::at(line, "the file has no such line", "correct {header-line N}")
            })?;
            let is_number = |name: &String| name.parse::<usize>().is_ok();
            match best_reading(header, dialects, options)? {
                Some(best) if best.score.0 > 0 || !names(options).all(is_number) => best.row,
                _ => {
                    return by_number(
                        starts.next().unwrap_or(Rest { text: "", line }),
                        dialects,
                        options,
                    );
                }
            }
        }
    };
    let Some(key) = &options.key else {
        let cause = format!("the keys' column is not named; this row has {}", list(header.cells()));
        let remedy = "name it with {key COLUMN}, or use {no-header} if this row is an entry";
        return Err(Problem::at(header.line, cause, remedy));
    };
    let column = |name: &String| match name.parse::<usize>() {
        Ok(_) if options.header == Header::Detect => {
            let cause =
                format!("with the column {name} given as a number, the header cannot be found");
            Err(Problem::at(
                header.line,
                cause,
                "say where it is with {header-line N}, or use {no-header}",
            ))
        }
        Ok(_) if !has(&header, name) => numbered(name, header.width, header.line),
        _ => only(header.names(), name, header.line),
    };
    let (key, value) = (column(key)?, options.value.as_ref().map(column).transpose()?);
    Ok(Columns { dialect: header.dialect, count: header.width, key, value, body: header.after })
}

fn names(options: &KeyFile) -> impl Iterator<Item = &String> {
    options.key.iter().chain(&options.value)
}

fn has(row: &Row<'_>, name: &str) -> bool {
    !matches!(columns::find(row.names(), name), Found::None)
}

fn by_number<'a>(
    body: Rest<'a>,
    dialects: &[Dialect],
    options: &KeyFile,
) -> Result<Columns<'a>, Problem> {
    let (dialect, count) = by_shape(dialects, body)?;
    let column = |name: &Option<String>| {
        name.as_ref().map(|name| numbered(name, count, body.line)).transpose()
    };
    Ok(Columns {
        dialect,
        count,
        key: column(&options.key)?.unwrap_or(0),
        value: column(&options.value)?,
        body,
    })
}

fn numbered(name: &str, count: usize, line: usize) -> Result<usize, Problem> {
    let number = name.parse::<usize>().ok().filter(|number| (1..=count).contains(number));
    number.map(|number| number - 1).ok_or_else(|| {
        let cause = format!("{} is not the number of one of the {count} columns", quoted(name));
        Problem::at(line, cause, "count them from 1; for names, the file needs a header")
    })
}

/// The row at `start`, in the dialect that finds the most in it.
fn best_reading<'a>(
    start: Rest<'a>,
    dialects: &[Dialect],
    options: &KeyFile,
) -> Result<Option<Reading<'a>>, Problem> {
    let read = |&dialect: &Dialect| {
        let row = dialect.row(start).ok()?;
        let named = names(options).filter(|name| has(&row, name)).count();
        Some(Reading { row, score: (named, row.filled) })
    };
    let mut rows: Vec<Reading<'a>> = dialects.iter().filter_map(read).collect();
    rows.sort_by_key(|row| std::cmp::Reverse(row.score));
    if let [best, rival, ..] = &rows[..]
        && best.score == rival.score
        && best.score.0 > 0
        && best.score.1 > 1
    {
        return Err(rivals(start.line, best.row.dialect, rival.row.dialect));
    }
    Ok(rows.into_iter().next())
}

/// The first row that has the named columns. A row with one cell may be a title instead.
fn detect<'a>(
    start: Rest<'a>,
    dialects: &[Dialect],
    options: &KeyFile,
    warnings: &mut Vec<Problem>,
) -> Result<Row<'a>, Problem> {
    let mut rows: Vec<Reading<'a>> = Vec::new();
    let has_text = |rest: &Rest<'_>| !is_blank(rest.text.lines().next().unwrap_or_default());
    for start in line_starts(start).filter(has_text).take(ROWS_EXAMINED) {
        rows.extend(best_reading(start, dialects, options)?);
        if rows.last().is_some_and(|row| row.score.0 == names(options).count() && row.score.1 > 1) {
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
        return Err(Problem::at(rows[first].row.line, cause, "say which with {header-line N}"));
    }
    // A row as full as the header may be an entry, and no key is lost in silence.
    if let Some(skipped) = rows.iter().find(|it| it.row.line < line && it.score.1 >= header.score.1)
    {
        let cause = format!("this row was left out as a title, since the header is on line {line}");
        warnings.push(Problem::at(
            skipped.row.line,
            cause,
            "confirm that with {header-line N}, or use {no-header}",
        ));
    }
    Ok(header.row)
}
