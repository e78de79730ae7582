//! Parses the text of one cell as a value of a Rust type.

use super::error::quoted;
use super::number::{Radix, integer};
use crate::key::{IntegerType, Key};
use phf_engine::literal::RustStr;

/// A type that a cell can be read as.
#[derive(Clone, Copy, PartialEq)]
pub enum Scalar {
    Str,
    /// A `char`. With a radix, the cell holds a code point instead of the character itself.
    Char(Radix),
    Bool,
    Integer(IntegerType, Radix),
    // The remaining types are for values only.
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
            "f32" => Some(Self::F32),
            "f64" => Some(Self::F64),
            _ => IntegerType::named(name).map(|integer| Self::Integer(integer, None)),
        }
    }

    pub fn name(self) -> &'static str {
        match self {
            Self::Str => "&'static str",
            Self::Char(_) => "char",
            Self::Bool => "bool",
            Self::Integer(integer, _) => integer.name,
            Self::F32 => "f32",
            Self::F64 => "f64",
            Self::Rust => "expression",
        }
    }

    pub fn invalid_key_message(self, text: &str) -> String {
        format!("the key {} is not a valid `{}`", quoted(text), self.name())
    }

    /// Parses `text` as a key. Returns `None` if it is not valid, or if this is not a key type.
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
            Self::F32 | Self::F64 | Self::Rust => None,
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

    /// The radix that the user gave for this type, if any.
    pub fn radix(self) -> Radix {
        if let Self::Char(radix) | Self::Integer(_, radix) = self { radix } else { None }
    }

    /// Whether `text` is a valid value of this type. Unlike [`source`](Self::source), this does not
    /// copy a long string.
    pub fn accepts(self, text: &str) -> bool {
        self == Self::Str || self.source(text).is_some()
    }

    /// The Rust source for the value `text`, or `None` if `text` is not valid for this type.
    pub fn source(self, text: &str) -> Option<String> {
        let trimmed = text.trim();
        match self {
            Self::Str => Some(RustStr(text).to_string()),
            Self::F32 => {
                trimmed.parse().ok().filter(|it: &f32| it.is_finite()).map(|it| format!("{it:?}"))
            }
            Self::F64 => {
                trimmed.parse().ok().filter(|it: &f64| it.is_finite()).map(|it| format!("{it:?}"))
            }
            Self::Rust => (!trimmed.is_empty()).then(|| trimmed.to_owned()),
            _ => self.parse(text).map(|value| value.to_string()),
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
