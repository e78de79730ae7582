//! Works out the keys' type from the declaration and the keys, and checks each key against it.

use super::item::{last_segment, without_parentheses};
use super::key::{KeyNode, Value, check_expression};
use super::mistakes::keyed_table;
use super::report::{display_tokens, error_at};
use phf_gen::{Folding, IntegerType, Key, Kind};
use proc_macro2::TokenTree;
use std::fmt;
use syn::Type;

/// The type of a table's keys, as far as the macro knows it. `&T` is recorded as `T`, because both
/// hash in the same way.
#[derive(Clone, PartialEq)]
pub enum KeyType {
    Unknown,
    Str,
    Char,
    Bool,
    Integer(Option<IntegerType>),
    Caseless(Folding),
    /// An array or a slice.
    Array(Box<KeyType>),
    Tuple(Vec<KeyType>),
}

impl KeyType {
    pub fn declared(ty: &Type) -> syn::Result<Self> {
        Ok(match without_parentheses(ty) {
            Type::Reference(reference) => Self::declared(&reference.elem)?,
            Type::Array(array) => Self::Array(Self::declared(&array.elem)?.into()),
            Type::Slice(slice) => Self::Array(Self::declared(&slice.elem)?.into()),
            Type::Tuple(tuple) => {
                Self::Tuple(tuple.elems.iter().map(Self::declared).collect::<Result<_, _>>()?)
            }
            _ => match last_segment(ty).map(|last| last.ident.to_string()).as_deref() {
                Some("str") => Self::Str,
                Some("char") => Self::Char,
                Some("bool") => Self::Bool,
                Some("f32" | "f64") => {
                    let message = "floats cannot be keys because they do not implement `Eq`; use \
                                   an integer type, and convert each float with `to_bits()`";
                    return Err(syn::Error::new_spanned(ty, message));
                }
                name => name
                    .and_then(IntegerType::named)
                    .map_or(Self::Unknown, |integer| Self::Integer(Some(integer))),
            },
        })
    }

    /// The type of the literal `value`. The types of the parts of a tuple or an array literal are
    /// left unknown.
    fn of(value: &Value) -> Self {
        match value {
            Value::Plain(Key::Str(_)) => Self::Str,
            Value::Plain(Key::Char(_)) => Self::Char,
            Value::Plain(Key::Bool(_)) => Self::Bool,
            Value::Plain(Key::Bytes(_)) => {
                Self::Array(Self::Integer(IntegerType::named("u8")).into())
            }
            Value::Integer(_, suffix) => Self::Integer(*suffix),
            Value::Caseless(_, folding) => Self::Caseless(*folding),
            Value::Array(_) => Self::Array(Self::Unknown.into()),
            Value::Tuple(parts) => Self::Tuple(vec![Self::Unknown; parts.len()]),
            // The parser never puts these kinds of key in `Value::Plain`.
            Value::Plain(Key::Integer(_) | Key::Array(_) | Key::Tuple(_)) | Value::NonLiteral => {
                Self::Unknown
            }
        }
    }

    /// Fills in the unknown parts of this type from `other`. Returns `false` if the two types
    /// conflict.
    fn merge(&mut self, other: &Self) -> bool {
        match (&mut *self, other) {
            (_, Self::Unknown) | (Self::Integer(_), Self::Integer(None)) => true,
            (Self::Unknown, _) | (Self::Integer(None), Self::Integer(_)) => {
                *self = other.clone();
                true
            }
            (Self::Array(element), Self::Array(other)) => element.merge(other),
            (Self::Tuple(parts), Self::Tuple(others)) => parts.len() == others.len(),
            (this, other) => this == other,
        }
    }

    /// Fills in the unknown parts of this type from the key `node`. Gives an error if `node` has a
    /// different type.
    pub fn infer_from_key(&mut self, node: &KeyNode<'_>) -> syn::Result<()> {
        let found = Self::of(&node.value);
        if !self.merge(&found) {
            let key = display_tokens(&node.tokens);
            let message = format!(
                "the key `{key}` is {found}, but the table's key type is {self}; use the same type \
                 for all keys"
            );
            return Err(error_at(&node.tokens, message));
        }
        match (self, &node.value) {
            (Self::Array(element), Value::Array(nodes)) => {
                nodes.iter().try_for_each(|node| element.infer_from_key(node))
            }
            (Self::Tuple(parts), Value::Tuple(nodes)) => {
                parts.iter_mut().zip(nodes).try_for_each(|(part, node)| part.infer_from_key(node))
            }
            _ => Ok(()),
        }
    }

    /// Returns an error if the key `node` conflicts with this type, which is the declared key type
    /// of a table of this `kind`. The error names a table that takes such keys.
    pub fn declaration_error(&self, kind: Kind, node: &KeyNode<'_>) -> Option<syn::Error> {
        let found = Self::of(&node.value);
        if self.clone().merge(&found) {
            return None;
        }
        let value = if kind == Kind::StrToStrMap { "&str" } else { "V" };
        let (key, table) =
            (display_tokens(&node.tokens), keyed_table(kind, &found.source(), value));
        let expected = match kind.is_packed() {
            true => format!("a `{kind:?}` takes only strings"),
            false => format!("the table's key type is {self}"),
        };
        let message = format!(
            "the key `{key}` is {found}, but {expected}; change the key, or declare the table as \
             `{table}`"
        );
        Some(error_at(&node.tokens, message))
    }

