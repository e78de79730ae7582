//! Finds the comments that start with a prefix that the user gave.

use crate::key_file::error::{Problem, quoted};
use crate::key_file::format::text::{BLANKS, is_blank_byte};
use crate::key_file::options::KeyFile;

#[derive(Clone, Copy, Default)]
pub struct Comments<'a> {
    pub prefixes: &'a [String],
}

impl<'a> Comments<'a> {
    pub fn of(options: &'a KeyFile) -> Result<Self, Problem> {
        let prefixes = options.comments.as_deref().unwrap_or_default();
        let is_usable = |prefix: &&String| {
            prefix.starts_with(|first: char| !first.is_whitespace() && first != '"')
                && !prefix.contains(['\n', '\r'])
        };
        match prefixes.iter().find(|prefix| !is_usable(prefix)) {
            Some(prefix) => Err(Problem::general(
                format!("{} cannot start a comment", quoted(prefix)),
                "set {comment PREFIX} to one line that does not start with a space or a quote",
            )),
            None => Ok(Self { prefixes }),
        }
    }

    /// Whether the user gave the same comment prefix twice. That is how a user confirms the prefix
    /// and turns off the warnings about comments.
    pub fn are_confirmed(self) -> bool {
        self.prefixes.iter().enumerate().any(|(at, prefix)| self.prefixes[..at].contains(prefix))
    }

    /// Takes a `warning` about text that looks like a comment, and adds a suggestion: the option
    /// that turns the warning off if that text is really data.
    pub fn suggest_confirming(self, warning: Problem) -> Problem {
        match self.prefixes.first() {
            Some(given) => warning.suggest("if it is data, give {comment $} a second time", given),
            None => warning.suggest("if it is data, use {no-comments}", ""),
        }
    }

    /// The comment prefix that `text` starts with, if any.
    pub fn prefix_of(self, text: &[u8]) -> Option<&'a str> {
        self.prefixes.iter().map(String::as_str).find(|prefix| text.starts_with(prefix.as_bytes()))
    }

    /// Whether `text` starts with a space or tab and then a comment prefix.
    pub fn starts_after_blank(self, text: &[u8]) -> bool {
        matches!(text, [blank, rest @ ..] if is_blank_byte(*blank) && self.prefix_of(rest).is_some())
    }

    /// If the whole first line of `text` is a comment, returns the text after the prefix.
    pub fn whole_line(self, text: &str) -> Option<&str> {
        self.prefixes.iter().find_map(|prefix| {
            let text = text.trim_start_matches(BLANKS);
            // If the prefix ends in a space, as `# ` does, also treat a line that holds only `#` as
            // a comment.
            let is_empty = |rest: &&str| rest.is_empty() || rest.starts_with('\n');
            text.strip_prefix(prefix).or(text.strip_prefix(prefix.trim_end()).filter(is_empty))
        })
    }

    /// Splits `line` into its data and its comment. The first `quoted` bytes of `line` are quoted
    /// text, so they are not searched for a comment.
    pub fn split(self, line: &str, quoted: usize) -> (&str, &str) {
        if self.prefixes.is_empty() {
            return (line, "");
        }
        if self.whole_line(line).is_some() {
            return ("", line);
        }
        let blank =
            (quoted..line.len()).find(|&at| self.starts_after_blank(&line.as_bytes()[at..]));
        blank.map_or((line, ""), |at| (&line[..at], &line[at + 1..]))
    }
}
