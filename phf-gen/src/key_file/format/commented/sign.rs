//! Judges one marker, such as `#`, by the text that follows it.

use crate::key_file::format::text::{BLANKS, ROWS_EXAMINED};

/// These count wherever they stand. The others are too common in data to count after a cell.
pub const USUAL_MARKERS: [&str; 2] = ["#", "//"];
pub const OTHER_MARKERS: [&str; 5] = [";", "--", "%", "!", "/*"];
/// What follows `#` in a list of C's or another language's keywords.
const DIRECTIVES: &str = "assert define elif elifdef elifndef else elseif embed endif endregion \
    error ident if ifdef ifndef import include include_next line pragma region undef warning";
/// One line may have millions of markers, so each is judged by no more characters than this.
const LETTERS_EXAMINED: usize = 200;

#[derive(Clone, Copy, PartialEq)]
pub enum Sign {
    /// `# colours we accept`
    Prose,
    /// `#dd,East Germany`, which among other entries is one that was switched off.
    Tight,
    /// `/*` and prose, up to a `*/` on a later line.
    Block,
    Data,
    Unclear,
}

/// A marker outside quotes, at the start of a line or after a blank.
#[derive(Clone, Copy)]
pub struct Place<'a> {
    pub line: usize,
    pub starts_line: bool,
    pub starts_cell: bool,
    /// The text from the marker on.
    pub rest: &'a str,
}

impl Place<'_> {
    pub fn sign(self, marker: &str, delimiters: &[char]) -> Sign {
        let mut letters = self.rest.char_indices().zip(0..);
        let end = letters.find(|&((_, letter), count)| letter == '\n' || count == LETTERS_EXAMINED);
        let text = self.rest[..end.map_or(self.rest.len(), |((at, _), _)| at)].trim_end();
        let after = text.trim_start_matches(|letter| marker.contains(letter));
        let word = after.split(|it: char| !it.is_alphanumeric() && it != '_').next().unwrap_or("");
        // The marker may be a cell of its own, as in a table of operators.
        if after.trim_start_matches(' ').starts_with(delimiters) || is_known(marker, word) {
            return Sign::Data;
        }
        let is_usual = USUAL_MARKERS.contains(&marker);
        let is_spaced = after.starts_with(BLANKS);
        if !self.starts_line {
            return match () {
                () if is_spaced && is_usual && after.contains(char::is_alphabetic) => Sign::Prose,
                () if is_usual && after.is_empty() => Sign::Unclear,
                () if is_spaced && after.contains(char::is_alphabetic) => Sign::Unclear,
                // `red #warm` has a comment; `Room #4` and a cell that starts with a marker do not.
                () if is_usual && word.starts_with(char::is_alphabetic) && !self.starts_cell => {
                    Sign::Tight
                }
                () => Sign::Data,
            };
        }
        let is_ruler =
            text.len() > 4 && !text.contains(char::is_alphanumeric) && !text.contains(delimiters);
        let is_sentence = word.is_empty() && text.split(' ').filter(is_word).nth(2).is_some();
        match () {
            () if marker == "/*" && !text.ends_with("*/") => self.block(),
            () if is_usual && (is_ruler || is_sentence || text.starts_with("#!/")) => Sign::Prose,
            () if is_spaced && after.contains(char::is_alphanumeric) => Sign::Prose,
            () if is_spaced || after.is_empty() => Sign::Unclear,
            () if !word.is_empty() && (is_usual || marker == ";") => Sign::Tight,
            () => Sign::Data,
        }
    }

    fn block(self) -> Sign {
        let mut lines = self.rest.lines().take(ROWS_EXAMINED);
        let mut inside = lines.clone().take_while(|line| !line.contains("*/"));
        let has_prose = inside.any(|line| line.trim().contains(' '));
        let is_closed = lines.any(|line| line.trim_end().ends_with("*/"));
        if has_prose && is_closed { Sign::Block } else { Sign::Data }
    }
}

/// Whether `word` after `marker` is a directive or a colour.
fn is_known(marker: &str, word: &str) -> bool {
    let is_colour = matches!(word.len(), 6 | 8) && word.chars().all(|it| it.is_ascii_hexdigit());
    marker == "#" && (is_colour || DIRECTIVES.split(' ').any(|directive| directive == word))
}

fn is_word(text: &&str) -> bool {
    !text.is_empty() && text.chars().all(char::is_alphabetic)
}
