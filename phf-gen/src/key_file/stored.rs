//! Reads the names back out of a table that was stored as bytes.

use super::error::Problem;
use super::options::KeyFile;
use super::records::Records;
use phf_core::{Case, LoadError, Symbols};

/// `None` if `bytes` are some other kind of file. A name's line is its number, from 1.
pub fn read(bytes: &[u8], options: &KeyFile) -> Option<Result<Records, Problem>> {
    Some(match Symbols::from_bytes(bytes) {
        // So short a start of the magic number may well be text.
        Err(LoadError::NotATable | LoadError::Truncated { found: ..4, .. }) => return None,
        Err(LoadError::OtherCase { .. }) => {
            names(Symbols::from_bytes_ignore_ascii_case(bytes), options)
        }
        table => names(table, options),
    })
}

fn names<C: Case>(
    table: Result<Symbols<'_, C>, LoadError>,
    options: &KeyFile,
) -> Result<Records, Problem> {
    let table = table.and_then(|table| table.verify().map(|()| table));
    let table = table.map_err(|error| Problem::general(error.to_string(), ""))?;
    let mut records = Records::new(false, options);
    (records.are_symbols, records.ignores_case) = (true, C::FOLD.then_some(1));
    for (symbol, name) in &table {
        records.push_row(symbol.index() + 1, [Ok(name)], "")?;
    }
    Ok(records)
}
