//! Keys whose type is known only when the generator runs, because they come from a macro call or a
//! key file.

use phf_engine::hash::folding::{hash_ascii_folded, hash_unicode_folded};
use phf_engine::literal::{Integer, RustBytes, RustChar, RustStr};
use phf_keys::fmt_const::KeyWriter;
use phf_keys::{FmtConst, PhfHash};
use std::fmt::{self, Formatter};
use std::hash::Hasher;

/// The value of a key, without its exact Rust type. A `Key` has the same hash as that value has in
/// any Rust type that can hold it.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[allow(missing_docs, reason = "the variants are Rust's own types")]
pub enum Key {
    Str(String),
    Bytes(Vec<u8>),
    Char(char),
    Bool(bool),
    Integer(Integer),
    /// An array or slice of anything but bytes.
    Array(Vec<Key>),
    Tuple(Vec<Key>),
}

/// Selects the letters for which a case-insensitive key treats upper and lower case as equal.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Folding {
    /// Only `A` to `Z`.
    Ascii,
    /// All letters, by Unicode case folding.
    Unicode,
}

/// A hasher that keeps each string that it is given.
struct Pieces(Vec<Key>);

impl Hasher for Pieces {
    fn write(&mut self, bytes: &[u8]) {
        self.0.push(Key::Bytes(bytes.to_vec()));
    }

    fn finish(&self) -> u64 {
        self.0.len() as u64
    }
}

impl Key {
    /// Creates a case-insensitive key, which stands for a type of the `unicase` or `uncased` crate.
    /// It is the tuple of the folded strings that such a type writes to a hasher, so it has that
    /// type's hash and equality.
    pub fn caseless(text: &str, folding: Folding) -> Self {
        let mut pieces = Pieces(Vec::new());
        match folding {
            Folding::Ascii => hash_ascii_folded(text.as_bytes(), &mut pieces),
            Folding::Unicode => hash_unicode_folded(text, &mut pieces),
        }
        Self::Tuple(pieces.0)
    }

    /// The bytes of a string or a byte string.
    pub fn as_bytes(&self) -> Option<&[u8]> {
        match self {
            Self::Str(text) => Some(text.as_bytes()),
            Self::Bytes(bytes) => Some(bytes),
            _ => None,
        }
    }

    /// A normal form of this key. Two keys have the same normal form if a table would treat them as
    /// duplicates.
    pub fn canonical(&self, ignore_ascii_case: bool) -> Self {
        match self.as_bytes() {
            Some(bytes) if ignore_ascii_case => Self::Bytes(bytes.to_ascii_lowercase()),
            Some(bytes) => Self::Bytes(bytes.to_vec()),
            None => self.clone(),
        }
    }
}

impl PhfHash for Key {
    fn phf_hash<H: Hasher>(&self, state: &mut H) {
        match self {
            Self::Str(text) => text.phf_hash(state),
            Self::Bytes(bytes) => bytes.phf_hash(state),
            Self::Char(letter) => letter.phf_hash(state),
            Self::Bool(truth) => truth.phf_hash(state),
            Self::Integer(Integer { negative: false, magnitude }) => magnitude.phf_hash(state),
            Self::Integer(Integer { negative: true, magnitude }) => {
                magnitude.wrapping_neg().phf_hash(state);
            }
            Self::Array(elements) => elements.phf_hash(state),
            Self::Tuple(parts) => parts.iter().for_each(|part| part.phf_hash(state)),
        }
    }
}

/// Writes a string or a scalar key as valid Rust source. The text for any other key is meant only
/// for error messages, and may not compile.
impl FmtConst for Key {
    fn fmt_const(&self, f: &mut Formatter<'_>) -> fmt::Result {
        self.__phf_write(f)
    }

    fn __phf_write(&self, out: &mut dyn KeyWriter) -> fmt::Result {
        let (open, parts, close) = match self {
            Self::Str(text) => return out.source(&RustStr(text)),
            Self::Bytes(bytes) => return out.source(&RustBytes(bytes)),
            Self::Char(letter) => return out.source(&RustChar(*letter)),
            Self::Bool(truth) => return out.source(truth),
            Self::Integer(integer) => return out.integer(*integer),
            Self::Array(elements) => ("[", elements, "]"),
            Self::Tuple(parts) => ("(", parts, ")"),
        };
        out.source(&open)?;
        for (position, part) in parts.iter().enumerate() {
            out.source(&if position == 0 { "" } else { ", " })?;
            part.__phf_write(out)?;
        }
        out.source(&close)
    }
}

impl fmt::Display for Key {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        self.fmt_const(f)
    }
}

/// One of Rust's integer types.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct IntegerType {
    /// The type's name in Rust source.
    pub name: &'static str,
    bits: u32,
}

impl IntegerType {
    /// Returns the integer type called `name`. `usize` and `isize` are assumed to have 64 bits. If
    /// they have fewer on the target, a range check in the generated source rejects keys that do
    /// not fit.
    pub fn named(name: &str) -> Option<Self> {
        let mut names = "u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize".split(' ');
        let name = names.find(|known| *known == name)?;
        Some(Self { name, bits: name[1..].parse().unwrap_or(64) })
    }

    /// Whether `integer` is in the type's range.
    pub fn holds(self, integer: Integer) -> bool {
        let signed = self.name.starts_with('i');
        (signed || !integer.negative) && integer.value_bits() <= self.bits - u32::from(signed)
    }
}
