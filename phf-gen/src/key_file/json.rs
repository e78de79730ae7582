//! Reads JSON. Every value is kept as its source, which gives its line, keeps both of two equal
//! keys, and leaves numbers as they were written.

use super::KeyFile;
use super::columns::{list, position};
use super::error::Problem;
use super::records::{Record, Records};
use serde::Deserializer as _;
use serde::de::{MapAccess, SeqAccess, Visitor};
use serde_json::value::RawValue;
use std::borrow::Cow;
use std::cell::Cell;
use std::fmt;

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
    let reader = Reader { text, options, counted: Cell::new((0, 1)), has_records: false.into() };
    let stream = || {
        let values = serde_json::Deserializer::from_str(text).into_iter::<&RawValue>();
        values.map(|value| value.map_err(|error| syntax(&error, error.line())))
    };
    let mut records = Records::new(options.value.is_some());
    let mut values = stream();
    let Some(top) = values.next().transpose()? else {
        return Err(Problem::at(1, "the file has no JSON", "check that it is the right file"));
    };
    if values.next().is_some() || reader.is_one_record(top) {
        stream().try_for_each(|item| reader.item(item?, &mut records))?;
    } else if top.get().starts_with('[') {
        for_each_member(top, |_, item| reader.item(item, &mut records))?;
    } else if top.get().starts_with('{') {
        records.has_values = true;
        for_each_member(top, |key, value| {
            reader.member(key.unwrap_or(value), value, &mut records)
        })?;
    } else {
        return Err(Problem::at(
            reader.line(top),
            "the file holds one bare value",
            "make it an array or an object",
        ));
    }
    if !reader.has_records.get() && (options.key.is_some() || options.value.is_some()) {
        let cause = "the file has no records, so no field was looked for";
        warnings.push(Problem::at(1, cause, "leave out {key COLUMN} and {value COLUMN}"));
    }
    Ok(records)
}

fn syntax(error: &serde_json::Error, line: usize) -> Problem {
    let message = error.to_string();
    let cause = message.split_once(" at line ").map_or(&*message, |(cause, _)| cause);
    Problem::at(
        line.max(1),
        format!("not valid JSON: {cause}"),
        "correct it, or set {format FORM} if it is not JSON",
    )
}

struct Reader<'a> {
    text: &'a str,
    options: &'a KeyFile,
    /// An offset, and the line that it is on.
    counted: Cell<(usize, usize)>,
    /// Whether any field was looked up by its name.
    has_records: Cell<bool>,
}

/// A record's field names and values.
struct Fields<'a> {
    names: Vec<Cow<'a, str>>,
    values: Vec<&'a RawValue>,
    line: usize,
}

impl<'a> Reader<'a> {
    /// Counts from the last value asked about, which is always near.
    fn line(&self, value: &RawValue) -> usize {
        let offset = value.get().as_ptr().addr() - self.text.as_ptr().addr();
        let (last, line) = self.counted.get();
        let between = self.text[last.min(offset)..last.max(offset)].matches('\n').count();
        let line = if offset < last { line - between } else { line + between };
        self.counted.set((offset, line));
        line
    }

    /// Whether the only value in the file is a record with the named fields, and not a map.
    fn is_one_record(&self, top: &'a RawValue) -> bool {
        let KeyFile { key, value, .. } = self.options;
        let has_all =
            |fields: Fields<'a>| key.iter().chain(value).all(|name| fields.named(name).is_ok());
        key.is_some() && top.get().starts_with('{') && self.fields(top).is_ok_and(has_all)
    }

    /// An element of the top array.
    fn item(&self, item: &'a RawValue, records: &mut Records) -> Result<(), Problem> {
        let (line, options) = (self.line(item), self.options);
        if !item.get().starts_with('{') {
            if options.value.is_some() {
                let remedy = "leave out {value COLUMN} to make a set, or make each item an object";
                return Err(Problem::at(
                    line,
                    "this item has no fields to take a value from",
                    remedy,
                ));
            }
            return records.push(Record { line, key: &self.scalar(item)?, value: "" });
        }
        self.has_records.set(true);
        let fields = self.fields(item)?;
        let key = fields.get(options.key.as_deref(), "name the keys' field with {key COLUMN}")?;
        let value = match options.value.as_deref() {
            Some(name) => self.scalar(fields.named(name)?)?,
            None => "".into(),
        };
        records.push(Record { line: self.line(key), key: &self.scalar(key)?, value: &value })
    }

