//! Reads CSV, TSV and columns separated by white space.

mod dialect;
mod header;
mod rows;
mod shape;

pub use dialect::first_line_with_columns;

use super::comments::{Comments, RemovedComments};
use super::foreign;
use super::text::first_line;
use crate::key_file::error::Problem;
use crate::key_file::options::{Delimiter, KeyFile};
use crate::key_file::records::Records;
use header::Layout;
use rows::{Rest, Row};
use shape::Shape;

pub fn read(
    text: &str,
    options: &KeyFile,
    delimiter: Option<Delimiter>,
    comments: Comments<'_>,
    warnings: &mut Vec<Problem>,
) -> Result<Records, Problem> {
    let (dialects, start) = dialect::candidates(text, options, delimiter, comments)?;
    let layout = header::find(start, &dialects, options, warnings).map_err(|mut error| {
        warnings.extend(dialect::other_delimiters(start, &dialects, options));
        error.precedes_rows = true;
        error
    })?;
    let mut shape = Shape::new(&layout, options);
    let records = entries(&layout, &mut shape, options, warnings);
    warnings.extend(shape.warnings());
    let records = records?;
    if layout.count == 1 && options.delimiter.is_none() && options.columns.is_none() {
        let confirm = "if each line is a key, use {columns 1}";
        let is_format_certain = layout.header.is_some() || options.format.is_some();
        warnings.extend(foreign::structure_warning(
            text,
            &records,
            options,
            is_format_certain,
            confirm,
        ));
    }
    Ok(records)
}

fn entries<'a>(
    layout: &Layout<'a>,
    shape: &mut Shape<'_>,
    options: &KeyFile,
    warnings: &mut Vec<Problem>,
) -> Result<Records, Problem> {
    let Layout { dialect, columns, body, .. } = layout;
    let mut records = Records::new(columns.values.len(), options);
    let mut removed = RemovedComments::new(options, dialect.comments, dialect.delimiter.letter());
    if let Some(header) = layout.header.filter(|header| !header.comment.is_empty()) {
        removed.note_removed_ending(
            header.line,
            header.comment,
            columns,
            header.cells(),
            header.cells(),
        )?;
    }
    let mut rest = *body;
    while !rest.text.is_empty() {
        if dialect.comments.whole_line(rest.text).is_some() {
            let comment = Rest { text: first_line(rest.text), ..rest };
            rest = rest.next_line();
            let is_above_first =
                records.len() == 0 && dialect.comments.whole_line(rest.text).is_none();
            let may_name_columns = is_above_first && layout.header.is_none() && layout.count > 1;
            let key = || as_entry(comment, layout)?.cells().nth(columns.key.index);
            removed.note_removed_line(
                comment.line,
                text_to_classify(comment, layout),
                may_name_columns,
                key,
            );
            continue;
        }
        let row = dialect.row(rest)?;
        shape.check(&row)?;
        if !row.comment.is_empty() {
            // Parse the row again with the comment as data, to see what was removed. If that fails,
            // as it does when the comment follows a closing quote, then no data was lost.
            let whole =
                dialect.without_comments().row(Rest { text: row.text, ..rest }).unwrap_or(row);
            removed.note_removed_ending(
                row.line,
                row.comment,
                columns,
                row.cells(),
                whole.cells(),
            )?;
        }
        if row.filled > 0 {
            columns.add(&mut records, row.line, row.cells(), |cell, _| Ok(cell))?;
        }
        rest = row.after;
    }
    removed.report(&records, warnings)?;
    Ok(records)
}

/// Returns the part of the comment line `comment` that is examined to decide whether the line is
/// really data. This is normally the whole line. But if white space separates the columns,
/// `#blue sky` may be a row of two cells and not a phrase, so only its first word is returned.
fn text_to_classify<'a>(comment: Rest<'a>, layout: &Layout<'a>) -> &'a str {
    // Tests whether the comment line could be a row of data that starts with `word`. It cannot if
    // `word` is only a comment marker, such as `#` or `//`.
    let is_row = |word: &&str| {
        layout.dialect.delimiter == Delimiter::Blanks
            && word.chars().any(|letter| !word.starts_with(letter))
            && layout.dialect.row(comment).is_ok_and(|row| row.width == layout.count)
    };
    comment.text.split_whitespace().next().filter(is_row).unwrap_or(comment.text)
}

/// Parses the comment line `comment` as if it were a row of data. Returns `None` if it has too few
/// cells to be an entry.
fn as_entry<'a>(comment: Rest<'a>, layout: &Layout<'a>) -> Option<Row<'a>> {
    let Layout { dialect, columns, count, .. } = layout;
    let may_be_short = dialect.delimiter == Delimiter::Blanks || dialect.max_columns.is_some();
    let row = dialect.without_comments().row(comment).ok()?;
    (row.last_filled >= columns.min_cells() && (may_be_short || row.width >= *count)).then_some(row)
}
