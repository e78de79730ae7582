//! Finds the keywords section of a gperf file that has only one `%%` separator instead of two.

use super::fields::without_comments;
use crate::key_file::error::{Problem, Setting, remedy};
use crate::key_file::options::{Header, KeyFile};

/// Whether the keywords of a gperf file are below its only `%%`, which is on line `separator`. A
/// full file has three sections: declarations, keywords and functions. With one `%%`, either the
/// first or the last section is missing. gperf's command line says which, but this function has
/// only the file. It adds a warning if it has to guess.
pub fn are_keywords_below(
    text: &str,
    separator: usize,
    options: &KeyFile,
    warnings: &mut Vec<Problem>,
) -> bool {
    let lines = text.split('\n');
    let (above, below) = (
        Section::of(lines.clone().take(separator - 1)),
        Section::of(lines.clone().skip(separator)),
    );
    let has_directive = lines.take(separator - 1).any(|line| line.starts_with('%'));
    let declares_struct = above.has_struct && above.has_statement && !below.has_statement;
    if has_directive || above.is_empty || declares_struct || options.skipped_lines() >= separator {
        return true;
    }
    let is_list = !above.has_statement && (below.has_statement || below.is_empty);
    if is_list || options.header != Header::Detect {
        return false;
    }
    let is_below =
        above.has_statement && (above.has_struct || !(below.has_statement || below.is_empty));
    let side = if is_below { "below" } else { "above" };
    let cause = format!(
        "with only one `%%`, the keywords could be on either side, and were read from {side} it"
    );
    let remedy = remedy!["if they are below it, use ", Setting::HeaderLine(separator)];
    let other = remedy!["if they are above it, use ", Setting::NoHeader];
    warnings.push(Problem::likely_misread(separator, cause, remedy).suggest(other));
    is_below
}

/// A summary of the lines above or below the `%%` of a gperf file. Comments are ignored.
struct Section {
    is_empty: bool,
    has_struct: bool,
    /// Whether some line ends in a semicolon, as a C statement or declaration does.
    has_statement: bool,
}

impl Section {
    fn of<'a>(lines: impl Iterator<Item = &'a str>) -> Self {
        let mut section = Self { is_empty: true, has_struct: false, has_statement: false };
        let mut in_comment = false;
        for line in lines.map(str::trim) {
            in_comment |= line.starts_with("/* ")
                || line.starts_with("/**")
                || (line == "/*" && section.is_empty);
            if !in_comment && !line.is_empty() && !line.starts_with('#') && !line.starts_with("// ")
            {
                let code = without_comments(line);
                section.is_empty = false;
                section.has_struct |= code.split([' ', '\t', '{']).any(|word| word == "struct");
                section.has_statement |=
                    code.len() > 1 && code.trim_end_matches([' ', '}']).ends_with(';');
            }
            in_comment &= !line.contains("*/");
        }
        // A `/*` that is never closed is a keyword, not a comment.
        section.is_empty &= !in_comment;
        section
    }
}
