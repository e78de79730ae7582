//! Finds text that looks like a comment, but starts with a prefix that the user did not declare as
//! a comment prefix.

use super::classify::{Classification, PossibleComment};
use super::prefixes::Comments;
use crate::key_file::error::{Problem, quoted};
use crate::key_file::format::text::{BLANKS, DELIMITERS, ROWS_EXAMINED};
use crate::key_file::options::{Delimiter, Header, KeyFile};
use crate::key_file::records::{Record, Records};

/// The markers that may start a comment anywhere in a line.
const USUAL_MARKERS: [&str; 2] = ["#", "//"];
/// The comment markers that are recognised only at the start of a line, because they are common in
/// data.
const OTHER_MARKERS: [&str; 5] = [";", "--", "%", "!", "/*"];
/// The most occurrences of a comment marker that are examined in one line. The limit saves time,
/// because a line may have millions.
const MARKERS_EXAMINED: usize = 20;

pub struct Undeclared<'a> {
    pub text: &'a str,
    pub options: &'a KeyFile,
    pub comments: Comments<'a>,
    pub has_columns: bool,
    /// The keys and values that were read, if available. They show whether a comment marker is in a
    /// key or value column. Markers in other columns are ignored.
    pub records: Option<&'a Records>,
}

impl<'a> Undeclared<'a> {
    /// Finds each marker, such as `#`, that seems to start comments although the user did not give
    /// it as a prefix. Returns the markers with their warnings, sorted by line.
    pub fn find(&self) -> Vec<(&'static str, Problem)> {
        let given = self.options.comments.as_deref();
        if given.is_some_and(<[_]>::is_empty) || self.comments.are_confirmed() {
            return Vec::new();
        }
        let markers = USUAL_MARKERS.into_iter().chain(OTHER_MARKERS);
        let present = markers.filter(|it| self.text.contains(it) && !self.is_delimiter(it));
        let mut found = Vec::from_iter(present.filter_map(|it| Some((it, self.warning(it)?))));
        found.sort_by_key(|(_, warning)| warning.line);
        found
    }

    /// Whether the comment marker `marker`, such as `;`, is also the column delimiter. If so, a
    /// line that starts with it is a row with an empty first cell, not a comment.
    fn is_delimiter(&self, marker: &str) -> bool {
        let is_split = |line: &str| !line.starts_with(marker) && line.contains(marker);
        match self.options.delimiter {
            _ if !self.has_columns => false,
            Some(delimiter) => marker.parse().map(Delimiter::Char) == Ok(delimiter),
            None => marker == ";" && self.text.lines().take(ROWS_EXAMINED).any(is_split),
        }
    }

    fn warning(&self, marker: &'static str) -> Option<Problem> {
        let (mut ordinary, mut attached_word, mut title, mut has_data) = (None, None, None, false);
        // If the user gave a comment prefix, they have already considered comments. Then warn about
        // other markers only where a whole line is clearly a comment.
        let has_prefix = self.options.comments.is_some();
        let is_usual = USUAL_MARKERS.contains(&marker);
        for (candidate, classification) in
            self.lines().flat_map(|line| self.markers_in(line, marker))
        {
            let is_spaced = candidate.text.trim_start_matches(marker).contains(BLANKS);
            let counts = candidate.starts_line || !has_prefix;
            let first = match classification {
                Classification::OrdinaryComment if counts && (is_usual || is_spaced) => {
                    title = title.or(candidate.starts_line.then_some(candidate));
                    Some(&mut ordinary)
                }
                Classification::AttachedWord if !has_prefix && (is_usual || marker == ";") => {
                    Some(&mut attached_word)
                }
                _ => None,
            };
            if let Some(first) = first.filter(|first| first.is_none() && self.is_used(candidate)) {
                *first = Some(candidate);
            }
            has_data |=
                matches!(classification, Classification::AttachedWord | Classification::LikelyData);
        }
        if marker == "/*" && self.lines().any(|(line, _)| line.ends_with("*/")) {
            let is_open = |(line, _): &(&str, _)| line.starts_with("/*") && !line.contains("*/");
            if let Some((_, line)) = self.lines().find(is_open).filter(|it| self.has_prose(it.1)) {
                let cause = "a comment of several lines seems to start here";
                let remedy = "remove it, because {comment PREFIX} removes only single lines";
                return Some(
                    self.comments.suggest_confirming(Problem::likely_misread(line, cause, remedy)),
                );
            }
        }
        // As a last choice, warn about a comment line that did not become an entry (`title`),
        // because that line may have been misread as the header.
        let first =
            ordinary.or(attached_word.filter(|_| self.has_unmarked_entry(marker))).or(title)?;
        let cause = format!("{} looks like a comment", quoted(first.text));
        let mut warning = Problem::possible_misread(first.line, cause, "")
            .suggest("if so, use {comment $}", marker);
        if has_data && !has_prefix {
            warning = warning.suggest("or use {comment $}", format!("{marker} "));
        }
        Some(self.comments.suggest_confirming(warning.suggest("or remove the comments", "")))
    }

