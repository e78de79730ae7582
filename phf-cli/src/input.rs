//! The key-file options that `phf gen` and `phf inspect` share, and the code that reads the file.

use crate::failure::{Failure, report};
use crate::progress::Progress;
use clap::Args;
use clap::builder::{PossibleValuesParser, TypedValueParser};
use phf_gen::key_file::{Duplicates, FileTable, Format, KeyFile};
use phf_gen::option_words::{DUPLICATES, FORMATS, choose, delimiter};
use std::io::{IsTerminal, stdin};
use std::path::{Path, PathBuf};

const TABLE_HEADING: &str = "The table";
const READING_HEADING: &str = "Reading the file (detected unless given)";

#[derive(Args)]
pub struct Input {
    /// The key file, or - for standard input
    pub file: PathBuf,

    /// The column or JSON field that holds the keys. Use 2.. for every column from the second on, or @ for a JSON member's name
    #[arg(long, value_name = "COLUMN", help_heading = TABLE_HEADING)]
    key: Option<String>,
    /// The column or JSON field that holds the values, or @ for a JSON member's name. Repeat the option to make each value a tuple. A table without values is a set
    #[arg(long, value_name = "COLUMN", help_heading = TABLE_HEADING)]
    value: Vec<String>,
    /// The type of the keys: str, char, bool or an integer type [default: str]
    #[arg(long, value_name = "TYPE", help_heading = TABLE_HEADING)]
    key_type: Option<String>,
    /// The type of the values: str, char, bool, a number type, or a tuple of these. With --rust-values, any type [default: str]
    #[arg(long, value_name = "TYPE", help_heading = TABLE_HEADING)]
    value_type: Option<String>,
    /// The radix of the keys: 2, 8, 10 or 16. Use 16 for keys such as 0041 or U+0041
    #[arg(long, value_name = "N", help_heading = TABLE_HEADING)]
    key_radix: Option<u32>,
    /// The radix of the values, as for --key-radix
    #[arg(long, value_name = "N", help_heading = TABLE_HEADING)]
    value_radix: Option<u32>,
    /// Treat the values as Rust expressions, and copy them into the source unchanged
    #[arg(long, help_heading = TABLE_HEADING)]
    rust_values: bool,
    /// Make a StrToStrMap, which stores all values in one string instead of one pointer each
    #[arg(long, help_heading = TABLE_HEADING)]
    pack_values: bool,
    /// Ignore ASCII case in lookups, so that A-Z match a-z
    #[arg(long, help_heading = TABLE_HEADING)]
    ignore_ascii_case: bool,
    /// Make a table that iterates in the order of the file
    #[arg(long, help_heading = TABLE_HEADING)]
    ordered: bool,
    /// Make a Symbols table: names with no values, numbered in the order of the file
    #[arg(long, help_heading = TABLE_HEADING)]
    symbols: bool,
    /// What to do with a duplicate key: report an error, or keep its first or last entry [default: error]
    #[arg(long, value_name = "KEEP", value_parser = one_of(DUPLICATES), help_heading = TABLE_HEADING)]
    duplicates: Option<Duplicates>,
    /// Leave out the rows and records that lack the key or the value
    #[arg(long, help_heading = TABLE_HEADING)]
    skip_incomplete: bool,

