//! Reads the names from a `Symbols` table that was saved as a binary file.

use super::error::Problem;
use super::options::KeyFile;
use super::records::Records;
use phf_core::{Case, LoadError, Symbols};

/// Reads the names from a binary `Symbols` file. Returns `None` if `bytes` are not such a file. A
/// binary file has no lines, so messages use a name's position, counted from 1, as its line number.
pub fn read(bytes: &[u8], options: &KeyFile) -> Option<Result<Records, Problem>> {
    Some(match Symbols::from_bytes(bytes) {
        // A file of under four bytes may be text that happens to start like a table's magic number.
        Err(LoadError::NotATable | LoadError::Truncated { found: ..4, .. }) => return None,
        Err(LoadError::OtherCase { .. }) => {
            names(Symbols::from_bytes_ignore_ascii_case(bytes), bytes.len(), options)
        }
        table => names(table, bytes.len(), options),
    })
}

fn names<C: Case>(
    table: Result<Symbols<'_, C>, LoadError>,
    file_bytes: usize,
    options: &KeyFile,
) -> Result<Records, Problem> {
    let problem = |error: LoadError| Problem::general(error.to_string(), "");
    let table = table.and_then(|table| table.verify().map(|()| table)).map_err(problem)?;
    let mut records = Records::new(0, options);
    (records.are_symbols, records.ignores_case) = (true, C::FOLD.then_some(1));
    let mut name_bytes = 0;
    for (symbol, name) in &table {
        // Reject the file if its names add up to more bytes than the file has. A real table stores
        // each name once. A forged file with a valid checksum could point many symbols at the same
        // bytes, and copying those names could exhaust memory.
        name_bytes += name.len();
        if name_bytes > file_bytes || table.get(name) != Some(symbol) {
            return Err(problem(LoadError::Damaged));
        }
        records.push_row(symbol.index() + 1, [Ok(name)], &[])?;
    }
    Ok(records)
}
