//! A quicker way to hand the compiler a long list of plain numbers.
//!
//! Each token crosses to the compiler through unoptimised code, while text goes to its own lexer.

use super::keys::Keys;
use proc_macro2::{Delimiter, Group, TokenStream, TokenTree};
use quote::quote;

/// Text has no spans. Below this many values it saves under a few milliseconds, so errors keep theirs.
const MIN_VALUES: usize = 4096;

/// The array of the values in `order`, if they are many, and all decimal numbers with no attributes.
pub fn number_array(keys: &Keys<'_>, order: &[u32]) -> Option<Group> {
    if order.len() < MIN_VALUES {
        return None;
    }
    let mut text = String::new();
    let mut largest: Option<(u64, _, _)> = None;
    for &key in order {
        let entry = keys.entry(key as usize);
        let [TokenTree::Literal(literal)] = entry.value else { return None };
        if entry.is_conditional() || !entry.lints.is_empty() {
            return None;
        }
        let (digits, start) = (literal.to_string(), text.len());
        let number = digits.parse().ok()?;
        text.push_str(&digits);
        if largest.as_ref().is_none_or(|(most, ..)| number > *most) {
            largest = Some((number, literal, start..text.len()));
        }
        text.push(',');
    }
    // The largest stays the user's token, so that the compiler reports it if it is out of range.
    let (_, literal, place) = largest?;
    let lexed = |text: &str| text.parse::<proc_macro::TokenStream>().ok().map(TokenStream::from);
    let (before, after) = (lexed(&text[..place.start])?, lexed(&text[place.end..])?);
    Some(Group::new(Delimiter::Bracket, [before, quote!(#literal), after].into_iter().collect()))
}
