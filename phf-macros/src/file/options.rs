//! Reads the arguments of `file(..)`: a path, and options named after `KeyFile`'s methods.

use crate::parse::{error_at, fragment, inside, is_punct, stream};
use phf_gen::Kind;
use phf_gen::key_file::KeyFile;
use phf_gen::option_words::{DUPLICATES, FORMATS, choose, delimiter};
use proc_macro2::{Delimiter, TokenTree};
use syn::{Lit, LitStr};

/// The `KeyFile` method that sets an option. There is a variant for each kind of argument.
#[derive(Clone, Copy)]
enum Setter {
    Flag(fn(KeyFile) -> KeyFile),
    Text(fn(KeyFile, String) -> KeyFile),
    /// The option takes an array of strings or numbers.
    List(fn(KeyFile, Vec<String>) -> KeyFile),
    /// The option's argument must be parsed. Holds a description of the valid arguments and an
    /// example, both for error messages, and a function that returns `None` for an invalid
    /// argument.
    Parsed(&'static str, &'static str, fn(KeyFile, &str) -> Option<KeyFile>),
}

const RADIXES: &str = "the number 2, 8, 10 or 16";
const OPTIONS: [(&str, Setter); 20] = [
    ("key", Setter::Text(KeyFile::key)),
    ("value", Setter::Text(KeyFile::value)),
    ("values", Setter::List(KeyFile::values)),
    ("key_radix", Setter::Parsed(RADIXES, "16", |file, it| Some(file.key_radix(it.parse().ok()?)))),
    (
        "value_radix",
        Setter::Parsed(RADIXES, "16", |file, it| Some(file.value_radix(it.parse().ok()?))),
    ),
    ("rust_values", Setter::Flag(KeyFile::rust_values)),
    ("duplicates", Setter::Parsed("\"first\", \"last\" or \"error\"", "\"first\"", duplicates)),
    ("skip_incomplete", Setter::Flag(KeyFile::skip_incomplete)),
    (
        "format",
        Setter::Parsed("\"lines\", \"csv\", \"tsv\", \"json\" or \"gperf\"", "\"csv\"", format),
    ),
    ("encoding", Setter::Text(KeyFile::encoding)),
    ("delimiter", Setter::Text(delimiter)),
    ("delimiter_whitespace", Setter::Flag(KeyFile::delimiter_whitespace)),
    ("columns", Setter::Parsed("the number of columns, which must be at least 1", "2", columns)),
    ("comment", Setter::Text(KeyFile::comment)),
    ("no_comments", Setter::Flag(KeyFile::no_comments)),
    ("at", Setter::Text(KeyFile::at)),
    ("no_header", Setter::Flag(KeyFile::no_header)),
    ("header_line", Setter::Parsed("a line number, where the first line is 1", "3", header_line)),
    ("keep_spaces", Setter::Flag(KeyFile::keep_spaces)),
    ("no_quotes", Setter::Flag(KeyFile::no_quotes)),
];
/// The methods of `KeyFile` that `file(..)` rejects, because the table's declared type sets them.
const SET_BY_TABLE_TYPE: [&str; 6] =
    ["symbols", "key_type", "value_type", "pack_values", "ignore_ascii_case", "ordered"];
/// Pairs of options that cannot be used together, because one would undo the other.
const CONFLICTING_OPTIONS: [[&str; 2]; 4] = [
    ["value", "values"],
    ["comment", "no_comments"],
    ["header_line", "no_header"],
    ["delimiter", "delimiter_whitespace"],
];

pub struct Call {
    pub path: LitStr,
    pub file: KeyFile,
    pub has_rust_values: bool,
}

impl Call {
    pub fn parse(call: &[TokenTree], kind: Kind) -> syn::Result<Self> {
        let arguments = inside(call.get(1), Delimiter::Parenthesis).unwrap_or_default();
        let mut arguments = arguments.split(|token| is_punct(Some(token), ','));
        let first = arguments.next().unwrap_or_default();
        let path: LitStr = syn::parse2(stream(first)).map_err(|_| {
            let message = "expected the file's path as a string literal; write \
                           `file(\"data/keys.csv\", key = \"name\")`";
            error_at(if first.is_empty() { call } else { first }, message)
        })?;
        let (mut file, mut given) = (KeyFile::new(path.value()), Vec::new());
        for option in arguments.filter(|option| !option.is_empty()) {
            let (name, setter) = find_option(&option[..1], kind, &given)?;
            given.push(name);
            file = set(file, name, setter, option)?;
        }
        Ok(Self { path, file, has_rust_values: given.contains(&"rust_values") })
    }

    pub fn error_on(&self, line: usize, message: &str) -> syn::Error {
        syn::Error::new(self.path.span(), format!("{}:{line}: {message}", self.path.value()))
    }
}

