//! Tells a list or a table that seems to have comments, and which prefix would drop only those.
//!
//! Nothing is dropped on a guess, since `#if` is a key and `#ff0000` a value.

use super::names::find;
use super::text::{BLANKS, DELIMITERS, ROWS_EXAMINED, first_line, is_blank_byte, quoted_len};
use crate::key_file::error::{Problem, quoted};
use crate::key_file::options::{Delimiter, Header, KeyFile};

/// These count wherever they stand. The others are too common in data to count after a cell.
const USUAL_MARKERS: [&str; 2] = ["#", "//"];
const OTHER_MARKERS: [&str; 5] = [";", "--", "%", "!", "/*"];
/// What follows `#` in a list of C's or another language's keywords.
const DIRECTIVES: &str = "assert define elif elifdef elifndef else elseif embed endif endregion \
    error ident if ifdef ifndef import include include_next line pragma region undef warning";

/// What a marker at the start of a line, or after a blank, seems to be.
#[derive(Clone, Copy, PartialEq)]
enum Sign {
    /// `# colours we accept`
    Prose,
    /// `#dd,East Germany`, which among other entries is one that was switched off.
    Tight,
    /// `/*` and prose, up to a `*/` on a later line.
    Block,
    Data,
    Unclear,
}

/// A marker outside quotes.
#[derive(Clone, Copy)]
struct Place<'a> {
    line: usize,
    /// The line up to the marker.
    before: &'a str,
    /// The text from the marker on.
    rest: &'a str,
}

/// The marker that the file's first comment seems to have, and the doubt about it.
pub fn doubt(text: &str, options: &KeyFile, has_columns: bool) -> Option<(&'static str, Problem)> {
    let given = options.comments.as_deref();
    if given.is_some_and(<[_]>::is_empty) {
        return None;
    }
    let is_settled = |marker: &str| {
        given.unwrap_or_default().iter().any(|prefix| prefix.starts_with(marker))
            || (has_columns && is_delimiter(marker, text, options))
    };
    let markers = USUAL_MARKERS.into_iter().chain(OTHER_MARKERS);
    let found = markers.filter(|marker| text.contains(marker) && !is_settled(marker));
    let doubts = found.filter_map(|marker| {
        let (line, doubt) = Search { text, options, has_columns, marker }.doubt()?;
        Some((line, marker, doubt))
    });
    doubts.min_by_key(|(line, ..)| *line).map(|(_, marker, doubt)| (marker, doubt))
}

/// Then a line that starts with it is a row whose first cell is empty.
fn is_delimiter(marker: &str, text: &str, options: &KeyFile) -> bool {
    let parts_cells = |line: &str| !line.starts_with(marker) && line.contains(marker);
    match options.delimiter {
        Some(Delimiter::Char(delimiter)) => marker.chars().eq([delimiter]),
        Some(Delimiter::Blanks) => false,
        None => marker == ";" && text.lines().take(ROWS_EXAMINED).any(parts_cells),
    }
}

struct Search<'a> {
    text: &'a str,
    options: &'a KeyFile,
    has_columns: bool,
    marker: &'static str,
}

impl<'a> Search<'a> {
    fn doubt(&self) -> Option<(usize, Problem)> {
        let (marker, spaced) = (self.marker, format!("{} ", self.marker));
        let (mut prose, mut tight, mut data) = (None, None, None);
        let (mut marked_lines, mut all_are_spaced) = (0, true);
        let header = self.header_line();
        let above = if let Header::Line(line) = self.options.header { line } else { 0 };
        for place in self.places().filter(|it| it.line > above && Some(it.line) != header) {
            let first = match self.sign(place) {
                Sign::Prose => &mut prose,
                Sign::Tight => &mut tight,
                Sign::Data => {
                    data.get_or_insert(place);
                    all_are_spaced &= !place.rest.starts_with(&spaced);
                    continue;
                }
                Sign::Unclear => continue,
                Sign::Block => {
                    let cause = "a comment of several lines seems to start here";
                    let remedy = "remove it, since {comment PREFIX} drops single lines; if it is \
                                  data, use {no-comments}";
                    return Some((place.line, Problem::doubt(place.line, cause, remedy)));
                }
            };
            first.get_or_insert(place);
            marked_lines += usize::from(place.starts_line());
            all_are_spaced &= place.rest.starts_with(&spaced);
        }
        // A list of nothing but hashtags is no list of comments, and whoever named a prefix has
        // thought about the rest.
        let lines = self.text.lines().skip(above).filter(|line| !line.trim().is_empty());
        let has_plain_entry = || lines.count() > marked_lines + usize::from(header.is_some());
        let has_prefix = self.options.comments.is_some();
        let first = match (prose, tight) {
            (Some(prose), _) if !has_prefix || prose.starts_line() => prose,
            (None, Some(tight)) if !has_prefix && has_plain_entry() => tight,
            _ => return None,
        };
        let mut cause = format!("{} looks like a comment", quoted(first_line(first.rest)));
        if let Some(other) = tight.filter(|other| other.line != first.line) {
            let text = quoted(first_line(other.rest));
            cause += &format!(", and so does {text} on line {}", other.line);
        }
        let mut remedy = "if so, use {comment $}; if it is data, use {no-comments}";
        if let Some(data) = data.filter(|_| !all_are_spaced) {
            let text = quoted(first_line(data.rest));
            cause += &format!(", but {text} on line {} does not", data.line);
            remedy = "remove the comments, since {comment PREFIX} cannot tell them from the rest; \
                      if all is data, use {no-comments}";
        }
        let prefix = if data.is_some() { &spaced } else { marker };
        Some((first.line, Problem::doubt(first.line, cause, remedy).with_argument(prefix)))
    }

