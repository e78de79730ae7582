//! Finds text that looks like a comment, but starts with a prefix that the user did not declare as
//! a comment prefix.

use super::classify::Classification::{self, *};
use super::classify::PossibleComment;
use super::prefixes::Comments;
use crate::key_file::error::{COMMENT, Problem, ProblemKind, Setting, quoted, remedy};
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
    pub has_columns: bool,
    /// The keys and values that were read, if available. They show whether a comment marker is in a
    /// key or value column. Markers in other columns are ignored.
    pub records: Option<&'a Records>,
}

impl<'a> Undeclared<'a> {
    /// Finds each marker, such as `#`, that seems to start comments although the user did not give
    /// it as a prefix. Returns a warning for each marker, sorted by line.
    pub fn find(&self) -> Vec<Problem> {
        if Comments::of(self.options).are_settled() {
            return Vec::new();
        }
        let markers = USUAL_MARKERS.into_iter().chain(OTHER_MARKERS);
        let present = markers.filter(|it| self.text.contains(it) && !self.is_delimiter(it));
        let mut found = Vec::from_iter(present.filter_map(|it| self.warning(it)));
        found.sort_by_key(|warning| warning.line);
        found
    }

    /// Whether the comment marker `marker`, such as `;`, is also the column delimiter. If so, a
    /// line that starts with it is a row with an empty first cell, not a comment.
    fn is_delimiter(&self, marker: &str) -> bool {
        let is_split = |line: &str| !line.starts_with(marker) && line.contains(marker);
        match self.options.given_delimiter() {
            _ if !self.has_columns => false,
            Some(delimiter) => delimiter.text().is_some_and(|it| it.starts_with(marker)),
            None => marker == ";" && self.text.lines().take(ROWS_EXAMINED).any(is_split),
        }
    }

    fn warning(&self, marker: &'static str) -> Option<Problem> {
        let (mut ordinary, mut attached_word, mut title, mut has_data) = (None, None, None, false);
        let confirmation = Comments::of(self.options).confirmation("if it is data");
        // If the user gave a comment prefix, they have already considered comments. Then warn about
        // other markers only where a whole line is clearly a comment.
        let has_prefix = self.options.comments.is_some();
        let is_usual = USUAL_MARKERS.contains(&marker);
        for (candidate, classification) in
            self.lines().flat_map(|line| self.markers_in(line, marker))
        {
            let is_spaced = candidate.text.trim_start_matches(marker).contains(BLANKS);
            let counts = candidate.starts_line || !has_prefix;
            has_data |= matches!(classification, AttachedWord | LikelyData);
            let first = match classification {
                OrdinaryComment if counts && (is_usual || is_spaced) => {
                    title = title.or(candidate.starts_line.then_some(candidate));
                    &mut ordinary
                }
                AttachedWord if !has_prefix && (is_usual || marker == ";") => &mut attached_word,
                _ => continue,
            };
            if first.is_none() && self.is_used(candidate) {
                *first = Some(candidate);
            }
        }
        if marker == "/*" && self.lines().any(|(line, _)| line.ends_with("*/")) {
            let is_open = |(line, _): &(&str, _)| line.starts_with("/*") && !line.contains("*/");
            if let Some((_, line)) = self.lines().find(is_open).filter(|it| self.has_prose(it.1)) {
                let cause = "a comment of several lines seems to start here";
                let remedy = remedy!["remove it, because ", COMMENT, " removes only single lines"];
                return Some(Problem::likely_misread(line, cause, remedy).suggest(confirmation));
            }
        }
        // As a last choice, warn about a comment line that did not become an entry (`title`),
        // because that line may have been misread as the header.
        let first =
            ordinary.or(attached_word.filter(|_| self.has_unmarked_entry(marker))).or(title)?;
        // A prefix that ends in a space keeps data such as `#if`.
        let spaced = format!("{marker} ");
        let may_need_space = has_data && !has_prefix && first.text.starts_with(&spaced);
        let spaced = may_need_space.then_some(spaced);
        Some(comment_warning(first.line, first.text, marker, spaced).suggest(confirmation))
    }

    /// Returns each line that may hold an entry, with its line number. Comments that start with one
    /// of the user's prefixes are removed.
    fn lines(&self) -> impl Iterator<Item = (&'a str, usize)> + use<'a> {
        let comments = Comments::of(self.options);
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
        let given = self.options.given_delimiter().map(Delimiter::text);
        let delimiters = given.as_ref().map_or(&DELIMITERS[..], Option::as_slice);
        let delimiters = if self.has_columns { delimiters } else { &[] };
        let end = if USUAL_MARKERS.contains(&marker) { text.len() } else { marker.len() };
        let places = text.get(..end).unwrap_or("").match_indices(marker).take(MARKERS_EXAMINED);
        let classified = places.filter_map(|(at, _)| {
            let (before, text) = text.split_at(at);
            let is_quoted = before.matches('"').count() % 2 == 1 && text.contains('"');
            let candidate = PossibleComment { line, starts_line: at == 0, text };
            let starts_cell =
                delimiters.iter().any(|it| before.trim_end_matches(' ').ends_with(it));
            (at == 0 || (before.ends_with(BLANKS) && !is_quoted)).then(|| {
                match candidate.classify(marker, delimiters) {
                    AttachedWord if starts_cell || text == marker => (candidate, LikelyData),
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

/// The warning that `text` on `line` looks like a comment. It suggests each given prefix.
pub fn comment_warning(line: usize, text: &str, prefix: &str, other: Option<String>) -> Problem {
    let cause = format!("{} looks like a comment", quoted(text));
    let remedy = remedy!["if so, use ", Setting::Comment(prefix.to_owned())];
    let other = other.map_or("".into(), |prefix| remedy!["use ", Setting::Comment(prefix)]);
    let warning = Problem::at(line, cause, remedy).or(other);
    warning.or("remove the comments").with_kind(ProblemKind::PossibleMisread)
}
