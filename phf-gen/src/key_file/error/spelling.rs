//! Formats an option for a message in one of three syntaxes: a flag of the `phf` command, a method
//! of `KeyFile`, or an argument of `file(..)` in `phf!`.

/// Writes an option, given by its name in the command, in one of the three syntaxes.
pub type Spelling = fn(&str, Argument<'_>) -> String;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Argument<'a> {
    None,
    /// An argument that is printed without quotes: a number, or a placeholder such as `COLUMN`.
    Plain(&'a str),
    Choice(&'a str),
    Text(&'a str),
}

pub fn as_flag(name: &str, argument: Argument<'_>) -> String {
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

pub fn as_method(name: &str, argument: Argument<'_>) -> String {
    let capital = |word: &str| word[..1].to_uppercase() + &word[1..];
    let name = name.replace('-', "_");
    match argument {
        Argument::None => format!("`KeyFile::{name}()`"),
        Argument::Plain(word) => format!("`KeyFile::{name}({word})`"),
        Argument::Choice("whitespace") => format!("`KeyFile::{name}_whitespace()`"),
        Argument::Choice("tab") => format!(r"`KeyFile::{name}('\t')`"),
        Argument::Text(text) if name == "delimiter" => match text.parse::<char>() {
            Ok(letter) => format!("`KeyFile::{name}({letter:?})`"),
            Err(_) => format!("`KeyFile::{name}_str({text:?})`"),
        },
        // Any other choice is written as a variant of the enum that is named after the option, as
        // in `KeyFile::format(Format::Csv)`.
        Argument::Choice(it) => format!("`KeyFile::{name}({}::{})`", capital(&name), capital(it)),
        Argument::Text(text) => format!("`KeyFile::{name}({text:?})`"),
    }
}

pub fn as_macro_option(name: &str, argument: Argument<'_>) -> String {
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
