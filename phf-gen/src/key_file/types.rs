//! Works out the types of a table, its keys and its values from the options.

use super::error::{
    IGNORE_ASCII_CASE, KEY_RADIX, KEY_TYPE, ORDERED, PACK_VALUES, Problem, RUST_VALUES, Result,
    Setting, VALUE, VALUE_RADIX, VALUE_TYPE, quoted, remedy,
};
use super::number::Radix;
use super::options::KeyFile;
use super::records::Records;
use super::typed::Scalar;
use crate::kind::Kind;

pub struct Types {
    pub key: Scalar,
    /// The type of each value column. There is at least one, even for a set.
    pub values: Vec<Scalar>,
    /// The Rust source for the table's value type. It is a tuple if there are several value
    /// columns.
    pub value_name: String,
}

/// The source of a tuple of `elements`, or of the element itself if there is only one.
pub fn tuple(elements: impl Iterator<Item = String>) -> String {
    match <[String; 1]>::try_from(Vec::from_iter(elements)) {
        Ok([only]) => only,
        Err(several) => format!("({})", several.join(", ")),
    }
}

impl Types {
    /// The types that `options` ask for. It is an error if the options contradict one another.
    pub fn of(options: &KeyFile) -> Result<Self> {
        let key_name = options.key_type.as_deref().unwrap_or("str");
        let is_key_type = |ty: &Scalar| !matches!(ty, Scalar::F32 | Scalar::F64);
        let mut key = Scalar::named(key_name).filter(is_key_type).ok_or_else(|| {
            let remedy = remedy!["set ", KEY_TYPE, " to str, char, bool or an integer type"];
            Problem::general(format!("{} is not a key type", quoted(key_name)), remedy)
        })?;
        let mut values = value_types(options)?;
        set_radix([&mut key], options.key_radix, KEY_TYPE, KEY_RADIX)?;
        set_radix(&mut values, options.value_radix, VALUE_TYPE, VALUE_RADIX)?;
        let packs_keys = key == Scalar::Str && (options.symbols || !options.ordered);
        if options.ignore_ascii_case && !packs_keys {
            let cause = "only an unordered table of strings can ignore case";
            let remedy =
                remedy!["use ", IGNORE_ASCII_CASE, " without ", ORDERED, " and ", KEY_TYPE];
            return Err(Problem::general(cause, remedy));
        }
        if options.pack_values && !(packs_keys && values == [Scalar::Str]) {
            let cause = "only an unordered map from strings to single strings can pack its values";
            let remedy = remedy!["leave out ", PACK_VALUES, ", or make the table such a map"];
            return Err(Problem::general(cause, remedy));
        }
        let value_name = match &options.value_type {
            Some(name) if options.rust_values => name.trim().to_owned(),
            _ => tuple(values.iter().map(|value| value.name().to_owned())),
        };
        Ok(Self { key, values, value_name })
    }

    pub fn kind(&self, options: &KeyFile, records: &Records) -> Result<Kind> {
        let has_values = records.width > 0;
        let wants_values = options.value_type.is_some() || options.pack_values;
        let is_symbols = options.symbols || records.are_symbols;
        if is_symbols && self.key != Scalar::Str {
            let cause = "the key type must be `str` in a `Symbols` table, because symbols are text";
            return Err(Problem::general(cause, remedy!["leave out ", KEY_TYPE]));
        }
        if is_symbols && (has_values || wants_values) {
            let cause = "the file or the options give values, but symbols have no values";
            let remedy = remedy!["leave out ", VALUE, " and the other options for values"];
            let for_json = remedy!["read only the names of a JSON object with ", Setting::Key("@")];
            return Err(Problem::general(cause, remedy).or(for_json));
        }
        if wants_values && !has_values {
            let cause = "the table needs values, but no value column was given";
            return Err(Problem::general(cause, remedy!["name their column with ", VALUE]));
        }
        Ok(match (options.ordered, self.key == Scalar::Str, has_values) {
            _ if is_symbols => Kind::Symbols,
            (true, _, true) => Kind::OrderedMap,
            (true, _, false) => Kind::OrderedSet,
            (false, true, true) if options.pack_values => Kind::StrToStrMap,
            (false, true, true) => Kind::StrMap,
            (false, true, false) => Kind::StrSet,
            (false, false, true) => Kind::Map,
            (false, false, false) => Kind::Set,
        })
    }
}

/// Sets the radix of those `scalars` that can have one. It is an error if none can.
fn set_radix<'a>(
    scalars: impl IntoIterator<Item = &'a mut Scalar>,
    radix: Radix,
    type_option: Setting,
    radix_option: Setting,
) -> Result<()> {
    let Some(radix) = radix else { return Ok(()) };
    if !matches!(radix, 2 | 8 | 10 | 16) {
        return Err(Problem::general(format!("{radix} cannot be a radix"), "use 2, 8, 10 or 16"));
    }
    let cause = "a radix was given, but only an integer or a `char` has a radix";
    let remedy = remedy!["set ", type_option, ", or leave out ", radix_option];
    let mut outcome = Err(Problem::general(cause, remedy));
    for scalar in scalars {
        if let Scalar::Char(slot) | Scalar::Integer(_, slot) = scalar {
            (*slot, outcome) = (Some(radix), Ok(()));
        }
    }
    outcome
}

fn value_types(options: &KeyFile) -> Result<Vec<Scalar>> {
    let count = options.values.len().max(1);
    let name = match (options.value_type.as_deref().map(str::trim), options.rust_values) {
        (None | Some(""), true) => {
            let cause = "the values are Rust expressions, but their type was not given";
            return Err(Problem::general(cause, remedy!["name it with ", VALUE_TYPE]));
        }
        (Some(_), true) => return Ok(vec![Scalar::Rust; count]),
        (None, false) => return Ok(vec![Scalar::Str; count]),
        (Some(name), false) => name,
    };
    let elements = match name.strip_prefix('(').and_then(|rest| rest.strip_suffix(')')) {
        Some(inside) if count > 1 => inside.trim_end().split_terminator(',').collect(),
        _ => vec![name],
    };
    if elements.len() != count {
        let cause = format!("{count} value columns cannot be read as {}", quoted(name));
        let remedy = remedy!["make ", VALUE_TYPE, " a tuple with one type for each column"];
        return Err(Problem::general(cause, remedy));
    }
    let unknown = |name| {
        let cause = format!("text cannot be read as {}, which is not a value type", quoted(name));
        Problem::general(cause, "use str, char, bool, a number type, or a tuple of these")
            .or(remedy!["add ", RUST_VALUES, " if the values are Rust expressions"])
    };
    let names = elements.into_iter().map(str::trim);
    names.map(|name| Scalar::named(name).ok_or_else(|| unknown(name))).collect()
}
