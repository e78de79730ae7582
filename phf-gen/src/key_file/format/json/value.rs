//! Represents a JSON value by its source text.
//!
//! Compared with a parsed tree, this has four advantages: a value's line number can be found,
//! duplicate keys are kept, numbers stay as they were written, and no extra memory is needed.

use crate::key_file::error::{FORMAT, Problem, Result, remedy};
use serde::Deserialize;
use serde_json::value::RawValue;
use std::borrow::Cow;
use std::cell::Cell;

/// The source of one valid value, within a [`Document`].
#[derive(Clone, Copy)]
pub struct Value<'a>(&'a str);

/// A pair of a name and a value. The name is `Some` for a member of a JSON object, and `None` for
/// an element of a JSON array.
pub type Item<'a> = (Option<Value<'a>>, Value<'a>);

impl<'a> Value<'a> {
    pub fn is_object(self) -> bool {
        self.0.starts_with('{')
    }

    pub fn is_array(self) -> bool {
        self.0.starts_with('[')
    }

    pub fn is_null(self) -> bool {
        self.0 == "null"
    }

    /// The elements of an array, or the alternating names and values of an object.
    pub fn children(self) -> impl Iterator<Item = Self> + Clone {
        let mut rest = if self.is_object() || self.is_array() { &self.0[1..] } else { "" };
        std::iter::from_fn(move || {
            rest = rest.trim_start_matches([',', ':', ' ', '\t', '\n']);
            if rest.len() <= 1 {
                return None;
            }
            let mut parser = serde_json::Deserializer::from_str(rest);
            let child = <&RawValue>::deserialize(&mut parser).ok()?.get();
            rest = &rest[child.len()..];
            Some(Self(child))
        })
    }

    pub fn items(self) -> impl Iterator<Item = Item<'a>> + Clone {
        let mut children = self.children();
        std::iter::from_fn(move || {
            Some((if self.is_object() { children.next() } else { None }, children.next()?))
        })
    }

    /// The names and values of a JSON object, with the names decoded. A name with an invalid escape
    /// is returned as it is written.
    pub fn fields(self) -> impl Iterator<Item = (Cow<'a, str>, Self)> + Clone {
        let members = if self.is_object() { self } else { Self("{}") }.items();
        members.filter_map(|(name, value)| Some((name?.string().unwrap_or(name?.0.into()), value)))
    }

    /// Decodes this JSON string. Only its escape sequences are passed to `serde_json`, because
    /// `serde_json` would copy the rest of the text twice.
    fn string(self) -> serde_json::Result<Cow<'a, str>> {
        let mut rest = &self.0[1..self.0.len() - 1];
        if !rest.contains('\\') {
            return Ok(rest.into());
        }
        let mut text = String::with_capacity(rest.len());
        while let Some(start) = rest.find('\\') {
            let mut end = start;
            while let [b'\\', kind, ..] = rest.as_bytes()[end..] {
                end += if kind == b'u' { 6 } else { 2 };
            }
            let escapes: String = serde_json::from_str(&format!("\"{}\"", &rest[start..end]))?;
            text.extend([&rest[..start], &escapes]);
            rest = &rest[end..];
        }
        Ok((text + rest).into())
    }
}

pub struct Document<'a> {
    text: &'a str,
    /// A cache for the method `line`: the byte offset of the last value that it was given, and the
    /// line number of that offset.
    counted: Cell<(usize, usize)>,
}

impl<'a> Document<'a> {
    pub fn new(text: &'a str) -> Self {
        Self { text, counted: Cell::new((0, 1)) }
    }

    /// The values at the top level.
    pub fn values(&self) -> impl Iterator<Item = Result<Value<'a>>> + use<'a> {
        let text = self.text;
        let explain =
            move |error| extra_comma(text, &error).unwrap_or(syntax(&error, error.line()));
        let values = serde_json::Deserializer::from_str(text).into_iter::<&RawValue>();
        values.map(move |value| value.map(|value| Value(value.get())).map_err(explain))
    }

    /// Returns the line number of `value`. To save time, it counts line breaks from the position of
    /// the previous call, which is always nearby, and not from the start of the document.
    pub fn line(&self, value: Value<'a>) -> usize {
        let offset = value.0.as_ptr().addr() - self.text.as_ptr().addr();
        let (last, line) = self.counted.get();
        let between = self.text[last.min(offset)..last.max(offset)].matches('\n').count();
        let line = if offset < last { line - between } else { line + between };
        self.counted.set((offset, line));
        line
    }

    /// The text of a string, or the source of a number or a boolean.
    pub fn scalar(&self, value: Value<'a>) -> Result<Cow<'a, str>> {
        let found = match value.0.as_bytes() {
            [b'"', ..] => return value.string().map_err(|error| syntax(&error, self.line(value))),
            [b'n', ..] => "null",
            [b'[', ..] => "an array",
            [b'{', ..] => "an object",
            _ => return Ok(value.0.into()),
        };
        let cause = format!("found {found} where a key or a value should be");
        let remedy = "use a string or a number, or name another field";
        Err(Problem::at(self.line(value), cause, remedy))
    }
}

/// Explains a syntax `error` in `text` that an extra comma caused. For such an error, `serde_json`
/// says only what it expected to find.
fn extra_comma(text: &str, error: &serde_json::Error) -> Option<Problem> {
    let lines = text.split_inclusive('\n').take(error.line().checked_sub(1)?);
    let offset = lines.map(str::len).sum::<usize>() + error.column().checked_sub(1)?;
    let (before, after) = text.split_at_checked(offset).filter(|_| error.is_syntax())?;
    let cause = match (before.trim_end().chars().next_back()?, after.chars().next()?) {
        (',', end @ ('}' | ']')) => format!("there is a trailing comma before this `{end}`"),
        (',' | '{' | '[', ',') => "a comma does not follow a value".to_owned(),
        ('}' | ']', ',') => "there is a trailing comma after a top-level value".to_owned(),
        _ => return None,
    };
    let remedy = "correct it by removing the comma";
    Some(Problem::at(error.line(), format!("not valid JSON: {cause}"), remedy))
}

fn syntax(error: &serde_json::Error, line: usize) -> Problem {
    let message = error.to_string();
    let cause = message.split_once(" at line ").map_or(&*message, |(cause, _)| cause);
    let remedy = remedy!["correct it, or set ", FORMAT, " if it is not JSON"];
    Problem::at(line.max(1), format!("not valid JSON: {cause}"), remedy)
}