/// Finds the option that `token` names. It is an error if the option does not suit the table, or
/// conflicts with an option that was `given` earlier.
fn find_option(
    token: &[TokenTree],
    kind: Kind,
    given: &[&str],
) -> syn::Result<(&'static str, Setter)> {
    let name = &*stream(token).to_string();
    let conflicts = |other: &&&str| {
        CONFLICTING_OPTIONS.iter().any(|&it| it == [name, other] || it == [other, name])
    };
    let message = match (OPTIONS.iter().find(|it| it.0 == name), given.iter().find(conflicts)) {
        _ if SET_BY_TABLE_TYPE.contains(&name) => {
            "cannot be set in `file(..)`, because this setting follows from the declared type of \
             the table; remove the option, and change the table's type if needed"
                .to_owned()
        }
        (None, _) => {
            let names = OPTIONS.map(|it| it.0).join("`, `");
            format!("is no option that `file(..)` accepts; use one of these options: `{names}`")
        }
        (_, Some(other)) => format!("cannot be used together with `{other}`; remove one of them"),
        _ if name == "value" && given.contains(&name) => {
            "is given twice; to read several columns as a tuple, write `values = [\"a\", \"b\"]`"
                .to_owned()
        }
        _ if name != "comment" && given.contains(&name) => {
            "is given twice; remove one of them".to_owned()
        }
        _ if kind.is_set()
            && matches!(name, "value" | "values" | "value_radix" | "rust_values") =>
        {
            "applies to the values of a map, but a set has none; remove this option, or declare \
             the table as a map"
                .to_owned()
        }
        _ if kind == Kind::StrToStrMap && name == "rust_values" => {
            "reads the values as Rust expressions, but a `StrToStrMap` stores only plain text; \
             remove this option, or declare the table as `StrMap<&str>`"
                .to_owned()
        }
        (Some(&option), None) => return Ok(option),
    };
    Err(error_at(token, format!("`{name}` {message}")))
}

fn set(file: KeyFile, name: &str, setter: Setter, option: &[TokenTree]) -> syn::Result<KeyFile> {
    let text = is_punct(option.get(1), '=').then(|| text(&option[2..])).flatten();
    let (file, usage) = match setter {
        Setter::Flag(set) => {
            let is_on = option.len() == 1 || text.as_deref() == Some("true");
            (
                is_on.then(|| set(file)),
                format!("takes no value; write only `{name}` to turn it on, or remove it"),
            )
        }
        Setter::Text(set) => {
            (text.map(|text| set(file, text)), format!("takes a string; write `{name} = \"..\"`"))
        }
        Setter::List(set) => {
            let list = is_punct(option.get(1), '=').then(|| list(&option[2..])).flatten();
            let usage = format!("takes a list of columns; write `{name} = [\"a\", \"b\"]`");
            (list.map(|list| set(file, list)), usage)
        }
        Setter::Parsed(expected, example, set) => (
            text.and_then(|text| set(file, &text)),
            format!("takes {expected}; for example, write `{name} = {example}`"),
        ),
    };
    file.ok_or_else(|| error_at(option, format!("`{name}` {usage}")))
}

/// The elements of an array, as text. Returns `None` unless `tokens` are a non-empty array.
fn list(tokens: &[TokenTree]) -> Option<Vec<String>> {
    if let Some(inner) = fragment(tokens) {
        return list(&inner);
    }
    let inner = inside(tokens.first().filter(|_| tokens.len() == 1), Delimiter::Bracket)?;
    let elements = inner.split(|token| is_punct(Some(token), ',')).filter(|it| !it.is_empty());
    elements.map(text).collect::<Option<Vec<_>>>().filter(|list| !list.is_empty())
}

/// Converts an option's argument to the text that the `phf` command would take. The argument is a
/// literal, a range such as `2..`, or a variant such as `Format::Csv`.
fn text(tokens: &[TokenTree]) -> Option<String> {
    if let Some(inner) = fragment(tokens) {
        return text(&inner);
    }
    match tokens {
        [from, first, second] if is_punct(Some(first), '.') && is_punct(Some(second), '.') => {
            Some(text(std::slice::from_ref(from))? + "..")
        }
        [.., TokenTree::Ident(kind), _, colon, TokenTree::Ident(variant)]
            if is_punct(Some(colon), ':') && (kind == "Format" || kind == "Duplicates") =>
        {
            Some(variant.to_string().to_lowercase())
        }
        _ => match syn::parse2(stream(tokens)).ok()? {
            Lit::Str(text) => Some(text.value()),
            Lit::Char(letter) => Some(letter.value().into()),
            Lit::Int(number) => Some(number.base10_digits().to_owned()),
            Lit::Bool(boolean) => Some(boolean.value.to_string()),
            _ => None,
        },
    }
}

fn duplicates(file: KeyFile, choice: &str) -> Option<KeyFile> {
    Some(file.duplicates(choose(DUPLICATES, choice)?))
}

fn format(file: KeyFile, choice: &str) -> Option<KeyFile> {
    Some(file.format(choose(FORMATS, choice)?))
}

fn columns(file: KeyFile, text: &str) -> Option<KeyFile> {
    Some(file.columns(positive(text)?))
}

fn header_line(file: KeyFile, text: &str) -> Option<KeyFile> {
    Some(file.header_line(positive(text)?))
}

fn positive(text: &str) -> Option<usize> {
    text.parse().ok().filter(|&number| number > 0)
}
