//! Removes comments from JSON. A comment prefix outside a string cannot be data, so it starts a
//! comment even without a space before it.

use crate::key_file::error::{Problem, ProblemKind};
use crate::key_file::format::comments::{Comments, comment_warning};
use crate::key_file::format::text::first_line;
use std::borrow::Cow;
use std::ops::Range;

/// The prefixes that comments in JSON usually have.
pub fn usual_prefixes() -> [String; 5] {
    ["//", "#", "/*", ";", "--"].map(str::to_owned)
}

/// The byte ranges of the comments in `text`. A comment that starts with `/*` ends with `*/`, and
/// any other comment ends with its line.
fn ranges<'a>(text: &'a str, comments: Comments<'a>) -> impl Iterator<Item = Range<usize>> {
    let (bytes, mut at, mut in_string) = (text.as_bytes(), 0, false);
    std::iter::from_fn(move || {
        while at < bytes.len() && !comments.prefixes.is_empty() {
            if let Some(prefix) = comments.prefix_of(&bytes[at..]).filter(|_| !in_string) {
                let (start, rest) = (at, &text[at..]);
                at += match prefix {
                    "/*" => rest[2..].find("*/")? + 4,
                    _ => first_line(rest).len(),
                };
                return Some(start..at);
            }
            in_string =
                if bytes[at] == b'"' { !in_string } else { in_string && bytes[at] != b'\n' };
            at += if in_string && bytes[at] == b'\\' { 2 } else { 1 };
        }
        None
    })
}

/// Replaces each comment in `text` with a space. Line breaks inside comments are kept, so that line
/// numbers do not change.
pub fn strip<'a>(text: Cow<'a, str>, comments: Comments<'_>) -> Cow<'a, str> {
    let (mut kept, mut from) = (String::new(), 0);
    for comment in ranges(&text, comments) {
        kept.reserve_exact(text.len() - kept.len());
        kept.extend([&text[from..comment.start], " "]);
        kept.extend(text[comment.clone()].matches('\n'));
        from = comment.end;
    }
    if from == 0 { text } else { (kept + &text[from..]).into() }
}

/// The first three characters of `text` that are not white space or comments. Characters after a
/// quote are not reliable, because this function does not track strings.
pub fn start(mut text: &str, comments: Comments<'_>) -> String {
    let next = |_| {
        text = text.trim_start();
        while comments.prefix_of(text.as_bytes()).is_some() {
            text = text[ranges(text, comments).next()?.end..].trim_start();
        }
        let first = text.chars().next()?;
        text = &text[first.len_utf8()..];
        Some(first)
    };
    (0..3).map_while(next).collect()
}

/// Warns if `text`, which is not valid JSON, seems to have a comment.
pub fn undeclared_warning(text: &str) -> Option<Problem> {
    let prefixes = usual_prefixes();
    let comments = Comments { prefixes: &prefixes, are_denied: false };
    let comment = ranges(text, comments).next()?;
    let (before, comment) = (&text[..comment.start], &text[comment]);
    let prefix = comments.prefix_of(comment.as_bytes())?;
    // Do not report `;` or `--` as a comment unless it starts its line. After a value, it is more
    // likely a typing mistake, such as `;` for `,`.
    let starts_line = before.rsplit('\n').next()?.trim().is_empty();
    let line = before.matches('\n').count() + 1;
    let warning = comment_warning(line, first_line(comment), prefix, None);
    (starts_line || !matches!(prefix, ";" | "--"))
        .then(|| warning.with_kind(ProblemKind::LikelyMisread))
}
