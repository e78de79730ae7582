//! Cuts delimited text into rows of cells.

use crate::key_file::error::Problem;
use crate::key_file::records::trim;
use csv::StringRecord;

/// How a file is cut.
#[derive(Clone, Copy)]
pub struct Dialect {
    pub delimiter: u8,
    pub has_quotes: bool,
    pub keeps_spaces: bool,
}

/// Text that starts with a row, and the line that it starts on.
#[derive(Clone, Copy)]
pub struct Rest<'a> {
    pub text: &'a str,
    pub line: usize,
}

impl Dialect {
    /// Calls `visit` with each row and its line.
    pub fn for_each(
        self,
        mut rest: Rest<'_>,
        visit: impl FnMut(usize, &StringRecord) -> Result<(), Problem>,
    ) -> Result<(), Problem> {
        let (first_line, mut tidy) = (rest.line, String::with_capacity(rest.text.len()));
        while !rest.text.is_empty() {
            rest = self.tidy_row(rest, &mut tidy)?;
        }
        self.parse(&tidy, first_line, visit)
    }

    /// The cells of the first row and what follows it, unless its quotes make no sense.
    pub fn first_row(self, rest: Rest<'_>) -> Option<(Vec<String>, Rest<'_>)> {
        let (mut tidy, mut cells) = (String::new(), Vec::new());
        let after = self.tidy_row(rest, &mut tidy).ok()?;
        let collect = |_, row: &StringRecord| {
            cells.extend(row.iter().map(str::to_owned));
            Ok(())
        };
        self.parse(&tidy, rest.line, collect).ok()?;
        Some((cells, after))
    }

    fn parse(
        self,
        tidy: &str,
        first_line: usize,
        mut visit: impl FnMut(usize, &StringRecord) -> Result<(), Problem>,
    ) -> Result<(), Problem> {
        let mut builder = csv::ReaderBuilder::new();
        builder
            .has_headers(false)
            .flexible(true)
            .delimiter(self.delimiter)
            .quoting(self.has_quotes);
        let (mut reader, mut cells) = (builder.from_reader(tidy.as_bytes()), StringRecord::new());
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

    /// Copies one row without the blanks outside its quotes, and refuses broken quotes. The `csv`
    /// crate would trim inside quotes too, and lets an open quote swallow the rest of the file.
    fn tidy_row<'a>(
        self,
        Rest { mut text, mut line }: Rest<'a>,
        tidy: &mut String,
    ) -> Result<Rest<'a>, Problem> {
        const REMEDY: &str =
            "put the whole cell in quotes and double those inside it, or use {no-quotes}";
        let ends_cell = |letter: char| letter == char::from(self.delimiter) || letter == '\n';
        let is_padding =
            |letter: char| letter.is_whitespace() && !ends_cell(letter) && !self.keeps_spaces;
        loop {
            let (mut quoted, unpadded) = ("", text.trim_start_matches(is_padding));
            if self.has_quotes && unpadded.starts_with('"') {
                let len = quoted_len(unpadded)
                    .ok_or_else(|| Problem::at(line, "a quote is never closed", REMEDY))?;
                (quoted, text) = unpadded.split_at(len);
                text = text.trim_start_matches(is_padding);
            }
            let (bare, rest) = text.split_at(text.find(ends_cell).unwrap_or(text.len()));
            if !quoted.is_empty() && !bare.is_empty() {
                return Err(Problem::at(line, "a cell goes on after its closing quote", REMEDY));
            }
            let (end, rest) = rest.split_at(rest.len().min(1));
            tidy.extend([quoted, if self.keeps_spaces { bare } else { trim(bare) }, end]);
            (text, line) = (rest, line + quoted.matches('\n').count());
            if matches!(end, "\n" | "") {
                return Ok(Rest { text, line: line + 1 });
            }
        }
    }
}

/// The length of the quoted cell that `text` starts with.
fn quoted_len(text: &str) -> Option<usize> {
    let mut len = 0;
    while text[len..].starts_with('"') {
        len += text[len + 1..].find('"')? + 2;
    }
    Some(len)
}
