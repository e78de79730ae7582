//! The options for reading a key file.

use std::path::PathBuf;

/// The format of a key file.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Format {
    /// One key per line.
    Lines,
    /// Columns, separated by commas or another delimiter.
    Csv,
    /// Columns, separated by tabs.
    Tsv,
    /// JSON: an object that maps keys to values, an array of keys, or one object for each entry.
    /// Those objects may be in an array, or follow one another as in JSON Lines.
    Json,
    /// An input file for gperf. Each keyword is column 1, and the fields after it are columns 2, 3
    /// and so on.
    Gperf,
}

/// What to do about a key that appears twice.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Duplicates {
    /// Stop with an error that names both lines.
    #[default]
    Error,
    /// Keep the key's first entry.
    First,
    /// Keep the key's last entry.
    Last,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(super) enum Header {
    /// The header is found by searching for the row that has the user's column names.
    #[default]
    Detect,
    Absent,
    Line(usize),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Delimiter<T = String> {
    Text(T),
    /// Any run of spaces and tabs.
    Blanks,
}

impl<'a> Delimiter<&'a str> {
    pub fn text(self) -> Option<&'a str> {
        if let Self::Text(text) = self { Some(text) } else { None }
    }
}

/// The path of a key file, and the options for reading it. An option that is not set is detected
/// from the file. If that fails, the error names the option to set.
///
/// This build script makes a `StrMap<u16>` from a CSV file whose columns include `name` and `port`:
///
/// ```no_run
/// # use phf_gen as phf_build;
/// use phf_build::key_file::{Error, KeyFile};
///
/// fn main() -> Result<(), Error> {
///     let file = KeyFile::new("ports.csv").key("name").value("port").value_type("u16");
///     file.comment("#").load()?.write("PORTS", "ports.rs")
/// }
/// ```
///
/// In the crate, `include!(concat!(env!("OUT_DIR"), "/ports.rs"));` then declares
/// `pub static PORTS`. Cargo runs the script again when the file changes.
#[derive(Clone, Debug, Default)]
#[must_use]
pub struct KeyFile {
    pub(super) path: PathBuf,
    pub(super) format: Option<Format>,
    pub(super) encoding: Option<String>,
    pub(super) delimiter: Option<Delimiter>,
    /// The prefixes that start a comment. Empty if the user said that the file has no comments.
    pub(super) comments: Option<Vec<String>>,
    pub(super) columns: Option<usize>,
    pub(super) at: Option<String>,
    pub(super) skip_incomplete: bool,
    pub(super) header: Header,
    pub(super) keep_spaces: bool,
    pub(super) no_quotes: bool,
    pub(super) key: Option<String>,
    /// The names or numbers of the value columns. Empty for a set. Several columns give a tuple.
    pub(super) values: Vec<String>,
    pub(super) key_type: Option<String>,
    pub(super) value_type: Option<String>,
    pub(super) key_radix: Option<u32>,
    pub(super) value_radix: Option<u32>,
    pub(super) rust_values: bool,
    pub(super) pack_values: bool,
    pub(super) ignore_ascii_case: bool,
    pub(super) ordered: bool,
    pub(super) symbols: bool,
    pub(super) duplicates: Duplicates,
    pub(super) phf_path: Option<String>,
    /// Whether the file is being read again only to test an option that a message would suggest.
    pub(super) is_trial: bool,
}

impl KeyFile {
    /// Describes the key file at `path`, with no options set. In a build script, the path may be
    /// relative to the package's folder.
    pub fn new(path: impl Into<PathBuf>) -> Self {
        Self { path: path.into(), ..Self::default() }
    }

    /// Sets the column or JSON field that holds the keys, by its name or by its number, counted
    /// from 1. If no column is given by name, also call [`no_header`](Self::no_header) or
    /// [`header_line`](Self::header_line).
    ///
    /// With `"2.."`, every column from the second to the last holds a key, and all keys of a row
    /// get that row's value. Likewise, if a JSON field is an array, each element is a key. In JSON
    /// such as `{"de": {..}, "kr": {..}}`, `"@"` selects the outer names, `de` and `kr`.
    pub fn key(self, column: impl Into<String>) -> Self {
        Self { key: Some(column.into()), ..self }
    }

    /// Sets the column or JSON field that holds the values. Without values, the table is a set. In
    /// JSON such as `{"de": {..}, "kr": {..}}`, `"@"` selects the outer names, `de` and `kr`.
    pub fn value(self, column: impl Into<String>) -> Self {
        self.values([column])
    }

    /// Sets several columns or JSON fields that together form each value, as a tuple. Unless all of
    /// those columns are text, also pass a tuple type such as `(u8, bool)` to
    /// [`value_type`](Self::value_type). With one column, this is the same as
    /// [`value`](Self::value).
    pub fn values(self, columns: impl IntoIterator<Item = impl Into<String>>) -> Self {
        Self { values: columns.into_iter().map(Into::into).collect(), ..self }
    }

    /// Sets the type of the keys: `str` (the default), `char`, `bool` or an integer type.
    pub fn key_type(self, name: impl Into<String>) -> Self {
        Self { key_type: Some(name.into()), ..self }
    }

