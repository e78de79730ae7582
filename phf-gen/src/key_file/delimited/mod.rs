//! Reads CSV and TSV.

mod dialect;
mod header;
mod rows;

pub use dialect::seems_to_have_columns;

use super::KeyFile;
use super::error::{Problem, quoted};
use super::records::{Record, Records};

pub fn read(
    text: &str,
    options: &KeyFile,
    delimiter: Option<char>,
    warnings: &mut Vec<Problem>,
) -> Result<Records, Problem> {
    let (dialects, start) = dialect::candidates(text, options, delimiter)?;
    let columns = header::find(start, &dialects, options, warnings)?;
    let mut records = Records::new(columns.value.is_some());
    let mut swallowing = None;
    columns.dialect.for_each(columns.body, |line, cells| {
        let is_blank = cells.iter().all(str::is_empty);
        // One column has no use for a delimiter, so a row that is only that is a key.
        let is_bare_delimiter = is_blank && columns.count == 1 && cells.len() > 1;
        if is_bare_delimiter || cells.iter().skip(columns.count).any(|cell| !cell.is_empty()) {
            let last = quoted(cells.iter().rfind(|cell| !cell.is_empty()).unwrap_or_default());
            let cause = format!("{last} is past the last of the {} columns", columns.count);
            let remedy =
                "put quotes around a cell that holds the delimiter, or set {delimiter CHAR}";
            return Err(Problem::at(line, cause, remedy));
        }
        if is_blank {
            return Ok(());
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
        // Many TSV files have no quoting, and two stray quotes would pass for a cell.
        if key.contains('\n') || cells.iter().any(|cell| cell.contains('\n') && cell.contains('\t'))
        {
            swallowing.get_or_insert(line);
        }
        records.push(Record { line, key, value })
    })?;
    warnings.extend(swallowing.map(|line| {
        let remedy = "if the quote is only text, use {no-quotes}";
        Problem::at(line, "a quoted cell takes in the lines after this one", remedy)
    }));
    Ok(records)
}
