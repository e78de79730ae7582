//! Checks that the text removed as comments was not really data.

use super::prefixes::Comments;
use super::sign::{Marked, Sign};
use crate::key_file::error::{Problem, Weight, quoted};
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
const CONFIRM: &str = "if it is a comment, give {comment $} a second time";

pub struct Losses<'a> {
    comments: Comments<'a>,
    delimiter: Option<char>,
    options: &'a KeyFile,
    key_type: Scalar,
    /// Counts the removed comments that were judged to be [`Sign::Data`]. The fields `tight`,
    /// `bare` and `prose` do the same for the other variants of [`Sign`].
    data: Tally<'a>,
    tight: Tally<'a>,
    bare: Tally<'a>,
    prose: Tally<'a>,
    /// Whether some entry has an ordinary comment at the end of its line.
    has_line_notes: bool,
    /// The first ordinary comment that follows an empty cell, and the index of that cell.
    after_empty: Option<(Marked<'a>, usize)>,
}

#[derive(Clone, Copy, Default)]
struct Tally<'a> {
    count: usize,
    first: Option<Marked<'a>>,
}

impl<'a> Losses<'a> {
    pub fn new(options: &'a KeyFile, comments: Comments<'a>, delimiter: Option<char>) -> Self {
        let key_type = Types::of(options).map_or(Scalar::Str, |types| types.key);
        let [data, tight, bare, prose] = [Tally::default(); 4];
        Self {
            comments,
            delimiter,
            options,
            key_type,
            data,
            tight,
            bare,
            prose,
            has_line_notes: false,
            after_empty: None,
        }
    }

    /// Returns the user's comment prefix that `marked` starts with, without the prefix's trailing
    /// spaces.
    fn marker(&self, marked: Marked<'_>) -> &'a str {
        let mut markers = self.comments.prefixes.iter().map(|prefix| prefix.trim_end());
        markers.find(|marker| marked.text.starts_with(marker)).unwrap_or_default()
    }

    fn sign(&self, marked: Marked<'_>) -> Sign {
        match self.comments.are_confirmed() {
            true => Sign::Prose,
            false => marked.sign(self.marker(marked), self.delimiter.as_slice()),
        }
    }

    fn count(&mut self, marked: Marked<'a>, sign: Sign) {
        let tally = match sign {
            Sign::Prose => &mut self.prose,
            Sign::Tight => &mut self.tight,
            Sign::Bare => &mut self.bare,
            Sign::Data => &mut self.data,
        };
        tally.count += 1;
        tally.first.get_or_insert(marked);
    }

    /// Records that a whole line was removed as a comment. The closure `key` returns the key that
    /// the line would have if it were read as data. `may_name_columns` is true if the line is just
    /// above the first row, so it could be a header such as `#code,name`.
    pub fn dropped(
        &mut self,
        line: usize,
        text: &'a str,
        may_name_columns: bool,
        key: impl FnOnce() -> Option<Cow<'a, str>>,
    ) {
        let marked = Marked { line, starts_line: true, text: text.trim_start() };
        let sign = self.sign(marked);
        let is_header = sign == Sign::Tight && may_name_columns && !self.options.is_trial;
        let is_key = || key().is_some_and(|key| self.key_type.parse(&key).is_some());
        if sign == Sign::Prose || (!is_header && is_key()) {
            self.count(marked, sign);
        }
    }

    /// Records that `comment` was removed from the end of a row. `kept` yields the row's cells
    /// after the removal, and `whole` yields the cells that the row would have without the removal.
    /// Returns an error if the removal emptied a key or value cell, unless `comment` looks like an
    /// ordinary comment.
    pub fn shortened<Cells: Iterator<Item = Cow<'a, str>>>(
        &mut self,
        line: usize,
        comment: &'a str,
        columns: &Columns,
        mut kept: Cells,
        whole: Cells,
    ) -> Result<(), Problem> {
        let marked = Marked { line, starts_line: false, text: comment };
        let sign = self.sign(marked);
        let mut is_changed = false;
        for (index, whole) in whole.enumerate() {
            let kept = kept.next().unwrap_or_default();
            let is_required = columns.required().any(|required| required == index);
            if is_required && kept.is_empty() && !whole.is_empty() {
                if sign != Sign::Prose {
                    return Err(self.emptied(marked, index));
                }
                self.after_empty.get_or_insert((marked, index));
                return Ok(());
            }
            let is_used = is_required || (columns.key.is_open && index >= columns.key.index);
            is_changed |= is_used && kept != whole;
        }
        self.has_line_notes |= sign == Sign::Prose;
        if is_changed && sign != Sign::Prose {
            self.count(marked, sign);
        }
        Ok(())
    }

    fn emptied(&self, marked: Marked<'_>, index: usize) -> Problem {
        let (text, column) = (quoted(marked.text), index + 1);
        let cause = format!("removing {text} as a comment leaves column {column} empty");
        self.if_data(marked, cause)
    }

    fn if_data(&self, marked: Marked<'_>, cause: String) -> Problem {
        let remedy = "if it is data, leave out {comment PREFIX}, or in CSV put the cell in quotes";
        let problem = Problem::at(marked.line, cause, remedy);
        let spaced = format!("{} ", self.marker(marked));
        match self.comments.prefixes.contains(&spaced) {
            true => problem,
            false => problem.or("or change the prefix to {comment $}", spaced),
        }
    }

    /// Reports any removed comments that may have been data. `records` holds the keys and values
    /// that were kept.
    pub fn report(&self, records: &Records, warnings: &mut Vec<Problem>) -> Result<(), Problem> {
        // A comment after an empty cell may really be that cell's value, so it is an error. But
        // assume that the cell is meant to be empty if complete rows also end in comments, or if
        // the user's options say so.
        let is_meant =
            self.has_line_notes || self.comments.are_confirmed() || self.options.skip_incomplete;
        if let Some((marked, index)) = self.after_empty.filter(|_| !is_meant) {
            return Err(self.emptied(marked, index).or(CONFIRM, &self.comments.prefixes[0]));
        }
        warnings.extend(self.warning(records));
        Ok(())
    }

    fn warning(&self, records: &Records) -> Option<Problem> {
        let is_operator = |key: &str| key.chars().all(|letter| letter.is_ascii_punctuation());
        let has_operators = self.bare.count > 0 && records.iter().any(|it| is_operator(it.key));
        // In a file with many ordinary comments, do not warn about text such as `#blue`: it is
        // probably an entry that was commented out. But do warn while testing a comment prefix that
        // a message would suggest, because the user has not chosen that prefix yet.
        let is_trial = self.options.is_trial;
        let is_annotated = self.has_line_notes || self.prose.count >= MANY_COMMENTS;
        let reports_tight = !is_annotated || is_trial;
        let tallies = [
            (self.data, true),
            (self.bare, has_operators || is_trial),
            (self.tight, reports_tight),
        ];
        let tallies = tallies.into_iter().filter_map(|(tally, counts)| counts.then_some(tally));
        let first = tallies.clone().filter_map(|tally| tally.first).min_by_key(|it| it.line)?;
        let text = quoted(first.text);
        let cause = match tallies.map(|tally| tally.count).sum() {
            1 => format!("removed 1 comment that may be data: {text}"),
            count => format!("removed {count} comments that may be data, starting with {text}"),
        };
        let weight =
            if self.data.count > 0 || has_operators { Weight::Loss } else { Weight::Guess };
        let warning = self.if_data(first, cause).or(CONFIRM, &self.comments.prefixes[0]);
        Some(warning.with_weight(weight))
    }
}
