//! Finds the delimiter, the header row, and the columns of the keys and the values.

use super::rows::cells;
use crate::key_file::columns::{list, matching, position};
use crate::key_file::error::{Problem, quoted};
use crate::key_file::{Header, KeyFile};

/// The delimiters that are detected.
const DELIMITERS: [u8; 4] = *b",;\t|";
/// How many rows are searched for the header. Titles and notes above it are seldom longer.
const HEADER_SEARCH_ROWS: usize = 50;

pub struct Columns<'a> {
    pub delimiter: u8,
    pub count: usize,
    pub key: usize,
    pub value: Option<usize>,
    /// The text of the entries, and the line that it starts on.
    pub body: (&'a str, usize),
}

#[derive(Clone, Copy)]
struct Line<'a> {
    number: usize,
    text: &'a str,
    /// This line and all after it.
    onward: &'a str,
}

/// One way to read one line.
struct Row<'a> {
    line: Line<'a>,
    delimiter: u8,
    cells: Vec<String>,
}

impl Row<'_> {
    fn filled(&self) -> usize {
        self.cells.iter().filter(|cell| !cell.is_empty()).count()
    }
}

fn lines(text: &str) -> impl Iterator<Item = Line<'_>> + Clone {
    text.split_inclusive('\n').zip(1..).scan(text, |rest, (text, number)| {
        let onward = std::mem::replace(rest, &rest[text.len()..]);
        Some(Line { number, text, onward })
    })
}

fn is_blank(line: &Line<'_>) -> bool {
    line.text.bytes().all(|byte| byte.is_ascii_whitespace() || DELIMITERS.contains(&byte))
}

/// The delimiter that Excel's `sep=;` line names.
fn declared_delimiter(text: &str) -> Option<char> {
    let (word, rest) = text.lines().next()?.trim_matches('"').split_at_checked(4)?;
    word.eq_ignore_ascii_case("sep=").then(|| rest.chars().next())?
}

/// The first row, if a file that might be a word list has rows that are all cut alike.
pub fn first_line_if_columns(text: &str) -> Option<usize> {
    let rows: Vec<_> =
        lines(text).filter(|line| !is_blank(line)).take(HEADER_SEARCH_ROWS).collect();
    let cuts_all = |&delimiter: &u8| {
        let width = |line: &Line<'_>| {
            cells(line.text.trim(), delimiter).iter().filter(|cell| !cell.is_empty()).count()
        };
        // A title may stand above the rows, so a long enough file is not judged by its first.
        let mut widths = rows.iter().skip(usize::from(rows.len() > 3)).map(width);
        rows.len() > 1
            && widths.next().is_some_and(|first| first > 1 && widths.all(|width| width == first))
    };
    (declared_delimiter(text).is_some() || DELIMITERS.iter().any(cuts_all)).then(|| rows[0].number)
}

