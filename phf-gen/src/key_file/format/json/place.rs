//! Finds the array or object in a JSON document that holds the table's entries.

use super::value::{Document, Value};
use crate::key_file::error::{AT, Problem, Result, Setting, VALUE, quoted, remedy};
use crate::key_file::format::names::{find, has, unknown};
use crate::key_file::options::KeyFile;

/// A special field name. The user gives it to select an object's name in its parent object, such as
/// `"de"` in `{"de": {..}}`, instead of one of the object's fields.
pub const OWN_NAME: &str = "@";
/// How many levels of nesting are searched for the entries, to suggest a JSON pointer to them.
const MAX_DEPTH: usize = 4;

/// The JSON fields that the user named for keys and values, apart from `@`.
pub fn named_fields(options: &KeyFile) -> impl Iterator<Item = &str> + Clone {
    options.column_names().filter(|&name| name != OWN_NAME)
}

/// Follows the JSON pointer `pointer` from `value`, and returns the value that it points to.
pub fn follow<'a>(
    document: &Document<'a>,
    mut value: Value<'a>,
    pointer: &str,
) -> Result<Value<'a>> {
    if !pointer.is_empty() && !pointer.starts_with('/') {
        let cause = format!("the JSON pointer {} does not start with a slash", quoted(pointer));
        let remedy = remedy!["write ", Setting::At(format!("/{pointer}"))];
        return Err(Problem::general(cause, remedy).or("give another JSON pointer"));
    }
    if pointer.split('~').skip(1).any(|rest| !rest.starts_with(['0', '1'])) {
        let cause = format!("the JSON pointer {} has a `~` that is not escaped", quoted(pointer));
        return Err(Problem::general(cause, "write `~0` for `~`, and `~1` for `/`"));
    }
    for segment in pointer.split('/').skip(1) {
        let (name, line) = (segment.replace("~1", "/").replace("~0", "~"), document.line(value));
        let names = value.fields().map(|(name, _)| name);
        let mut found = value.fields().filter(|(it, _)| *it == name).map(|(_, value)| value);
        let next = match name.parse::<usize>() {
            // An array index in a JSON pointer must have no sign and no leading zero (RFC 6901).
            Ok(index) if value.is_array() && index.to_string() != name => {
                let cause =
                    format!("{} is not a valid array index in a JSON pointer", quoted(&name));
                return Err(Problem::at(line, cause, "remove its sign or its leading zeros"));
            }
            Ok(index) if value.is_array() => value.children().nth(index),
            _ => found.next(),
        };
        if found.next().is_some() {
            let cause = format!("the name {} appears twice in this JSON object", quoted(&name));
            return Err(Problem::at(line, cause, "rename one of the two"));
        }
        value = next.ok_or_else(|| {
            let why = unknown(names.clone(), names, &name, line).cause;
            let cause = format!("the JSON pointer leads nowhere: {why}");
            Problem::at(line, cause, remedy!["correct ", AT])
        })?;
    }
    Ok(value)
}

/// Whether `value` is a single entry: a JSON object that itself has all of the key and value fields
/// that the user named.
pub fn is_one_record(value: Value<'_>, options: &KeyFile) -> bool {
    let has_one = |name| matches!(find(value.fields(), name, 1), Ok(Some(_)));
    options.key.is_some() && options.column_names().all(has_one)
}

/// Returns the JSON value that holds the entries. If `top` is only a wrapper, as in
/// `{"data": [..]}`, returns the value inside the wrapper. Otherwise returns `top`.
pub fn inside_wrapper<'a>(
    document: &Document<'a>,
    top: Value<'a>,
    options: &KeyFile,
    warnings: &mut Vec<Problem>,
) -> Value<'a> {
    let mut members = top.fields();
    let (Some((name, inner)), None) = (members.next(), members.next()) else { return top };
    let mut items = inner.items().map(|(_, item)| item);
    if items.clone().next().is_some_and(Value::is_object)
        && (inner.is_array() || items.clone().all(|item| item.is_object() || item.is_null()))
    {
        return inner;
    }
    let uses_name = options.column_names().any(|name| name == OWN_NAME);
    if inner.is_array() && !uses_name && !is_one_record(top, options) {
        return inner;
    }
    // The inner object could be one entry, or a map whose members are the entries. If the user
    // named no key or value field, read it as a map, and warn that this is a guess.
    if options.column_names().next().is_none() && items.nth(1).is_some() {
        let cause =
            format!("the names and values inside {} were read as the entries", quoted(&name));
        let confirm = remedy!["confirm that with ", Setting::At(segment(&name))];
        let guess = Problem::at(document.line(inner), cause, confirm);
        warnings.push(guess.suggest(remedy!["if it is one record, use ", VALUE]));
        return inner;
    }
    top
}

fn segment(name: &str) -> String {
    let name: String = name.chars().take(200).collect();
    format!("/{}", name.replace('~', "~0").replace('/', "~1"))
}

/// Guesses where the entries are nested inside `top`, and returns a JSON pointer to that place.
pub fn guess_pointer(top: Value<'_>, options: &KeyFile) -> Option<String> {
    let mut arrays = top.fields().filter(|(_, value)| value.is_array());
    search_nested(top, options, MAX_DEPTH).or_else(|| match (arrays.next(), arrays.next()) {
        (Some((name, _)), None) => Some(segment(&name)),
        _ => None,
    })
}

fn search_nested(object: Value<'_>, options: &KeyFile, depth: usize) -> Option<String> {
    object.fields().find_map(|(name, value)| {
        let has_fields = |(_, first): (_, Value<'_>)| {
            let is_named = named_fields(options).next().is_some();
            let has_all = named_fields(options).all(|name| has(first.fields(), name));
            first.is_object() && (is_named || value.is_array()) && has_all
        };
        if value.items().next().is_some_and(has_fields) {
            return Some(segment(&name));
        }
        Some(segment(&name) + &search_nested(value, options, depth.checked_sub(1)?)?)
    })
}
