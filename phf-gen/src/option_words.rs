//! The words by which the `phf` command and `file(..)` in `phf!` name the arguments of options.

use crate::key_file::Duplicates::{self, Error, First, Last};
use crate::key_file::Format::{self, Csv, Gperf, Json, Lines, Tsv};
use crate::key_file::KeyFile;

/// The name of each format.
pub const FORMATS: &[(&str, Format)] =
    &[("lines", Lines), ("csv", Csv), ("tsv", Tsv), ("json", Json), ("gperf", Gperf)];
/// The name of each way to treat a duplicate key.
pub const DUPLICATES: &[(&str, Duplicates)] = &[("error", Error), ("first", First), ("last", Last)];

/// Returns the one of `choices` that has this `name`.
pub fn choose<T: Copy>(choices: &[(&str, T)], name: &str) -> Option<T> {
    choices.iter().find(|choice| choice.0 == name).map(|choice| choice.1)
}

/// Sets the delimiter of `file`. `text` is the delimiter itself, or a name for white space.
pub fn delimiter(file: KeyFile, text: String) -> KeyFile {
    match &*text {
        "tab" | "\\t" => file.delimiter('\t'),
        "whitespace" => file.delimiter_whitespace(),
        _ => file.delimiter_str(text),
    }
}
