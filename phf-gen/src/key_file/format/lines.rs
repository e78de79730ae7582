//! Reads a list with one key a line.

use super::text::trim;
use crate::key_file::error::Problem;
use crate::key_file::options::{Header, KeyFile};
use crate::key_file::records::{Record, Records};

pub fn read(text: &str, options: &KeyFile) -> Result<Records, Problem> {
    if options.key.is_some() || options.value.is_some() {
        let remedy = "leave out {key COLUMN} and {value COLUMN}, or use {format csv}";
        return Err(Problem::general("a list of lines has no columns", remedy));
    }
    let above = if let Header::Line(line) = options.header { line } else { 0 };
    let mut records = Records::new(false);
    for (key, line) in text.split('\n').zip(1..).skip(above) {
        let key = if options.keep_spaces { key } else { trim(key) };
        if !key.is_empty() {
            records.push(Record { line, key, value: "" })?;
        }
    }
    Ok(records)
}
