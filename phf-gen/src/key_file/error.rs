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
    pub weight: Weight,
    /// Whether this error came from finding the columns, before any row was read.
    pub precedes_rows: bool,
    /// The warning that may explain this error.
    doubt: Option<Box<Problem>>,
}

/// The kind of a warning, which decides when the warning is shown.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Weight {
    /// The warning says how many entries were left out at the user's request.
    Count,
    /// The warning reports a setting that the reader had to guess.
    Guess,
    /// The warning says that an option removed text that is very likely data. An option is not
    /// suggested to the user if it would introduce this warning.
    Loss,
    /// The warning says that the whole file may have been misread, so any error may be misleading.
    Doubt,
    /// The warning says that the file may have been misread, as `Doubt` does. But it is shown only
    /// if one of the options that it suggests would change the result.
    Hunch,
}

impl Problem {
    /// A problem on `line`. `remedies` holds the text of each [`Remedy`], separated by semicolons.
    pub fn at(line: usize, cause: impl Into<String>, remedies: &'static str) -> Self {
        Self { line: Some(line), ..Self::general(cause, remedies) }
    }

    pub fn general(cause: impl Into<String>, remedies: &'static str) -> Self {
        let (cause, weight) = (cause.into(), Weight::Guess);
        Self { line: None, cause, remedies: Vec::new(), weight, precedes_rows: false, doubt: None }
            .or(remedies, "")
    }

    pub fn doubt(line: usize, cause: impl Into<String>, remedies: &'static str) -> Self {
        Self { weight: Weight::Doubt, ..Self::at(line, cause, remedies) }
    }

    pub fn hunch(line: usize, cause: impl Into<String>, remedies: &'static str) -> Self {
        Self { weight: Weight::Hunch, ..Self::at(line, cause, remedies) }
    }

    /// Adds the suggested fixes in `remedies`, which are separated by semicolons. If a fix names an
    /// option with the placeholder `$` or `#`, as in `{comment $}`, `argument` replaces the
    /// placeholder.
    pub fn or(mut self, remedies: &'static str, argument: impl ToString) -> Self {
        let texts = remedies.split("; ").filter(|text| !text.is_empty());
        let argument: Box<str> = argument.to_string().into();
        let remedy = |text| Remedy { text, argument: argument.clone(), effect: String::new() };
        self.remedies.extend(texts.map(remedy));
        self
    }

    pub fn with_weight(self, weight: Weight) -> Self {
        Self { weight, ..self }
    }

    /// Replaces this problem's suggested fixes with `remedies`.
    pub fn with_remedy(self, remedies: &'static str) -> Self {
        Self { remedies: Vec::new(), ..self }.or(remedies, "")
    }

    pub fn is_doubt(&self) -> bool {
        matches!(self.weight, Weight::Doubt | Weight::Hunch)
    }

    /// Attaches the warning `doubt` to this error, to be shown first. Replaces the error's own
    /// suggested fixes with advice to fix the warning, because those fixes could hide that the file
    /// was misread.
    pub fn after(self, doubt: Self) -> Self {
        let remedy = "fix the problem above first, because it may be the cause";
        Self { doubt: Some(doubt.into()), ..self }.with_remedy(remedy)
    }

    fn message(&self, path: &Path, spell: Spelling) -> String {
        let Self { line, cause, remedies, doubt, .. } = self;
        let doubt = doubt.as_ref().map_or(String::new(), |it| it.message(path, spell) + "\n");
        let line = line.map(|line| format!(":{line}")).unwrap_or_default();
        let mut message = format!("{doubt}{}{line}: {cause}", path.display());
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
