//! Reads a list with one key per line.

use super::columns::Columns;
use super::comments::{Comments, RemovedComments};
use super::text::{BLANKS, quoted_len, trim};
use crate::key_file::error::{Problem, Result};
use crate::key_file::options::KeyFile;
use crate::key_file::records::Records;
use std::iter::once;

pub fn read(text: &str, options: &KeyFile, warnings: &mut Vec<Problem>) -> Result<Records> {
    let comments = Comments::of(options);
    let respects_quotes = !options.no_quotes && !comments.prefixes.is_empty();
    let (mut records, columns) = (Records::new(0, options), Columns::default());
    let mut removed = RemovedComments::new(options, None, &columns);
    for (text, line) in text.split('\n').zip(1..).skip(options.skipped_lines()) {
        let (key, comment) =
            comments.split(text, if respects_quotes { end_of_leading_quote(text) } else { 0 });
        let key = if options.keep_spaces { key } else { trim(key) };
        if !comment.is_empty() && key.is_empty() {
            removed.note_line(line, comment, false, || Some(trim(text).into()));
        } else if !comment.is_empty() {
            removed.note_ending(line, comment, once(key.into()), once(text.into()))?;
        }
        if !key.is_empty() {
            records.push_row(line, [Ok(key)], &[])?;
        }
    }
    removed.report(&records, warnings)?;
    Ok(records)
}

/// If `line` starts with quoted text, returns the byte offset after the closing quote. Otherwise
/// returns the length of its indentation. The quotes stay in the key, but a comment cannot start
/// before this offset.
fn end_of_leading_quote(line: &str) -> usize {
    let start = line.trim_start_matches(BLANKS);
    line.len() - start.len() + quoted_len(start).unwrap_or(0)
}
