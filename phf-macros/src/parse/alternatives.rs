//! Expands `|` into separate keys, as in `a | b`, and `(0, 1 | 2)`.

use super::fragment::{fragment, group_with_contents, keep_precedence};
use super::key::{KeyNode, Value, is_tuple};
use super::report::{display_tokens, error_at};
use super::scan::{bar_separated, comma_separated, without_leading_bar};
use super::tokens::{is_punct, is_word, stream};
use proc_macro2::{Delimiter, TokenStream, TokenTree};
use quote::quote;
use std::borrow::Cow;

/// The most keys that one tuple or array key with `|` alternatives may expand to. This is enough
/// for every pair of bytes.
const MAX_COMBINATIONS: usize = 1 << 16;

type Tokens = Vec<TokenTree>;

/// Splits `a | b | c` into its keys.
pub fn alternatives(head: &[TokenTree]) -> syn::Result<Vec<Cow<'_, [TokenTree]>>> {
    let mut keys = Vec::with_capacity(1);
    for key in bar_separated(head) {
        if key.is_empty() {
            return Err(error_at(
                head,
                "expected a key on each side of `|`; add the missing key, or remove the extra `|`",
            ));
        }
        match fragment(key) {
            Some(inner) => {
                let nested = alternatives(without_leading_bar(&inner))?;
                keys.extend(nested.into_iter().map(|key| key.into_owned().into()));
            }
            None => keys.push(key.into()),
        }
    }
    Ok(keys)
}

/// Expands the alternatives inside a tuple or array key, so that `(0, 1 | 2)` gives `(0, 1)` and
/// `(0, 2)`. The results are ordered like nested loops, with the last element innermost. A key
/// without alternatives is returned alone. An element in which `|` is a bitwise or is not expanded,
/// and is added to `bitwise_ors`.
pub fn combinations(key: &[TokenTree], bitwise_ors: &mut Vec<Tokens>) -> syn::Result<Vec<Tokens>> {
    let is_operator = |token| is_punct(Some(token), '&') || is_punct(Some(token), '*');
    let (operators, rest) = key.split_at(key.iter().take_while(|&t| is_operator(t)).count());
    let (group, conversion) = match rest {
        [TokenTree::Group(group), conversion @ ..] if keeps_elements(conversion) => {
            (group, conversion)
        }
        _ => return Ok(vec![key.to_vec()]),
    };
    let inner: Tokens = group.stream().into_iter().collect();
    let parts = comma_separated(&inner);
    let contents: Vec<TokenStream> = match group.delimiter() {
        Delimiter::Brace => Vec::new(),
        delimiter if delimiter == Delimiter::Bracket || is_tuple(&inner, &parts) => {
            let choices = parts.iter().map(|part| choices(part, bitwise_ors));
            product(key, &choices.collect::<Result<Vec<_>, _>>()?)?
        }
        _ => combinations(&inner, bitwise_ors)?.into_iter().map(TokenStream::from_iter).collect(),
    };
    if contents.len() < 2 {
        return Ok(vec![key.to_vec()]);
    }
    let whole =
        |contents| [operators, &[group_with_contents(group, contents)], conversion].concat();
    Ok(contents.into_iter().map(whole).collect())
}

/// Returns whether `conversion`, the tokens that follow an array literal, leaves the array's
/// elements unchanged. That is true if there are no tokens, or they are an `as` cast or `[..]`.
fn keeps_elements(conversion: &[TokenTree]) -> bool {
    match conversion {
        [index] => index.to_string().replace(' ', "") == "[..]",
        _ => conversion.is_empty() || is_word(conversion.first(), "as"),
    }
}

/// Returns the alternatives for one element of a tuple or array key: `1 | 2` gives `1` and `2`.
fn choices(part: &[TokenTree], bitwise_ors: &mut Vec<Tokens>) -> syn::Result<Vec<Tokens>> {
    let operands = alternatives(part)?;
    let mut choices = Vec::new();
    for operand in &operands {
        if operands.len() > 1 && matches!(KeyNode::parse(operand.clone())?.value, Value::NonLiteral)
        {
            bitwise_ors.push(part.to_vec());
            return Ok(vec![part.to_vec()]);
        }
        choices.extend(combinations(operand, bitwise_ors)?);
        check_count(part, choices.len())?;
    }
    Ok(choices)
}

/// The Cartesian product of `choices`: every comma-separated list that takes one choice for each
/// part of `key`.
fn product(key: &[TokenTree], choices: &[Vec<Tokens>]) -> syn::Result<Vec<TokenStream>> {
    let count = choices.iter().map(Vec::len).fold(1, usize::saturating_mul);
    check_count(key, count)?;
    let list = |number: usize| {
        let mut stride = count;
        let parts = choices.iter().map(|choices| {
            stride /= choices.len();
            stream(&keep_precedence(&choices[number / stride % choices.len()]))
        });
        // A tuple of one part needs a trailing comma.
        if choices.len() == 1 { quote!(#(#parts,)*) } else { quote!(#(#parts),*) }
    };
    Ok((0..count).map(list).collect())
}

fn check_count(key: &[TokenTree], count: usize) -> syn::Result<()> {
    if count <= MAX_COMBINATIONS {
        return Ok(());
    }
    let message = format!(
        "`{}` expands to more than {MAX_COMBINATIONS} keys, which is the limit for one entry; \
         split it into several entries, or use a separate table for one of its elements",
        display_tokens(key)
    );
    Err(error_at(key, message))
}
