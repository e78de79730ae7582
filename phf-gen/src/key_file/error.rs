//! What is wrong with a key file: the place, the cause and the remedy.

use crate::error::abridge;
use std::fmt;
use std::path::{Path, PathBuf};

/// An [`Error`] without its path.
#[derive(Clone, Debug)]
pub(super) struct Problem {
    line: Option<usize>,
    cause: String,
    /// Names an option as `{name}` or `{name argument}`, since a command, a build script and a
    /// macro spell it differently. The argument `$` stands for `argument`.
    remedy: &'static str,
    argument: Box<str>,
    weight: Weight,
    /// The doubt that may have led to this error.
    doubt: Option<Box<Problem>>,
}

/// How much a warning matters.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Weight {
    /// Counts what the user asked to have left out.
    Count,
    Guess,
    /// The whole file may have been misread, and so any error in it may mislead.
    Doubt,
}

impl Problem {
    pub fn at(line: usize, cause: impl Into<String>, remedy: &'static str) -> Self {
        Self { line: Some(line), ..Self::general(cause, remedy) }
    }

    pub fn general(cause: impl Into<String>, remedy: &'static str) -> Self {
        let (cause, argument) = (cause.into(), Box::default());
        Self { line: None, cause, remedy, argument, weight: Weight::Guess, doubt: None }
    }

    pub fn doubt(line: usize, cause: impl Into<String>, remedy: &'static str) -> Self {
        Self::at(line, cause, remedy).with_weight(Weight::Doubt)
    }

    pub fn with_weight(self, weight: Weight) -> Self {
        Self { weight, ..self }
    }

    pub fn with_cause(self, cause: String) -> Self {
        Self { cause, ..self }
    }

    pub fn with_remedy(self, remedy: &'static str) -> Self {
        Self { remedy, ..self }
    }

    pub fn with_argument(self, argument: &str) -> Self {
        Self { argument: argument.into(), ..self }
    }

    pub fn weight(&self) -> Weight {
        self.weight
    }

    /// Puts the first doubt among `warnings` before this error, whose own remedy could only hide
    /// the misreading.
    pub fn after_doubt(self, warnings: Vec<Self>) -> Self {
        match warnings.into_iter().find(|warning| warning.weight == Weight::Doubt) {
            Some(doubt) => {
                let remedy = "settle the above first, since it may be the cause";
                Self { remedy, doubt: Some(doubt.into()), ..self }
            }
            None => self,
        }
    }

    fn message(&self, path: &Path, spell: fn(&str, Argument<'_>) -> String) -> String {
        let Self { line, cause, remedy, doubt, .. } = self;
        let doubt = doubt.as_ref().map_or(String::new(), |it| it.message(path, spell) + "\n");
        let line = line.map(|line| format!(":{line}")).unwrap_or_default();
        let separator = if remedy.is_empty() { "" } else { "; " };
        let mut message = format!("{doubt}{}{line}: {cause}{separator}", path.display());
        for (position, piece) in remedy.split(['{', '}']).enumerate() {
            let (name, argument) = piece.split_once(' ').unwrap_or((piece, ""));
            let argument = match argument {
                "" => Argument::None,
                "$" => Argument::Text(&self.argument),
                "@" => Argument::Text(argument),
                _ if argument.starts_with(char::is_lowercase) => Argument::Choice(argument),
                _ => Argument::Plain(argument),
            };
            message += &if position % 2 == 0 { piece.to_owned() } else { spell(name, argument) };
        }
        message
    }
}

/// What follows an option in a remedy.
enum Argument<'a> {
    None,
    /// A number, or a placeholder in capitals.
    Plain(&'a str),
    Choice(&'a str),
    Text(&'a str),
}

fn as_flag(name: &str, argument: Argument<'_>) -> String {
    let is_bare = |letter: char| letter.is_ascii_alphanumeric() || "@/_-.".contains(letter);
    match argument {
        Argument::None => format!("`--{name}`"),
        Argument::Plain(word) | Argument::Choice(word) => format!("`--{name} {word}`"),
        Argument::Text(text) => {
            let separator = if text.starts_with('-') { '=' } else { ' ' };
            let quote = if text.chars().all(is_bare) { "" } else { "'" };
            let text = text.replace('\'', r"'\''").replace(char::is_control, "?");
            format!("`--{name}{separator}{quote}{text}{quote}`")
        }
    }
}

fn as_method(name: &str, argument: Argument<'_>) -> String {
    let capital = |word: &str| word[..1].to_uppercase() + &word[1..];
    let name = name.replace('-', "_");
    match argument {
        Argument::None => format!("`KeyFile::{name}()`"),
        Argument::Plain(word) => format!("`KeyFile::{name}({word})`"),
        Argument::Choice("whitespace") => format!("`KeyFile::{name}_whitespace()`"),
        // A choice is a variant of the enum that is named as the option is.
        Argument::Choice(it) => format!("`KeyFile::{name}({}::{})`", capital(&name), capital(it)),
        Argument::Text(text) => format!("`KeyFile::{name}({text:?})`"),
    }
}

fn as_macro_option(name: &str, argument: Argument<'_>) -> String {
    match (&*name.replace('-', "_"), argument) {
        ("key_type", _) => "the declared key type".to_owned(),
        ("value_type", _) => "the declared value type".to_owned(),
        ("ordered", _) => "an ordered table type".to_owned(),
        ("ignore_ascii_case", _) => "`IgnoreAsciiCase`".to_owned(),
        (name, Argument::None) => format!("`{name}`"),
        (name, Argument::Plain(word)) => format!("`{name} = {word}`"),
        (name, Argument::Choice(text) | Argument::Text(text)) => format!("`{name} = {text:?}`"),
    }
}

/// Users' text, made safe and short for a message.
pub(super) fn quoted(text: &str) -> String {
    format!("{:?}", abridge(text.chars().take(200).collect()))
}

/// Why a key file gave no table, or what was guessed in reading it. Displays as
/// `path:line: cause; remedy`, after another such line if the whole file seems to be misread.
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
        self.problem.message(&self.path, as_flag)
    }

    /// The message, with options spelt as in `file(..)`.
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

/// The same as `Display`, so that `unwrap` and `?` in a build script print a sentence.
impl fmt::Debug for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

impl std::error::Error for Error {}
