//! Makes a table from a word list, a CSV or TSV export, or JSON.
//!
//! In a build script:
//!
//! ```no_run
//! # use phf_gen::key_file as phf_build;
//! let countries = phf_build::KeyFile::new("countries.csv").key("code").value("name").load()?;
//! countries.write("COUNTRIES", "countries.rs")?;
//! # Ok::<(), phf_build::Error>(())
//! ```
//!
//! And in the crate, `include!(concat!(env!("OUT_DIR"), "/countries.rs"));`.
//!
//! The `phf` command has the same reader, with an option for each method of [`KeyFile`]. Its
//! manual, `docs/cli.md` in the repository, says what is detected and how.

mod columns;
mod decode;
mod delimited;
mod error;
mod json;
mod name;
mod records;
mod table;
mod typed;

pub use error::Error;
#[doc(hidden)]
pub use name::check_table_name;
pub use table::FileTable;

use crate::limits::MAX_FILE_BYTES;
use error::Problem;
use std::fs::File;
use std::io::Read;
use std::path::PathBuf;

/// The form of a key file.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Format {
    /// One key a line.
    Lines,
    /// Columns, parted by commas or another delimiter.
    Csv,
    /// Columns, parted by tabs.
    Tsv,
    /// An object, an array of keys, or records in an array or one after another.
    Json,
}

/// What to do about a key that stands twice.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Duplicates {
    /// Stop with an error that names both lines.
    #[default]
    Error,
    /// Keep the first.
    First,
    /// Keep the last.
    Last,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
enum Header {
    /// The row that has the named columns.
    #[default]
    Detect,
    Absent,
    Line(usize),
}

/// A key file, and how to read it. What is not set is detected, or else asked for by an error.
#[derive(Clone, Debug, Default)]
#[must_use]
pub struct KeyFile {
    path: PathBuf,
    format: Option<Format>,
    encoding: Option<String>,
    delimiter: Option<char>,
    header: Header,
    keep_spaces: bool,
    no_quotes: bool,
    key: Option<String>,
    value: Option<String>,
    key_type: Option<String>,
    value_type: Option<String>,
    rust_values: bool,
    pack_values: bool,
    ignore_ascii_case: bool,
    ordered: bool,
    duplicates: Duplicates,
    phf_path: Option<String>,
}

impl KeyFile {
    /// The file at `path`. In a build script, a relative path starts at the package's folder.
    pub fn new(path: impl Into<PathBuf>) -> Self {
        Self { path: path.into(), ..Self::default() }
    }

    /// The column or JSON field that holds the keys. A column may be given by its number, from 1,
    /// along with [`no_header`](Self::no_header) or [`header_line`](Self::header_line).
    pub fn key(self, column: impl Into<String>) -> Self {
        Self { key: Some(column.into()), ..self }
    }

    /// The column or JSON field that holds the values. Without values, the table is a set.
    pub fn value(self, column: impl Into<String>) -> Self {
        Self { value: Some(column.into()), ..self }
    }

    /// The type of the keys: `str` (the default), `char`, `bool` or an integer type.
    pub fn key_type(self, name: impl Into<String>) -> Self {
        Self { key_type: Some(name.into()), ..self }
    }

    /// The type of the values: `str` (the default), `char`, `bool` or a number type; with
    /// [`rust_values`](Self::rust_values), any type.
    pub fn value_type(self, name: impl Into<String>) -> Self {
        Self { value_type: Some(name.into()), ..self }
    }

    /// Takes the values as Rust expressions, and copies them into the source as they are.
    pub fn rust_values(self) -> Self {
        Self { rust_values: true, ..self }
    }

    /// Makes a `StrToStrMap`, which has no pointer per value.
    pub fn pack_values(self) -> Self {
        Self { pack_values: true, ..self }
    }

    /// Makes the table ignore the case of ASCII letters.
    pub fn ignore_ascii_case(self) -> Self {
        Self { ignore_ascii_case: true, ..self }
    }

    /// Makes an `OrderedMap` or an `OrderedSet`, in the order of the file.
    pub fn ordered(self) -> Self {
        Self { ordered: true, ..self }
    }

    /// Sets what to do about a key that stands twice.
    pub fn duplicates(self, duplicates: Duplicates) -> Self {
        Self { duplicates, ..self }
    }