    /// A Rust type that fits a literal of this type, with placeholders for what is unknown.
    fn source(&self) -> String {
        match self {
            // A key that folds ASCII case may be an `Ascii` or an `UncasedStr`.
            Self::Unknown | Self::Caseless(Folding::Ascii) => "K".into(),
            Self::Str => "&str".into(),
            Self::Char => "char".into(),
            Self::Bool => "bool".into(),
            Self::Integer(ty) => ty.map_or("i64", |ty| ty.name).into(),
            Self::Caseless(Folding::Unicode) => "UniCase<&str>".into(),
            Self::Array(element) if **element == Self::Unknown => "[T; N]".into(),
            Self::Array(element) => format!("&[{}]", element.source()),
            Self::Tuple(parts) => format!("({})", vec!["_"; parts.len()].join(", ")),
        }
    }

    /// The type of an array's elements. It is `u8` unless the declaration or a key gives another
    /// type.
    pub fn element(&self) -> Self {
        match self {
            Self::Array(element) if !matches!(**element, Self::Unknown | Self::Integer(None)) => {
                (**element).clone()
            }
            _ => Self::Integer(IntegerType::named("u8")),
        }
    }

    /// The type of a tuple's part.
    pub fn part(&self, position: usize) -> &Self {
        match self {
            Self::Tuple(parts) => parts.get(position).unwrap_or(&Self::Unknown),
            _ => &Self::Unknown,
        }
    }

    /// Returns the value of the key `node`, whose type `infer_from_key` must already have checked.
    /// Returns an error if the key is not a literal, or is an integer that is out of range for this
    /// type.
    pub fn evaluate(&self, node: &KeyNode<'_>) -> syn::Result<Key> {
        Ok(match &node.value {
            Value::Plain(key) => key.clone(),
            Value::Caseless(text, folding) => Key::caseless(text, *folding),
            Value::Integer(integer, _) => {
                let widest = IntegerType::named(if integer.negative { "i128" } else { "u128" });
                let known = if let Self::Integer(known) = self { *known } else { None };
                if let Some(ty) = known.or(widest).filter(|ty| !ty.holds(*integer)) {
                    let (key, ty) = (display_tokens(&node.tokens), ty.name);
                    let message = format!(
                        "the key `{key}` is out of range for `{ty}`; change the key, or use a key \
                         type whose range includes it"
                    );
                    return Err(error_at(&node.tokens, message));
                }
                Key::Integer(*integer)
            }
            Value::Array(nodes) => {
                let element = self.element();
                let keys = nodes
                    .iter()
                    .map(|node| element.evaluate(node))
                    .collect::<Result<Vec<_>, _>>()?;
                if element != Self::Integer(IntegerType::named("u8")) {
                    return Ok(Key::Array(keys));
                }
                let byte = |key| {
                    if let Key::Integer(byte) = key { Some(byte.magnitude as u8) } else { None }
                };
                Key::Bytes(keys.into_iter().filter_map(byte).collect())
            }
            Value::Tuple(nodes) => {
                let parts = nodes.iter().enumerate().map(|(at, node)| self.part(at).evaluate(node));
                Key::Tuple(parts.collect::<Result<_, _>>()?)
            }
            Value::NonLiteral => return Err(not_a_literal(&node.tokens)),
        })
    }
}

/// Returns the error for a key that is not a literal, in a macro such as `phf_map!` that takes only
/// literals. If the key is a valid expression, the message suggests `phf!`, which accepts
/// constants.
fn not_a_literal(key: &[TokenTree]) -> syn::Error {
    check_expression(key).err().unwrap_or_else(|| {
        let message = format!(
            "the key `{}` is not a literal, and this macro takes only literals; declare the table \
             with `phf!`, which also takes constants",
            display_tokens(key)
        );
        error_at(key, message)
    })
}

impl fmt::Display for KeyType {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Unknown => f.write_str("any type"),
            Self::Str => f.write_str("a string"),
            Self::Char => f.write_str("a `char`"),
            Self::Bool => f.write_str("a `bool`"),
            Self::Integer(None) => f.write_str("an integer"),
            Self::Integer(Some(ty)) => write!(f, "an integer of type `{}`", ty.name),
            Self::Caseless(Folding::Unicode) => f.write_str("a `UniCase`"),
            Self::Caseless(Folding::Ascii) => f.write_str("an `Ascii` or an `UncasedStr`"),
            Self::Array(element) => match **element {
                Self::Integer(Some(ty)) => write!(f, "an array of `{}`", ty.name),
                _ => f.write_str("an array"),
            },
            Self::Tuple(parts) => write!(f, "a tuple of length {}", parts.len()),
        }
    }
}
