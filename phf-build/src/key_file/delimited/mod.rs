//! Reads CSV and TSV.

mod header;
mod rows;

pub use header::first_line_if_columns;

use super::KeyFile;
use super::error::{Problem, quoted};
use super::records::{Record, Records};

pub fn read(
    text: &str,
    options: &KeyFile,
    delimiter: Option<char>,
    warnings: &mut Vec<Problem>,
) -> Result<Records, Problem> {
    let columns = header::find(text, options, delimiter, warnings)?;
    let mut records = Records::new(columns.value.is_some());
    let (body, first_line) = columns.body;
    rows::for_each(body, first_line, columns.delimiter, options.keep_spaces, |line, cells| {
        if cells.iter().all(str::is_empty) {
            return Ok(());
        }
        if let Some(extra) = cells.iter().skip(columns.count).find(|cell| !cell.is_empty()) {
            let cause =
                format!("{} is past the last of the {} columns", quoted(extra), columns.count);
            let remedy =
                "put quotes around a cell that holds the delimiter, or set {delimiter CHAR}";
            return Err(Problem::at(line, cause, remedy));
        }
        let cell = |column: usize| {
            cells.get(column).ok_or_else(|| {
                let cause = format!("the row ends before column {}", column + 1);
                Problem::at(line, cause, "complete it, or remove it")
            })
        };
        let (key, value) = (cell(columns.key)?, columns.value.map_or(Ok(""), cell)?);
        if key.is_empty() {
            return Err(Problem::at(line, "the row has no key", "fill it in, or remove the row"));
        }
        records.push(Record { line, key, value })
    })?;
    Ok(records)
}
