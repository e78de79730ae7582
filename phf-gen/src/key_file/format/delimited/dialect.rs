//! Finds the delimiter where no header tells it.

use super::rows::{Dialect, Rest};
use crate::key_file::error::Problem;
use crate::key_file::options::KeyFile;

/// The delimiters that are detected.
const DELIMITERS: [u8; 4] = *b",;\t|";
/// How many rows detection looks at. Titles and notes above a header are seldom longer.
pub const ROWS_EXAMINED: usize = 50;

/// The text from each line on.
pub fn line_starts(rest: Rest<'_>) -> impl Iterator<Item = Rest<'_>> {
    let next = |rest: &Rest<'_>| rest.text.find('\n').map(|end| end + 1);
    std::iter::successors(Some(rest), move |rest| {
        Some(Rest { text: &rest.text[next(rest)?..], line: rest.line + 1 })
    })
}

/// The delimiter that Excel's `sep=;` line names.
fn declared_delimiter(text: &str) -> Option<char> {
    let (word, rest) = text.lines().next()?.trim_matches('"').split_at_checked(4)?;
    word.eq_ignore_ascii_case("sep=").then(|| rest.chars().next())?
}

/// The dialects that the file may have, and its text without any `sep=` line.
pub fn candidates<'a>(
    text: &'a str,
    options: &KeyFile,
    given: Option<char>,
) -> Result<(Vec<Dialect>, Rest<'a>), Problem> {
    let declared = declared_delimiter(text);
    let delimiters = match given.or(declared) {
        None => DELIMITERS.to_vec(),
        Some(given) if given.is_ascii() && !matches!(given, '"' | '\n' | '\r') => vec![given as u8],
        Some(given) => {
            let remedy =
                "give {delimiter CHAR} an ASCII character other than a quote or a line end";
            return Err(Problem::general(format!("{given:?} cannot be a delimiter"), remedy));
        }
    };
    let dialect = |delimiter| Dialect {
        delimiter,
        has_quotes: !options.no_quotes,
        keeps_spaces: options.keep_spaces,
    };
    let start = line_starts(Rest { text, line: 1 }).nth(declared.is_some().into());
    Ok((delimiters.into_iter().map(dialect).collect(), start.unwrap_or(Rest { text: "", line: 1 })))
}

/// The number of cells in each of the first rows that have any text, up to a broken quote.
fn widths(dialect: Dialect, rest: Rest<'_>) -> Vec<usize> {
    let rows = dialect.rows(rest).map_while(Result::ok).take(4 * ROWS_EXAMINED);
    rows.filter(|row| row.filled > 0).take(ROWS_EXAMINED).map(|row| row.width).collect()
}

fn is_grid(widths: &[usize]) -> bool {
    widths.first().is_some_and(|&first| first > 1 && widths.iter().all(|&width| width == first))
}

/// Whether a file that might be a word list has rows that are all cut alike.
pub fn seems_to_have_columns(text: &str) -> bool {
    let cuts_all = |&delimiter: &u8| {
        let widths = widths(
            Dialect { delimiter, has_quotes: true, keeps_spaces: false },
            Rest { text, line: 1 },
        );
        let is_padding = delimiter == b'\t'
            && !text.lines().take(ROWS_EXAMINED).any(|line| line.trim().contains('\t'));
        // A title may stand above the rows, so a long enough file is not judged by its first.
        widths.len() > 1 && is_grid(&widths[usize::from(widths.len() > 3)..]) && !is_padding
    };
    declared_delimiter(text).is_some() || DELIMITERS.iter().any(cuts_all)
}

/// The one dialect that cuts all of the first rows alike, and their number of cells.
pub fn by_shape(dialects: &[Dialect], rest: Rest<'_>) -> Result<(Dialect, usize), Problem> {
    let shapes: Vec<_> = dialects.iter().map(|&dialect| (dialect, widths(dialect, rest))).collect();
    let grids: Vec<_> = shapes.iter().filter(|(_, widths)| is_grid(widths)).collect();
    let cuts_nothing = || {
        let lines = rest.text.lines().take(ROWS_EXAMINED);
        let is_cut = |(_, widths): &(_, Vec<usize>)| widths.iter().any(|&width| width > 1);
        // A row of nothing but delimiters might be blank, or might be a key such as `||`.
        !shapes.iter().any(is_cut) && !lines.filter(|line| !line.trim().is_empty()).any(is_blank)
    };
    let (dialect, widths) = match (&grids[..], &shapes[..]) {
        (&[only], _) | (_, [only]) => only,
        ([], [first, ..]) if cuts_nothing() => first,
        ([(first, _), (second, _), ..], _) => return Err(rivals(rest.line, *first, *second)),
        _ => {
            let remedy = "set {delimiter CHAR}; or skip a title with {header-line N}; or take whole lines with {format lines}";
            return Err(Problem::at(rest.line, "no delimiter cuts all the rows alike", remedy));
        }
    };
    Ok((*dialect, widths.first().copied().unwrap_or(1)))
}

/// Whether a line is an empty row under some delimiter.
pub fn is_blank(line: &str) -> bool {
    line.bytes().all(|byte| byte.is_ascii_whitespace() || DELIMITERS.contains(&byte))
}

pub fn rivals(line: usize, first: Dialect, second: Dialect) -> Problem {
    let (first, second) = (char::from(first.delimiter), char::from(second.delimiter));
    Problem::at(
        line,
        format!("the delimiter could be {first:?} or {second:?}"),
        "set {delimiter CHAR}",
    )
}
