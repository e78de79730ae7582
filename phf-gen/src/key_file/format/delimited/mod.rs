//! Reads CSV, TSV and columns separated by white space.

mod dialect;
mod header;
mod rows;
mod shape;

pub use dialect::Input;

use super::comments::RemovedComments;
use super::foreign;
use super::text::first_line;
use crate::key_file::error::{Problem, ProblemKind, Result, Setting};
use crate::key_file::options::{Delimiter, Format, Header, KeyFile};
use crate::key_file::records::Records;
use header::Layout;
use rows::{Rest, Row};
use shape::Shape;

pub fn read(
    text: &str,
    format: Format,
    options: &KeyFile,
    warnings: &mut Vec<Problem>,
) -> Result<Records> {
    let delimiter = options.given_delimiter().or((format == Format::Tsv).then_some(dialect::TAB));
    let input = Input::new(text, options, delimiter);
    if options.header == Header::Absent {
        warnings.extend(delimiter.and_then(|given| dialect::sep_warning(text, given)));
    }
    let layout = input.layout(warnings).map_err(|error| {
        warnings.extend(input.other_delimiters());
        error.with_kind(ProblemKind::ColumnsNotFound)
    })?;
    let mut shape = Shape::new(&layout, input.dialects.len() > 1);
    let records = entries(&layout, &mut shape, warnings);
    warnings.extend(shape.warnings());
    let records = records?;
    if layout.count == 1 && options.delimiter.is_none() && options.columns.is_none() {
        let is_certain = layout.header.is_some() || options.format.is_some();
        let confirm = Setting::Columns(1);
        warnings.extend(foreign::structure_warning(text, &records, options, is_certain, confirm));
    }
    Ok(records)
}

/// Whether `cell` may be the whole first cell of `line`, or the whole key in a list.
pub fn starts_with_cell(line: &str, cell: &str, options: &KeyFile) -> bool {
    // A list is read like a file whose delimiter never occurs within a line.
    let is_list = options.column_names().next().is_none();
    let given = options.given_delimiter().or(is_list.then_some(Delimiter::Text("\n")));
    let input = Input::new(line, options, given);
    let rows = input.dialects.iter().filter_map(|dialect| dialect.row(input.start).ok());
    // A line with nothing else cannot be an entry of a map.
    let mut rows = rows.filter(|row| row.width > 1 || options.values.is_empty());
    rows.any(|row| row.cells().next().is_some_and(|first| first == cell))
}

fn entries(layout: &Layout, shape: &mut Shape, warnings: &mut Vec<Problem>) -> Result<Records> {
    let Layout { dialect, columns, body, .. } = layout;
    let mut records = Records::new(columns.values.len(), dialect.options);
    let mut removed = RemovedComments::new(dialect.options, dialect.delimiter.text(), columns);
    if let Some(header) = layout.header.filter(|header| !header.comment.is_empty()) {
        removed.note_ending(header.line, header.comment, header.cells(), header.cells())?;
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
            let text = text_to_classify(comment, layout);
            removed.note_line(comment.line, text, may_name_columns, key);
            continue;
        }
        let row = dialect.row(rest)?;
        shape.check(&row)?;
        if !row.comment.is_empty() {
            // Parse the row again with the comment as data, to see what was removed. If that fails,
            // as it does when the comment follows a closing quote, then no data was lost.
            let whole =
                dialect.without_comments().row(Rest { text: row.text, ..rest }).unwrap_or(row);
            removed.note_ending(row.line, row.comment, row.cells(), whole.cells())?;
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
    let may_be_short = dialect.delimiter == Delimiter::Blanks || dialect.options.columns.is_some();
    let row = dialect.without_comments().row(comment).ok()?;
    (row.last_filled >= columns.min_cells() && (may_be_short || row.width >= *count)).then_some(row)
}
