//! Finds the comments that start with a prefix that the user gave.

use crate::key_file::error::{COMMENT, Problem, Remedy, Result, Setting, quoted, remedy};
use crate::key_file::format::text::{BLANKS, is_blank_byte};
use crate::key_file::options::KeyFile;

#[derive(Clone, Copy, Default)]
pub struct Comments<'a> {
    pub prefixes: &'a [String],
    /// Whether the user said that the file has no comments.
    pub are_denied: bool,
}

impl<'a> Comments<'a> {
    pub fn of(options: &'a KeyFile) -> Self {
        let prefixes = options.comments.as_deref().unwrap_or_default();
        Self { prefixes, are_denied: options.comments.is_some() && prefixes.is_empty() }
    }

    /// Rejects a prefix that cannot start a comment.
    pub fn check(self) -> Result<()> {
        let is_usable = |prefix: &&String| {
            prefix.starts_with(|first: char| !first.is_whitespace() && first != '"')
                && !prefix.contains(['\n', '\r'])
        };
        let Some(prefix) = self.prefixes.iter().find(|it| !is_usable(it)) else { return Ok(()) };
        let remedy =
            remedy!["set ", COMMENT, " to one line that does not start with a space or a quote"];
        Err(Problem::general(format!("{} cannot start a comment", quoted(prefix)), remedy))
    }

    /// Whether the user turned off the warnings about comments, by saying that the file has none or
    /// by giving the same prefix twice.
    pub fn are_settled(self) -> bool {
        let Self { prefixes, are_denied } = self;
        are_denied || prefixes.iter().enumerate().any(|(at, it)| prefixes[..at].contains(it))
    }

    /// The fix that turns a warning about comments off. `condition` says when that is right.
    pub fn confirmation(self, condition: &str) -> Remedy {
        match self.prefixes.first().cloned() {
            Some(given) => remedy![condition, ", give ", Setting::Comment(given), " a second time"],
            None => remedy![condition, ", use ", Setting::NoComments],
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