pub fn find<'a>(
    text: &'a str,
    options: &KeyFile,
    delimiter: Option<char>,
    warnings: &mut Vec<Problem>,
) -> Result<Columns<'a>, Problem> {
    let declared = declared_delimiter(text);
    let delimiters = match delimiter.or(declared) {
        None => DELIMITERS.to_vec(),
        Some(given) if given.is_ascii() && !matches!(given, '"' | '\n' | '\r') => vec![given as u8],
        Some(given) => {
            let remedy =
                "give {delimiter CHAR} an ASCII character other than a quote or a line end";
            return Err(Problem::general(format!("{given:?} cannot be a delimiter"), remedy));
        }
    };
    let filled = lines(text).skip(usize::from(declared.is_some())).filter(|line| !is_blank(line));
    let candidates: Vec<Line<'a>> = match options.header {
        Header::Detect => filled.take(HEADER_SEARCH_ROWS).collect(),
        Header::Absent => filled.take(1).collect(),
        Header::Line(number) => lines(text).filter(|line| line.number == number).take(1).collect(),
    };
    let readings = |line: &Line<'a>| {
        let line = *line;
        delimiters.iter().map(move |&delimiter| Row {
            line,
            delimiter,
            cells: cells(line.text, delimiter),
        })
    };
    let rows: Vec<Row<'a>> = candidates.iter().flat_map(readings).collect();
    let row = choose(&rows, options)?;

    let key = match &options.key {
        Some(name) => column(row, name, options.header)?,
        None if options.header == Header::Absent => 0,
        None if options.header != Header::Detect && row.cells.len() == 1 => 0,
        None => {
            let cause = format!("the keys' column is not named; this row has {}", list(&row.cells));
            let remedy = "name it with {key COLUMN}, or use {no-header} if this row is an entry";
            return Err(Problem::at(row.line.number, cause, remedy));
        }
    };
    let value = options.value.as_ref().map(|name| column(row, name, options.header)).transpose()?;
    warnings.extend(skipped_entry(&rows, row));
    let Line { number, text, onward } = row.line;
    let body = match options.header {
        Header::Absent => (onward, number),
        _ => (&onward[text.len()..], number + 1),
    };
    Ok(Columns { delimiter: row.delimiter, count: row.cells.len(), key, value, body })
}

/// The reading with the most of the named columns; then with the most cells, which passes over a
/// title; then the first.
fn choose<'r, 'a>(rows: &'r [Row<'a>], options: &KeyFile) -> Result<&'r Row<'a>, Problem> {
    let score = |row: &Row<'_>| {
        let names = options.key.iter().chain(&options.value);
        let named = names.filter(|name| !matching(&row.cells, name).is_empty()).count();
        (named, row.filled())
    };
    let Some(best) = rows.iter().rev().max_by_key(|row| score(row)) else {
        return Err(match options.header {
            Header::Line(line) => {
                Problem::at(line, "the file has no such line", "correct {header-line N}")
            }
            _ => Problem::at(1, "the file has no rows", "check that it is the right file"),
        });
    };
    let rival = |row: &&Row<'_>| {
        row.line.number == best.line.number && row.cells != best.cells && score(row) == score(best)
    };
    if let Some(rival) = rows.iter().find(rival).filter(|_| score(best).1 > 1) {
        let (first, second) = (char::from(best.delimiter), char::from(rival.delimiter));
        let cause = format!("the delimiter could be {first:?} or {second:?}");
        return Err(Problem::at(best.line.number, cause, "set {delimiter CHAR}"));
    }
    Ok(best)
}

/// A warning if a row above the header is as full as an entry, so that no key is lost in silence.
fn skipped_entry(rows: &[Row<'_>], header: &Row<'_>) -> Option<Problem> {
    let number = header.line.number;
    let mut above =
        rows.iter().filter(|row| row.line.number < number && row.delimiter == header.delimiter);
    let skipped = above.find(|row| row.filled() >= header.filled())?;
    let cause = format!("this row was left out as a title, since the header is on line {number}");
    Some(Problem::at(
        skipped.line.number,
        cause,
        "confirm that with {header-line N}, or use {no-header}",
    ))
}

fn column(row: &Row<'_>, name: &str, header: Header) -> Result<usize, Problem> {
    let line = row.line.number;
    let is_name = header != Header::Absent && !matching(&row.cells, name).is_empty();
    match (name.parse::<usize>(), header) {
        (Ok(_), Header::Detect) => {
            let cause =
                format!("with the column {name} given as a number, the header cannot be found");
            Err(Problem::at(
                line,
                cause,
                "say where it is with {header-line N}, or use {no-header}",
            ))
        }
        (Ok(number), _) if !is_name && (1..=row.cells.len()).contains(&number) => Ok(number - 1),
        (_, Header::Absent) => {
            let cause = format!(
                "{} is not the number of one of the {} columns",
                quoted(name),
                row.cells.len()
            );
            Err(Problem::at(line, cause, "count them from 1, or leave out {no-header}"))
        }
        _ => position(&row.cells, name, line),
    }
}
