//! Checks that the text removed as comments was not really data.

use super::classify::Classification::{self, *};
use super::classify::PossibleComment;
use super::prefixes::Comments;
use crate::key_file::error::{COMMENT, Problem, ProblemKind, Result, Setting, quoted, remedy};
use crate::key_file::format::columns::Columns;
use crate::key_file::options::KeyFile;
use crate::key_file::records::Records;
use crate::key_file::typed::Scalar;
use crate::key_file::types::Types;
use std::borrow::Cow;

/// The number of ordinary comment lines from which a file counts as heavily commented. In such a
/// file, a line such as `#blue` is assumed to be an entry that was commented out, so removing it
/// causes no warning.
const MANY_COMMENTS: usize = 10;

pub struct RemovedComments<'a> {
    comments: Comments<'a>,
    delimiter: Option<&'a str>,
    columns: &'a Columns,
    options: &'a KeyFile,
    key_type: Scalar,
    /// The removed comments of each `Classification`, which is the index.
    tallies: [Tally<'a>; 4],
    /// Whether some entry has an ordinary comment at the end of its line.
    has_trailing_comments: bool,
    /// The first ordinary comment that follows an empty cell, and the index of that cell.
    after_empty: Option<(PossibleComment<'a>, usize)>,
}

#[derive(Clone, Copy, Default)]
struct Tally<'a> {
    count: usize,
    first: Option<PossibleComment<'a>>,
}

impl<'a> RemovedComments<'a> {
    pub fn new(options: &'a KeyFile, delimiter: Option<&'a str>, columns: &'a Columns) -> Self {
        Self {
            comments: Comments::of(options),
            delimiter,
            columns,
            options,
            key_type: Types::of(options).map_or(Scalar::Str, |types| types.key),
            tallies: Default::default(),
            has_trailing_comments: false,
            after_empty: None,
        }
    }

    /// Returns the user's comment prefix that `candidate` starts with, without the prefix's
    /// trailing spaces.
    fn marker(&self, candidate: PossibleComment<'_>) -> &'a str {
        let mut markers = self.comments.prefixes.iter().map(|prefix| prefix.trim_end());
        markers.find(|marker| candidate.text.starts_with(marker)).unwrap_or_default()
    }

    fn classify(&self, candidate: PossibleComment<'_>) -> Classification {
        match self.comments.are_settled() {
            true => OrdinaryComment,
            false => candidate.classify(self.marker(candidate), self.delimiter.as_slice()),
        }
    }

    fn count(&mut self, candidate: PossibleComment<'a>, classification: Classification) {
        let tally = &mut self.tallies[classification as usize];
        tally.count += 1;
        tally.first.get_or_insert(candidate);
    }

    /// Records that a whole line was removed as a comment. The closure `key` returns the key that
    /// the line would have if it were read as data. `may_name_columns` is true if the line is just
    /// above the first row, so it could be a header such as `#code,name`.
    pub fn note_line(
        &mut self,
        line: usize,
        text: &'a str,
        may_name_columns: bool,
        key: impl FnOnce() -> Option<Cow<'a, str>>,
    ) {
        let candidate = PossibleComment { line, starts_line: true, text: text.trim_start() };
        let classification = self.classify(candidate);
        let is_header =
            classification == AttachedWord && may_name_columns && !self.options.is_trial;
        let is_key = || key().is_some_and(|key| self.key_type.parse(&key).is_some());
        if classification == OrdinaryComment || (!is_header && is_key()) {
            self.count(candidate, classification);
        }
    }

    /// Records that `comment` was removed from the end of a row. `kept` yields the row's cells
    /// after the removal, and `whole` yields the cells that the row would have without the removal.
    /// Returns an error if the removal emptied a key or value cell, unless `comment` looks like an
    /// ordinary comment.
    pub fn note_ending<Cells: Iterator<Item = Cow<'a, str>>>(
        &mut self,
        line: usize,
        comment: &'a str,
        mut kept: Cells,
        whole: Cells,
    ) -> Result<()> {
        let candidate = PossibleComment { line, starts_line: false, text: comment };
        let classification = self.classify(candidate);
        let (columns, mut is_changed) = (self.columns, false);
        for (index, whole) in whole.enumerate() {
            let kept = kept.next().unwrap_or_default();
            let is_required = columns.required().any(|required| required == index);
            if is_required && kept.is_empty() && !whole.is_empty() {
                if classification != OrdinaryComment {
                    return Err(self.emptied_cell_error(candidate, index));
                }
                self.after_empty.get_or_insert((candidate, index));
                return Ok(());
            }
            let is_used = is_required || (columns.key.is_open && index >= columns.key.index);
            is_changed |= is_used && kept != whole;
        }
        self.has_trailing_comments |= classification == OrdinaryComment;
        if is_changed && classification != OrdinaryComment {
            self.count(candidate, classification);
        }
        Ok(())
    }

