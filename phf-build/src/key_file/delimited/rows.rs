//! Cuts delimited text into rows of cells.

use crate::key_file::error::Problem;
use csv::StringRecord;

/// Calls `visit` with each row and its line. `text` starts on line `first_line`.
pub fn for_each(
    text: &str,
    first_line: usize,
    delimiter: u8,
    keep_spaces: bool,
    mut visit: impl FnMut(usize, &StringRecord) -> Result<(), Problem>,
) -> Result<(), Problem> {
    let tidy = tidy(text, first_line, delimiter.into(), keep_spaces)?;
    let mut builder = csv::ReaderBuilder::new();
    let mut reader =
        builder.has_headers(false).flexible(true).delimiter(delimiter).from_reader(tidy.as_bytes());
    let mut cells = StringRecord::new();
    loop {
        // The reader skips empty lines, and counts a row from the first of them.
        let start = reader.position();
        let empty =
            tidy.as_bytes()[start.byte() as usize..].iter().take_while(|&&byte| byte == b'\n');
        let line = first_line + (start.line() - 1) as usize + empty.count();
        match reader.read_record(&mut cells) {
            Ok(true) => visit(line, &cells)?,
            Ok(false) => return Ok(()),
            Err(error) => return Err(Problem::at(line, error.to_string(), "correct the row")),
        }
    }
}

/// The cells of one line, or none if its quotes make no sense with this delimiter.
pub fn cells(line: &str, delimiter: u8) -> Vec<String> {
    let mut cells = Vec::new();
    let read = for_each(line, 1, delimiter, false, |_, row| {
        cells.extend(row.iter().map(str::to_owned));
        Ok(())
    });
    read.map_or_else(|_| Vec::new(), |()| cells)
}

/// Drops the blanks outside quotes, and refuses broken quotes. The `csv` crate would trim inside
/// quotes too, and lets an open quote swallow the rest of the file.
fn tidy(
    mut text: &str,
    mut line: usize,
    delimiter: char,
    keep_spaces: bool,
) -> Result<String, Problem> {
    const REMEDY: &str = "put the whole cell in quotes, and double the quotes inside it";
    let ends_cell = |letter: char| letter == delimiter || letter == '\n';
    let is_blank = |letter: char| letter.is_whitespace() && !ends_cell(letter) && !keep_spaces;
    let mut tidy = String::with_capacity(text.len());
    while !text.is_empty() {
        text = text.trim_start_matches(is_blank);
        let mut quoted = "";
        if text.starts_with('"') {
            let len = quoted_len(text)
                .ok_or_else(|| Problem::at(line, "a quote is never closed", REMEDY))?;
            (quoted, text) = text.split_at(len);
        }
        let (bare, rest) = text.split_at(text.find(ends_cell).unwrap_or(text.len()));
        let bare = bare.trim_end_matches(is_blank);
        if !quoted.is_empty() && !bare.is_empty() {
            return Err(Problem::at(line, "a cell goes on after its closing quote", REMEDY));
        }
        let (end, rest) = rest.split_at(rest.len().min(1));
        tidy.extend([quoted, bare, end]);
        line += quoted.matches('\n').count() + usize::from(end == "\n");
        text = rest;
    }
    Ok(tidy)
}

/// The length of the quoted cell that `text` starts with.
fn quoted_len(text: &str) -> Option<usize> {
    let mut len = 0;
    while text[len..].starts_with('"') {
        len += text[len + 1..].find('"')? + 2;
    }
    Some(len)
}
