//! The types of a key file's keys and values, and the reading of text as those types.

use super::error::{Problem, quoted};
use super::number::{Radix, integer};
use super::options::KeyFile;
use super::records::Records;
use crate::key::{IntegerType, Key};
use crate::kind::Kind;
use phf_core::__private::RustStr;

/// A type that a cell can be read as.
#[derive(Clone, Copy, PartialEq)]
pub enum Scalar {
    Str,
    /// With a radix, the text is a code point.
    Char(Radix),
    Bool,
    Integer(IntegerType, Radix),
}

pub enum ValueType {
    Scalar(Scalar),
    F32,
    F64,
    /// The values are source, of this type.
    Rust(String),
}

pub struct Types {
    pub key: Scalar,
    pub value: ValueType,
}

impl Scalar {
    fn named(name: &str) -> Option<Self> {
        match name {
            "str" | "&str" | "&'static str" => Some(Self::Str),
            "char" => Some(Self::Char(None)),
            "bool" => Some(Self::Bool),
            _ => IntegerType::named(name).map(|integer| Self::Integer(integer, None)),
        }
    }

    pub fn name(self) -> &'static str {
        match self {
            Self::Str => "&'static str",
            Self::Char(_) => "char",
            Self::Bool => "bool",
            Self::Integer(integer, _) => integer.name,
        }
    }

    /// Says that `text` is no key of this type.
    pub fn refusal(self, text: &str) -> String {
        format!("the key {} is not a valid `{}`", quoted(text), self.name())
    }

    pub fn parse(self, text: &str) -> Option<Key> {
        match self {
            Self::Str => Some(Key::Str(text.to_owned())),
            Self::Char(None) => text.parse().ok().map(Key::Char),
            Self::Char(_) => char::from_u32(self.code_point(text)?).map(Key::Char),
            Self::Bool => {
                let spells = |truth: &bool| text.trim().eq_ignore_ascii_case(&truth.to_string());
                [false, true].into_iter().find(spells).map(Key::Bool)
            }
            Self::Integer(ty, radix) => {
                integer(text.trim(), radix).filter(|&value| ty.holds(value)).map(Key::Integer)
            }
        }
    }

    fn code_point(self, text: &str) -> Option<u32> {
        let Self::Char(radix @ Some(_)) = self else { return None };
        integer(text.trim(), radix).filter(|it| !it.negative)?.magnitude.try_into().ok()
    }

    /// Whether `text` is one of the code points that Unicode lists, and no `char` can hold.
    pub fn is_surrogate(self, text: &str) -> bool {
        self.code_point(text).is_some_and(|code| (0xd800..0xe000).contains(&code))
    }

    /// Whether a radix would change what text means, and none was given.
    pub fn lacks_radix(self) -> bool {
        matches!(self, Self::Char(None) | Self::Integer(_, None))
    }

    /// `None` if the type has no use for a radix.
    fn with_radix(self, radix: u32) -> Option<Self> {
        match self {
            Self::Char(_) => Some(Self::Char(Some(radix))),
            Self::Integer(integer, _) => Some(Self::Integer(integer, Some(radix))),
            Self::Str | Self::Bool => None,
        }
    }
}

impl ValueType {
    pub fn name(&self) -> &str {
        match self {
            Self::Scalar(scalar) => scalar.name(),
            Self::F32 => "f32",
            Self::F64 => "f64",
            Self::Rust(name) => name,
        }
    }

    /// Whether `text` has a [`source`](Self::source). Does not copy a long text to find out.
    pub fn accepts(&self, text: &str) -> bool {
        match self {
            Self::Scalar(Scalar::Str) => true,
            Self::Rust(_) => !text.trim().is_empty(),
            _ => self.source(text).is_some(),
        }
    }

    /// The source for the value `text`.
    pub fn source(&self, text: &str) -> Option<String> {
        let trimmed = text.trim();
        match self {
            Self::Scalar(Scalar::Str) => Some(RustStr(text).to_string()),
            Self::Scalar(scalar) => scalar.parse(text).map(|value| value.to_string()),
            Self::F32 => trimmed
                .parse()
                .ok()
                .filter(|value: &f32| value.is_finite())
                .map(|value| format!("{value:?}")),
            Self::F64 => trimmed
                .parse()
                .ok()
                .filter(|value: &f64| value.is_finite())
                .map(|value| format!("{value:?}")),
            Self::Rust(_) => (!trimmed.is_empty()).then(|| trimmed.to_owned()),
        }
    }
}

