//! Gives a field of a gperf file the value that C gives it in a variable of the column's type.

use super::fields::tokens;
use super::literals::{self, is_literal, is_wide, unescape};
use crate::key_file::error::{Problem, Result, Setting, quoted, remedy};
use crate::key_file::typed::Scalar;
use Constant::*;
use std::borrow::Cow;

/// What a field is in C.
#[derive(Clone, Copy, PartialEq)]
enum Constant<'a> {
    Text(&'a str),
    Character(&'a str),
    Integer(i128),
    /// An unsigned integer with a minus sign, as in `-1U`. Its value depends on the target.
    Wrapped(i128),
    Float(f64),
    NullPointer,
    /// A name or an expression.
    Other,
}

/// Whether `0` is a null pointer in a column of text with these `fields`. It is the text "0" only
/// among other numbers and names, and never among strings.
pub fn is_column_of_pointers<'a>(fields: impl Iterator<Item = Cow<'a, str>> + Clone) -> bool {
    fields.clone().any(|field| matches!(parse(&field), Ok(Text(_) | NullPointer)))
        || fields.into_iter().all(|field| matches!(parse(&field), Ok(Integer(0))))
}

/// Returns the text that `ty` parses as the value that `field` has in C. `holds_pointers` is the
/// result of [`is_column_of_pointers`].
pub fn field_text(field: &str, ty: Scalar, holds_pointers: bool, skips: bool) -> Result<String> {
    // Text stays as it is written, and the user's radix overrides C's syntax for numbers.
    let is_verbatim = ty == Scalar::Str || ty.radix().is_some();
    let constant = match parse(field) {
        Ok(Integer(0)) if holds_pointers && field != "false" => NullPointer,
        Err(_) if is_verbatim => Other,
        constant => constant?,
    };
    let holds = |value: i128| ty.parse(&value.to_string()).is_some();
    let (text, what) = match (constant, ty) {
        (NullPointer, Scalar::Bool) => (number_as(0, ty), "a null pointer"),
        // If the user `skips` incomplete rows, an empty cell leaves this row out.
        (NullPointer, _) => (skips.then(String::new), "a null pointer"),
        (Text(literal), _) => (is_verbatim.then(|| unescape(literal)).transpose()?, "a string"),
        (Character(literal), _) => (character(literal, ty)?, "a character constant"),
        _ if is_verbatim => return Ok(field.to_owned()),
        (Integer(value), _) => (number_as(value, ty), "a number"),
        // Only a signed type's minimum, such as `-0x80000000`, is the same with any wrapping.
        (Wrapped(value), _) if holds(value) && !holds(-value) => (number_as(value, ty), "unsigned"),
        (Wrapped(_), _) => (None, "unsigned"),
        (Float(value), _) => (float_as(value, ty), "a floating-point number"),
        (Other, Scalar::Char(_)) if field.chars().count() == 1 => (None, "not a literal"),
        (Other, _) => return Ok(field.to_owned()),
    };
    text.ok_or_else(|| {
        let cause = format!("in C, {} is {what}, and not a valid `{}`", quoted(field), ty.name());
        Problem::general(cause, "correct it").or(match constant {
            NullPointer => remedy!["leave out all such rows with ", Setting::SkipIncomplete],
            _ => "give the column another type".into(),
        })
    })
}

fn parse<'a>(field: &'a str) -> Result<Constant<'a>> {
    let count = |wanted| tokens(field).filter(|&(_, token)| token == wanted).count();
    let bare = |text: &'a str| text.trim_start_matches(['(', ' ']).trim_end_matches([')', ' ']);
    let is_pointer = |ty: &str| ty.trim_end().ends_with('*') && !ty.contains(['"', '\'', '(']);
    let cast = bare(field).split_once(')').filter(|(ty, _)| is_pointer(ty));
    let operand = bare(cast.map_or(field, |(_, operand)| operand));
    let number = operand.strip_prefix(['-', '+']).map_or(operand, bare);
    let sign: i8 = if operand.starts_with('-') { -1 } else { 1 };
    Ok(match (operand, literals::integer(number)?) {
        _ if count("(") != count(")") => Other,
        ("NULL" | "nullptr", _) => NullPointer,
        (_, Some((0, _))) if cast.is_some() => NullPointer,
        _ if is_literal(operand, '"') => Text(operand),
        _ if cast.is_some() => Other,
        _ if is_literal(operand, '\'') => Character(operand),
        ("true" | "false", _) => Integer((operand == "true").into()),
        (_, Some((magnitude, radix))) => {
            // A hex or octal number is unsigned if it needs the sign bit of its type.
            let is_long = number.contains(['l', 'L']) || magnitude >> 32 > 0;
            let has_sign_bit = radix != 10 && magnitude >> if is_long { 63 } else { 31 } == 1;
            match i128::try_from(magnitude).map(|magnitude| i128::from(sign) * magnitude) {
                Ok(value @ ..0) if has_sign_bit || number.contains(['u', 'U']) => Wrapped(value),
                value => value.map_or(Other, Integer),
            }
        }
        _ => literals::float(number).map_or(Other, |value| Float(f64::from(sign) * value)),
    })
}

/// The text that `ty` parses as the number `value`. Returns `None` if no `char` has that code.
fn number_as(value: i128, ty: Scalar) -> Option<String> {
    Some(match (ty, ty.radix()) {
        (Scalar::Str | Scalar::Char(None), _) => char::from_u32(value.try_into().ok()?)?.into(),
        (Scalar::Bool, _) => (value != 0).to_string(),
        (_, Some(2)) => format!("{value:b}"),
        (_, Some(8)) => format!("{value:o}"),
        (_, Some(16)) => format!("{value:x}"),
        _ => value.to_string(),
    })
}

/// The text that `ty` parses as `value`. Returns `None` if `ty` would lose a part of the number.
fn float_as(value: f64, ty: Scalar) -> Option<String> {
    match ty {
        Scalar::F32 => Some((value as f32).to_string()),
        Scalar::F64 => Some(value.to_string()),
        Scalar::Bool => Some((value != 0.0).to_string()),
        _ if value.fract() == 0.0 && value.abs() < i128::MAX as f64 => number_as(value as i128, ty),
        _ => None,
    }
}

/// The text that `ty` parses as a character literal. Returns `None` if compilers disagree on it.
fn character(literal: &str, ty: Scalar) -> Result<Option<String>> {
    let is_text = is_wide(literal) || matches!(ty, Scalar::Str | Scalar::Char(_));
    let code = match (&literals::bytes(literal)?[..], ty.name()) {
        _ if is_text => unescape(literal)?.parse::<char>().ok().map(|letter| letter as i128),
        // C's `char` may be signed or unsigned, which matters only in a type of more than 8 bits.
        (&[byte @ ..0x80], _) | (&[byte], "u8" | "bool") => Some(byte.into()),
        (&[byte], "i8") => Some((byte as i8).into()),
        _ => None,
    };
    Ok(code.and_then(|code| number_as(code, ty)))
}
