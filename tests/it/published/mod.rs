//! Tests the key-file reader on the forms of data file that people really publish.

mod advice;
mod columns;
mod comments;
mod constants;
mod delimiters;
mod foreign;
mod gperf;
mod json;
mod lists;
mod losses;
mod numbers;
mod round_trip;
mod tuples;

use crate::key_file::{error, saved};
use phf_build::KeyFile;

/// Reads `bytes` as a key file. Returns the entries in file order, as `key, value; ..` without
/// quotes, and the warnings.
fn read(file: KeyFile, bytes: impl AsRef<[u8]>) -> (String, String) {
    let (source, warnings) = {
        let table = file.ordered().read_from(bytes.as_ref()).unwrap();
        let warnings = table.warnings().iter().map(|warning| warning.for_command() + "\n");
        (table.item("T").unwrap(), warnings.collect())
    };
    let pairs = source.lines().filter_map(|line| line.trim().strip_prefix('(')?.strip_suffix("),"));
    let pairs: Vec<&str> = pairs.map(|pair| pair.trim_end_matches(", ()")).collect();
    (pairs.join("; ").replace('"', ""), warnings)
}

/// Asserts that `text` gives `entries` in every encoding and with every line ending. The only
/// warning allowed is the one about Windows-1252.
#[track_caller]
fn gives(file: KeyFile, text: &str, entries: &str) {
    for bytes in saved(text) {
        let (found, warnings) = read(file.clone(), bytes);
        assert_eq!(found, entries, "{text}");
        assert!(warnings.lines().all(|line| line.contains("Windows-1252")), "{text}: {warnings}");
    }
}

/// Asserts that reading `text` gives `entries`, and that the warnings contain every string in
/// `parts`.
#[track_caller]
fn warns(file: KeyFile, text: &str, entries: &str, parts: &[&str]) {
    let (found, warnings) = read(file, text);
    assert_eq!(found, entries, "{text}");
    assert!(parts.iter().all(|part| warnings.contains(part)), "{text}: {warnings}");
}

/// Asserts that reading `text` fails, and that the error's first line contains every string in
/// `parts`. Returns the error message.
#[track_caller]
fn refuses(file: KeyFile, text: &str, parts: &[&str]) -> String {
    let message = error(file, text);
    let first = message.lines().next().unwrap();
    assert!(parts.iter().all(|part| first.contains(part)), "{text}: {message}");
    message
}

fn file(path: &str) -> KeyFile {
    KeyFile::new(path)
}

fn named(path: &str) -> KeyFile {
    file(path).key("code").value("name")
}

fn numbered(path: &str) -> KeyFile {
    file(path).no_header().key("1").value("2")
}
