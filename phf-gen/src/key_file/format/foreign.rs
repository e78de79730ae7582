//! Detects a file that was read as one key per line, but has some other structure.

use super::comments::{Comments, remark_warning};
use super::text::{ROWS_EXAMINED, first_line};
use crate::key_file::error::{DELIMITER, KEY, Problem, ProblemKind, Setting, quoted, remedy};
use crate::key_file::options::{Delimiter, Format, KeyFile};
use crate::key_file::records::Records;
use crate::key_file::typed::Scalar;

/// The file extensions of common formats that this crate cannot read.
const EXTENSIONS: &str =
    "aff env htm html ini json5 md plist po properties ron rtf svg toml xml yaml yml";

/// Warns if `text` is the placeholder that Git LFS leaves in place of a file of any format.
pub fn lfs_pointer(text: &str) -> Option<Problem> {
    let cause = "the file looks like a Git LFS pointer, not the file that it points to";
    let confirm = remedy!["if each line is a key, use ", Setting::Format(Format::Lines)];
    let warning = Problem::likely_misread(1, cause, "if so, run `git lfs pull` to fetch the file");
    text.starts_with("version https://git-lfs.").then(|| warning.suggest(confirm))
}

/// Returns a warning if `text`, which was read as one key per line into `records`, seems to have
/// another format or to have columns. `confirm` is the option that turns the warning off. If
/// `is_format_certain` is true, the check for another format does not apply.
pub fn structure_warning(
    text: &str,
    records: &Records,
    options: &KeyFile,
    is_format_certain: bool,
    confirm: Setting,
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
    let warning = if let Some((line, cause)) = foreign.filter(|_| !is_format_certain) {
        let cause = format!("{cause}, but each whole line was read as a key");
        Problem::at(line, cause, remedy!["convert it to a list, CSV or JSON, or set ", DELIMITER])
    } else {
        let tabbed = || keys.clone().find(|(_, key)| key.contains('\t'));
        let columns = common(|key| key.contains("  ")).or_else(tabbed);
        // Remarks that an option can remove are likelier than columns.
        let remarks = remark_warning(text, records, Comments::of(options));
        if columns.is_none() || remarks.as_ref().is_some_and(Problem::warns_of_misreading) {
            return remarks;
        }
        let (line, key) = columns?;
        let delimiter = if key.contains('\t') { Delimiter::Text("\t") } else { Delimiter::Blanks };
        let remedy = remedy!["if so, use ", KEY, " with ", Setting::from(delimiter)];
        Problem::at(line, format!("the key {} looks like columns", quoted(key)), remedy)
    };
    let confirm = remedy!["if each line is a key, use ", confirm];
    Some(warning.suggest(confirm).with_kind(ProblemKind::LikelyMisread))
}

/// Names the unsupported format, such as XML, that the file's extension or contents suggest.
fn format_of(text: &str, options: &KeyFile) -> Option<String> {
    let (text, extension) = (text.trim(), options.path.extension().unwrap_or_default());
    // If the keys are numbers, a number on the first line is a key, and not a count of words.
    let key_type = options.key_type.as_deref().and_then(Scalar::named).unwrap_or(Scalar::Str);
    let is_count = key_type == Scalar::Str && first_line(text).trim_end().parse::<u32>().is_ok();
    let has_flags = |word: &str| word.split_once('/').is_some_and(|(stem, _)| is_name(stem));
    let is_dic = extension.eq_ignore_ascii_case("dic");
    let has_tags = || text.contains("</") || text.contains("/>");
    if text.starts_with('<') && text.ends_with('>') && has_tags() {
        return Some("XML or HTML".to_owned());
    }
    if is_count && (is_dic || text.lines().take(ROWS_EXAMINED).any(has_flags)) {
        return Some("a Hunspell dictionary".to_owned());
    }
    let known = EXTENSIONS.split(' ').find(|known| extension.eq_ignore_ascii_case(known))?;
    Some(format!("a .{known} file"))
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
