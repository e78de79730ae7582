//! Detects the delimiter of a file when there is no header row to detect it from.

use super::rows::{Dialect, Rest};
use crate::key_file::error::Problem;
use crate::key_file::format::columns::is_number;
use crate::key_file::format::comments::Comments;
use crate::key_file::format::text::{DELIMITERS, ROWS_EXAMINED, first_line};
use crate::key_file::options::{Delimiter, Header, KeyFile};

pub const TAB: Delimiter = Delimiter::Char('\t');

/// For each line, the text from the start of that line to the end of the file.
pub fn line_starts(rest: Rest<'_>) -> impl Iterator<Item = Rest<'_>> {
    std::iter::successors(Some(rest), |rest| rest.text.contains('\n').then(|| rest.next_line()))
}

/// Like [`line_starts`], but skips empty rows and comments, and stops after [`ROWS_EXAMINED`]
/// lines.
pub fn filled_lines<'a>(rest: Rest<'a>, comments: Comments<'a>) -> impl Iterator<Item = Rest<'a>> {
    let has_text = move |rest: &Rest<'_>| !is_blank(comments.split(first_line(rest.text), 0).0);
    line_starts(rest).filter(has_text).take(ROWS_EXAMINED)
}

/// Returns the delimiter that the first line of `text` declares, if that line has Excel's form
/// `sep=;`.
fn declared_delimiter(text: &str) -> Option<char> {
    let (word, rest) = first_line(text).trim_matches('"').split_at_checked(4)?;
    word.eq_ignore_ascii_case("sep=").then(|| rest.chars().next())?
}

/// Lists the ways to split the file into cells, one for each possible delimiter. Also returns the
/// file's text without Excel's `sep=` line.
pub fn candidates<'a>(
    text: &'a str,
    options: &KeyFile,
    given: Option<Delimiter>,
    comments: Comments<'a>,
) -> Result<(Vec<Dialect<'a>>, Rest<'a>), Problem> {
    let declared = declared_delimiter(text);
    let delimiters = match given.or(declared.map(Delimiter::Char)) {
        None => DELIMITERS.map(Delimiter::Char).to_vec(),
        Some(Delimiter::Char(given)) if !given.is_ascii() || matches!(given, '"' | '\n' | '\r') => {
            let remedy =
                "set {delimiter CHAR} to an ASCII character other than a quote or a line break";
            return Err(Problem::general(format!("{given:?} cannot be a delimiter"), remedy));
        }
        Some(given) => vec![given],
    };
    let (has_quotes, keeps_spaces) = (!options.no_quotes, options.keep_spaces);
    let max_columns = options.columns;
    let dialect =
        |delimiter| Dialect { delimiter, has_quotes, keeps_spaces, max_columns, comments };
    let start = Rest { text, line: 1 };
    let start = if declared.is_some() { start.next_line() } else { start };
    Ok((delimiters.into_iter().map(dialect).collect(), start))
}

/// Returns the number of cells in each non-empty row near the start of `rest`. Stops at the first
/// quoting error.
fn widths(dialect: Dialect<'_>, rest: Rest<'_>) -> Vec<usize> {
    let rows = dialect.rows(rest).map_while(Result::ok).take(4 * ROWS_EXAMINED);
    rows.filter(|row| row.filled > 0).take(ROWS_EXAMINED).map(|row| row.width).collect()
}

fn is_grid(widths: &[usize]) -> bool {
    widths.first().is_some_and(|&first| first > 1 && widths.iter().all(|&width| width == first))
}

/// Checks whether a file that is read as one key per line really has columns. If some delimiter
/// splits the first lines into equal numbers of cells, returns the line number of the first row.
/// Returns `None` if the file does not seem to have columns.
pub fn first_line_with_columns(text: &str, comments: Comments<'_>) -> Option<usize> {
    let start = Rest { text, line: 1 };
    let splits_all = |delimiter| {
        let dialect = Dialect {
            delimiter,
            has_quotes: true,
            keeps_spaces: false,
            max_columns: None,
            comments,
        };
        let widths = widths(dialect, start);
        let has_tab = |rest: Rest<'_>| first_line(rest.text).trim().contains('\t');
        let is_padding = || delimiter == TAB && !filled_lines(start, comments).any(has_tab);
        // The first line may be a title, so it is ignored if there are enough other lines.
        let rows = &widths[usize::from(widths.len() > 3)..];
        // If the user gave a comment prefix and every line has a tab, assume that the file has
        // columns even if the rows differ in length. Data files with comments often have optional
        // last columns.
        let is_tabbed = || {
            delimiter == TAB
                && !comments.prefixes.is_empty()
                && filled_lines(start, comments).all(has_tab)
        };
        widths.len() > 1 && ((is_grid(rows) && !is_padding()) || is_tabbed())
    };
    (declared_delimiter(text).is_some()
        || DELIMITERS.map(Delimiter::Char).into_iter().any(splits_all))
    .then(|| filled_lines(start, comments).next().map_or(1, |first| first.line))
}

