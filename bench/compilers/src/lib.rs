//! Lexers and string interners, written with fks-phf and with other libraries for comparison.

pub mod interners;
pub mod lexers;
#[path = "../../../examples/lexer/scanner.rs"]
mod scanner;
#[path = "../../../examples/lexer/token.rs"]
pub mod token;

use std::fs;
use std::path::Path;

/// Where Debian's `rust-web-src` puts the standard library.
const LIBRARY: &str = "/usr/lib/rustlib/src/rust/library";

/// The text of each file of one crate of Rust's standard library.
pub fn rust_files(name: &str) -> Vec<String> {
    let mut files = Vec::new();
    append(&Path::new(LIBRARY).join(name).join("src"), &mut files)
        .unwrap_or_else(|error| panic!("{LIBRARY}/{name}: {error}; install `rust-web-src`"));
    files
}

fn append(folder: &Path, files: &mut Vec<String>) -> std::io::Result<()> {
    let mut paths: Vec<_> =
        fs::read_dir(folder)?.map(|entry| Ok(entry?.path())).collect::<std::io::Result<_>>()?;
    paths.sort();
    for path in paths {
        if path.is_dir() {
            append(&path, files)?;
        } else if path.extension().is_some_and(|extension| extension == "rs") {
            files.push(fs::read_to_string(path)?);
        }
    }
    Ok(())
}
