//! Detects a file that was read as one key per line, but has some other structure.

use super::text::{ROWS_EXAMINED, first_line};
use crate::key_file::error::{Problem, quoted};
use crate::key_file::options::KeyFile;
use crate::key_file::records::Records;

/// The file extensions of common formats that this crate cannot read.
const EXTENSIONS: &str =
    "aff env htm html ini json5 md plist po properties ron rtf svg toml xml yaml yml";
const CONVERT: &str = "if the lines are not keys, convert the file to a list, CSV or JSON, or \
                       split its lines with {delimiter CHAR}";

/// Warns if `text` is the placeholder that Git LFS leaves in place of a file of any format.
pub fn lfs_pointer(text: &str) -> Option<Problem> {
    let cause = "the file looks like a Git LFS pointer, not the file that it points to";
    let remedy = "if it is a Git LFS pointer, run `git lfs pull` to fetch the real file; if each \
                  line is a key, use {format lines}";
    text.starts_with("version https://git-lfs.").then(|| Problem::likely_misread(1, cause, remedy))
}

/// Returns a warning if `text`, which was read as one key per line into `records`, seems to have
/// another format or to have columns. `confirm` is the advice on how to turn the warning off. If
/// `is_format_certain` is true, only the check for columns applies.
pub fn structure_warning(
    text: &str,
    records: &Records,
    options: &KeyFile,
    is_format_certain: bool,
    confirm: &'static str,
) -> Option<Problem> {
    let keys = records.iter().map(|record| (record.line, record.key.trim()));
    let is_comment = |key: &str| key.starts_with(['#', ';', '!']) && key.contains(' ');
    let sample = Vec::from_iter(keys.clone().filter(|it| !is_comment(it.1)).take(ROWS_EXAMINED));
    // Returns the first key in `sample` that passes `test`, but only if at least half of the keys
    // in `sample` pass.
    let common = |test: fn(&str) -> bool| {
        let mut found = sample.iter().copied().filter(|(_, key)| test(key));
        (2 * found.clone().count() >= sample.len()).then(|| found.next()).flatten()
    };
    let by_line = |(line, key), what: &str| (line, format!("{} looks like {what}", quoted(key)));
    let foreign = (common(is_setting_or_item).map(|it| by_line(it, "YAML, TOML or a setting")))
        .or_else(|| Some((1, format!("the file looks like {}", format_of(text, options)?))));
    if let Some((line, cause)) = foreign.filter(|_| !is_format_certain) {
        let cause = format!("{cause}, but each whole line was read as a key");
        return Some(Problem::likely_misread(line, cause, CONVERT).suggest(confirm, ""));
    }
    let tabbed = || keys.clone().find(|(_, key)| key.contains('\t'));
    let (line, key) = common(|key| key.contains("  ")).or_else(tabbed)?;
    let remedy =
        "if the file has columns, use {key COLUMN} with {delimiter whitespace} or {delimiter tab}";
    Some(
        Problem::likely_misread(
            line,
            format!("the key {} looks like columns", quoted(key)),
            remedy,
        )
        .suggest(confirm, ""),
    )
}

/// Names the unsupported format, such as XML, that the file's extension or contents suggest.
fn format_of(text: &str, options: &KeyFile) -> Option<String> {
    let (text, extension) = (text.trim(), options.path.extension().unwrap_or_default());
    let is_count = first_line(text).trim_end().parse::<u32>().is_ok();
    let has_flags = |word: &str| word.split_once('/').is_some_and(|(stem, _)| is_name(stem));
    let is_dic = extension.eq_ignore_ascii_case("dic");
    match () {
        () if text.starts_with('<')
            && text.ends_with('>')
            && (text.contains("</") || text.contains("/>")) =>
        {
            Some("XML or HTML".to_owned())
        }
        () if is_count && (is_dic || text.lines().take(ROWS_EXAMINED).any(has_flags)) => {
            Some("a Hunspell dictionary".to_owned())
        }
        () => {
            let known =
                EXTENSIONS.split(' ').find(|known| extension.eq_ignore_ascii_case(known))?;
            Some(format!("a .{known} file"))
        }
    }
}

/// Whether `line` has a form such as `a=1`, `a: 1`, `a:`, `[section]`, `- a` or `"a",`.
fn is_setting_or_item(line: &str) -> bool {
    let is_between = |start, end| {
        line.strip_prefix(start).and_then(|rest| rest.strip_suffix(end)).is_some_and(is_name)
    };
    let assigns =
        |(name, value): (&str, &str)| is_name(name) && !value.trim_matches('=').is_empty();
    let maps =
        |(name, value): (&str, &str)| is_name(name) && (value.is_empty() || value.starts_with(' '));
    line.split_once('=').is_some_and(assigns)
        || line.split_once(':').is_some_and(maps)
        || line.starts_with("- ")
        || is_between("[", "]")
        || is_between("\"", "\",")
}

fn is_name(text: &str) -> bool {
    let text = text.trim_end().trim_matches('"');
    text.contains(char::is_alphabetic)
        && text.chars().all(|it| it.is_alphanumeric() || "_-. ".contains(it))
}