    /// Returns each line that may hold an entry, with its line number. Comments that start with one
    /// of the user's prefixes are removed.
    fn lines(&self) -> impl Iterator<Item = (&'a str, usize)> + use<'a> {
        let comments = self.comments;
        let lines = self.text.split('\n').zip(1..).skip(self.options.skipped_lines());
        lines.map(move |(text, line)| (comments.split(text, 0).0.trim_matches(BLANKS), line))
    }

    /// Finds each place in a line where `marker` could start a comment, and judges whether the text
    /// there looks like a comment or like data.
    fn markers_in(
        &self,
        (text, line): (&'a str, usize),
        marker: &str,
    ) -> Vec<(PossibleComment<'a>, Classification)> {
        let delimiters = match &self.options.delimiter {
            Some(Delimiter::Char(delimiter)) if self.has_columns => std::slice::from_ref(delimiter),
            None if self.has_columns => &DELIMITERS,
            _ => &[],
        };
        let searched = if USUAL_MARKERS.contains(&marker) {
            text
        } else {
            text.get(..marker.len()).unwrap_or("")
        };
        let places = searched.match_indices(marker).take(MARKERS_EXAMINED);
        let classified = places.filter_map(|(at, _)| {
            let (before, text) = text.split_at(at);
            let is_quoted = before.matches('"').count() % 2 == 1 && text.contains('"');
            let candidate = PossibleComment { line, starts_line: at == 0, text };
            let starts_cell = before.trim_end_matches(' ').ends_with(delimiters);
            (at == 0 || (before.ends_with(BLANKS) && !is_quoted)).then(|| {
                match candidate.classify(marker, delimiters) {
                    Classification::AttachedWord if starts_cell || text == marker => {
                        (candidate, Classification::LikelyData)
                    }
                    classification => (candidate, classification),
                }
            })
        });
        classified.collect()
    }

    /// Whether the possible comment `candidate` was read as data. That is so if it is inside a key
    /// or a value, or if it starts a line that became an entry.
    fn is_used(&self, candidate: PossibleComment<'_>) -> bool {
        let Some(records) = self.records else { return true };
        let holds_marker = |record: Record<'_>| {
            record.values().chain([record.key]).any(|cell| cell.contains(&candidate.text[..1]))
        };
        // A row may cover several lines. Ignore a row that starts more than `span` lines above the
        // possible comment, so that a very long row is not searched again for each of its lines.
        let span = if candidate.starts_line { 0 } else { ROWS_EXAMINED };
        let mut row =
            records.row_at(candidate.line).take_while(|it| candidate.line - it.line <= span);
        row.any(|record| candidate.starts_line || holds_marker(record))
    }

    /// Whether the block comment that starts on line `start` seems to hold prose, which means that
    /// one of its lines contains a space.
    fn has_prose(&self, start: usize) -> bool {
        let lines = self.lines().skip_while(|&(_, line)| line < start).take(ROWS_EXAMINED);
        lines.take_while(|(text, _)| !text.contains("*/")).any(|(text, _)| text.contains(' '))
    }

    /// Whether some entry does not start with `marker`. If every entry starts with `marker`, as in
    /// a list of hashtags, then `marker` is part of the data and does not start comments.
    fn has_unmarked_entry(&self, marker: &str) -> bool {
        let headers = usize::from(self.has_columns && self.options.header == Header::Detect);
        let is_unmarked = |(text, _): &(&str, _)| !text.is_empty() && !text.starts_with(marker);
        self.lines().filter(is_unmarked).nth(headers).is_some()
    }
}
