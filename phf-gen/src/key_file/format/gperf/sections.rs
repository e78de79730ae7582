//! Splits a gperf file into its keywords and its declarations, such as `%ignore-case`.

use super::one_separator::are_keywords_below;
use crate::key_file::error::{FORMAT, Problem, Result, Setting, quoted, remedy};
use crate::key_file::options::{Format, KeyFile};

/// The gperf declarations that can be ignored, because they change only the C code that gperf
/// generates and not the result of a lookup.
const HARMLESS: &str = "7bit compare-lengths compare-strncmp enum global-table includes language \
    null-strings omit-struct-type pic readonly-tables struct-type switch";
/// The names in gperf's `%define NAME` declarations that can be ignored, because they change only
/// the C code that gperf generates.
const HARMLESS_DEFINES: &str = "class-name constants-prefix hash-function-name initializer-suffix \
    length-table-name lookup-function-name slot-name string-pool-name word-array-name";

#[derive(Default)]
pub struct Declared<'a> {
    pub delimiters: Option<&'a str>,
    /// The line of `%ignore-case`.
    pub ignore_case: Option<usize>,
}

fn is_separator(line: &str) -> bool {
    line.starts_with("%%")
}

fn is_struct(line: &str) -> bool {
    let mut words = line.split_whitespace().skip_while(|&word| word == "typedef");
    let is_name =
        |word: &str| word.starts_with(|first: char| first.is_alphabetic() || "_{".contains(first));
    words.next() == Some("struct") && words.next().is_some_and(is_name)
}

/// Returns the file's declarations, and the lines of the keywords section with their numbers.
pub fn split<'a>(
    text: &'a str,
    options: &KeyFile,
    warnings: &mut Vec<Problem>,
) -> Result<(Declared<'a>, impl Iterator<Item = (&'a str, usize)> + Clone + use<'a>)> {
    let lines = text.split('\n').zip(1..);
    let first = lines.clone().take_while(|(line, _)| !is_separator(line));
    let separators = lines.clone().filter(|(line, _)| is_separator(line)).map(|(_, number)| number);
    let has_declarations = match Vec::from_iter(separators.take(2))[..] {
        [] => false,
        [separator] => are_keywords_below(text, separator, options, warnings),
        _ => true,
    };
    let skipped = if has_declarations { first.clone().count() + 1 } else { 0 };
    let declared = declarations(first.take(skipped))?;
    Ok((declared, lines.skip(skipped).take_while(|(line, _)| !is_separator(line))))
}

fn declarations<'a>(mut lines: impl Iterator<Item = (&'a str, usize)>) -> Result<Declared<'a>> {
    let mut declared = Declared::default();
    while let Some((text, line)) = lines.find(|(text, _)| text.starts_with('%')) {
        if text.starts_with("%{") {
            lines.find(|(text, _)| text.starts_with("%}")).ok_or_else(|| {
                Problem::at(line, "this `%{` is never closed", "close it before the first `%%`")
            })?;
            continue;
        }
        declared.add(text, line).ok_or_else(|| {
            let cause = format!("the declaration {} is not known", quoted(text));
            Problem::at(line, cause, "correct it, or remove it if it does not affect lookups")
        })?;
    }
    Ok(declared)
}

impl<'a> Declared<'a> {
    /// Applies the declaration `text`. Returns `None` if it is not a known declaration.
    fn add(&mut self, text: &'a str, line: usize) -> Option<()> {
        let text = text.strip_prefix('%')?;
        let (name, rest) = text.split_at(text.find(['=', ' ', '\t']).unwrap_or(text.len()));
        // gperf treats an underscore as a hyphen.
        let is_among = |names: &str, name: &str| {
            let spelt = || name.bytes().map(|byte| if byte == b'_' { b'-' } else { byte });
            names.split(' ').any(|known| known.bytes().eq(spelt()))
        };
        match name {
            "delimiters" => {
                let list = rest.strip_prefix('=')?;
                // As in gperf, the list of delimiters ends at the first space or tab. But if the
                // list starts with a space or tab, keep all of it, because that character is meant
                // as a delimiter.
                self.delimiters =
                    list.split([' ', '\t']).next().filter(|it| !it.is_empty()).or(Some(list));
            }
            "define" if is_among(HARMLESS_DEFINES, rest.split_whitespace().next()?) => {}
            _ if is_among("ignore-case", name) && rest.trim().is_empty() => {
                self.ignore_case = Some(line)
            }
            _ if is_among(HARMLESS, name) => {}
            _ => return None,
        }
        Some(())
    }
}

/// Returns a warning if `text` looks like an input file for gperf. The `bool` is true if that is
/// nearly certain. It can be uncertain because a plain list of operators may also contain `%%` and
/// `%{`.
pub fn format_warning(text: &str) -> Option<(Problem, bool)> {
    let is_bare_separator = |line: &str| line.trim_end() == "%%";
    let separator = text.contains("%%").then(|| text.lines().position(is_bare_separator))??;
    let (mut above, below) = (text.lines().take(separator), text.lines().skip(separator + 1));
    let has_fields = |line: &str| {
        line.split_once(',').is_some_and(|(keyword, fields)| {
            keyword.contains(char::is_alphanumeric) && fields.contains(char::is_alphanumeric)
        })
    };
    let is_sure = above.clone().any(|line| is_struct(line) || line.starts_with("#include <"))
        || below.clone().find(|line| !line.trim().is_empty()).is_some_and(has_fields);
    let is_likely = separator == 0
        || above.any(|line| line.starts_with("%{") || Declared::default().add(line, 1).is_some())
        || below.clone().any(is_bare_separator);
    let remedy = remedy!["if so, use ", Setting::Format(Format::Gperf)];
    let cause = "the file looks like input for gperf";
    let warning = Problem::likely_misread(separator + 1, cause, remedy);
    (is_sure || is_likely).then(|| (warning.suggest(remedy!["if not, set ", FORMAT]), is_sure))
}
