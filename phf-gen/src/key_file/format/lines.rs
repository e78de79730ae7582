//! Reads a list with one key a line.

use super::comments::Comments;
use super::text::{BLANKS, quoted_len, trim};
use crate::key_file::error::Problem;
use crate::key_file::options::{Header, KeyFile};
use crate::key_file::records::Records;

pub fn read(text: &str, options: &KeyFile, comments: Comments<'_>) -> Result<Records, Problem> {
    if options.key.is_some() || options.value.is_some() {
        let remedy = "leave out {key COLUMN} and {value COLUMN}, or use {format csv}";
        return Err(Problem::general("a list of lines has no columns", remedy));
    }
    let above = if let Header::Line(line) = options.header { line } else { 0 };
    let minds_quotes = !options.no_quotes && !comments.prefixes.is_empty();
    let mut records = Records::new(false, options);
    for (key, line) in text.split('\n').zip(1..).skip(above) {
        let key = comments.strip(key, if minds_quotes { quoted_start(key) } else { 0 });
        let key = if options.keep_spaces { key } else { trim(key) };
        if !key.is_empty() {
            records.push_row(line, [Ok(key)], "")?;
        }
    }
    Ok(records)
}

/// Where the quotes end that `line` starts with. They stay in the key, but hold no comment.
fn quoted_start(line: &str) -> usize {
    let start = line.trim_start_matches(BLANKS);
    line.len() - start.len() + quoted_len(start).unwrap_or(0)
}
