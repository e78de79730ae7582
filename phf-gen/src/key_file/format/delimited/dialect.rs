//! Lists the ways to split a file into cells, and chooses among them by the shape of the rows.

use super::rows::{Dialect, Rest};
use crate::key_file::error::{
    DELIMITER, HEADER_LINE, Problem, ProblemKind, Result, Setting, quoted, remedy,
};
use crate::key_file::format::columns::is_number;
use crate::key_file::format::comments::Comments;
use crate::key_file::format::text::{DELIMITERS, ROWS_EXAMINED, after_first_line, first_line};
use crate::key_file::options::{Delimiter, Format, Header, KeyFile};

pub const TAB: Delimiter<&str> = Delimiter::Text("\t");
/// The delimiters that are suggested, but never detected. Each comes before any that it contains.
const UNUSUAL: [&str; 7] = ["->", "=>", "::", "=", ":", "~", "^"];

/// A file with columns, before its delimiter and its header are known.
pub struct Input<'a> {
    /// The file's text, without Excel's `sep=` line.
    pub start: Rest<'a>,
    /// One way to split the rows for each possible delimiter.
    pub dialects: Vec<Dialect<'a>>,
    pub options: &'a KeyFile,
}

impl<'a> Input<'a> {
    pub fn new(text: &'a str, options: &'a KeyFile, given: Option<Delimiter<&'a str>>) -> Self {
        let (mut start, mut delimiter) = (Rest { text, line: 1 }, given);
        if let Some(declared) = declared_delimiter(text, given) {
            (start, delimiter) = (start.next_line(), given.or(Some(Delimiter::Text(declared))));
        }
        let delimiters = delimiter.map_or(DELIMITERS.map(Delimiter::Text).to_vec(), |it| vec![it]);
        let dialects = delimiters.into_iter().map(|it| Dialect::new(it, options)).collect();
        Self { start, dialects, options }
    }

    /// Like [`Rest::lines`], but skips empty rows and comments, and stops after [`ROWS_EXAMINED`]
    /// lines.
    pub fn filled_lines(&self, rest: Rest<'a>) -> impl Iterator<Item = Rest<'a>> + use<'a> {
        let comments = Comments::of(self.options);
        let has_text = move |rest: &Rest<'_>| !is_blank(comments.split(first_line(rest.text), 0).0);
        rest.lines().filter(has_text).take(ROWS_EXAMINED)
    }

    /// If the file seems to have columns, returns the line number of its first row. That is so if
    /// some delimiter splits the first lines into equal numbers of cells.
    pub fn first_line_with_columns(&self) -> Option<usize> {
        let lines = || self.filled_lines(self.start);
        let has_tab = |rest: Rest<'_>| first_line(rest.text).trim().contains('\t');
        let splits_all = |dialect: &Dialect<'_>| {
            let widths = widths(*dialect, self.start);
            let is_tab = dialect.delimiter == TAB;
            // The first line may be a title, so it is ignored if there are enough other lines.
            let rows = &widths[usize::from(widths.len() > 3)..];
            // If the user gave a comment prefix and every line has a tab, assume that the file has
            // columns even if the rows differ in length. Data files with comments often have
            // optional last columns.
            let is_tabbed = is_tab && !dialect.comments.prefixes.is_empty() && lines().all(has_tab);
            widths.len() > 1 && ((is_grid(rows) && (!is_tab || lines().any(has_tab))) || is_tabbed)
        };
        (self.start.line > 1 || self.dialects.iter().any(splits_all))
            .then(|| lines().next().map_or(1, |first| first.line))
    }

    /// Chooses the dialect that fits the first rows of `body` best. Returns that dialect and the
    /// number of cells in the first row. Returns an error if the rows do not show which is right.
    pub fn by_shape(&self, body: Rest<'a>) -> Result<(Dialect<'a>, usize)> {
        let tabs_come_first = self.filled_lines(body).all(|it| starts_with_tabbed_cell(it.text));
        let fit = |(dialect, widths): &(Dialect<'_>, Vec<usize>)| {
            let splits_all = widths.iter().min().is_some_and(|&least| least > 1);
            let is_tabbed = splits_all && dialect.delimiter == TAB;
            let (is_grid, splits_some) = (is_grid(widths), widths.iter().any(|&width| width > 1));
            // The strongest evidence comes first. A tab is seldom data, but a comma often is.
            [is_tabbed && tabs_come_first, is_grid, is_tabbed && !is_grid, splits_all, splits_some]
        };
        let mut shapes = Vec::from_iter(self.dialects.iter().map(|&it| (it, widths(it, body))));
        shapes.sort_by_key(|shape| std::cmp::Reverse(fit(shape)));
        let (dialect, widths) = &shapes[0];
        let [.., splits_all, splits_some] = fit(&shapes[0]);
        // If no delimiter splits a row, the file has one column. But do not assume that if a line
        // holds only delimiters: it could be an empty row, or a key such as `||`.
        let mut lines = body.text.lines().take(ROWS_EXAMINED).filter(|it| !it.trim().is_empty());
        let is_one_column = !splits_some && !lines.any(is_blank);
        // The `columns` option allows rows to differ in length.
        let fits =
            splits_all || is_one_column || (splits_some && dialect.options.columns.is_some());
        let mut lines = body.lines().filter(|it| dialect.comments.whole_line(it.text).is_none());
        let line = lines.next().unwrap_or(body).line;
        match shapes.get(1) {
            Some(_) if !fits => {
                let cause = "no delimiter cuts every row into columns (tried `,` `;` `|` and tab)";
                let other = match self.options.column_names().next() {
                    None => remedy!["read whole lines with ", Setting::Format(Format::Lines)],
                    Some(_) => remedy!["skip a title with ", HEADER_LINE],
                };
                Err(Problem::at(line, cause, remedy!["set ", DELIMITER]).or(other))
            }
            Some(second) if splits_some && fit(second) == fit(&shapes[0]) => {
                Err(ambiguous_delimiter(line, [*dialect, second.0]))
            }
            _ => Ok((*dialect, widths.first().copied().unwrap_or(1))),
        }
    }

    /// Returns warnings that suggest an unusual delimiter, such as `=`. A delimiter is suggested if
    /// it splits most lines, and more lines than any of the usual delimiters.
    pub fn other_delimiters(&self) -> impl Iterator<Item = Problem> {
        let split_lines = |delimiter| {
            let dialect = Dialect::new(delimiter, self.options);
            let rows = self.filled_lines(self.start).filter_map(move |it| dialect.row(it).ok());
            rows.filter(|row| row.filled > 1)
        };
        let usual = self.dialects.iter().map(|it| split_lines(it.delimiter).count());
        let to_beat = usual.fold(self.filled_lines(self.start).count() / 2, usize::max);
        let unusual = UNUSUAL.map(Delimiter::Text).into_iter().chain([Delimiter::Blanks]);
        unusual.filter(|_| self.options.delimiter.is_none()).filter_map(move |delimiter| {
            let line = split_lines(delimiter).next()?.line;
            let name = delimiter.text().map_or("white space".to_owned(), quoted);
            let cause = format!("the columns seem to be separated by {name}");
            let setting = Setting::from(delimiter);
            let remedy = match self.options.header == Header::Detect && self.has_only_numbers() {
                true => {
                    remedy!["if there is no header, use ", setting, " and ", Setting::NoHeader]
                }
                false => remedy!["if so, use ", setting],
            };
            let warning = Problem::at(line, cause, remedy).with_kind(ProblemKind::PossibleMisread);
            (split_lines(delimiter).count() > to_beat).then_some(warning)
        })
    }

    /// Whether the user gave every column by its number.
    pub fn has_only_numbers(&self) -> bool {
        self.options.column_names().all(is_number)
    }
}

