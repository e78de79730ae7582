//! Extracts keys and values from the items of a JSON array, of a JSON object, or of a sequence of
//! top-level values such as JSON Lines.

use super::place::{OWN_NAME, guess_pointer, named_fields};
use super::value::{Document, Item, Value};
use crate::key_file::error::{Problem, quoted};
use crate::key_file::format::names::{Found, find, list, nearest, only, unknown};
use crate::key_file::options::KeyFile;
use crate::key_file::records::Records;

/// How many JSON objects are searched for a field name to suggest, when the user's name is not
/// found.
const RECORDS_EXAMINED: usize = 1000;

/// Describes the JSON container whose items are the entries: an array, an object, or a sequence of
/// top-level values.
#[derive(Clone, Copy)]
pub struct Container<'a> {
    pub is_object: bool,
    /// The document's top-level array or object, if it directly holds the entries and the user gave
    /// no JSON pointer. It is searched for a pointer to suggest in an error.
    pub top: Option<Value<'a>>,
}

pub fn read<'a, Items: Iterator<Item = Item<'a>>>(
    document: &Document<'a>,
    items: impl Fn() -> Items,
    container: Container<'a>,
    options: &KeyFile,
    warnings: &mut Vec<Problem>,
) -> Result<Records, Problem> {
    let records = || items().map(|(_, item)| item).filter(|item| item.is_object());
    let has_records = records().next().is_some();
    // A JSON object that holds no objects or arrays is read as a map from its names to its values,
    // even if the user named a key field.
    let is_map = || match options.key.as_deref() {
        None => true,
        Some(OWN_NAME) => false,
        Some(_) => !items().any(|(_, it)| it.is_object() || it.is_array()),
    };
    let width = options.values.len().max(usize::from(container.is_object && is_map()));
    let found = Records::new(width, options);
    let mut reader =
        Reader { document, options, container, has_records, found, first_plain_pair: None };
    for name in named_fields(options) {
        let exists = records().any(|record| find(record.fields(), name).is_found());
        if let Some(first) = records().next().filter(|_| !exists) {
            let names = records().take(RECORDS_EXAMINED).flat_map(Value::fields);
            let nearest = nearest(names.map(|(name, _)| name), name);
            let (names, line) = (first.fields().map(|(name, _)| name), document.line(first));
            return Err(reader.suggest_pointer(unknown(names, name, nearest, line)));
        }
    }
    items().try_for_each(|item| reader.item(item))?;
    if named_fields(options).next().is_some() && !has_records {
        let cause =
            "the file has no records (JSON objects with fields), so the named fields were ignored";
        warnings.push(Problem::at(1, cause, "leave out {key COLUMN} and {value COLUMN}"));
    }
    warnings.extend(reader.first_plain_pair.map(|line| {
        let cause = "found no record (JSON object) under this name, so the name was read as a \
                     key, with the value after it";
        Problem::at(
            line,
            cause,
            "if it is not an entry, remove it; or leave it out with {skip-incomplete}",
        )
    }));
    Ok(reader.found)
}

struct Reader<'a, 'b> {
    document: &'b Document<'a>,
    options: &'b KeyFile,
    container: Container<'a>,
    has_records: bool,
    found: Records,
    /// The line of the first plain pair, such as `"a": 1`, that was read as an entry although other
    /// members of the same JSON object are nested objects. A warning points to this line.
    first_plain_pair: Option<usize>,
}

