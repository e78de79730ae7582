//! Works out the types of a table, its keys and its values from the options.

use super::error::{Problem, quoted};
use super::options::KeyFile;
use super::records::Records;
use super::typed::{Scalar, ValueType};
use crate::kind::Kind;

pub struct Types {
    pub key: Scalar,
    /// The type of each value column. There is at least one, even for a set.
    pub values: Vec<ValueType>,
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
    pub fn of(options: &KeyFile) -> Result<Self, Problem> {
        let key_name = options.key_type.as_deref().unwrap_or("str");
        let mut key = Scalar::named(key_name).ok_or_else(|| {
            let remedy = "set {key-type TYPE} to str, char, bool or an integer type";
            Problem::general(format!("{} is not a key type", quoted(key_name)), remedy)
        })?;
        let mut values = value_types(options)?;
        if let Some(radix) = options.key_radix {
            let remedy = "set {key-type TYPE}, or leave out {key-radix N}";
            set_radix([&mut key], radix, remedy)?;
        }
        if let Some(radix) = options.value_radix {
            let scalars = values.iter_mut().filter_map(|value| match value {
                ValueType::Scalar(scalar) => Some(scalar),
                _ => None,
            });
            set_radix(scalars, radix, "set {value-type TYPE}, or leave out {value-radix N}")?;
        }
        let packs_keys = key == Scalar::Str && (options.symbols || !options.ordered);
        if options.ignore_ascii_case && !packs_keys {
            let remedy = "use {ignore-ascii-case} without {ordered} and {key-type TYPE}";
            return Err(Problem::general(
                "only an unordered table of strings can ignore case",
                remedy,
            ));
        }
        if options.pack_values && !(packs_keys && values == [ValueType::Scalar(Scalar::Str)]) {
            let remedy = "use {pack-values} with one value column, and without {ordered}, \
                          {key-type TYPE} and {value-type TYPE}";
            return Err(Problem::general(
                "only an unordered map with string keys and string values can pack its values",
                remedy,
            ));
        }
        let value_name = match &options.value_type {
            Some(name) if options.rust_values => name.trim().to_owned(),
            _ => tuple(values.iter().map(|value| value.name().to_owned())),
        };
        Ok(Self { key, values, value_name })
    }

    pub fn kind(&self, options: &KeyFile, records: &Records) -> Result<Kind, Problem> {
        let has_values = records.width > 0;
        if options.symbols || records.are_symbols {
            return match (
                self.key,
                has_values || options.value_type.is_some() || options.pack_values,
            ) {
                (Scalar::Str, false) => Ok(Kind::Symbols),
                (Scalar::Str, true) => Err(Problem::general(
                    "the file or the options give values, but symbols have no values",
                    "leave out {value COLUMN} and the other options for values, or read only \
                     the names of a JSON object with {key @}",
                )),
                _ => Err(Problem::general(
                    "the key type must be `str` in a `Symbols` table, because symbols are text",
                    "leave out {key-type TYPE}",
                )),
            };
        }
        if !has_values && (options.value_type.is_some() || options.pack_values) {
            let remedy = "name their column with {value COLUMN}";
            return Err(Problem::general(
                "the table needs values, but no value column was given",
                remedy,
            ));
        }
        Ok(match (options.ordered, self.key == Scalar::Str, has_values) {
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
    radix: u32,
    remedy: &'static str,
) -> Result<(), Problem> {
    if !matches!(radix, 2 | 8 | 10 | 16) {
        return Err(Problem::general(format!("{radix} cannot be a radix"), "use 2, 8, 10 or 16"));
    }
    let mut outcome = Err(Problem::general(
        "a radix was given, but only an integer or a `char` has a radix",
        remedy,
    ));
    for scalar in scalars {
        if let Some(changed) = scalar.with_radix(radix) {
            (*scalar, outcome) = (changed, Ok(()));
        }
    }
    outcome
}

fn value_types(options: &KeyFile) -> Result<Vec<ValueType>, Problem> {
    let count = options.values.len().max(1);
    let name = match (options.value_type.as_deref().map(str::trim), options.rust_values) {
        (None | Some(""), true) => {
            let remedy = "name it with {value-type TYPE}";
            return Err(Problem::general(
                "the values are Rust expressions, but their type was not given",
                remedy,
            ));
        }
        (Some(_), true) => return Ok(vec![ValueType::Rust; count]),
        (None, false) => return Ok(vec![ValueType::Scalar(Scalar::Str); count]),
        (Some(name), false) => name,
    };
    let elements = match name.strip_prefix('(').and_then(|rest| rest.strip_suffix(')')) {
        Some(inside) if count > 1 => inside.trim_end().split_terminator(',').collect(),
        _ => vec![name],
    };
    if elements.len() != count {
        let cause = format!("{count} value columns cannot be read as {}", quoted(name));
        let remedy = "make {value-type TYPE} a tuple with one type for each column";
        return Err(Problem::general(cause, remedy));
    }
    let remedy = "use str, char, bool or a number type, or a tuple of these with one value column \
                  for each; or add {rust-values} if the values are Rust expressions";
    let unknown = |name| {
        Problem::general(
            format!("text cannot be read as {}, which is not a supported value type", quoted(name)),
            remedy,
        )
    };
    let names = elements.into_iter().map(str::trim);
    names.map(|name| ValueType::named(name).ok_or_else(|| unknown(name))).collect()
}
