//! Reads CSV, TSV and columns parted by blanks.

mod dialect;
mod header;
mod rows;
mod shape;

pub use dialect::first_of_rows;

use super::comments::Comments;
use super::text::aligned;
use crate::key_file::error::{Problem, quoted};
use crate::key_file::options::{Delimiter, KeyFile};
use crate::key_file::records::Records;
use shape::Shape;

pub fn read(
    text: &str,
    options: &KeyFile,
    delimiter: Option<Delimiter>,
    comments: Comments<'_>,
    warnings: &mut Vec<Problem>,
) -> Result<Records, Problem> {
    let (dialects, start) = dialect::candidates(text, options, delimiter, comments)?;
    let layout = header::find(start, &dialects, options, warnings)?;
    let mut records = Records::new(layout.columns.value.is_some(), options);
    let mut shape = Shape::new(&layout, options);
    let outcome = layout.dialect.rows(layout.body).try_for_each(|row| {
        let row = row?;
        shape.check(&row)?;
        if row.filled == 0 {
            return Ok(());
        }
        layout.columns.add(&mut records, row.line, row.cells(), |cell, _| Ok(cell))
    });
    warnings.extend(shape.warnings());
    outcome?;
    if layout.count == 1 && options.delimiter.is_none() {
        warnings.extend(aligned(&records).map(|(line, key)| {
            let remedy = "if so, use {delimiter whitespace}; if not, set {delimiter CHAR}";
            Problem::doubt(line, format!("the key {} looks like columns", quoted(key)), remedy)
        }));
    }
    Ok(records)
}
