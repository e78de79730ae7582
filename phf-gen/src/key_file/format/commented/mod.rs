//! Tells a list or a table that seems to have comments, and which prefix would drop only those.
//!
//! Nothing is dropped on a guess, since `#if` is a key and `#ff0000` a value.

mod sign;

use super::names::find;
use super::text::{DELIMITERS, ROWS_EXAMINED, first_line, is_blank_byte, quoted_len};
use crate::key_file::error::{Problem, quoted};
use crate::key_file::options::{Delimiter, Header, KeyFile};
use sign::{OTHER_MARKERS, Place, Sign, USUAL_MARKERS};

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
        let counts = |(place, _): &(Place<'_>, _)| place.line > above && Some(place.line) != header;
        for (place, sign) in self.places().filter(counts) {
            let first = match sign {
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
            marked_lines += usize::from(place.starts_line);
            all_are_spaced &= place.rest.starts_with(&spaced);
        }
        // A list of nothing but hashtags is no list of comments, and whoever named a prefix has
        // thought about the rest.
        let lines = self.text.lines().skip(above).filter(|line| !line.trim().is_empty());
        let has_plain_entry = || lines.count() > marked_lines + usize::from(header.is_some());
        let has_prefix = self.options.comments.is_some();
        let first = match (prose, tight) {
            (Some(prose), _) if !has_prefix || prose.starts_line => prose,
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

    /// Where a comment would start if the marker were a prefix, and what seems to be there.
    fn places(&self) -> impl Iterator<Item = (Place<'a>, Sign)> {
        let (text, marker, bytes) = (self.text, self.marker, self.text.as_bytes());
        let given = self.options.comments.as_deref().unwrap_or_default();
        let (delimiters, blanks_part) = match self.options.delimiter {
            _ if !self.has_columns => (Vec::new(), false),
            Some(Delimiter::Char(delimiter)) => (vec![delimiter], false),
            Some(Delimiter::Blanks) => (Vec::new(), true),
            None => (DELIMITERS.to_vec(), false),
        };
        let (mut at, mut line, mut has_quotes) = (0, 1, !self.options.no_quotes);
        let (mut starts_line, mut starts_cell) = (true, true);
        std::iter::from_fn(move || {
            while at < bytes.len() {
                let byte = bytes[at];
                if starts_line || is_blank_byte(bytes[at - 1]) {
                    let rest = &text[at..];
                    if given.iter().any(|prefix| rest.starts_with(prefix)) {
                        at += first_line(rest).len();
                        continue;
                    }
                    if rest.starts_with(marker) {
                        let starts_cell = std::mem::take(&mut starts_cell) && !blanks_part;
                        let starts_line = std::mem::take(&mut starts_line);
                        let place = Place { line, starts_line, starts_cell, rest };
                        let sign = place.sign(marker, &delimiters);
                        at +=
                            if sign == Sign::Data { marker.len() } else { first_line(rest).len() };
                        return Some((place, sign));
                    }
                }
                let mut len = 1;
                if byte == b'"' && starts_cell && has_quotes {
                    let rest = &text[at..];
                    let quoted = quoted_len(if self.has_columns { rest } else { first_line(rest) });
                    has_quotes = quoted.is_some() || !self.has_columns;
                    len = quoted.unwrap_or(1);
                    line += rest[..len].matches('\n').count();
                }
                (at, line) = (at + len, line + usize::from(byte == b'\n'));
                starts_line = byte == b'\n' || (starts_line && is_blank_byte(byte));
                starts_cell = starts_line
                    || delimiters.contains(&byte.into())
                    || ((starts_cell || blanks_part) && is_blank_byte(byte));
            }
            None
        })
    }
}