    /// Sets the file's form.
    pub fn format(self, format: Format) -> Self {
        Self { format: Some(format), ..self }
    }

    /// Sets the encoding of a file without a byte-order mark, by a name such as `shift_jis`.
    pub fn encoding(self, name: impl Into<String>) -> Self {
        Self { encoding: Some(name.into()), ..self }
    }

    /// Sets the ASCII character between columns.
    pub fn delimiter(self, delimiter: char) -> Self {
        Self { delimiter: Some(delimiter), ..self }
    }

    /// Says that the first row is an entry already.
    pub fn no_header(self) -> Self {
        Self { header: Header::Absent, ..self }
    }

    /// Says which line, from 1, is the header. The entries start below it.
    pub fn header_line(self, line: usize) -> Self {
        Self { header: Header::Line(line), ..self }
    }

    /// Keeps the blanks around a line or an unquoted cell, which are otherwise dropped.
    pub fn keep_spaces(self) -> Self {
        Self { keep_spaces: true, ..self }
    }

    /// Takes `"` for an ordinary character, as TSV that no spreadsheet wrote often does.
    pub fn no_quotes(self) -> Self {
        Self { no_quotes: true, ..self }
    }

    /// Sets the path by which the source reaches the runtime. The default is `::phf`.
    pub fn phf_path(self, path: impl Into<String>) -> Self {
        Self { phf_path: Some(path.into()), ..self }
    }

    /// [`read`](Self::read) for a build script: also tells Cargo to run the script again when the
    /// file changes, and hands it the table's [`warnings`](FileTable::warnings).
    ///
    /// # Errors
    ///
    /// As for [`read`](Self::read).
    pub fn load(&self) -> Result<FileTable, Error> {
        println!("cargo:rerun-if-changed={}", self.path.display());
        let table = self.read()?;
        table.warnings().iter().for_each(|warning| println!("cargo:warning={warning}"));
        Ok(table)
    }

    /// Reads the file and solves its table.
    ///
    /// # Errors
    ///
    /// If the file cannot be read, is ambiguous or malformed, or passes one of the
    /// [`limits`](crate::limits).
    pub fn read(&self) -> Result<FileTable, Error> {
        let file = File::open(&self.path).map_err(|error| self.locate(unreadable(&error)))?;
        if file.metadata().is_ok_and(|metadata| metadata.len() > MAX_FILE_BYTES as u64) {
            return Err(self.locate(too_large()));
        }
        self.read_from(file)
    }

    /// Reads `input` in place of the file, whose path then only names it in messages and hints at
    /// its form.
    ///
    /// # Errors
    ///
    /// As for [`read`](Self::read).
    pub fn read_from(&self, input: impl Read) -> Result<FileTable, Error> {
        self.solve(input).map_err(|problem| self.locate(problem))
    }

    fn solve(&self, input: impl Read) -> Result<FileTable, Problem> {
        let types = typed::Types::of(self)?;
        let mut warnings = Vec::new();
        let text = decode::decode(read_bounded(input)?, self.encoding.as_deref(), &mut warnings)?;
        let records = records::read(&text, self, &mut warnings)?;
        drop(text);
        if records.len() == 0 {
            warnings.push(Problem::at(1, "the file has no keys", "the table is empty"));
        }
        let warnings = warnings.into_iter().map(|warning| self.locate(warning)).collect();
        FileTable::solve(&records, &types, self, warnings)
    }

    fn locate(&self, problem: Problem) -> Error {
        Error::new(&self.path, problem)
    }
}

/// Stops at [`MAX_FILE_BYTES`], so that an endless stream is an error too.
fn read_bounded(mut input: impl Read) -> Result<Vec<u8>, Problem> {
    let mut bytes = Vec::new();
    let mut limited = input.by_ref().take(MAX_FILE_BYTES as u64);
    limited.read_to_end(&mut bytes).map_err(|error| unreadable(&error))?;
    if limited.limit() == 0 && input.read(&mut [0]).map_err(|error| unreadable(&error))? > 0 {
        return Err(too_large());
    }
    Ok(bytes)
}

fn unreadable(error: &std::io::Error) -> Problem {
    Problem::general(format!("cannot read the file: {error}"), "check its path and its permissions")
}

fn too_large() -> Problem {
    let cause = format!("the file is larger than the limit of {MAX_FILE_BYTES} bytes");
    Problem::general(cause, "split it")
}
