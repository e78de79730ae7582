//! Splits the body of a table, or of a `phf_match!`, into entries.

use super::fragment::fragment;
use super::mistakes::check_nested_braces;
use super::report::{display_tokens, error_at};
use super::scan::{
    arm_len, expression_len, pattern_len, starts_with_arrow, value_len, without_leading_bar,
};
use super::tokens::{inside, is_punct, is_word, stream};
use proc_macro2::{Delimiter, TokenStream, TokenTree};
use quote::quote;

/// The syntax of an entry after its key.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Form {
    /// Nothing follows the key.
    Set,
    /// `=> value` follows the key.
    Map,
    /// `=> arm` follows the key, and the comma after a block may be left out.
    Match,
}

pub struct Entry<'a> {
    /// The predicates of the entry's `#[cfg]` attributes.
    pub conditions: Vec<TokenStream>,
    /// The entry's lint attributes, such as `#[allow(..)]`.
    pub lints: Vec<TokenTree>,
    /// The tokens before the `=>`.
    pub head: &'a [TokenTree],
    /// The tokens after the `=>`. Empty in a set.
    pub value: &'a [TokenTree],
}

impl Entry<'_> {
    pub fn is_conditional(&self) -> bool {
        !self.conditions.is_empty()
    }

    /// The entry's `#[cfg]` attributes.
    pub fn cfg_attributes(&self) -> TokenStream {
        let conditions = &self.conditions;
        quote!(#(#[cfg(#conditions)])*)
    }
}

pub fn entries(mut tokens: &[TokenTree], form: Form) -> syn::Result<Vec<Entry<'_>>> {
    let mut entries = Vec::new();
    while !tokens.is_empty() {
        let mut entry = Entry { conditions: Vec::new(), lints: Vec::new(), head: &[], value: &[] };
        let start = tokens;
        while is_punct(tokens.first(), '#') && tokens.len() > 1 {
            attribute(&tokens[..2], &mut entry)?;
            tokens = &tokens[2..];
        }
        tokens = without_leading_bar(tokens);
        let len = if form == Form::Match { pattern_len(tokens) } else { expression_len(tokens) };
        (entry.head, tokens) = tokens.split_at(len);
        if entry.head.is_empty() {
            return Err(missing_key(start, tokens));
        }
        tokens = match (form, starts_with_arrow(tokens)) {
            (Form::Set, false) => tokens,
            (Form::Set, true) => {
                return Err(error_at(
                    &tokens[..2],
                    "found `=>`, but a set has only keys; remove the `=>` and the value, or use a map",
                ));
            }
            (_, true) => value(tokens, form, &mut entry)?,
            (_, false) => return Err(missing_arrow(entry.head)),
        };
        tokens = if is_punct(tokens.first(), ',') { &tokens[1..] } else { tokens };
        entries.push(entry);
    }
    Ok(entries)
}

/// Returns the error for an entry that has no key. `entry` starts at the entry's attributes, and
/// `rest` starts where the key should be.
fn missing_key(entry: &[TokenTree], rest: &[TokenTree]) -> syn::Error {
    if rest.is_empty() {
        let found = display_tokens(entry);
        let message = format!("expected a key after `{found}`; add a key, or remove `{found}`");
        error_at(entry, message)
    } else if starts_with_arrow(rest) {
        error_at(&rest[..2], "expected a key, found `=>`; write the key before the `=>`")
    } else {
        error_at(&rest[..1], "expected a key, found `,`; add a key, or remove the extra `,`")
    }
}

fn missing_arrow(head: &[TokenTree]) -> syn::Error {
    let key = if matches!(head[0], TokenTree::Literal(_)) { &head[..1] } else { head };
    let name = display_tokens(key);
    error_at(key, format!("missing `=>` after the key `{name}`; write `{name} => value`"))
}

/// Parses `=> value` from the start of `tokens` into `entry`, and returns the remaining tokens.
fn value<'a>(
    tokens: &'a [TokenTree],
    form: Form,
    entry: &mut Entry<'a>,
) -> syn::Result<&'a [TokenTree]> {
    let (arrow, tokens) = tokens.split_at(2);
    let len = if form == Form::Match { arm_len(tokens) } else { value_len(tokens) };
    if starts_with_arrow(&tokens[len..]) {
        let message = format!(
            "missing `,` after the value of the key `{}`; add a `,` before the next key",
            display_tokens(entry.head)
        );
        return Err(error_at(&tokens[len.saturating_sub(1)..][..1], message));
    }
    if len == 0 {
        let name = display_tokens(entry.head);
        return Err(error_at(
            arrow,
            format!("the key `{name}` has no value; write a value after the `=>`"),
        ));
    }
    entry.value = &tokens[..len];
    if form == Form::Map {
        check_nested_braces(entry.value)?;
    }
    Ok(&tokens[len..])
}

fn attribute(tokens: &[TokenTree], entry: &mut Entry<'_>) -> syn::Result<()> {
    let mut meta = inside(tokens.get(1), Delimiter::Bracket).unwrap_or_default();
    while let Some(inner) = fragment(&meta) {
        meta = inner;
    }
    let named = |name| is_word(meta.first(), name);
    match inside(meta.get(1), Delimiter::Parenthesis) {
        Some(mut predicate) if named("cfg") => {
            if is_punct(predicate.last(), ',') {
                predicate.pop();
            }
            entry.conditions.push(stream(&predicate));
        }
        _ if named("doc") || named("rustfmt") => {}
        Some(_) if ["allow", "expect", "warn", "deny"].into_iter().any(named) => {
            entry.lints.extend_from_slice(tokens);
        }
        _ => {
            let message = "this attribute is not allowed on an entry; remove it (an entry may \
                           have doc comments, `#[cfg]`, `#[allow]`, `#[expect]`, `#[warn]` and \
                           `#[deny]`)";
            return Err(error_at(tokens, message));
        }
    }
    Ok(())
}