    fn emptied_cell_error(&self, candidate: PossibleComment<'_>, index: usize) -> Problem {
        let (text, column) = (quoted(candidate.text), index + 1);
        let cause = format!("removing {text} as a comment leaves column {column} empty");
        self.data_loss_problem(candidate, cause)
    }

    fn data_loss_problem(&self, candidate: PossibleComment<'_>, cause: String) -> Problem {
        let spaced = format!("{} ", self.marker(candidate));
        let is_given = self.comments.prefixes.contains(&spaced);
        let other = remedy!["change the prefix to ", Setting::Comment(spaced)];
        let remedy = remedy!["if it is data, leave out ", COMMENT, " or put the cell in quotes"];
        Problem::at(candidate.line, cause, remedy)
            .or(if is_given { "".into() } else { other })
            .suggest(self.comments.confirmation("if it is a comment"))
    }

    /// Reports any removed comments that may have been data. `records` holds the keys and values
    /// that were kept.
    pub fn report(&self, records: &Records, warnings: &mut Vec<Problem>) -> Result<()> {
        // A comment after an empty cell may really be that cell's value, so it is an error. But
        // assume that the cell is meant to be empty if complete rows also end in comments, or if
        // the user's options say so.
        let is_meant = self.has_trailing_comments
            || self.comments.are_settled()
            || self.options.skip_incomplete;
        if let Some((candidate, index)) = self.after_empty.filter(|_| !is_meant) {
            return Err(self.emptied_cell_error(candidate, index));
        }
        warnings.extend(self.warning(records));
        Ok(())
    }

    fn warning(&self, records: &Records) -> Option<Problem> {
        let is_operator = |key: &str| key.chars().all(|letter| letter.is_ascii_punctuation());
        let tally = |classification| self.tallies[classification as usize];
        let has_operators =
            tally(MarkerOnly).count > 0 && records.iter().any(|it| is_operator(it.key));
        // In a file with many ordinary comments, do not warn about text such as `#blue`: it is
        // probably an entry that was commented out. But do warn while testing a comment prefix that
        // a message would suggest, because the user has not chosen that prefix yet.
        let is_trial = self.options.is_trial;
        let is_annotated =
            self.has_trailing_comments || tally(OrdinaryComment).count >= MANY_COMMENTS;
        let tallies = [
            Some(tally(LikelyData)),
            (has_operators || is_trial).then(|| tally(MarkerOnly)),
            (!is_annotated || is_trial).then(|| tally(AttachedWord)),
        ];
        let tallies = tallies.into_iter().flatten();
        let first = tallies.clone().filter_map(|tally| tally.first).min_by_key(|it| it.line)?;
        let text = quoted(first.text);
        let cause = match tallies.map(|tally| tally.count).sum() {
            1 => format!("removed 1 comment that may be data: {text}"),
            count => format!("removed {count} comments that may be data, starting with {text}"),
        };
        let is_loss = tally(LikelyData).count > 0 || has_operators;
        let kind = if is_loss { ProblemKind::DataLoss } else { ProblemKind::Ordinary };
        Some(self.data_loss_problem(first, cause).with_kind(kind))
    }
}
