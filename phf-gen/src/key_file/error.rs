//! Errors and warnings about a key file. Each has a location, a cause and suggested fixes.

use super::remedy::{Remedy, Spelling};
use super::spelling::{as_flag, as_macro_option, as_method};
use crate::error::abridge;
use std::fmt;
use std::path::{Path, PathBuf};

/// An error or a warning about a key file: an [`Error`] without the file's path.
#[derive(Clone, Debug)]
pub(super) struct Problem {
    pub line: Option<usize>,
    pub cause: String,
    pub remedies: Vec<Remedy>,
    pub kind: WarningKind,
    /// Whether this error came from finding the columns, before any row was read.
    pub precedes_rows: bool,
    /// The warning that may explain this error.
    possible_cause: Option<Box<Problem>>,
}

/// The kind of a warning, which decides when the warning is shown.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum WarningKind {
    /// The warning says how many entries were left out at the user's request.
    SkippedCount,
    /// The warning reports a setting that the reader had to guess.
    Guess,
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
    /// A problem on `line`. `remedies` holds the text of each [`Remedy`], separated by semicolons.
    pub fn at(line: usize, cause: impl Into<String>, remedies: &'static str) -> Self {
        Self { line: Some(line), ..Self::general(cause, remedies) }
    }

    pub fn general(cause: impl Into<String>, remedies: &'static str) -> Self {
        let (cause, kind) = (cause.into(), WarningKind::Guess);
        Self {
            line: None,
            cause,
            remedies: Vec::new(),
            kind,
            precedes_rows: false,
            possible_cause: None,
        }
        .suggest(remedies, "")
    }

    pub fn likely_misread(line: usize, cause: impl Into<String>, remedies: &'static str) -> Self {
        Self { kind: WarningKind::LikelyMisread, ..Self::at(line, cause, remedies) }
    }

    pub fn possible_misread(line: usize, cause: impl Into<String>, remedies: &'static str) -> Self {
        Self { kind: WarningKind::PossibleMisread, ..Self::at(line, cause, remedies) }
    }

    /// Adds the suggested fixes in `remedies`, which are separated by semicolons. If a fix names an
    /// option with the placeholder `$` or `#`, as in `{comment $}`, `argument` replaces the
    /// placeholder.
    pub fn suggest(mut self, remedies: &'static str, argument: impl ToString) -> Self {
        let texts = remedies.split("; ").filter(|text| !text.is_empty());
        let argument: Box<str> = argument.to_string().into();
        let remedy = |text| Remedy { text, argument: argument.clone(), effect: String::new() };
        self.remedies.extend(texts.map(remedy));
        self
    }

    pub fn with_kind(self, kind: WarningKind) -> Self {
        Self { kind, ..self }
    }

    pub fn replace_remedies(self, remedies: &'static str) -> Self {
        Self { remedies: Vec::new(), ..self }.suggest(remedies, "")
    }

    pub fn warns_of_misreading(&self) -> bool {
        matches!(self.kind, WarningKind::LikelyMisread | WarningKind::PossibleMisread)
    }

    /// Attaches `warning` to this error, to be shown first. Replaces the error's
    /// own suggested fixes with advice to fix the warning, because those fixes could hide that the
    /// file was misread.
    pub fn with_possible_cause(self, warning: Self) -> Self {
        let remedy = "fix the problem above first, because it may be the cause";
        Self { possible_cause: Some(warning.into()), ..self }.replace_remedies(remedy)
    }

    fn message(&self, path: &Path, spell: Spelling) -> String {
        let Self { line, cause, remedies, possible_cause, .. } = self;
        let possible_cause =
            possible_cause.as_ref().map_or(String::new(), |it| it.message(path, spell) + "\n");
        let line = line.map(|line| format!(":{line}")).unwrap_or_default();
        let mut message = format!("{possible_cause}{}{line}: {cause}", path.display());
        for (position, remedy) in remedies.iter().enumerate() {
            let text = remedy.spelt(spell);
            // Remove the leading "or" from a suggestion that is first in the list. This happens
            // when the suggestion before it failed its test and was dropped.
            message += &match text.strip_prefix("or ") {
                Some(_) if position > 0 => format!(", {text}"),
                rest => format!("; {}", rest.unwrap_or(&text)),
            };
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
