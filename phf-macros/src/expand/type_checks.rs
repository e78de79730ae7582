//! Emits literal keys with compile-time checks. If a table's key type differs from what the macro
//! assumed when it hashed the keys, the table fails to compile instead of giving wrong results.

use super::crate_path::{CratePath, respan};
use super::keys::Keys;
use crate::parse::key::{KeyNode, Value};
use crate::parse::key_type::KeyType;
use crate::parse::span_of;
use phf_gen::{Folding, RangeChecks};
use proc_macro2::{Delimiter, Span, TokenStream, TokenTree};
use quote::{quote, quote_spanned};

/// Returns a function that takes an index into `keys` and gives the expression to emit for that
/// key. If hashing the key assumed something about its type, such as that an integer fits in the
/// type, the expression includes a compile-time check of that assumption.
pub fn key_writer<'w>(
    keys: &'w Keys<'w>,
    crate_path: &'w CratePath,
) -> impl FnMut(usize) -> Vec<TokenTree> {
    let mut checks =
        TypeChecks { crate_path, ranges: RangeChecks::default(), folding_checked: false };
    move |key| {
        let node = &keys.nodes[key];
        if matches!(node.value, Value::Plain(_)) {
            return node.tokens.to_vec();
        }
        let tokens = checks.checked_key(node, &keys.key_type, &mut 0);
        checks.folding_checked = true;
        tokens
    }
}

/// Adds compile-time checks for what the macro assumed about a key's type when it hashed the key.
struct TypeChecks<'a> {
    crate_path: &'a CratePath,
    ranges: RangeChecks,
    folding_checked: bool,
}

impl TypeChecks<'_> {
    fn checked_key(
        &mut self,
        node: &KeyNode<'_>,
        ty: &KeyType,
        integers_seen: &mut usize,
    ) -> Vec<TokenTree> {
        let tokens = &node.tokens[..];
        let span = Span::call_site().located_at(span_of(tokens));
        let private = || respan(self.crate_path.private(), span);
        let checked = match &node.value {
            Value::Integer(integer, _) => {
                *integers_seen += 1;
                if !self.ranges.needs_check(*integers_seen - 1, *integer) {
                    return tokens.to_vec();
                }
                let (bits, message) = (integer.value_bits(), RangeChecks::message(*integer));
                let private = private();
                quote_spanned!(span=> const { #private::fits(#(#tokens)*, #bits, #message) })
            }
            Value::Caseless(_, folding) if !self.folding_checked => {
                let (private, unicode) = (private(), *folding == Folding::Unicode);
                quote_spanned!(span=> const { #private::folded::<#unicode, _>(#(#tokens)*) })
            }
            Value::Tuple(parts) => {
                let parts = parts.iter().enumerate().map(|(at, part)| {
                    self.checked_key(part, ty.part(at), integers_seen)
                        .into_iter()
                        .collect::<TokenStream>()
                });
                quote_spanned!(span=> (#(#parts,)*))
            }
            Value::Array(elements) => return self.checked_array(tokens, elements, ty),
            _ => return tokens.to_vec(),
        };
        checked.into_iter().collect()
    }

    /// Emits an array key. Bytes are hashed differently from other integers, so each integer in the
    /// array gets a suffix that fixes its type.
    fn checked_array(
        &mut self,
        tokens: &[TokenTree],
        elements: &[KeyNode<'_>],
        ty: &KeyType,
    ) -> Vec<TokenTree> {
        let element_type = ty.element();
        let span = Span::call_site().located_at(span_of(tokens));
        let array = if let KeyType::Integer(Some(integer_type)) = element_type {
            let literal =
                |text: String| syn::LitInt::new(&format!("{text}{}", integer_type.name), span);
            let literals = elements.iter().filter_map(|element| match element.value {
                Value::Integer(integer, _) => Some(literal(integer.to_string())),
                _ => None,
            });
            let zero = literal("0".to_owned());
            if elements.is_empty() { quote!([#zero; 0]) } else { quote!([#(#literals),*]) }
        } else {
            // Give each array element its own compile-time type check. Array keys can differ in
            // length, so the checks in one key do not cover the elements of another key.
            let elements = elements.iter().map(|element| {
                let mut fresh =
                    Self { ranges: RangeChecks::default(), folding_checked: false, ..*self };
                fresh
                    .checked_key(element, &element_type, &mut 0)
                    .into_iter()
                    .collect::<TokenStream>()
            });
            quote!([#(#elements),*])
        };
        let mut checked = operators_before_array(tokens);
        checked.extend(array);
        checked
    }
}

/// Returns the `&` and `*` operators in front of an array literal, including those inside
/// parentheses: `&(*[1])` gives `&*`.
fn operators_before_array(tokens: &[TokenTree]) -> Vec<TokenTree> {
    let Some((last, operators)) = tokens.split_last() else { return Vec::new() };
    let mut operators = operators.to_vec();
    match last {
        TokenTree::Group(group) if group.delimiter() != Delimiter::Bracket => {
            operators.extend(operators_before_array(&Vec::from_iter(group.stream())));
        }
        _ => {}
    }
    operators
}
