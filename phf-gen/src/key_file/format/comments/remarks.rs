//! Finds remarks, such as the one in `aber | but`, in a list of single words. Their marker may be
//! any punctuation, because in such a list a key with several words stands out.

use super::prefixes::Comments;
use super::undeclared::comment_warning;
use crate::key_file::error::{Problem, ProblemKind};
use crate::key_file::records::Records;

/// A list of single words may have one phrase, such as `New York`, for this many keys.
const KEYS_PER_PHRASE: usize = 10;
/// The characters that end a word.
const WORD_ENDS: [char; 4] = [' ', '\t', '|', ';'];

pub fn remark_warning(text: &str, records: &Records, comments: Comments<'_>) -> Option<Problem> {
    if comments.are_settled() || !WORD_ENDS.iter().any(|&end| text.contains(end)) {
        return None;
    }
    let (first, (marker, text)) = records.iter().find_map(|it| Some((it, remark(it.key)?)))?;
    let is_phrase = |key: &str| key.trim().contains(' ') && remark(key).is_none();
    let phrases = records.iter().filter(|record| is_phrase(record.key)).count();
    let mut warning = comment_warning(first.line, text, marker, None);
    // No option removes a remark that touches its word, so no trial can confirm the warning.
    let before = first.key.trim().strip_suffix(text)?;
    if marker.is_empty() || !(before.is_empty() || before.ends_with([' ', '\t'])) {
        warning.kind = ProblemKind::Ordinary;
    }
    let is_word_list = phrases * KEYS_PER_PHRASE <= records.len();
    is_word_list.then(|| warning.suggest(comments.confirmation("if it is data")))
}

/// If `key` is at most one word and then a remark, returns the marker and the whole remark. The
/// marker is empty if only several spaces set the remark apart.
fn remark(key: &str) -> Option<(&str, &str)> {
    let key = Some(key.trim()).filter(|key| !key.starts_with('"'))?;
    let (word, rest) = key.split_at(key.find(WORD_ENDS)?);
    let is_marker = !word.contains(char::is_alphanumeric);
    // A marker may touch the word, as in `aber: but`. But the dot in `St. Louis` is no marker.
    let stem = word.trim_end_matches(|it: char| it.is_ascii_punctuation() && !".,'".contains(it));
    let text = match rest.trim_start().starts_with(char::is_alphanumeric) {
        true if is_marker => key,
        true => key[stem.len()..].trim_start(),
        false => rest.trim_start(),
    };
    let after = text.trim_start_matches(|it: char| !it.is_alphanumeric() && !it.is_whitespace());
    let marker = &text[..text.len() - after.len()];
    // A number directly after a marker is data, as in `Room #4`.
    let has_text = after.contains(char::is_alphanumeric) && !after.starts_with(char::is_numeric);
    let is_set_apart = !marker.is_empty() || rest.starts_with("  ");
    (has_text && is_set_apart && (rest.contains(' ') || !is_marker)).then_some((marker, text))
}
