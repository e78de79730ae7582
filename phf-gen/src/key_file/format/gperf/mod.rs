//! Reads the keywords of gperf's input. The fields after a keyword are columns 2 and on.

mod fields;
mod sections;

pub use sections::doubt;

use super::columns::{Column, Columns, Role};
use super::comments::Comments;
use super::text::trim;
use crate::key::IntegerType;
use crate::key_file::error::{Problem, quoted};
use crate::key_file::options::{Delimiter, Header, KeyFile};
use crate::key_file::records::Records;
use fields::{literal_len, unescape};
use std::borrow::Cow;

#[derive(Clone, Copy)]
enum Cell<'a> {
    Keyword(&'a str),
    Field(&'a str),
}

pub fn read(
    text: &str,
    options: &KeyFile,
    comments: Comments<'_>,
    warnings: &mut Vec<Problem>,
) -> Result<Records, Problem> {
    let (declared, keywords) = sections::split(text)?;
    let delimiters = match options.delimiter {
        Some(Delimiter::Char(given)) => given.to_string(),
        Some(Delimiter::Blanks) => " \t".to_owned(),
        None => declared.delimiters.to_owned(),
    };
    let columns = Columns::of(options, |name| {
        let remedy = "the keyword is column 1, and its fields follow";
        Column::numbered(name, None, 1).map_err(|problem| problem.with_remedy(remedy))
    })?;
    let mut records = Records::new(columns.value.is_some(), options);
    records.ignores_case = declared.ignore_case;
    let above = if let Header::Line(line) = options.header { line } else { 0 };
    let mut padded = None;
    for (text, line) in keywords.filter(|&(text, line)| line > above && !text.starts_with('#')) {
        let text = fields::before_comment(text, comments);
        if text.trim().is_empty() {
            continue;
        }
        let (keyword, rest) = split(text, &delimiters, line)?;
        let kept = if options.keep_spaces { keyword } else { trim(keyword) };
        if kept != keyword && comments.prefixes.is_empty() {
            padded.get_or_insert((line, keyword));
        }
        let fields = fields::split(rest, delimiters.contains(';')).map(Cell::Field);
        let cells = std::iter::once(Cell::Keyword(kept)).chain(fields);
        columns.add(&mut records, line, cells, |cell, role| {
            cell_text(cell, role, options)
                .map_err(|(cause, remedy)| Problem::at(line, cause, remedy))
        })?;
    }
    warnings.extend(padded.map(|(line, keyword)| {
        let cause = format!("the blanks around {} were dropped; gperf keeps them", quoted(keyword));
        Problem::at(line, cause, "remove them, or keep them with {keep-spaces}")
    }));
    Ok(records)
}

/// A line's keyword as it is written, and what follows its delimiter.
fn split<'a>(
    text: &'a str,
    delimiters: &str,
    line: usize,
) -> Result<(&'a str, Option<&'a str>), Problem> {
    if text.starts_with('%') {
        let remedy = "move a declaration above the first `%%`, or put a keyword in quotes";
        return Err(Problem::at(line, format!("{} is among the keywords", quoted(text)), remedy));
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
        _ => Err(Problem::at(line, "the keyword goes on after its closing quote", remedy)),
    }
}

/// What a cell means in C. An expression that is no literal stays as it is written.
fn cell_text<'a>(
    cell: Cell<'a>,
    role: Role,
    options: &KeyFile,
) -> Result<Cow<'a, str>, (String, &'static str)> {
    let field = match cell {
        Cell::Keyword(text) if text.starts_with('"') && fields::is_literal(text) => {
            return unescape(text);
        }
        Cell::Keyword(text) => return Ok(text.into()),
        Cell::Field(field) => field,
    };
    let (type_name, radix) = match role {
        Role::Key => (&options.key_type, options.key_radix),
        Role::Value => (&options.value_type, options.value_radix),
    };
    let is_source = role == Role::Value && options.rust_values;
    let is_integer = type_name.as_deref().and_then(IntegerType::named).is_some();
    let field = fields::without_comments(field);
    let digits = field.trim_start_matches(['-', '+']);
    let is_octal =
        digits.len() > 1 && digits.starts_with('0') && digits.bytes().all(|it| it.is_ascii_digit());
    if is_octal && (is_integer || is_source) && radix.is_none() {
        return Ok(format!("{}0o{digits}", &field[..field.len() - digits.len()]).into());
    }
    if !is_source && fields::is_literal(&field) {
        return Ok(unescape(&field)?.into_owned().into());
    }
    Ok(field)
}