    /// A member of the top object.
    fn member(
        &self,
        key: &'a RawValue,
        mut value: &'a RawValue,
        records: &mut Records,
    ) -> Result<(), Problem> {
        let line = self.line(key);
        if value.get().starts_with('{') {
            if self.options.key.is_some() {
                records.has_values = self.options.value.is_some();
                return self.item(value, records);
            }
            self.has_records.set(true);
            let remedy = "name the values' field with {value COLUMN}";
            value = self.fields(value)?.get(self.options.value.as_deref(), remedy)?;
        }
        records.push(Record { line, key: &self.scalar(key)?, value: &self.scalar(value)? })
    }

    fn fields(&self, object: &'a RawValue) -> Result<Fields<'a>, Problem> {
        let mut fields = Fields { names: Vec::new(), values: Vec::new(), line: self.line(object) };
        for_each_member(object, |name, value| {
            fields.names.push(self.scalar(name.unwrap_or(value))?);
            fields.values.push(value);
            Ok(())
        })?;
        Ok(fields)
    }

    /// The text of a string, or the source of a number or a boolean.
    fn scalar(&self, value: &'a RawValue) -> Result<Cow<'a, str>, Problem> {
        let source = value.get();
        let found = match source.as_bytes() {
            [b'"', inner @ .., b'"'] if !inner.contains(&b'\\') => {
                return Ok(source[1..source.len() - 1].into());
            }
            [b'"', ..] => {
                let text = serde_json::from_str::<String>(source);
                return text.map(Cow::from).map_err(|error| syntax(&error, self.line(value)));
            }
            [b'n', ..] => "null",
            [b'[', ..] => "an array",
            [b'{', ..] => "an object",
            _ => return Ok(source.into()),
        };
        let cause = format!("found {found} where a key or a value should be");
        let remedy = "use a string or a number; a record is an object, and a list of them is the file's top level";
        Err(Problem::at(self.line(value), cause, remedy))
    }
}

impl<'a> Fields<'a> {
    fn named(&self, name: &str) -> Result<&'a RawValue, Problem> {
        Ok(self.values[position(&self.names, name, self.line)?])
    }

    fn get(&self, name: Option<&str>, remedy: &'static str) -> Result<&'a RawValue, Problem> {
        let unnamed = || {
            Problem::at(
                self.line,
                format!("this record has the fields {}", list(&self.names)),
                remedy,
            )
        };
        self.named(name.ok_or_else(unnamed)?)
    }
}

/// Calls `visit` with each member of an object and its name, or with each element of an array.
fn for_each_member<'a>(
    container: &'a RawValue,
    visit: impl FnMut(Option<&'a RawValue>, &'a RawValue) -> Result<(), Problem>,
) -> Result<(), Problem> {
    let mut members = Members { visit, problem: None };
    let walked = serde_json::Deserializer::from_str(container.get()).deserialize_any(&mut members);
    match members.problem {
        Some(problem) => Err(problem),
        None => walked.map_err(|error| syntax(&error, error.line())),
    }
}

struct Members<F> {
    visit: F,
    /// What stopped the walk. A `serde` error could not carry it.
    problem: Option<Problem>,
}

impl<'a, F> Visitor<'a> for &mut Members<F>
where
    F: FnMut(Option<&'a RawValue>, &'a RawValue) -> Result<(), Problem>,
{
    type Value = ();

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("an array or an object")
    }

    fn visit_seq<A: SeqAccess<'a>>(self, mut elements: A) -> Result<(), A::Error> {
        while self.problem.is_none()
            && let Some(element) = elements.next_element()?
        {
            self.problem = (self.visit)(None, element).err();
        }
        Ok(())
    }

    fn visit_map<A: MapAccess<'a>>(self, mut members: A) -> Result<(), A::Error> {
        while self.problem.is_none()
            && let Some((name, value)) = members.next_entry()?
        {
            self.problem = (self.visit)(Some(name), value).err();
        }
        Ok(())
    }
}
