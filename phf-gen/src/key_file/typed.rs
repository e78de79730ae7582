//! Parses the text of one cell as a value of a Rust type.

use super::error::quoted;
use super::number::{Radix, integer};
use crate::key::{IntegerType, Key};
use phf_core::__private::RustStr;

/// A type that a cell can be read as.
#[derive(Clone, Copy, PartialEq)]
pub enum Scalar {
    Str,
    /// A `char`. With a radix, the cell holds a code point instead of the character itself.
    Char(Radix),
    Bool,
    Integer(IntegerType, Radix),
}

/// The type of one value column.
#[derive(Clone, Copy, PartialEq)]
pub enum ValueType {
    Scalar(Scalar),
    F32,
    F64,
    /// A Rust expression, of any type.
    Rust,
}

impl Scalar {
    pub fn named(name: &str) -> Option<Self> {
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

    pub fn invalid_key_message(self, text: &str) -> String {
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

    /// Whether `text` is a surrogate code point. Unicode lists these, but a `char` cannot hold
    /// them.
    pub fn is_surrogate(self, text: &str) -> bool {
        self.code_point(text).is_some_and(|code| (0xd800..0xe000).contains(&code))
    }

    /// Whether this type can have a radix, and none was given.
    pub fn lacks_radix(self) -> bool {
        matches!(self, Self::Char(None) | Self::Integer(_, None))
    }

    /// This type, with its numbers read in `radix`. Returns `None` for a string or a `bool`.
    pub fn with_radix(self, radix: u32) -> Option<Self> {
        match self {
            Self::Char(_) => Some(Self::Char(Some(radix))),
            Self::Integer(integer, _) => Some(Self::Integer(integer, Some(radix))),
            Self::Str | Self::Bool => None,
        }
    }
}

impl ValueType {
    pub fn named(name: &str) -> Option<Self> {
        match name {
            "f32" => Some(Self::F32),
            "f64" => Some(Self::F64),
            _ => Scalar::named(name).map(Self::Scalar),
        }
    }

    pub fn name(self) -> &'static str {
        match self {
            Self::Scalar(scalar) => scalar.name(),
            Self::F32 => "f32",
            Self::F64 => "f64",
            Self::Rust => "expression",
        }
    }

    /// Whether `text` is a valid value of this type. Unlike [`source`](Self::source), this does not
    /// copy a long string.
    pub fn accepts(self, text: &str) -> bool {
        match self {
            Self::Scalar(Scalar::Str) => true,
            Self::Rust => !text.trim().is_empty(),
            _ => self.source(text).is_some(),
        }
    }

    /// The Rust source for the value `text`, or `None` if `text` is not valid for this type.
    pub fn source(self, text: &str) -> Option<String> {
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
            Self::Rust => (!trimmed.is_empty()).then(|| trimmed.to_owned()),
        }
    }

    /// Returns Rust source that creates the float `text` by calling `from_bits`. Returns `None` if
    /// this type is not a float type.
    pub fn float_bits(self, text: &str) -> Option<String> {
        let bits = match self {
            Self::F32 => text.trim().parse::<f32>().ok()?.to_bits().into(),
            Self::F64 => text.trim().parse::<f64>().ok()?.to_bits(),
            _ => return None,
        };
        Some(format!("::core::primitive::{}::from_bits({bits})", self.name()))
    }
}
