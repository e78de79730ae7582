//! Reads JSON.

mod comments;
mod items;
mod place;
mod value;

use super::comments::Comments;
use crate::key_file::error::Problem;
use crate::key_file::options::KeyFile;
use crate::key_file::records::Records;
use items::Container;
use std::borrow::Cow;
use value::Document;

/// Whether `text` is probably JSON. A leading bracket is not enough evidence, because the first key
/// of a word list may start with a bracket.
pub fn is_likely(text: &str, given: Comments<'_>) -> bool {
    let starts_with_text = |start: [Option<char>; 3]| {
        matches!(start, [Some('{' | '['), Some('"'), _] | [Some('['), Some('{'), Some('"')])
    };
    let starts_with_number =
        |start: [Option<char>; 3]| matches!(start, [Some('['), Some('0'..='9' | '-'), _]);
    let start = comments::start(text, given);
    if starts_with_text(start) || matches!(text.trim(), "{}" | "[]") {
        return true;
    }
    // The text may be JSON with comments whose prefix the user did not declare. In that case,
    // accept it as JSON only if it parses after those comments are removed.
    let prefixes = [given.prefixes, &comments::usual_prefixes()].concat();
    let usual = Comments { prefixes: &prefixes };
    let start = comments::start(text, usual);
    let is_valid = || {
        let text = comments::strip(text.into(), usual);
        let mut values = Document::new(&text).values();
        // If the text has several top-level values, accept it as JSON only if all values after the
        // first are objects. For example, a file with the lines `[1]` and `[2]` is a word list.
        values.next().is_some_and(|first| first.is_ok())
            && values.all(|next| next.is_ok_and(|next| next.is_object()))
    };
    (starts_with_text(start) || starts_with_number(start)) && is_valid()
}

pub fn read(
    text: Cow<'_, str>,
    options: &KeyFile,
    given: Comments<'_>,
    warnings: &mut Vec<Problem>,
) -> Result<Records, Problem> {
    let text = comments::strip(text, given);
    let document = Document::new(&text);
    let mut count = 0;
    let mut top = None;
    for value in document.values() {
        top = Some(value.inspect_err(|_| warnings.extend(comments::undeclared_warning(&text)))?);
        count += 1;
    }
    let Some(top) = top else {
        return Err(Problem::at(
            1,
            "the file has no JSON value",
            "check that it is the right file",
        ));
    };
    let nameless = Container { is_object: false, top: None };
    if count > 1 {
        if options.at.is_some() {
            let cause =
                "the file has several top-level JSON values, but a JSON pointer needs exactly one";
            return Err(Problem::at(document.line(top), cause, "leave out {at POINTER}"));
        }
        let items = || document.values().map_while(Result::ok).map(|item| (None, item));
        return items::read(&document, items, nameless, options, warnings);
    }
    let container = match &options.at {
        Some(pointer) => place::follow(&document, top, pointer)?,
        None => place::inside_wrapper(&document, top, options, warnings),
    };
    if place::is_one_record(container, options) {
        return items::read(
            &document,
            || [(None, container)].into_iter(),
            nameless,
            options,
            warnings,
        );
    }
    if !container.is_array() && !container.is_object() {
        let (cause, remedy) = match options.at {
            Some(_) => (
                "the JSON pointer selects a bare value (a string, number, boolean or \
                 null), but an array or an object was expected",
                "correct {at POINTER}",
            ),
            None => (
                "the file has only one string, number, boolean or null",
                "make it an array or an object",
            ),
        };
        return Err(Problem::at(document.line(container), cause, remedy));
    }
    let top = (options.at.is_none() && container.is(top)).then_some(top);
    let description = Container { is_object: container.is_object(), top };
    items::read(&document, || container.items(), description, options, warnings)
}
