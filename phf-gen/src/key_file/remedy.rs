//! The suggested fixes in error and warning messages, and the options that those fixes mention.

use super::options::{Format, KeyFile};

/// One suggested fix in an error or a warning, such as `if so, use {delimiter whitespace}`.
///
/// An option is written as `{name}` or `{name argument}`, because a command, a build script and a
/// macro spell it differently.
#[derive(Clone, Debug)]
pub struct Remedy {
    pub text: &'static str,
    /// The value that replaces a placeholder in this fix's text. The placeholder is `$` for a
    /// string, as in `{comment $}`, or `#` for a number, as in `{columns #}`.
    pub argument: Box<str>,
    /// What happened when the file was read again with the suggested options. Empty if there is
    /// nothing to say.
    pub effect: String,
}

/// The argument of an option that a message suggests, such as `16` in `{key-radix 16}`.
#[derive(Clone, Copy)]
pub enum Argument<'a> {
    None,
    /// An argument that is printed without quotes: a number, or a placeholder such as `COLUMN`.
    Plain(&'a str),
    Choice(&'a str),
    Text(&'a str),
}

/// Writes an option in the syntax of the command, of a build script or of the macro.
pub type Spelling = fn(&str, Argument<'_>) -> String;

impl Remedy {
    fn option<'a>(&'a self, inside_braces: &'a str) -> (&'a str, Argument<'a>) {
        let (name, argument) = inside_braces.split_once(' ').unwrap_or((inside_braces, ""));
        let argument = match argument {
            "" => Argument::None,
            "$" => Argument::Text(&self.argument),
            "#" => Argument::Plain(&self.argument),
            "@" => Argument::Text(argument),
            _ if argument.starts_with(char::is_lowercase) => Argument::Choice(argument),
            _ => Argument::Plain(argument),
        };
        (name, argument)
    }

    pub fn spelt(&self, spell: Spelling) -> String {
        let pieces = self.text.split(['{', '}']).enumerate().map(|(position, piece)| {
            let (name, argument) = self.option(piece);
            if position % 2 == 0 { piece.to_owned() } else { spell(name, argument) }
        });
        let effect = (!self.effect.is_empty()).then(|| format!(" ({})", self.effect));
        pieces.chain(effect).collect()
    }

    /// Returns a copy of `file` with the options that this fix suggests. Returns `None` if the fix
    /// cannot be applied automatically, because the user must edit the file or fill in a
    /// placeholder.
    pub fn applied_to(&self, file: &KeyFile) -> Option<KeyFile> {
        let mut options = self.text.split(['{', '}']).skip(1).step_by(2).map(|it| self.option(it));
        let first = set(file.clone(), options.next()?)?;
        options.try_fold(first, set)
    }
}

/// Sets `option` on `file`. Returns `None` if the argument is a placeholder, or the option is not
/// one that can be tested automatically.
fn set(mut file: KeyFile, option: (&str, Argument<'_>)) -> Option<KeyFile> {
    use Argument::{Choice, Plain, Text};
    Some(match option {
        ("at", Text(pointer)) => file.at(pointer),
        ("columns", Plain(count)) => file.columns(count.parse().ok()?),
        ("comment", Text(prefix)) => {
            // When the suggested prefix is `# ` (with a space), remove the user's prefix `#`.
            // Otherwise `#` would still match everything that it matched before.
            let is_replaced = |given: &String| given != prefix && given == prefix.trim_end();
            file.comments.get_or_insert_default().retain(|given| !is_replaced(given));
            file.comment(prefix)
        }
        ("delimiter", Choice("whitespace")) => file.delimiter_whitespace(),
        ("delimiter", Choice("tab")) => file.delimiter('\t'),
        ("delimiter", Text(delimiter)) => file.delimiter(delimiter.parse().ok()?),
        ("format", Choice("csv")) => file.format(Format::Csv),
        ("format", Choice("gperf")) => file.format(Format::Gperf),
        ("format", Choice("json")) => file.format(Format::Json),
        ("format", Choice("lines")) => file.format(Format::Lines),
        ("header-line", Plain(line)) => file.header_line(line.parse().ok()?),
        ("keep-spaces", _) => file.keep_spaces(),
        ("key", Text(column)) => file.key(column),
        ("key-radix", Plain(radix)) => file.key_radix(radix.parse().ok()?),
        ("no-comments", _) => file.no_comments(),
        ("no-header", _) => file.no_header(),
        ("no-quotes", _) => file.no_quotes(),
        ("skip-incomplete", _) => file.skip_incomplete(),
        ("value", Text(column)) => file.value(column),
        ("value-radix", Plain(radix)) => file.value_radix(radix.parse().ok()?),
        _ => return None,
    })
}
