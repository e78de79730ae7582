//! The options of `KeyFile` that messages mention, as values that can be printed and applied.

use super::spelling::{Argument, Spelling};
use crate::key_file::options::{Delimiter, Format, KeyFile};

/// An option with its argument.
#[derive(Clone, Debug, PartialEq)]
pub enum Setting {
    At(String),
    Columns(usize),
    Comment(String),
    Delimiter(String),
    Format(Format),
    HeaderLine(usize),
    KeepSpaces,
    Key(&'static str),
    KeyRadix(u32),
    NoComments,
    NoHeader,
    NoQuotes,
    SkipIncomplete,
    Value(&'static str),
    ValueRadix(u32),
    Whitespace,
    /// An option that is only mentioned, because the user must remove it or choose its argument.
    Mention(&'static str, Argument<'static>),
}

pub const AT: Setting = Setting::Mention("at", Argument::Plain("POINTER"));
pub const COLUMNS: Setting = Setting::Mention("columns", Argument::Plain("N"));
pub const COMMENT: Setting = Setting::Mention("comment", Argument::Plain("PREFIX"));
pub const DELIMITER: Setting = Setting::Mention("delimiter", Argument::Plain("CHAR"));
pub const ENCODING: Setting = Setting::Mention("encoding", Argument::Plain("NAME"));
pub const FORMAT: Setting = Setting::Mention("format", Argument::Plain("FORM"));
pub const HEADER_LINE: Setting = Setting::Mention("header-line", Argument::Plain("N"));
pub const IGNORE_ASCII_CASE: Setting = Setting::Mention("ignore-ascii-case", Argument::None);
pub const KEEP_FIRST: Setting = Setting::Mention("duplicates", Argument::Choice("first"));
pub const KEEP_LAST: Setting = Setting::Mention("duplicates", Argument::Choice("last"));
pub const KEY: Setting = Setting::Mention("key", Argument::Plain("COLUMN"));
pub const KEY_RADIX: Setting = Setting::Mention("key-radix", Argument::Plain("N"));
pub const KEY_TYPE: Setting = Setting::Mention("key-type", Argument::Plain("TYPE"));
pub const ORDERED: Setting = Setting::Mention("ordered", Argument::None);
pub const PACK_VALUES: Setting = Setting::Mention("pack-values", Argument::None);
pub const PHF_PATH: Setting = Setting::Mention("phf-path", Argument::Plain("PATH"));
pub const RUST_VALUES: Setting = Setting::Mention("rust-values", Argument::None);
pub const SYMBOLS: Setting = Setting::Mention("symbols", Argument::None);
pub const VALUE: Setting = Setting::Mention("value", Argument::Plain("COLUMN"));
pub const VALUE_RADIX: Setting = Setting::Mention("value-radix", Argument::Plain("N"));
pub const VALUE_TYPE: Setting = Setting::Mention("value-type", Argument::Plain("TYPE"));

impl Setting {
    pub fn spelt(&self, spell: Spelling) -> String {
        use Argument::{Choice, Plain, Text};
        match self {
            Self::At(pointer) => spell("at", Text(pointer)),
            Self::Columns(count) => spell("columns", Plain(&count.to_string())),
            Self::Comment(prefix) => spell("comment", Text(prefix)),
            Self::Delimiter(text) if text == "\t" => spell("delimiter", Choice("tab")),
            Self::Delimiter(text) => spell("delimiter", Text(text)),
            Self::Format(format) => spell("format", Choice(&format!("{format:?}").to_lowercase())),
            Self::HeaderLine(line) => spell("header-line", Plain(&line.to_string())),
            Self::KeepSpaces => spell("keep-spaces", Argument::None),
            Self::Key(column) => spell("key", Text(column)),
            Self::KeyRadix(radix) => spell("key-radix", Plain(&radix.to_string())),
            Self::NoComments => spell("no-comments", Argument::None),
            Self::NoHeader => spell("no-header", Argument::None),
            Self::NoQuotes => spell("no-quotes", Argument::None),
            Self::SkipIncomplete => spell("skip-incomplete", Argument::None),
            Self::Value(column) => spell("value", Text(column)),
            Self::ValueRadix(radix) => spell("value-radix", Plain(&radix.to_string())),
            Self::Whitespace => spell("delimiter", Choice("whitespace")),
            Self::Mention(name, argument) => spell(name, *argument),
        }
    }

    /// Sets this option on `file`. Returns `None` for an option that is only mentioned.
    pub fn applied_to(self, mut file: KeyFile) -> Option<KeyFile> {
        Some(match self {
            Self::At(pointer) => file.at(pointer),
            Self::Columns(count) => file.columns(count),
            Self::Comment(prefix) => {
                // When the suggested prefix is `# ` (with a space), remove the user's prefix `#`.
                // Otherwise `#` would still match everything that it matched before.
                let is_replaced = |given: &String| *given != prefix && given == prefix.trim_end();
                file.comments.get_or_insert_default().retain(|given| !is_replaced(given));
                file.comment(prefix)
            }
            Self::Delimiter(delimiter) => file.delimiter_str(delimiter),
            Self::Format(format) => file.format(format),
            Self::HeaderLine(line) => file.header_line(line),
            Self::KeepSpaces => file.keep_spaces(),
            Self::Key(column) => file.key(column),
            Self::KeyRadix(radix) => file.key_radix(radix),
            Self::NoComments => file.no_comments(),
            Self::NoHeader => file.no_header(),
            Self::NoQuotes => file.no_quotes(),
            Self::SkipIncomplete => file.skip_incomplete(),
            Self::Value(column) => file.value(column),
            Self::ValueRadix(radix) => file.value_radix(radix),
            Self::Whitespace => file.delimiter_whitespace(),
            Self::Mention(..) => return None,
        })
    }
}

impl From<Delimiter<&str>> for Setting {
    fn from(delimiter: Delimiter<&str>) -> Self {
        delimiter.text().map_or(Self::Whitespace, |text| Self::Delimiter(text.to_owned()))
    }
}
