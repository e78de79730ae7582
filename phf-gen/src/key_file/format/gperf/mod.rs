//! Reads the keywords from an input file for gperf. A keyword is column 1, and the fields after it
//! are columns 2, 3 and so on.

mod constant;
mod fields;
mod literals;
mod one_separator;
mod sections;

pub use sections::format_warning;

use super::columns::{Column, Columns};
use super::comments::{Comments, RemovedComments};
use super::text::trim;
use crate::key_file::error::{Problem, Result, Setting, quoted, remedy};
use crate::key_file::options::{Delimiter, KeyFile};
use crate::key_file::records::Records;
use crate::key_file::typed::Scalar;
use crate::key_file::types::Types;
use constant::{field_text, is_column_of_pointers};
use fields::{literal_len, without_comments};
use literals::{is_literal, to_rust, unescape};
use std::borrow::Cow;
use std::collections::BTreeSet;

pub fn read<'a>(text: &'a str, options: &KeyFile, warnings: &mut Vec<Problem>) -> Result<Records> {
    let comments = Comments::of(options);
    let (declared, keywords) = sections::split(text, options, warnings)?;
    let mut delimiters = BTreeSet::new();
    let each = |list: &'a str| list.split_inclusive(|_| true);
    match options.given_delimiter() {
        Some(Delimiter::Text(given)) => delimiters.extend([given]),
        Some(Delimiter::Blanks) => delimiters.extend(each(" \t")),
        None => delimiters.extend(each(declared.delimiters.unwrap_or(","))),
    }
    let columns = Columns::of(options, |name| {
        let remedy = "use a number: the keyword is column 1, and its fields follow it";
        Column::numbered(name, options.columns, 1).map_err(|it| it.replace_remedies(remedy))
    })?;
    let types = Types::of(options)?;
    let mut records = Records::new(columns.values.len(), options);
    records.ignores_case = declared.ignore_case;
    let (mut removed, mut padded) = (RemovedComments::new(options, Some(","), &columns), None);
    let cells = |text| {
        let (keyword, rest) = split(text, &delimiters)?;
        let kept = if options.keep_spaces { keyword } else { trim(keyword) };
        let most = options.columns.unwrap_or(usize::MAX) - 1;
        let fields = fields::split(rest, delimiters.contains(";"), most).map(without_comments);
        Ok::<_, Problem>((keyword, std::iter::once(Cow::from(kept)).chain(fields)))
    };
    let is_entry =
        |&(text, line): &(&str, _)| line > options.skipped_lines() && !text.starts_with('#');
    let keywords = keywords.filter(is_entry);
    let describe = |(column, ty): (usize, Scalar)| {
        let texts = keywords.clone().map(|(text, _)| fields::split_comment(text, comments).0);
        let fields = texts.filter_map(|text| cells(text).ok()?.1.nth(column));
        (column, ty, column > 0 && ty == Scalar::Str && is_column_of_pointers(fields))
    };
    let mut used = vec![describe((columns.key.index, types.key))];
    used.extend(columns.values.iter().copied().zip(types.values).map(describe));
    for (whole, line) in keywords {
        let (text, comment) = fields::split_comment(whole, comments);
        if text.trim().is_empty() {
            if !comment.is_empty() {
                let key = || Some(cells(whole).ok()?.0.into());
                removed.note_line(line, comment, false, key);
            }
            continue;
        }
        let (keyword, kept) = cells(text).map_err(|problem| problem.on(line))?;
        if let Some(Ok((_, whole))) = (!comment.is_empty()).then(|| cells(whole)) {
            removed.note_ending(line, comment, kept.clone(), whole)?;
        }
        if trim(keyword) != keyword && !options.keep_spaces && comments.prefixes.is_empty() {
            padded.get_or_insert((line, keyword));
        }
        columns.add(&mut records, line, kept, |cell, position| {
            let text = match used[position] {
                (0, ..) if cell.starts_with('"') && is_literal(&cell, '"') => unescape(&cell),
                (0, ..) => return Ok(cell),
                (_, Scalar::Rust, _) => to_rust(&cell),
                (_, ty, pointers) => field_text(&cell, ty, pointers, options.skip_incomplete),
            };
            text.map(Cow::from).map_err(|problem| problem.on(line))
        })?;
    }
    removed.report(&records, warnings)?;
    warnings.extend(padded.map(|(line, keyword)| {
        let cause =
            format!("the spaces around {} were removed, but gperf keeps them", quoted(keyword));
        let keep = remedy!["keep them with ", Setting::KeepSpaces];
        Problem::at(line, cause, "delete the spaces in the file").or(keep)
    }));
    Ok(records)
}

/// Splits a line into its keyword, as it is written, and the text after the first delimiter.
fn split<'a>(text: &'a str, delimiters: &BTreeSet<&str>) -> Result<(&'a str, Option<&'a str>)> {
    if text.starts_with('%') {
        let remedy = "if it is a declaration, move it above the first `%%`; if it is a keyword, \
                      put it in quotes";
        let cause = format!("{} is among the keywords, but starts with `%`", quoted(text));
        return Err(Problem::general(cause, remedy));
    }
    let remedy = "write the keyword as one C string";
    let quoted = if text.starts_with('"') { literal_len(text) } else { Some(0) };
    let quoted = quoted.ok_or_else(|| Problem::general("a quote is never closed", remedy))?;
    let after = &text[quoted..];
    let splits = delimiters.iter().filter_map(|delimiter| after.split_once(delimiter));
    let first = splits.min_by_key(|(bare, _)| bare.len());
    let (bare, rest) = first.map_or((after, None), |(bare, rest)| (bare, Some(rest)));
    match quoted {
        0 => Ok((bare, rest)),
        _ if bare.trim().is_empty() => Ok((&text[..quoted], rest)),
        _ => Err(Problem::general("the keyword goes on after its closing quote", remedy)),
    }
}
