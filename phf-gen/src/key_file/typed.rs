//! The types of a key file's keys and values, and the reading of text as those types.

use super::error::{Problem, quoted};
use super::options::KeyFile;
use crate::key::{IntegerType, Key};
use crate::kind::Kind;
use phf_core::__private::{Integer, RustStr};

/// A type that a cell can be read as.
#[derive(Clone, Copy, PartialEq)]
pub enum Scalar {
    Str,
    Char,
    Bool,
    Integer(IntegerType),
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
            "char" => Some(Self::Char),
            "bool" => Some(Self::Bool),
            _ => IntegerType::named(name).map(Self::Integer),
        }
    }

    pub fn name(self) -> &'static str {
        match self {
            Self::Str => "&'static str",
            Self::Char => "char",
            Self::Bool => "bool",
            Self::Integer(integer) => integer.name,
        }
    }

    /// Says that `text` is no key of this type.
    pub fn refusal(self, text: &str) -> String {
        format!("the key {} is not a valid `{}`", quoted(text), self.name())
    }

    pub fn parse(self, text: &str) -> Option<Key> {
        match self {
            Self::Str => Some(Key::Str(text.to_owned())),
            Self::Char => text.parse().ok().map(Key::Char),
            Self::Bool => {
                let spells = |truth: &bool| text.trim().eq_ignore_ascii_case(&truth.to_string());
                [false, true].into_iter().find(spells).map(Key::Bool)
            }
            Self::Integer(ty) => {
                integer(text.trim()).filter(|&value| ty.holds(value)).map(Key::Integer)
            }
        }
    }
}

/// A decimal number, in which leading zeros mean nothing, or one after `0x`, `0o` or `0b`.
fn integer(text: &str) -> Option<Integer> {
    let unsigned = text.strip_prefix(['-', '+']).unwrap_or(text);
    let (radix, digits) = match unsigned.split_at_checked(2) {
        Some(("0x" | "0X", digits)) => (16, digits),
        Some(("0o", digits)) => (8, digits),
        Some(("0b", digits)) => (2, digits),
        _ => (10, unsigned),
    };
    if !digits.starts_with(|first: char| first.is_digit(radix)) {
        return None;
    }
    let magnitude =
        digits.chars().filter(|&digit| digit != '_').try_fold(0u128, |sum, digit| {
            sum.checked_mul(radix.into())?.checked_add(digit.to_digit(radix)?.into())
        })?;
    Some(Integer { negative: text.starts_with('-') && magnitude > 0, magnitude })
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
        let key = Scalar::named(key_name).ok_or_else(|| {
            let remedy = "give {key-type TYPE} one of str, char, bool and the integer types";
            Problem::general(format!("{} is not a key type", quoted(key_name)), remedy)
        })?;
        let value = value_type(options)?;
        let packs_keys = key == Scalar::Str && !options.ordered;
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

    pub fn kind(&self, options: &KeyFile, has_values: bool) -> Result<Kind, Problem> {
        if !has_values && (options.value_type.is_some() || options.pack_values) {
            let remedy = "name their column with {value COLUMN}";
            return Err(Problem::general("there is an option for values, but no values", remedy));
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