    /// Sets the type of the values: `str` (the default), `char`, `bool` or a number type. With
    /// [`rust_values`](Self::rust_values), any type is allowed.
    pub fn value_type(self, name: impl Into<String>) -> Self {
        Self { value_type: Some(name.into()), ..self }
    }

    /// Sets the radix in which integer keys, or the code points of `char` keys, are written: 2, 8,
    /// 10 or 16. With radix 16, `0041`, `0x41` and `U+0041` are the same key.
    pub fn key_radix(self, radix: u32) -> Self {
        Self { key_radix: Some(radix), ..self }
    }

    /// Sets the radix of integer or `char` values. See [`key_radix`](Self::key_radix).
    pub fn value_radix(self, radix: u32) -> Self {
        Self { value_radix: Some(radix), ..self }
    }

    /// Takes the values as Rust expressions, and copies them into the source as they are.
    pub fn rust_values(self) -> Self {
        Self { rust_values: true, ..self }
    }

    /// Makes the table a `StrToStrMap`, which stores all values in one string instead of storing a
    /// pointer for each value.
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

    /// Makes a `Symbols` table: names with no values, numbered in the order of the file.
    pub fn symbols(self) -> Self {
        Self { symbols: true, ..self }
    }

    /// Sets what to do about a key that appears twice.
    pub fn duplicates(self, duplicates: Duplicates) -> Self {
        Self { duplicates, ..self }
    }

    /// Sets the file's format.
    pub fn format(self, format: Format) -> Self {
        Self { format: Some(format), ..self }
    }

    /// Sets the encoding of a file without a byte-order mark, by a name such as `shift_jis`.
    pub fn encoding(self, name: impl Into<String>) -> Self {
        Self { encoding: Some(name.into()), ..self }
    }

    /// Sets the character between columns.
    pub fn delimiter(self, delimiter: char) -> Self {
        self.delimiter_str(delimiter)
    }

    /// Sets the text between columns, which may have several characters, such as `->`.
    pub fn delimiter_str(self, delimiter: impl Into<String>) -> Self {
        Self { delimiter: Some(Delimiter::Text(delimiter.into())), ..self }
    }

    /// Separates columns at any run of spaces and tabs.
    pub fn delimiter_whitespace(self) -> Self {
        Self { delimiter: Some(Delimiter::Blanks), ..self }
    }

    /// Says that a row has at most `count` columns. The last column takes the rest of the line,
    /// with any delimiters and quotes in it. Shorter rows cause no warning.
    pub fn columns(self, count: usize) -> Self {
        Self { columns: Some(count), ..self }
    }

    /// Removes comments. A comment starts with `prefix`, at the start of a line or after a space or
    /// tab outside quotes, and runs to the end of the line. Each call adds a prefix.
    ///
    /// A warning reports removed text that may be data, such as `#if`. To confirm that the comments
    /// are right and turn that warning off, give the same prefix twice.
    pub fn comment(mut self, prefix: impl Into<String>) -> Self {
        self.comments.get_or_insert_default().push(prefix.into());
        self
    }

    /// Declares that the file has no comments. Text that looks like a comment is then read as data
    /// without a warning.
    pub fn no_comments(self) -> Self {
        Self { comments: Some(Vec::new()), ..self }
    }

    /// Sets the JSON pointer to the array or object that holds the entries, such as
    /// `/data/countries`.
    pub fn at(self, pointer: impl Into<String>) -> Self {
        Self { at: Some(pointer.into()), ..self }
    }

    /// Leaves out the rows and JSON objects whose key or value is absent, empty or `null`. A
    /// warning says how many were left out.
    pub fn skip_incomplete(self) -> Self {
        Self { skip_incomplete: true, ..self }
    }

    /// Says that the file has no header, so its first row is an entry.
    pub fn no_header(self) -> Self {
        Self { header: Header::Absent, ..self }
    }

    /// Sets the line number of the header, counted from 1. The entries start below that line.
    pub fn header_line(self, line: usize) -> Self {
        Self { header: Header::Line(line), ..self }
    }

    /// Keeps the white space around a line or an unquoted cell, which is otherwise removed.
    pub fn keep_spaces(self) -> Self {
        Self { keep_spaces: true, ..self }
    }

    /// Treats `"` as an ordinary character. Many TSV files use it that way.
    pub fn no_quotes(self) -> Self {
        Self { no_quotes: true, ..self }
    }

    /// Sets the path to the runtime crate that the generated source uses. The default is `::phf`.
    pub fn phf_path(self, path: impl Into<String>) -> Self {
        Self { phf_path: Some(path.into()), ..self }
    }

    pub(super) fn given_delimiter(&self) -> Option<Delimiter<&str>> {
        Some(match self.delimiter.as_ref()? {
            Delimiter::Text(text) => Delimiter::Text(text),
            Delimiter::Blanks => Delimiter::Blanks,
        })
    }

    /// The names or numbers that were given for the key and value columns.
    pub(super) fn column_names(&self) -> impl Iterator<Item = &str> + Clone {
        self.key.iter().chain(&self.values).map(String::as_str)
    }

    /// Returns how many lines at the top of the file hold no entries. That is the number that was
    /// passed to `header_line`, or 0 if it was not called.
    pub(super) fn skipped_lines(&self) -> usize {
        if let Header::Line(line) = self.header { line } else { 0 }
    }
}