/// Chooses the dialect (the way to split rows into cells) under which the first rows all have the
/// same number of cells. Returns that dialect and the number of cells in the first row. Returns an
/// error if the rows do not show which dialect is right.
pub fn by_shape<'a>(
    dialects: &[Dialect<'a>],
    rest: Rest<'a>,
) -> Result<(Dialect<'a>, usize), Problem> {
    let shapes: Vec<_> = dialects.iter().map(|&dialect| (dialect, widths(dialect, rest))).collect();
    let mut grids: Vec<_> = shapes.iter().filter(|(_, widths)| is_grid(widths)).collect();
    if grids.is_empty() && dialects[0].max_columns.is_some() {
        // The user set the `columns` option, which allows rows to differ in length.
        grids.extend(shapes.iter().filter(|(_, widths)| widths.iter().any(|&width| width > 1)));
    }
    let splits_nothing = || {
        let lines = rest.text.lines().take(ROWS_EXAMINED);
        let is_split = |(_, widths): &(_, Vec<usize>)| widths.iter().any(|&width| width > 1);
        // The file has one column if no delimiter splits a row. But do not assume that if a line
        // holds only delimiters: it could be an empty row, or a key such as `||`.
        !shapes.iter().any(is_split) && !lines.filter(|line| !line.trim().is_empty()).any(is_blank)
    };
    // If every row has a tab, the tab is the delimiter, even if the rows differ in length.
    let tabbed = shapes.iter().find(|(dialect, widths)| {
        dialect.delimiter == TAB && widths.iter().min().is_some_and(|&least| least > 1)
    });
    let (dialect, widths) = match (&grids[..], &shapes[..], tabbed) {
        (&[only], ..) | (_, [only], _) | ([], _, Some(only)) => only,
        ([], [first, ..], _) if splits_nothing() => first,
        ([(first, _), (second, _), ..], ..) => {
            return Err(ambiguous_delimiter(rest.line, first, second));
        }
        _ => {
            let remedy = "set {delimiter CHAR}, or {delimiter whitespace} for runs of spaces; or \
                          skip a title with {header-line N}; or read whole lines with {format lines}";
            let is_row = |it: &Rest<'_>| dialects[0].comments.whole_line(it.text).is_none();
            let line = line_starts(rest).find(is_row).unwrap_or(rest).line;
            return Err(Problem::at(
                line,
                "no delimiter cuts the rows into equal numbers of columns (tried comma, \
                 semicolon, tab and `|`)",
                remedy,
            ));
        }
    };
    Ok((*dialect, widths.first().copied().unwrap_or(1)))
}

/// Returns warnings that suggest an unusual delimiter, such as `=`, which is never detected
/// automatically. A delimiter is suggested if it splits most lines and none of the `dialects` does.
pub fn other_delimiters(
    start: Rest<'_>,
    dialects: &[Dialect<'_>],
    options: &KeyFile,
) -> Vec<Problem> {
    let lines = Vec::from_iter(filled_lines(start, dialects[0].comments));
    let first_split = |delimiter| {
        let dialect = Dialect { delimiter, ..dialects[0] };
        let mut split = lines.iter().filter(|&&it| dialect.row(it).is_ok_and(|row| row.filled > 1));
        (2 * split.clone().count() > lines.len()).then(|| split.next())?
    };
    if options.delimiter.is_some() || dialects.iter().any(|it| first_split(it.delimiter).is_some())
    {
        return Vec::new();
    }
    let lacks_header = options.header == Header::Detect && options.column_names().all(is_number);
    let candidates =
        ['=', ':', '~', '^'].map(Delimiter::Char).into_iter().chain([Delimiter::Blanks]);
    let warnings = candidates.filter_map(|delimiter| {
        let (letter, line) = (delimiter.letter(), first_split(delimiter)?.line);
        let remedy = match (letter, lacks_header) {
            (Some(_), false) => "if so, use {delimiter $}",
            (Some(_), true) => "if so, and this row is an entry, use {delimiter $} and {no-header}",
            (None, false) => "if so, use {delimiter whitespace}",
            (None, true) => {
                "if so, and this row is an entry, use {delimiter whitespace} and {no-header}"
            }
        };
        let name = letter.map_or("white space".to_owned(), |letter| format!("{letter:?}"));
        let cause = format!("the columns seem to be separated by {name}");
        Some(Problem::possible_misread(line, cause, "").suggest(remedy, letter.unwrap_or(' ')))
    });
    warnings.collect()
}

/// Whether `line` holds only white space and common delimiters.
fn is_blank(line: &str) -> bool {
    line.chars().all(|letter| letter.is_ascii_whitespace() || DELIMITERS.contains(&letter))
}

pub fn ambiguous_delimiter(line: usize, first: &Dialect<'_>, second: &Dialect<'_>) -> Problem {
    let [first, second] = [first, second].map(|it| it.delimiter.letter().unwrap_or(' '));
    let cause = format!("the delimiter could be {first:?} or {second:?}");
    Problem::at(line, cause, "set {delimiter CHAR}")
}
