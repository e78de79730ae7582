//! Errors and warnings about a key file. Each has a location, a cause and suggested fixes.

mod remedy;
mod setting;
mod spelling;

pub(super) use remedy::{Remedy, remedy};
pub(super) use setting::*;

use crate::error::abridge;
use spelling::{Spelling, as_flag, as_macro_option, as_method};
use std::fmt;
use std::path::{Path, PathBuf};

/// The most fixes that one message shows: the likeliest, and one other.
const MAX_REMEDIES: usize = 2;

pub(super) type Result<T, E = Problem> = std::result::Result<T, E>;

/// An error or a warning about a key file: an [`Error`] without the file's path.
#[derive(Clone, Debug, Default)]
pub(super) struct Problem {
    pub line: Option<usize>,
    pub cause: String,
    /// The suggested fixes, with the likeliest first.
    pub remedies: Vec<Remedy>,
    pub kind: ProblemKind,
    /// The warning that may explain this error.
    possible_cause: Option<Box<Problem>>,
}

/// The kind of a problem, which decides when the problem is shown and how its fixes are tested.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(super) enum ProblemKind {
    #[default]
    Ordinary,
    /// The error came from finding the columns, before any row was read.
    ColumnsNotFound,
    DuplicateKey,
    /// The warning says how many entries were left out at the user's request.
    SkippedCount,
    /// The warning says that an option removed text that is very likely data. An option is not
    /// suggested to the user if it would introduce this warning.
    DataLoss,
    /// The warning says that the whole file may have been misread, so any error may be misleading.
    LikelyMisread,
    /// The warning says that the file may have been misread, but the evidence is weak. It is shown
    /// only if one of the options that it suggests would change the result.
    PossibleMisread,
}

impl Problem {
    pub fn at(line: usize, cause: impl Into<String>, remedy: impl Into<Remedy>) -> Self {
        Self::general(cause, remedy).on(line)
    }

    /// A problem that is not about one line. `remedy` is empty if there is nothing to suggest.
    pub fn general(cause: impl Into<String>, remedy: impl Into<Remedy>) -> Self {
        Self { cause: cause.into(), ..Self::default() }.suggest(remedy)
    }

    pub fn likely_misread(line: usize, cause: impl Into<String>, fix: impl Into<Remedy>) -> Self {
        Self::at(line, cause, fix).with_kind(ProblemKind::LikelyMisread)
    }

    pub fn on(self, line: usize) -> Self {
        Self { line: Some(line), ..self }
    }

    /// Adds a fix for another possible cause.
    pub fn suggest(mut self, remedy: impl Into<Remedy>) -> Self {
        self.remedies.extend(Some(remedy.into()).filter(|it| !it.parts.is_empty()));
        self
    }

    /// Adds another fix for the same cause.
    pub fn or(self, remedy: impl Into<Remedy>) -> Self {
        self.suggest(Remedy { is_alternative: true, ..remedy.into() })
    }

    pub fn with_kind(self, kind: ProblemKind) -> Self {
        Self { kind, ..self }
    }

    pub fn replace_remedies(self, remedy: &str) -> Self {
        Self { remedies: Vec::new(), ..self }.suggest(remedy)
    }

    pub fn warns_of_misreading(&self) -> bool {
        matches!(self.kind, ProblemKind::LikelyMisread | ProblemKind::PossibleMisread)
    }

    /// Attaches `warning` to this error, to be shown first. Replaces the error's
    /// own suggested fixes with advice to fix the warning, because those fixes could hide that the
    /// file was misread.
    pub fn with_possible_cause(self, warning: Self) -> Self {
        let remedy = "fix the problem above first, because it may be the cause";
        Self { possible_cause: Some(warning.into()), ..self }.replace_remedies(remedy)
    }

    /// The fixes to show. If there are too many, prefers those that the user can copy.
    fn best_remedies(&self) -> Vec<&Remedy> {
        let mut best = Vec::from_iter(&self.remedies);
        while best.len() > MAX_REMEDIES {
            best.remove(best.iter().rposition(|it| !it.can_be_applied()).unwrap_or(MAX_REMEDIES));
        }
        best
    }

    fn message(&self, path: &Path, spell: Spelling) -> String {
        let Self { line, cause, possible_cause, .. } = self;
        let possible_cause =
            possible_cause.as_ref().map_or(String::new(), |it| it.message(path, spell) + "\n");
        let line = line.map(|line| format!(":{line}")).unwrap_or_default();
        let mut message = format!("{possible_cause}{}{line}: {cause}", path.display());
        for (position, remedy) in self.best_remedies().into_iter().enumerate() {
            message += if remedy.is_alternative && position > 0 { ", or " } else { "; " };
            message += &remedy.spelt(spell);
        }
        message
    }
}

/// Quotes, escapes and shortens text from the file, for use in a message.
pub(super) fn quoted(text: &str) -> String {
    format!("{:?}", abridge(text.chars().take(200).collect()))
}

/// An error or a warning about a key file. It displays as `path:line: cause; remedy`. If the error
/// may come from misreading the whole file, a warning that says so is displayed on the line above
/// it.
#[derive(Clone)]
pub struct Error {
    path: PathBuf,
    problem: Problem,
}

impl Error {
    pub(super) fn new(path: &Path, problem: Problem) -> Self {
        Self { path: path.to_owned(), problem }
    }

    /// The line that the message is about, counted from 1, if there is one.
    pub fn line(&self) -> Option<usize> {
        self.problem.line
    }

    /// The message, with each option written as a flag of the `phf` command.
    #[doc(hidden)]
    pub fn for_command(&self) -> String {
        self.problem.message(&self.path, as_flag)
    }

    /// The message, with each option written as an argument of `file(..)` in `phf!`.
    #[doc(hidden)]
    pub fn for_macro(&self) -> String {
        self.problem.message(&self.path, as_macro_option)
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.problem.message(&self.path, as_method))
    }
}

/// Prints the same text as `Display`, so that `unwrap` and `?` in a build script print a sentence.
impl fmt::Debug for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

impl std::error::Error for Error {}
