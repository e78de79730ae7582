//! Reads JSON.

mod comments;
mod items;
mod place;
mod value;

use super::comments::Comments;
use crate::key_file::error::{AT, Problem, Result, remedy};
use crate::key_file::options::KeyFile;
use crate::key_file::records::Records;
use std::borrow::Cow;
use std::iter::once;
use value::Document;

/// Whether `text` is probably JSON. A leading bracket is not enough evidence, because the first key
/// of a word list may start with a bracket.
pub fn is_likely(text: &str, given: Comments<'_>) -> bool {
    let has_text = |start: &str| ["{\"", "[\"", "[{\""].iter().any(|it| start.starts_with(it));
    if has_text(&comments::start(text, given)) || matches!(text.trim(), "{}" | "[]") {
        return true;
    }
    // The text may be JSON with comments whose prefix the user did not declare. In that case,
    // accept it as JSON only if it parses after those comments are removed.
    let prefixes = [given.prefixes, &comments::usual_prefixes()].concat();
    let usual = Comments { prefixes: &prefixes, are_denied: false };
    let start = comments::start(text, usual);
    let is_valid = || {
        let text = comments::strip(text.into(), usual);
        let mut values = Document::new(&text).values();
        // If the text has several top-level values, accept it as JSON only if all values after the
        // first are objects. For example, a file with the lines `[1]` and `[2]` is a word list.
        values.next().is_some_and(|first| first.is_ok())
            && values.all(|next| next.is_ok_and(|next| next.is_object()))
    };
    let has_number = matches!(start.as_bytes(), [b'[', b'0'..=b'9' | b'-', ..]);
    (has_text(&start) || has_number) && is_valid()
}

pub fn read(text: Cow<'_, str>, options: &KeyFile, warnings: &mut Vec<Problem>) -> Result<Records> {
    let mut text = comments::strip(text, Comments::of(options));
    // In JSON, U+FEFF cannot be a key without quotes, so it is the mark of a joined file.
    if text.contains("\n\u{feff}") {
        text = text.replace("\n\u{feff}", "\n").into();
    }
    let document = Document::new(&text);
    let mut count = 0;
    let mut top = None;
    for value in document.values() {
        top = Some(value.inspect_err(|_| warnings.extend(comments::undeclared_warning(&text)))?);
        count += 1;
    }
    let top = top.ok_or_else(|| {
        Problem::at(1, "the file has no JSON value", "check that it is the right file")
    })?;
    if count > 1 {
        if options.at.is_some() {
            let cause =
                "the file has several top-level JSON values, but a JSON pointer needs exactly one";
            return Err(Problem::at(document.line(top), cause, remedy!["leave out ", AT]));
        }
        let items = || document.values().map_while(Result::ok).map(|item| (None, item));
        return items::read(&document, items, None, options, warnings);
    }
    let container = match &options.at {
        Some(pointer) => place::follow(&document, top, pointer)?,
        None => place::inside_wrapper(&document, top, options, warnings),
    };
    if place::is_one_record(container, options) {
        return items::read(&document, || once((None, container)), None, options, warnings);
    }
    if !container.is_array() && !container.is_object() {
        let cause = "expected an array or an object, but found a bare value (a string, number, \
                     boolean or null)";
        let remedy = match options.at {
            Some(_) => remedy!["correct ", AT],
            None => remedy!["put the value in an array"],
        };
        return Err(Problem::at(document.line(container), cause, remedy));
    }
    items::read(&document, || container.items(), Some(container), options, warnings)
}
