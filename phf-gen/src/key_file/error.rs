//! What is wrong with a key file: the place, the cause and the remedy.

use crate::error::abridge;
use std::fmt;
use std::path::{Path, PathBuf};

/// An [`Error`] without its path.
#[derive(Clone, Debug)]
pub(super) struct Problem {
    line: Option<usize>,
    cause: String,
    /// Names an option as `{name}` or `{name argument}`, since a command and a build script spell
    /// it differently.
    remedy: &'static str,
}

impl Problem {
    pub fn at(line: usize, cause: impl Into<String>, remedy: &'static str) -> Self {
        Self { line: Some(line), cause: cause.into(), remedy }
    }

    pub fn general(cause: impl Into<String>, remedy: &'static str) -> Self {
        Self { line: None, cause: cause.into(), remedy }
    }
}

/// Users' text, made safe and short for a message.
pub(super) fn quoted(text: &str) -> String {
    format!("{:?}", abridge(text.chars().take(200).collect()))
}

/// Why a key file gave no table, or what was guessed in reading it. Displays as
/// `path:line: cause; remedy`.
#[derive(Clone)]
pub struct Error {
    path: PathBuf,
    problem: Problem,
}

impl Error {
    pub(super) fn new(path: &Path, problem: Problem) -> Self {
        Self { path: path.to_owned(), problem }
    }

    /// The line at fault, from 1, if one is.
    pub fn line(&self) -> Option<usize> {
        self.problem.line
    }

    /// The message, with options spelt as flags.
    #[doc(hidden)]
    pub fn for_command(&self) -> String {
        self.message(|option| format!("`--{option}`"))
    }

    fn message(&self, spell: fn(&str) -> String) -> String {
        let Problem { line, cause, remedy } = &self.problem;
        let line = line.map(|line| format!(":{line}")).unwrap_or_default();
        let separator = if remedy.is_empty() { "" } else { "; " };
        let mut message = format!("{}{line}: {cause}{separator}", self.path.display());
        for (position, piece) in remedy.split(['{', '}']).enumerate() {
            message += &if position % 2 == 0 { piece.to_owned() } else { spell(piece) };
        }
        message
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.message(|option| {
            let (name, argument) = option.split_once(' ').unwrap_or((option, ""));
            let capital = |word: &str| word[..1].to_uppercase() + &word[1..];
            // A choice is a variant of the enum that is named as the option is.
            let is_choice = argument.starts_with(char::is_lowercase);
            let argument = if is_choice {
                format!("{}::{}", capital(name), capital(argument))
            } else {
                argument.to_owned()
            };
            format!("`KeyFile::{}({argument})`", name.replace('-', "_"))
        }))
    }
}

/// The same as `Display`, so that `unwrap` and `?` in a build script print a sentence.
impl fmt::Debug for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

impl std::error::Error for Error {}
