//! Parses a key's tokens into its value, if the key is made of literals.

use super::fragment::{fragment, keep_precedence};
use super::report::{display_tokens, error_at};
use super::scan::{comma_separated, is_expression};
use super::tokens::{inside, is_punct, is_word, stream};
use phf_engine::literal::Integer;
use phf_gen::{Folding, IntegerType, Key};
use proc_macro2::{Delimiter, Literal, TokenTree};
use std::borrow::Cow;
use syn::Lit;

/// A parsed key, or one element of a tuple or array key.
pub struct KeyNode<'a> {
    /// The key's tokens, with any `macro_rules!` fragments rewritten to keep their precedence when
    /// they are emitted again.
    pub tokens: Cow<'a, [TokenTree]>,
    pub value: Value,
}

pub enum Value {
    /// A string, a byte string, a character or a `bool`.
    Plain(Key),
    /// An integer, and the type that its suffix names.
    Integer(Integer, Option<IntegerType>),
    Caseless(String, Folding),
    Array(Vec<KeyNode<'static>>),
    Tuple(Vec<KeyNode<'static>>),
    /// A constant or an expression, which only the compiler can evaluate.
    NonLiteral,
}

impl<'a> KeyNode<'a> {
    pub fn parse(tokens: Cow<'a, [TokenTree]>) -> syn::Result<Self> {
        let value = value(&tokens)?;
        let tokens = if let Cow::Owned(rewritten) = keep_precedence(&tokens) {
            rewritten.into()
        } else {
            tokens
        };
        Ok(Self { tokens, value })
    }

    /// Returns the tokens of the first part of this key that is not a literal, such as a constant.
    /// Returns `None` if the whole key is made of literals.
    pub fn non_literal_part(&self) -> Option<&[TokenTree]> {
        match &self.value {
            Value::NonLiteral => Some(&self.tokens),
            Value::Array(parts) | Value::Tuple(parts) => {
                parts.iter().find_map(KeyNode::non_literal_part)
            }
            _ => None,
        }
    }
}

/// Returns whether `(inner)` is a tuple, not just an expression in parentheses. `parts` is `inner`
/// split at its commas.
pub fn is_tuple(inner: &[TokenTree], parts: &[&[TokenTree]]) -> bool {
    parts.len() > 1 || is_punct(inner.last(), ',')
}

/// Returns an error if `key` is not a valid expression, or is a pattern such as `_` or `1..5` that
/// matches many values.
pub fn check_expression(key: &[TokenTree]) -> syn::Result<()> {
    if let Some(inner) = fragment(key).or_else(|| only_parenthesised(key)) {
        return check_expression(&inner);
    }
    let is_range = key.windows(2).any(|pair| pair.iter().all(|dot| is_punct(Some(dot), '.')));
    if is_range || key.len() == 1 && is_word(key.first(), "_") {
        let message = format!(
            "the key `{}` is a pattern, but each key must be a single value; list the values one by \
             one, or use `phf_match!`, which accepts patterns",
            display_tokens(key)
        );
        return Err(error_at(key, message));
    }
    if is_expression(key) { Ok(()) } else { Err(invalid_expression(key)) }
}

fn invalid_expression(key: &[TokenTree]) -> syn::Error {
    let message = format!(
        "the key `{}` is not a valid expression; complete the expression, or check for a missing \
         `,` or `=>`",
        display_tokens(key).trim_end()
    );
    error_at(key, message)
}

/// If `tokens` are one non-empty pair of parentheses, returns the tokens inside.
fn only_parenthesised(tokens: &[TokenTree]) -> Option<Vec<TokenTree>> {
    let inner = inside(tokens.first().filter(|_| tokens.len() == 1), Delimiter::Parenthesis)?;
    (!inner.is_empty()).then_some(inner)
}

fn value(tokens: &[TokenTree]) -> syn::Result<Value> {
    match tokens {
        [TokenTree::Literal(token)] => literal(token, tokens),
        // The key ends in punctuation that cannot end an expression or a pattern, as in `1 +`.
        // Report that here, because the compiler's error would point at the whole macro call.
        [.., TokenTree::Punct(last)] if !matches!(last.as_char(), '.' | '>' | '?') => {
            Err(invalid_expression(tokens))
        }
        [TokenTree::Ident(word)] if word == "true" || word == "false" => {
            Ok(Value::Plain(Key::Bool(word == "true")))
        }
        [TokenTree::Group(group)] => {
            let inner: Vec<TokenTree> = group.stream().into_iter().collect();
            let parts = comma_separated(&inner);
            let nodes = || {
                parts
                    .iter()
                    .map(|part| KeyNode::parse(part.to_vec().into()))
                    .collect::<syn::Result<_>>()
            };
            match group.delimiter() {
                Delimiter::Bracket => Ok(Value::Array(nodes()?)),
                Delimiter::Parenthesis if is_tuple(&inner, &parts) => Ok(Value::Tuple(nodes()?)),
                Delimiter::Parenthesis | Delimiter::None => value(&inner),
                Delimiter::Brace => Ok(Value::NonLiteral),
            }
        }
        [TokenTree::Punct(operator), operand @ ..] => {
            Ok(match (operator.as_char(), value(operand)?) {
                ('-', Value::Integer(Integer { negative, magnitude }, suffix)) => Value::Integer(
                    Integer { negative: !negative && magnitude > 0, magnitude },
                    suffix,
                ),
                ('&' | '*', bytes @ (Value::Array(_) | Value::Plain(Key::Bytes(_)))) => bytes,
                (':', caseless @ Value::Caseless(..)) => caseless,
                _ => Value::NonLiteral,
            })
        }
        [first, cast, target @ ..] if is_word(Some(cast), "as") => {
            Ok(match value(std::slice::from_ref(first)) {
                Ok(bytes @ Value::Plain(Key::Bytes(_)))
                    if syn::parse2::<syn::Type>(stream(target)).is_ok() =>
                {
                    bytes
                }
                _ => Value::NonLiteral,
            })
        }
        [TokenTree::Literal(_), next @ TokenTree::Literal(_), ..] => Err(error_at(
            std::slice::from_ref(next),
            format!(
                "missing `,` or `=>` after the key `{}`; add `,` before another key, or `=>` \
                 before a value",
                display_tokens(&tokens[..1])
            ),
        )),
        _ => caseless(tokens),
    }
}

fn literal(token: &Literal, tokens: &[TokenTree]) -> syn::Result<Value> {
    // Most keys are plain strings or decimal numbers. Parse those without `syn`, which is slow when
    // unoptimised.
    let source = token.to_string();
    if matches!(source.as_bytes(), [b'"', text @ .., b'"'] if !text.contains(&b'\\')) {
        return Ok(Value::Plain(Key::Str(source[1..source.len() - 1].to_owned())));
    }
    if let Ok(magnitude) = source.parse() {
        return Ok(Value::Integer(Integer { negative: false, magnitude }, None));
    }
    let reject = |problem: &str| Err(error_at(tokens, format!("the key `{source}` {problem}")));
    let float = "is a float, and floats cannot be keys because they do not implement `Eq`; use an \
                 integer, such as the result of `to_bits()`";
    Ok(match Lit::new(token.clone()) {
        Lit::Str(text) => Value::Plain(Key::Str(text.value())),
        Lit::ByteStr(bytes) => Value::Plain(Key::Bytes(bytes.value())),
        Lit::Char(letter) => Value::Plain(Key::Char(letter.value())),
        Lit::Byte(byte) => {
            let integer = Integer { negative: false, magnitude: byte.value().into() };
            Value::Integer(integer, IntegerType::named("u8"))
        }
        Lit::Int(integer) if integer.suffix().starts_with('f') => return reject(float),
        Lit::Int(integer) => {
            let digits = integer.base10_digits();
            let Ok(magnitude) = digits.trim_start_matches('-').parse() else {
                return reject("is out of range for every integer type; write it as a string");
            };
            let negative = digits.starts_with('-') && magnitude > 0;
            Value::Integer(Integer { negative, magnitude }, IntegerType::named(integer.suffix()))
        }
        Lit::Float(_) => return reject(float),
        _ => {
            return reject(
                "is a kind of literal that cannot be a key; use a string or a byte string",
            );
        }
    })
}

/// Reads `UniCase::ascii("..")` and the other case-insensitive keys, with any path in front.
fn caseless(tokens: &[TokenTree]) -> syn::Result<Value> {
    let Some((arguments, path)) = tokens.split_last() else { return Ok(Value::NonLiteral) };
    let path = fragment(path).unwrap_or_else(|| path.to_vec());
    let mut open_angles = 0;
    let is_segment = |token: &&TokenTree| {
        open_angles += i32::from(is_punct(Some(token), '<'));
        let is_outside = open_angles == 0;
        open_angles -= i32::from(is_punct(Some(token), '>'));
        is_outside && !is_punct(Some(token), ':')
    };
    let names: Vec<String> = path.iter().filter(is_segment).map(TokenTree::to_string).collect();
    let is_name = |name: &String| name.starts_with(|c: char| c.is_alphabetic() || "_$".contains(c));
    let folding = match names.iter().map(String::as_str).collect::<Vec<_>>()[..] {
        _ if !names.iter().all(is_name) => return Ok(Value::NonLiteral),
        [.., "UniCase", "ascii" | "unicode"] => Folding::Unicode,
        [.., "Ascii" | "UncasedStr", "new"] => Folding::Ascii,
        _ => return Ok(Value::NonLiteral),
    };
    let arguments = inside(Some(arguments), Delimiter::Parenthesis).unwrap_or_default();
    Ok(match comma_separated(&arguments)[..] {
        [argument] => match value(argument)? {
            Value::Plain(Key::Str(text)) => Value::Caseless(text, folding),
            _ => Value::NonLiteral,
        },
        _ => Value::NonLiteral,
    })
}
