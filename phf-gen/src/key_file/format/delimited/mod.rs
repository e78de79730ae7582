//! Reads CSV and TSV.

mod dialect;
mod header;
mod rows;

pub use dialect::seems_to_have_columns;

use crate::key_file::error::{Problem, quoted};
use crate::key_file::options::KeyFile;
use crate::key_file::records::{Record, Records};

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
    for row in columns.dialect.rows(columns.body) {
        let row = row?;
        let (line, is_blank) = (row.line, row.filled == 0);
        // One column has no use for a delimiter, so a row that is only that is a key.
        let is_bare_delimiter = is_blank && columns.count == 1 && row.width > 1;
        if is_bare_delimiter || row.last_filled > columns.count {
            let last = quoted(&row.cells().nth(row.last_filled.max(1) - 1).unwrap_or_default());
            let cause = format!("{last} is past the last of the {} columns", columns.count);
            let remedy =
                "put quotes around a cell that holds the delimiter, or set {delimiter CHAR}";
            return Err(Problem::at(line, cause, remedy));
        }
        if is_blank {
            continue;
        }
        let cell = |column: usize| {
            row.cells().nth(column).ok_or_else(|| {
                let cause = format!("the row ends before column {}", column + 1);
                Problem::at(line, cause, "complete it, or remove it")
            })
        };
        let (key, value) = (cell(columns.key)?, columns.value.map_or(Ok("".into()), cell)?);
        if key.is_empty() {
            return Err(Problem::at(line, "the row has no key", "fill it in, or remove the row"));
        }
        // Many TSV files have no quoting, and two stray quotes would pass for a cell.
        if key.contains('\n') || row.cells().any(|cell| cell.contains('\n') && cell.contains('\t'))
        {
            swallowing.get_or_insert(line);
        }
        records.push(Record { line, key: &key, value: &value })?;
    }
    warnings.extend(swallowing.map(|line| {
        let remedy = "if the quote is only text, use {no-quotes}";
        Problem::at(line, "a quoted cell takes in the lines after this one", remedy)
    }));
    Ok(records)
}
