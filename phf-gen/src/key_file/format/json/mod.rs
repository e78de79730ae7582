//! Reads JSON.

mod value;

use super::columns::{Found, find, list, only};
use crate::key_file::error::Problem;
use crate::key_file::options::KeyFile;
use crate::key_file::records::{Record, Records};
use serde_json::value::RawValue;
use value::{Document, Value};

/// Whether `text` starts as JSON does, and not as a list of brackets might.
pub fn is_likely(text: &str) -> bool {
    let mut start = text.chars().filter(|letter| !letter.is_whitespace());
    match (start.next(), start.next(), start.next()) {
        (Some('{' | '['), Some('"'), _) | (Some('['), Some('{'), Some('"')) => true,
        (Some('['), Some('0'..='9' | '-'), _) => serde_json::from_str::<&RawValue>(text).is_ok(),
        _ => matches!(text.trim(), "{}" | "[]"),
    }
}

pub fn read(
    text: &str,
    options: &KeyFile,
    warnings: &mut Vec<Problem>,
) -> Result<Records, Problem> {
    let records = Records::new(options.value.is_some());
    let mut reader = Reader { document: Document::new(text), options, records, has_records: false };
    let mut values = reader.document.values();
    let Some(top) = values.next().transpose()? else {
        return Err(Problem::at(1, "the file has no JSON", "check that it is the right file"));
    };
    if values.next().is_some() || reader.is_one_record(top) {
        reader.document.values().try_for_each(|item| reader.item(item?))?;
    } else if top.is_array() {
        top.children().try_for_each(|item| reader.item(item))?;
    } else if top.is_object() {
        reader.records.has_values = options.key.is_none()
            || options.value.is_some()
            || !top.members().any(|(_, value)| value.is_object());
        top.members().try_for_each(|(key, value)| reader.member(key, value))?;
    } else {
        let (cause, remedy) = ("the file holds one bare value", "make it an array or an object");
        return Err(Problem::at(reader.document.line(top), cause, remedy));
    }
    if !reader.has_records && (options.key.is_some() || options.value.is_some()) {
        let cause = "the file has no records, so no field was looked for";
        warnings.push(Problem::at(1, cause, "leave out {key COLUMN} and {value COLUMN}"));
    }
    Ok(reader.records)
}

struct Reader<'a> {
    document: Document<'a>,
    options: &'a KeyFile,
    records: Records,
    /// Whether any field was looked up by its name.
    has_records: bool,
}

impl<'a> Reader<'a> {
    /// Whether the only value in the file is a record with the named fields, and not a map.
    fn is_one_record(&self, top: Value<'a>) -> bool {
        let KeyFile { key, value, .. } = self.options;
        let has = |name: &String| matches!(find(top.fields(), name), Found::One(_));
        key.is_some() && top.is_object() && key.iter().chain(value).all(has)
    }

    /// An element of the top array.
    fn item(&mut self, item: Value<'a>) -> Result<(), Problem> {
        let KeyFile { key, value, .. } = self.options;
        if item.is_object() {
            let key = self.field(item, key, "name the keys' field with {key COLUMN}")?;
            let value = value.as_ref().map(|_| self.field(item, value, "")).transpose()?;
            return self.push(key, value);
        }
        if value.is_some() {
            let remedy = "leave out {value COLUMN} to make a set, or make each item an object";
            let cause = "this item has no fields to take a value from";
            return Err(Problem::at(self.document.line(item), cause, remedy));
        }
        self.push(item, None)
    }

    /// A member of the top object.
    fn member(&mut self, key: Value<'a>, mut value: Value<'a>) -> Result<(), Problem> {
        if value.is_object() {
            if self.options.key.is_some() {
                return self.item(value);
            }
            let remedy = "name the values' field with {value COLUMN}";
            value = self.field(value, &self.options.value, remedy)?;
        }
        self.push(key, Some(value))
    }

    fn field(
        &mut self,
        record: Value<'a>,
        name: &Option<String>,
        if_unnamed: &'static str,
    ) -> Result<Value<'a>, Problem> {
        self.has_records = true;
        let line = self.document.line(record);
        let Some(name) = name else {
            let names = list(record.fields().map(|(name, _)| name));
            return Err(Problem::at(
                line,
                format!("this record has the fields {names}"),
                if_unnamed,
            ));
        };
        only(record.fields(), name, line)
    }

    fn push(&mut self, key: Value<'a>, value: Option<Value<'a>>) -> Result<(), Problem> {
        let (line, key) = (self.document.line(key), self.document.scalar(key)?);
        let value = value.map(|value| self.document.scalar(value)).transpose()?.unwrap_or_default();
        self.records.push(Record { line, key: &key, value: &value })
    }
}
