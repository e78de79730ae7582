//! Checks the names that go into generated source.

use super::error::{PHF_PATH, Problem, Result, quoted, remedy};

/// Rust's keywords, from every edition.
const KEYWORDS: &str = "_ abstract as async await become box break const continue crate do dyn else \
    enum extern false final fn for gen if impl in let loop macro match mod move mut override priv pub \
    ref return self Self static struct super trait true try type typeof unsafe unsized use virtual \
    where while yield";

fn is_word(name: &str) -> bool {
    name.starts_with(|first: char| !first.is_ascii_digit())
        && name.chars().all(|letter| letter.is_ascii_alphanumeric() || letter == '_')
}

/// Checks that `name` can be the name of a `static`. The error is a message that says why not.
pub fn check_table_name(name: &str) -> Result<(), String> {
    if is_word(name) && !KEYWORDS.split(' ').any(|keyword| keyword == name) {
        return Ok(());
    }
    Err(format!(
        "{} cannot be the name of a table; use ASCII letters, digits and underscores, do not \
         start with a digit, and avoid Rust's keywords",
        quoted(name)
    ))
}

pub(super) fn check_path(path: &str) -> Result<()> {
    if path.strip_prefix("::").unwrap_or(path).split("::").all(is_word) {
        return Ok(());
    }
    let remedy = remedy!["set ", PHF_PATH, " to a path such as ::phf or crate::phf"];
    Err(Problem::general(format!("{} is not a path in Rust syntax", quoted(path)), remedy))
}
