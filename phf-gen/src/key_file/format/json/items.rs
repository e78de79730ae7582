//! Extracts keys and values from the items of a JSON array, of a JSON object, or of a sequence of
//! top-level values such as JSON Lines.

use super::place::{OWN_NAME, guess_pointer, named_fields};
use super::value::{Document, Item, Value};
use crate::key_file::error::{AT, KEY, Problem, Result, Setting, VALUE, quoted, remedy};
use crate::key_file::format::names::{find, has, list, unknown};
use crate::key_file::options::KeyFile;
use crate::key_file::records::Records;

/// How many JSON objects are searched for a field name to suggest, when the user's name is not
/// found.
const RECORDS_EXAMINED: usize = 1000;

/// Reads the entries from `items`. `container` is the array or object that holds them, if any.
pub fn read<'a, Items: Iterator<Item = Item<'a>>>(
    document: &Document<'a>,
    items: impl Fn() -> Items,
    container: Option<Value<'a>>,
    options: &KeyFile,
    warnings: &mut Vec<Problem>,
) -> Result<Records> {
    let records = || items().map(|(_, item)| item).filter(|item| item.is_object());
    let has_records = records().next().is_some();
    // A JSON object that holds no objects or arrays is read as a map from its names to its values,
    // even if the user named a key field.
    let is_map = || match options.key.as_deref() {
        None => true,
        Some(OWN_NAME) => false,
        Some(_) => !items().any(|(_, it)| it.is_object() || it.is_array()),
    };
    let has_values = container.is_some_and(Value::is_object) && is_map();
    let found = Records::new(options.values.len().max(has_values.into()), options);
    let may_be_nested = container.is_some() && options.at.is_none();
    let mut reader =
        Reader { document, options, may_be_nested, has_records, found, plain_pair: None };
    for name in named_fields(options) {
        let exists = records().any(|record| has(record.fields(), name));
        if let Some(first) = records().next().filter(|_| !exists) {
            let all = records().take(RECORDS_EXAMINED).flat_map(Value::fields).map(|it| it.0);
            let (names, line) = (first.fields().map(|(name, _)| name), document.line(first));
            return Err(reader.suggest_pointer(unknown(names, all, name, line)));
        }
    }
    items().try_for_each(|item| reader.item(item))?;
    if named_fields(options).next().is_some() && !has_records {
        let cause =
            "the file has no records (JSON objects with fields), so the named fields were ignored";
        warnings.push(Problem::at(1, cause, remedy!["leave out ", KEY, " and ", VALUE]));
    }
    warnings.extend(reader.plain_pair.map(|line| {
        let cause = "found no record (JSON object) under this name, so the name was read as a \
                     key, with the value after it";
        let skip = remedy!["leave it out with ", Setting::SkipIncomplete];
        Problem::at(line, cause, "if it is not an entry, remove it").or(skip)
    }));
    Ok(reader.found)
}

struct Reader<'a, 'b> {
    document: &'b Document<'a>,
    options: &'b KeyFile,
    /// Whether an error may suggest a JSON pointer to the entries.
    may_be_nested: bool,
    has_records: bool,
    found: Records,
    /// The line of the first plain pair, such as `"a": 1`, that was read as an entry although other
    /// members of the same JSON object are nested objects. A warning points to this line.
    plain_pair: Option<usize>,
}

impl<'a> Reader<'a, '_> {
    fn item(&mut self, (name, item): Item<'a>) -> Result<()> {
        if item.is_object() {
            return self.record(name, item);
        }
        let line = self.document.line(name.unwrap_or(item));
        let (key, value) =
            (self.options.key.as_deref(), self.options.values.first().map(String::as_str));
        let holds_records = item.items().next().is_some_and(|(_, first)| first.is_object());
        if name.is_some() && holds_records && key != Some(OWN_NAME) {
            let cause = "expected one entry under this name, but found a collection of objects";
            let remedy = remedy!["if those objects are the entries, give their path with ", AT];
            return Err(self.suggest_pointer(Problem::at(line, cause, remedy)));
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
                let cause = "this item has no fields to take a value from: it is not an object";
                let remedy = remedy!["leave out ", VALUE, " to make a set"];
                Err(Problem::at(line, cause, remedy).or("make each item an object"))
            }
            // Reject a nested array. Reading it as several keys would silently turn a list of
            // `[key, value]` pairs into a set.
            None if item.is_array() => {
                let cause = "this item is an array, where a key or a JSON object was expected";
                let remedy = "make each item a single key, or a JSON object with named fields";
                Err(Problem::at(line, cause, remedy))
            }
            None => self.push(item, &[]),
            Some(name) if value == Some(OWN_NAME) => {
                self.push(if key == Some(OWN_NAME) { name } else { item }, &[name])
            }
            Some(name) if key == Some(OWN_NAME) && self.found.width == 0 => self.push(name, &[]),
            Some(_) if item.is_array() => {
                let cause = "expected a single value under this name, but found an array";
                let swap = remedy!["make its elements the keys with ", Setting::Value(OWN_NAME)];
                Err(self.suggest_pointer(Problem::at(line, cause, "make it one value").or(swap)))
            }
            Some(name) => {
                self.plain_pair = self.plain_pair.or(names_field.then_some(line));
                self.push(name, &[item])
            }
        }
    }

    fn record(&mut self, name: Option<Value<'a>>, record: Value<'a>) -> Result<()> {
        let line = self.document.line(record);
        let value = self.options.values.first().map(String::as_str);
        let names = || list(record.fields().map(|(name, _)| name));
        // Without a key field, the record's own name is the key, unless that name is the value.
        let name_is_value = || value == Some(OWN_NAME) && !has(record.fields(), OWN_NAME);
        if self.options.key.is_none() && (name.is_none() || value.is_none() || name_is_value()) {
            let cause = format!("this record has the fields {}, but none was chosen", names());
            if name.is_none() || value.is_some() {
                return Err(Problem::at(line, cause, remedy!["name the key field with ", KEY]));
            }
            let set = remedy!["make a set of the outer names with ", Setting::Key(OWN_NAME)];
            return Err(Problem::at(line, cause, remedy!["name the value with ", VALUE]).or(set));
        }
        let mut cells = Vec::from_iter(name.filter(|_| self.options.key.is_none()));
        for wanted in self.options.column_names() {
            match find(record.fields(), wanted, line)?.or(name.filter(|_| wanted == OWN_NAME)) {
                Some(cell) => cells.push(cell),
                None if wanted == OWN_NAME => {
                    let cause = "this record is not in an object, so it has no name of its own";
                    return Err(Problem::at(line, cause, "give a field's name instead of `@`"));
                }
                None => {
                    return self.found.note_incomplete(line, || {
                        format!(
                            "this record lacks the field {}; it has {}",
                            quoted(wanted),
                            names()
                        )
                    });
                }
            }
        }
        self.push(cells[0], &cells[1..])
    }

    /// Adds an entry with `key` and `values`. If `key` is an array, adds an entry for each element.
    fn push(&mut self, key: Value<'a>, values: &[Value<'a>]) -> Result<()> {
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
        let top = self.may_be_nested.then(|| self.document.values().next()?.ok()).flatten();
        match top.and_then(|top| guess_pointer(top, self.options)).map(Setting::At) {
            Some(at) => problem.or(remedy!["give the path to the records with ", at]),
            None => problem,
        }
    }
}
