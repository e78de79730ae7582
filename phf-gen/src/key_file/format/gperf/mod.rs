//! Reads the keywords from an input file for gperf. A keyword is column 1, and the fields after it
//! are columns 2, 3 and so on.

mod fields;
mod literals;
mod one_separator;
mod sections;

pub use sections::format_warning;

use super::columns::{Column, Columns, Role};
use super::comments::{Comments, RemovedComments};
use super::text::trim;
use crate::key_file::error::{Problem, quoted};
use crate::key_file::options::{Delimiter, KeyFile};
use crate::key_file::records::Records;
use crate::key_file::typed::{Scalar, ValueType};
use crate::key_file::types::Types;
use fields::literal_len;
use literals::{CauseAndRemedy, is_literal, unescape};
use std::borrow::Cow;

#[derive(Clone, Copy)]
enum Cell<'a> {
    Keyword(&'a str),
    Field(&'a str),
}

impl<'a> Cell<'a> {
    /// The cell as it is written, without C comments.
    fn code(self) -> Cow<'a, str> {
        match self {
            Self::Keyword(text) => text.into(),
            Self::Field(text) => fields::without_comments(text),
        }
    }
}

pub fn read(
    text: &str,
    options: &KeyFile,
    comments: Comments<'_>,
    warnings: &mut Vec<Problem>,
) -> Result<Records, Problem> {
    let (declared, keywords) = sections::split(text, options, warnings)?;
    let delimiters = match options.delimiter {
        Some(Delimiter::Char(given)) => given.to_string(),
        Some(Delimiter::Blanks) => " \t".to_owned(),
        None => declared.delimiters.to_owned(),
    };
    let columns = Columns::of(options, |name| {
        let remedy =
            "use a number: the keyword is column 1, and its fields are columns 2, 3 and so on";
        Column::numbered(name, options.columns, 1)
            .map_err(|problem| problem.replace_remedies(remedy))
    })?;
    let types = Types::of(options)?;
    let mut records = Records::new(columns.values.len(), options);
    records.ignores_case = declared.ignore_case;
    let (mut removed, mut padded) = (RemovedComments::new(options, comments, Some(',')), None);
    let cells = |text, line| {
        let (keyword, rest) = split(text, &delimiters, line)?;
        let kept = if options.keep_spaces { keyword } else { trim(keyword) };
        let most = options.columns.unwrap_or(usize::MAX) - 1;
        let fields = fields::split(rest, delimiters.contains(';'), most).map(Cell::Field);
        Ok::<_, Problem>((keyword, std::iter::once(Cell::Keyword(kept)).chain(fields)))
    };
    let is_entry =
        |&(text, line): &(&str, _)| line > options.skipped_lines() && !text.starts_with('#');
    for (whole, line) in keywords.filter(is_entry) {
        let (text, comment) = fields::split_comment(whole, comments);
        if text.trim().is_empty() {
            if !comment.is_empty() {
                removed.note_removed_line(line, comment, false, || {
                    Some(cells(whole, line).ok()?.0.into())
                });
            }
            continue;
        }
        let (keyword, kept) = cells(text, line)?;
        if let Some(Ok((_, whole))) = (!comment.is_empty()).then(|| cells(whole, line)) {
            let (kept, whole) = (kept.clone().map(Cell::code), whole.map(Cell::code));
            removed.note_removed_ending(line, comment, &columns, kept, whole)?;
        }
        if trim(keyword) != keyword && !options.keep_spaces && comments.prefixes.is_empty() {
            padded.get_or_insert((line, keyword));
        }
        columns.add(&mut records, line, kept, |cell, role| {
            cell_text(cell, role, &types)
                .map_err(|(cause, remedy)| Problem::at(line, cause, remedy))
        })?;
    }
    removed.report(&records, warnings)?;
    warnings.extend(padded.map(|(line, keyword)| {
        let cause =
            format!("the spaces around {} were removed, but gperf keeps them", quoted(keyword));
        Problem::at(line, cause, "delete the spaces in the file; or keep them with {keep-spaces}")
    }));
    Ok(records)
}

/// Splits a line into its keyword, as it is written, and the text after the first delimiter.
fn split<'a>(
    text: &'a str,
    delimiters: &str,
    line: usize,
) -> Result<(&'a str, Option<&'a str>), Problem> {
    if text.starts_with('%') {
        let remedy = "if it is a declaration, move it above the first `%%`; if it is a keyword, \
                      put it in quotes";
        return Err(Problem::at(
            line,
            format!(
                "{} is among the keywords, but starts with `%` like a declaration",
                quoted(text)
            ),
            remedy,
        ));
    }
    let remedy = "write the keyword as one C string";
    let quoted = if text.starts_with('"') { literal_len(text) } else { Some(0) };
    let quoted = quoted.ok_or_else(|| Problem::at(line, "a quote is never closed", remedy))?;
    let (bare, rest) = match text[quoted..].split_once(|letter| delimiters.contains(letter)) {
        Some((bare, rest)) => (bare, Some(rest)),
        None => (&text[quoted..], None),
    };
    match quoted {
        0 => Ok((bare, rest)),
        _ if bare.trim().is_empty() => Ok((&text[..quoted], rest)),
        _ => Err(Problem::at(
            line,
            "the keyword goes on after its closing quote, where a delimiter or the end of the \
             line was expected",
            remedy,
        )),
    }
}

/// Returns the text of a key or value, with C's escapes and number syntax converted. If the
/// column's type is a string and the cell is not a C literal, the text is not converted.
fn cell_text<'a>(
    cell: Cell<'a>,
    role: Role,
    types: &Types,
) -> Result<Cow<'a, str>, CauseAndRemedy> {
    let code = match cell {
        Cell::Keyword(text) if text.starts_with('"') && is_literal(text) => return unescape(text),
        Cell::Keyword(text) => return Ok(text.into()),
        Cell::Field(_) => cell.code(),
    };
    let ty = match role {
        Role::Key => ValueType::Scalar(types.key),
        Role::Value(position) => types.values[position],
    };
    Ok(match ty {
        ValueType::Rust => literals::to_rust(&code, true)?.into(),
        _ if is_literal(&code) => unescape(&code)?.into_owned().into(),
        // Apply C's number syntax, such as a leading `0` for octal, to floats and to integers for
        // which the user gave no radix.
        ValueType::F32 | ValueType::F64 | ValueType::Scalar(Scalar::Integer(_, None)) => {
            literals::to_rust(&code, false)?.into()
        }
        ValueType::Scalar(_) => code,
    })
}
