//! Reads a list with one key per line.

use super::columns::Columns;
use super::comments::{Comments, RemovedComments};
use super::text::{BLANKS, quoted_len, trim};
use crate::key_file::error::Problem;
use crate::key_file::options::KeyFile;
use crate::key_file::records::Records;
use std::iter::once;

pub fn read(
    text: &str,
    options: &KeyFile,
    comments: Comments<'_>,
    warnings: &mut Vec<Problem>,
) -> Result<Records, Problem> {
    if options.column_names().next().is_some() {
        let remedy = "leave out {key COLUMN} and {value COLUMN}; or use {format csv}";
        return Err(Problem::general(
            "a column was named, but a file with one key per line has no columns",
            remedy,
        ));
    }
    let respects_quotes = !options.no_quotes && !comments.prefixes.is_empty();
    let (mut records, mut removed) =
        (Records::new(0, options), RemovedComments::new(options, comments, None));
    for (text, line) in text.split('\n').zip(1..).skip(options.skipped_lines()) {
        let (key, comment) =
            comments.split(text, if respects_quotes { end_of_leading_quote(text) } else { 0 });
        let key = if options.keep_spaces { key } else { trim(key) };
        if !comment.is_empty() && key.is_empty() {
            removed.note_removed_line(line, comment, false, || Some(trim(text).into()));
        } else if !comment.is_empty() {
            let (kept, whole) = (once(key.into()), once(text.into()));
            removed.note_removed_ending(line, comment, &Columns::default(), kept, whole)?;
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