/// Returns the delimiter that the first line of `text` declares in Excel's form `sep=;`. A line
/// such as `sep=9`, or one that the `given` delimiter splits, is an entry instead.
fn declared_delimiter<'a>(text: &'a str, given: Option<Delimiter<&str>>) -> Option<&'a str> {
    let line = first_line(text).trim_matches('"');
    let (word, rest) = line.split_at_checked(4)?;
    let (declared, padding) = rest.split_at(rest.chars().next()?.len_utf8());
    let (declared, padding) = rest.strip_prefix("\\t").map_or((declared, padding), |it| ("\t", it));
    let next = first_line(after_first_line(text));
    let is_plausible = match given.and_then(Delimiter::text) {
        Some(given) if line[..line.len() - padding.len()].contains(given) => given == declared,
        _ if declared.contains(char::is_alphanumeric) => {
            next.contains(declared) && !next.contains('=')
        }
        _ => declared != "\"",
    };
    let has_data = padding.contains(char::is_alphanumeric);
    (word.eq_ignore_ascii_case("sep=") && is_plausible && !has_data).then_some(declared)
}

/// Returns a warning if `text` has a `sep=` line that may be an entry, because the line names a
/// delimiter other than the `given` one, or can be split at the `given` one.
pub fn sep_warning(text: &str, given: Delimiter<&str>) -> Option<Problem> {
    let declared = declared_delimiter(text, Some(given))?;
    let is_doubtful = given.text().unwrap_or(" ") != declared || declared == "=";
    let cause = format!("{} was left out as Excel's `sep=` line", quoted(first_line(text)));
    let warning = Problem::at(1, cause, "if it is an entry, put a blank line above it");
    is_doubtful.then(|| warning.suggest(remedy!["if not, use ", Setting::HeaderLine(1)]))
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

/// Whether the first usual delimiter in the first line of `text` is a tab, and is not padding.
pub fn starts_with_tabbed_cell(text: &str) -> bool {
    first_line(text).trim().split_once('\t').is_some_and(|(cell, rest)| {
        !DELIMITERS.iter().any(|it| cell.contains(it) || rest.trim_start().starts_with(it))
    })
}

/// Whether `line` holds only white space and usual delimiters.
fn is_blank(line: &str) -> bool {
    line.split_inclusive(|_| true).all(|it| it.trim_ascii().is_empty() || DELIMITERS.contains(&it))
}

pub fn ambiguous_delimiter(line: usize, dialects: [Dialect<'_>; 2]) -> Problem {
    let [first, second] = dialects.map(|it| it.delimiter.text().unwrap_or(" ").escape_debug());
    let cause = format!("the delimiter could be '{first}' or '{second}'");
    let [first, second] = dialects.map(|it| remedy!["use ", Setting::from(it.delimiter)]);
    Problem::at(line, cause, first).or(second)
}
