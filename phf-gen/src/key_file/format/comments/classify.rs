//! Judges whether text that starts with a marker, such as `#`, is a comment.

use crate::key_file::format::text::{BLANKS, first_line};

/// The preprocessor directives of C and similar languages. A `#` followed by one of these words is
/// likely to be a key, not a comment.
const DIRECTIVES: &str = "assert define elif elifdef elifndef else elseif embed endif endregion \
    error ident if ifdef ifndef import include include_next line pragma region undef warning";
/// How many characters of a possible comment are examined. The limit saves time on very long lines.
const LETTERS_EXAMINED: usize = 200;

#[derive(Clone, Copy, PartialEq)]
pub enum Classification {
    /// An ordinary comment, such as `# colours we accept` or `#-----`.
    OrdinaryComment,
    /// One word directly after the comment marker, with no space, such as `#blue`. It may be a key,
    /// or an entry that was commented out.
    AttachedWord,
    /// A comment marker alone, such as `#`. It may be an empty comment, or a key in a list of
    /// operators.
    MarkerOnly,
    /// Text that starts like a comment but is probably data, such as `#if`, `//=`, or the end of
    /// `Room #4`.
    LikelyData,
}

/// A possible comment: text that starts with a marker such as `#`, at the start of a line or after
/// a space or tab.
#[derive(Clone, Copy)]
pub struct PossibleComment<'a> {
    pub line: usize,
    pub starts_line: bool,
    /// The text from the marker to the end of the line.
    pub text: &'a str,
}

impl PossibleComment<'_> {
    pub fn classify(self, marker: &str, delimiters: &[&str]) -> Classification {
        let end = self.text.char_indices().nth(LETTERS_EXAMINED);
        let text = first_line(end.map_or(self.text, |(at, _)| &self.text[..at])).trim_end();
        let after = text.trim_start_matches(|letter| marker.contains(letter));
        // If a column delimiter follows the comment marker, as in `#,hash`, the marker is a cell
        // and not a comment. Tables of operators have such cells.
        if delimiters.iter().any(|it| after.trim_start_matches(' ').starts_with(it)) {
            return Classification::LikelyData;
        }
        let word = after.split(|it: char| !it.is_alphanumeric() && it != '_').next().unwrap_or("");
        // To decide whether this is a comment, look only at the text before the next column
        // delimiter or comment marker.
        let end = delimiters.iter().chain([&marker]).filter_map(|it| after.find(it)).min();
        let cell = &after[..end.unwrap_or(after.len())];
        let is_phrase = cell.split(' ').skip(1).any(is_word);
        let has_text = after.contains(char::is_alphanumeric);
        let is_spaced = after.starts_with(BLANKS);
        if !self.starts_line {
            return match () {
                () if after.is_empty() => Classification::AttachedWord,
                () if is_spaced && has_words(cell) => Classification::OrdinaryComment,
                () if is_directive_or_colour(marker, word)
                    || !word.starts_with(char::is_alphabetic) =>
                {
                    Classification::LikelyData
                }
                () if is_phrase => Classification::OrdinaryComment,
                () => Classification::AttachedWord,
            };
        }
        let is_spaced_text = cell.trim().contains(' ') && cell.contains(char::is_alphanumeric);
        let is_ruler =
            text.len() > 4 && !has_text && !delimiters.iter().any(|it| text.contains(it));
        match () {
            () if is_ruler || text.starts_with("#!/") => Classification::OrdinaryComment,
            () if is_directive_or_colour(marker, word) => Classification::LikelyData,
            () if has_text && (is_spaced || is_phrase) => Classification::OrdinaryComment,
            () if is_spaced || after.is_empty() => Classification::MarkerOnly,
            () if !word.is_empty() || is_spaced_text => Classification::AttachedWord,
            () => Classification::LikelyData,
        }
    }
}

/// Whether `marker` and `word` form a directive such as `#if` or a colour such as `#ff0000`.
fn is_directive_or_colour(marker: &str, word: &str) -> bool {
    let is_colour = matches!(word.len(), 6 | 8) && word.chars().all(|it| it.is_ascii_hexdigit());
    marker == "#" && (is_colour || DIRECTIVES.split(' ').any(|directive| directive == word))
}

fn is_word(text: &str) -> bool {
    !text.is_empty() && text.chars().all(char::is_alphabetic)
}

/// Whether `text` contains a word, and not only numbers such as `100` or `4B`.
fn has_words(text: &str) -> bool {
    let mut pairs = text.chars().zip(text.chars().skip(1));
    pairs.any(|(before, letter)| letter.is_alphabetic() && !before.is_numeric())
}