    /// The line of a header such as `#code,name`, which is neither a comment nor an entry.
    fn header_line(&self) -> Option<usize> {
        let key = self.options.key.as_deref().filter(|_| self.options.header == Header::Detect)?;
        let has_key = |(line, _): &(&str, usize)| {
            let cells =
                line.split(DELIMITERS).map(|cell| (cell.trim_matches([' ', '"']).into(), ()));
            find(cells, key).is_found()
        };
        let mut found = self.text.lines().zip(1..).take(ROWS_EXAMINED).filter(has_key);
        // If it stands twice, the first may be a comment that lists the columns.
        found.next().filter(|_| found.next().is_none()).map(|(_, line)| line)
    }

    /// Where a comment would start if the marker were a prefix.
    fn places(&self) -> impl Iterator<Item = Place<'a>> {
        let (text, marker, bytes) = (self.text, self.marker.as_bytes(), self.text.as_bytes());
        let parts_cells = move |byte: u8| self.has_columns && self.ends_cell(byte.into());
        let given = self.options.comments.as_deref().unwrap_or_default();
        let (mut at, mut line, mut line_start) = (0, 1, 0);
        let (mut starts_cell, mut has_quotes) = (true, !self.options.no_quotes);
        std::iter::from_fn(move || {
            while at < bytes.len() {
                let byte = bytes[at];
                if at == line_start || is_blank_byte(bytes[at - 1]) {
                    let is_found = bytes[at..].starts_with(marker);
                    let place = Place { line, before: &text[line_start..at], rest: &text[at..] };
                    if is_found || given.iter().any(|prefix| place.rest.starts_with(prefix)) {
                        at += first_line(place.rest).len();
                        if is_found {
                            return Some(place);
                        }
                        continue;
                    }
                }
                if byte == b'"' && starts_cell && has_quotes {
                    let within =
                        if self.has_columns { &text[at..] } else { first_line(&text[at..]) };
                    let len = quoted_len(within);
                    has_quotes = len.is_some() || !self.has_columns;
                    let quoted = &within[..len.unwrap_or(1)];
                    (at, line) = (at + quoted.len(), line + quoted.matches('\n').count());
                    starts_cell = false;
                    continue;
                }
                at += 1;
                if byte == b'\n' {
                    (line, line_start) = (line + 1, at);
                }
                starts_cell =
                    byte == b'\n' || parts_cells(byte) || (starts_cell && is_blank_byte(byte));
            }
            None
        })
    }

    fn ends_cell(&self, letter: char) -> bool {
        match self.options.delimiter {
            Some(Delimiter::Char(delimiter)) => letter == delimiter,
            Some(Delimiter::Blanks) => BLANKS.contains(&letter),
            None => DELIMITERS.contains(&letter),
        }
    }

    fn sign(&self, place: Place<'_>) -> Sign {
        let (marker, starts_line) = (self.marker, place.starts_line());
        let is_usual = USUAL_MARKERS.contains(&marker);
        let line = first_line(place.rest).trim_end();
        let after = line.trim_start_matches(|letter| marker.contains(letter));
        let is_delimiter = |letter: char| {
            self.has_columns
                && self.options.delimiter != Some(Delimiter::Blanks)
                && self.ends_cell(letter)
        };
        let is_ruler = line.len() > 4 && !line.contains(char::is_alphanumeric);
        let word = after.split(|it: char| !it.is_alphanumeric() && it != '_').next().unwrap_or("");
        let is_sentence = || word.is_empty() && line.split(' ').filter(is_word).nth(2).is_some();
        let is_colour =
            matches!(word.len(), 6 | 8) && word.chars().all(|it| it.is_ascii_hexdigit());
        let is_known = marker == "#" && (is_colour || DIRECTIVES.split(' ').any(|it| it == word));
        match () {
            // The marker is a cell of its own, as in a table of operators.
            () if after.trim_start_matches(' ').starts_with(is_delimiter) => Sign::Data,
            () if marker == "/*" && starts_line && !line.ends_with("*/") => {
                let lines = place.rest.lines().take(ROWS_EXAMINED);
                let mut inside = lines.clone().take_while(|line| !line.contains("*/"));
                let is_closed = lines.clone().any(|line| line.trim_end().ends_with("*/"));
                let has_prose = inside.any(|line| line.trim().contains(' '));
                if is_closed && has_prose { Sign::Block } else { Sign::Data }
            }
            () if is_usual && starts_line && (line.starts_with("#!/") || is_sentence()) => {
                Sign::Prose
            }
            () if is_ruler && is_usual && starts_line && !line.contains(is_delimiter) => {
                Sign::Prose
            }
            () if after.is_empty() && (starts_line || is_usual) => Sign::Unclear,
            () if after.starts_with(BLANKS) && after.contains(char::is_alphabetic) => {
                if starts_line || is_usual { Sign::Prose } else { Sign::Unclear }
            }
            () if after.starts_with(BLANKS) && starts_line => {
                if after.contains(char::is_numeric) {
                    Sign::Prose
                } else {
                    Sign::Unclear
                }
            }
            () if word.is_empty() || is_known => Sign::Data,
            () if starts_line && (is_usual || marker == ";") => Sign::Tight,
            // `red #warm` has a comment; `Room #4` and a cell that starts with a marker do not.
            () if is_usual
                && word.starts_with(char::is_alphabetic)
                && !place.before.trim_end_matches(' ').ends_with(is_delimiter) =>
            {
                Sign::Tight
            }
            () => Sign::Data,
        }
    }
}

fn is_word(text: &&str) -> bool {
    !text.is_empty() && text.chars().all(char::is_alphabetic)
}

impl Place<'_> {
    fn starts_line(self) -> bool {
        self.before.trim_start_matches(BLANKS).is_empty()
    }
}