impl<'a> Reader<'a, '_> {
    fn item(&mut self, (name, item): Item<'a>) -> Result<(), Problem> {
        if item.is_object() {
            return self.record(name, item);
        }
        let line = self.document.line(name.unwrap_or(item));
        let (key, value) =
            (self.options.key.as_deref(), self.options.values.first().map(String::as_str));
        let holds_records = item.items().next().is_some_and(|(_, first)| first.is_object());
        if name.is_some() && holds_records && key != Some(OWN_NAME) {
            let remedy = "if those objects are the entries, give their path with {at POINTER}";
            return Err(self.suggest_pointer(Problem::at(
                line,
                "expected one entry under this name, but found a collection of JSON objects",
                remedy,
            )));
        }
        let names_field = self.has_records && named_fields(self.options).next().is_some();
        let names_key = name.is_some() && key.is_some_and(|key| key != OWN_NAME);
        let wants_value = name.is_none() && value.is_some();
        let skips_item = names_field && (names_key || wants_value || self.found.skips_incomplete);
        if skips_item || self.found.width > 1 {
            return self.found.note_incomplete(line, || {
                "found no record here, where a JSON object was expected".to_owned()
            });
        }
        match name {
            None if wants_value => {
                let remedy = "leave out {value COLUMN} to make a set, or make each item an object";
                Err(Problem::at(
                    line,
                    "this item has no fields to take a value from, because it is not a JSON object",
                    remedy,
                ))
            }
            // Reject a nested array. Reading it as several keys would silently turn a list of
            // `[key, value]` pairs into a set.
            None if item.is_array() => {
                let remedy = "make each item a single key, or a JSON object with named fields";
                Err(Problem::at(
                    line,
                    "this item is an array, where a key or a JSON object was expected",
                    remedy,
                ))
            }
            None => self.push(item, &[]),
            Some(name) if value == Some(OWN_NAME) => {
                self.push(if key == Some(OWN_NAME) { name } else { item }, &[name])
            }
            Some(name) if key == Some(OWN_NAME) && self.found.width == 0 => self.push(name, &[]),
            Some(_) if item.is_array() => {
                let remedy = "make it a single value; if the elements are the keys and the name is \
                              their value, use {value @}";
                Err(self.suggest_pointer(Problem::at(
                    line,
                    "expected a single value under this name, but found an array",
                    remedy,
                )))
            }
            Some(name) => {
                self.first_plain_pair = self.first_plain_pair.or(names_field.then_some(line));
                self.push(name, &[item])
            }
        }
    }

    fn record(&mut self, name: Option<Value<'a>>, record: Value<'a>) -> Result<(), Problem> {
        let line = self.document.line(record);
        let value = self.options.values.first().map(String::as_str);
        let key = match (self.options.key.as_deref(), name, value) {
            (Some(key), ..) => key,
            (None, Some(_), Some(value)) if value != OWN_NAME || has_own_name_field(record) => "",
            (None, name, value) => {
                let remedy = match (name, value) {
                    (Some(_), None) => {
                        "name the value field with {value COLUMN}; or make a set of the \
                         outer names with {key @}"
                    }
                    _ => "name the key field with {key COLUMN}",
                };
                let names = list(record.fields().map(|(name, _)| name));
                let problem = Problem::at(
                    line,
                    format!(
                        "this record has the fields {names}, and the options do not say which \
                         to use"
                    ),
                    remedy,
                );
                return Err(problem);
            }
        };
        let field = |wanted: &str| match (wanted, find(record.fields(), wanted)) {
            (_, Found::One(value)) => Ok(Some(value)),
            (OWN_NAME, Found::None) => name.map(Some).ok_or_else(|| {
                let remedy = "give the name of a field instead of `@`";
                Problem::at(
                    line,
                    "`@` selects the name under which a record is stored in an outer JSON \
                     object, but this record is not in one, so it has no name of its own",
                    remedy,
                )
            }),
            (_, Found::None) => Ok(None),
            (_, Found::Several) => only(record.fields(), wanted, line).map(Some),
        };
        let found_key = if self.options.key.is_some() { field(key)? } else { name };
        let (mut values, mut missing) = (Vec::new(), None);
        for wanted in &self.options.values {
            match field(wanted)? {
                Some(value) => values.push(value),
                None => missing = missing.or(Some(wanted.as_str())),
            }
        }
        let missing = match (found_key, missing) {
            (None, _) => key,
            (_, Some(value)) => value,
            (Some(key), None) => return self.push(key, &values),
        };
        self.found.note_incomplete(line, || {
            let names = list(record.fields().map(|(name, _)| name));
            format!("this record lacks the field {}; it has {names}", quoted(missing))
        })
    }

    /// Adds an entry with `key` and `values`. If `key` is an array, adds an entry for each element.
    fn push(&mut self, key: Value<'a>, values: &[Value<'a>]) -> Result<(), Problem> {
        let document = self.document;
        let line = document.line(key);
        if let Some(null) = [key].iter().chain(values).copied().find(|it| it.is_null()) {
            let cause = || "found null where a key or a value should be".to_owned();
            return self.found.note_incomplete(document.line(null), cause);
        }
        let values = values.iter().map(|&value| document.scalar(value));
        let values = values.collect::<Result<Vec<_>, _>>()?;
        let skips = self.found.skips_incomplete;
        let elements = key.items().filter(|_| key.is_array()).map(|(_, element)| element);
        let keys = elements.chain((!key.is_array()).then_some(key));
        let keys = keys.filter(|key| !(skips && key.is_null())).map(|key| document.scalar(key));
        let keys = keys.filter(|key| !(skips && key.as_ref().is_ok_and(|key| key.is_empty())));
        self.found.push_row(line, keys, &values)
    }

    /// Makes `problem` suggest a JSON pointer, if the entries seem to be nested deeper in the
    /// document.
    fn suggest_pointer(&self, problem: Problem) -> Problem {
        match self.container.top.and_then(|top| guess_pointer(top, self.options)) {
            Some(pointer) => {
                problem.suggest("or give the path to the records with {at $}", pointer)
            }
            None => problem,
        }
    }
}

/// Whether the JSON object `record` has a field named `@`. If so, `@` selects that field, and not
/// the name under which the object is stored in its parent.
fn has_own_name_field(record: Value<'_>) -> bool {
    find(record.fields(), OWN_NAME).is_found()
}