impl Types {
    /// The types that `options` ask for, if the options agree with one another.
    pub fn of(options: &KeyFile) -> Result<Self, Problem> {
        let key_name = options.key_type.as_deref().unwrap_or("str");
        let mut key = Scalar::named(key_name).ok_or_else(|| {
            let remedy = "give {key-type TYPE} one of str, char, bool and the integer types";
            Problem::general(format!("{} is not a key type", quoted(key_name)), remedy)
        })?;
        let mut value = value_type(options)?;
        if let Some(radix) = options.key_radix {
            key = in_radix(Some(key), radix, "set {key-type TYPE}, or leave out {key-radix N}")?;
        }
        if let Some(radix) = options.value_radix {
            let scalar = if let ValueType::Scalar(scalar) = value { Some(scalar) } else { None };
            let remedy = "set {value-type TYPE}, or leave out {value-radix N}";
            value = ValueType::Scalar(in_radix(scalar, radix, remedy)?);
        }
        let packs_keys = key == Scalar::Str && (options.symbols || !options.ordered);
        if options.ignore_ascii_case && !packs_keys {
            let remedy = "use {ignore-ascii-case} without {ordered} and {key-type TYPE}";
            return Err(Problem::general(
                "only an unordered table of strings can ignore case",
                remedy,
            ));
        }
        if options.pack_values && !(packs_keys && matches!(value, ValueType::Scalar(Scalar::Str))) {
            let remedy =
                "use {pack-values} without {ordered}, {key-type TYPE} and {value-type TYPE}";
            return Err(Problem::general(
                "only an unordered map from text to text can pack its values",
                remedy,
            ));
        }
        Ok(Self { key, value })
    }

    pub fn kind(&self, options: &KeyFile, records: &Records) -> Result<Kind, Problem> {
        let has_values = records.has_values;
        if options.symbols || records.are_symbols {
            return match (
                self.key,
                has_values || options.value_type.is_some() || options.pack_values,
            ) {
                (Scalar::Str, false) => Ok(Kind::Symbols),
                (Scalar::Str, true) => Err(Problem::general(
                    "symbols have no values",
                    "leave out {value COLUMN}, or take a JSON object's names with {key @}",
                )),
                _ => Err(Problem::general("symbols are text", "leave out {key-type TYPE}")),
            };
        }
        if !has_values && (options.value_type.is_some() || options.pack_values) {
            let remedy = "name their column with {value COLUMN}";
            return Err(Problem::general(
                "the table is to have values, but there are none",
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

fn in_radix(scalar: Option<Scalar>, radix: u32, remedy: &'static str) -> Result<Scalar, Problem> {
    if !matches!(radix, 2 | 8 | 10 | 16) {
        return Err(Problem::general(format!("{radix} cannot be a radix"), "use 2, 8, 10 or 16"));
    }
    let scalar = scalar.and_then(|scalar| scalar.with_radix(radix));
    scalar.ok_or_else(|| Problem::general("only an integer or a `char` has a radix", remedy))
}

fn value_type(options: &KeyFile) -> Result<ValueType, Problem> {
    match (options.value_type.as_deref().map(str::trim), options.rust_values) {
        (None | Some(""), true) => {
            Err(Problem::general("the type of the expressions is not known", "name it with {value-type TYPE}"))
        }
        (Some(name), true) => Ok(ValueType::Rust(name.to_owned())),
        (None, false) => Ok(ValueType::Scalar(Scalar::Str)),
        (Some("f32"), false) => Ok(ValueType::F32),
        (Some("f64"), false) => Ok(ValueType::F64),
        (Some(name), false) => Scalar::named(name).map(ValueType::Scalar).ok_or_else(|| {
            let remedy = "use str, char, bool or a number type, or add {rust-values} if they are Rust expressions";
            Problem::general(format!("text cannot be read as {}", quoted(name)), remedy)
        }),
    }
}
