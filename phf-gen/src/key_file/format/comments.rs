//! The comments that the user asked to have dropped.

use super::text::{BLANKS, is_blank_byte};
use crate::key_file::error::{Problem, quoted};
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
                "give {comment PREFIX} text of one line, with no blank or quote first",
            )),
            None => Ok(Self { prefixes }),
        }
    }

    /// The prefix that `text` starts with.
    pub fn prefix_of(self, text: &[u8]) -> Option<&'a str> {
        self.prefixes.iter().map(String::as_str).find(|prefix| text.starts_with(prefix.as_bytes()))
    }

    /// Whether `text` starts with a blank and a prefix.
    pub fn follow_blank(self, text: &[u8]) -> bool {
        matches!(text, [blank, rest @ ..] if is_blank_byte(*blank) && self.prefix_of(rest).is_some())
    }

    /// What follows the prefix, if the first line of `text` is all comment.
    pub fn whole_line(self, text: &str) -> Option<&str> {
        self.prefixes.iter().find_map(|prefix| {
            let text = text.trim_start_matches(BLANKS);
            // An empty comment does not have the blank of a prefix such as `# `.
            let is_empty = |rest: &&str| rest.is_empty() || rest.starts_with('\n');
            text.strip_prefix(prefix).or(text.strip_prefix(prefix.trim_end()).filter(is_empty))
        })
    }

    /// `line` without its comment, of which the first `quoted` bytes cannot be part.
    pub fn strip(self, line: &str, quoted: usize) -> &str {
        if self.prefixes.is_empty() {
            return line;
        }
        if self.whole_line(line).is_some() {
            return "";
        }
        let start = (quoted..line.len()).find(|&at| self.follow_blank(&line.as_bytes()[at..]));
        &line[..start.unwrap_or(line.len())]
    }
}