    /// The format of the file
    #[arg(long, value_name = "FORM", value_parser = one_of(FORMATS), help_heading = READING_HEADING)]
    format: Option<Format>,
    /// The encoding, such as utf-8, windows-1251 or shift_jis
    #[arg(long, value_name = "NAME", help_heading = READING_HEADING)]
    encoding: Option<String>,
    /// The text between columns, such as ; or ->, or "tab", or "whitespace" for any run of spaces and tabs
    #[arg(long, value_name = "CHAR", allow_hyphen_values = true, help_heading = READING_HEADING)]
    delimiter: Option<String>,
    /// Split each row into at most N columns. The last column takes the rest of the line
    #[arg(long, value_name = "N", help_heading = READING_HEADING)]
    columns: Option<std::num::NonZeroUsize>,
    /// Remove comments that start with PREFIX. Repeat the option to add another prefix. Give the same prefix twice to confirm that it alone marks comments, which turns off the checks on comments
    #[arg(long, value_name = "PREFIX", allow_hyphen_values = true, help_heading = READING_HEADING)]
    comment: Vec<String>,
    /// Treat text that looks like a comment as data
    #[arg(long, conflicts_with = "comment", help_heading = READING_HEADING)]
    no_comments: bool,
    /// The JSON pointer to the records, such as /data/countries
    #[arg(long, value_name = "POINTER", help_heading = READING_HEADING)]
    at: Option<String>,
    /// Treat the first row as data, not as a header. Refer to columns by number, starting at 1
    #[arg(long, conflicts_with = "header_line", help_heading = READING_HEADING)]
    no_header: bool,
    /// Read the header from line N, and the entries from the lines below it
    #[arg(long, value_name = "N", help_heading = READING_HEADING)]
    header_line: Option<std::num::NonZeroUsize>,
    /// Keep the white space around a line or an unquoted cell
    #[arg(long, help_heading = READING_HEADING)]
    keep_spaces: bool,
    /// Treat " as an ordinary character in CSV and TSV
    #[arg(long, help_heading = READING_HEADING)]
    no_quotes: bool,
}

fn one_of<T: Copy + Send + Sync>(
    choices: &'static [(&str, T)],
) -> impl TypedValueParser<Value = T> {
    let names = PossibleValuesParser::new(choices.iter().map(|choice| choice.0));
    names.try_map(|name| choose(choices, &name).ok_or("it is not one of the choices"))
}

/// Whether `path` stands for standard input or output.
pub fn is_standard_stream(path: &Path) -> bool {
    path.as_os_str() == "-"
}

impl Input {
    /// Reads the key file and builds its table. Prints the reader's warnings, such as the settings
    /// that it had to guess.
    pub fn table(&self, phf_path: Option<&str>) -> Result<FileTable, Failure> {
        let file = with(self.key_file(), phf_path, KeyFile::phf_path);
        let is_stdin = is_standard_stream(&self.file);
        let is_typed = is_stdin && stdin().is_terminal();
        let progress = (!is_typed).then(|| Progress::start("reading and solving"));
        let table = if is_stdin { file.read_from(stdin().lock()) } else { file.read() }?;
        drop(progress);
        for warning in table.warnings() {
            report(&format!("warning: {}", warning.for_command()));
        }
        Ok(table)
    }

    fn key_file(&self) -> KeyFile {
        let path = if is_standard_stream(&self.file) { Path::new("<stdin>") } else { &self.file };
        let mut file = KeyFile::new(path).values(&self.value);
        file = with(file, self.key.as_ref(), KeyFile::key);
        file = with(file, self.columns.map(usize::from), KeyFile::columns);
        file = with(file, self.key_type.as_ref(), KeyFile::key_type);
        file = with(file, self.value_type.as_ref(), KeyFile::value_type);
        file = with(file, self.encoding.as_ref(), KeyFile::encoding);
        file = with(file, self.key_radix, KeyFile::key_radix);
        file = with(file, self.value_radix, KeyFile::value_radix);
        file = with(file, self.at.as_ref(), KeyFile::at);
        file = self.comment.iter().fold(file, KeyFile::comment);
        file = with(file, self.delimiter.clone(), delimiter);
        file = with(file, self.header_line.map(usize::from), KeyFile::header_line);
        file = with(file, self.format, KeyFile::format);
        file = with(file, self.duplicates, KeyFile::duplicates);
        let flags = [
            (self.rust_values, KeyFile::rust_values as fn(_) -> _),
            (self.pack_values, KeyFile::pack_values),
            (self.ignore_ascii_case, KeyFile::ignore_ascii_case),
            (self.ordered, KeyFile::ordered),
            (self.symbols, KeyFile::symbols),
            (self.no_header, KeyFile::no_header),
            (self.keep_spaces, KeyFile::keep_spaces),
            (self.no_quotes, KeyFile::no_quotes),
            (self.no_comments, KeyFile::no_comments),
            (self.skip_incomplete, KeyFile::skip_incomplete),
        ];
        flags.into_iter().fold(file, |file, (given, set)| if given { set(file) } else { file })
    }
}

fn with<T>(file: KeyFile, option: Option<T>, set: impl FnOnce(KeyFile, T) -> KeyFile) -> KeyFile {
    match option {
        Some(value) => set(file, value),
        None => file,
    }
}
