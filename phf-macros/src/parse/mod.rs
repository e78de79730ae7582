//! From tokens to items, entries and keys.
//!
//! A table can have a hundred thousand entries, and macros run unoptimised. So entries are cut
//! apart as tokens, and `syn` reads only types, attributes, literals and what has no plain end.

pub mod alternatives;
pub mod entry;
mod fragment;
pub mod item;
pub mod key;
pub mod key_type;
pub mod scan;

pub use fragment::{fragment, is_plain_path, printed, refilled, sealed};

use proc_macro2::{Delimiter, Span, TokenStream, TokenTree};
use std::fmt::Display;

pub fn is_punct(token: Option<&TokenTree>, wanted: char) -> bool {
    matches!(token, Some(TokenTree::Punct(punct)) if punct.as_char() == wanted)
}

pub fn is_word(token: Option<&TokenTree>, wanted: &str) -> bool {
    matches!(token, Some(TokenTree::Ident(ident)) if ident == wanted)
}

/// The tokens inside `token`, if it is a group with this delimiter.
pub fn inside(token: Option<&TokenTree>, delimiter: Delimiter) -> Option<Vec<TokenTree>> {
    match token {
        Some(TokenTree::Group(group)) if group.delimiter() == delimiter => {
            Some(group.stream().into_iter().collect())
        }
        _ => None,
    }
}

pub fn stream(tokens: &[TokenTree]) -> TokenStream {
    tokens.iter().cloned().collect()
}

pub fn span_of(tokens: &[TokenTree]) -> Span {
    tokens.first().map_or_else(Span::call_site, TokenTree::span)
}

/// An error that underlines `tokens`.
pub fn error_at(tokens: &[TokenTree], message: impl Display) -> syn::Error {
    syn::Error::new_spanned(stream(tokens), message)
}

/// `tokens` as they were written, for a message.
pub fn spelling(tokens: &[TokenTree]) -> String {
    // A stream that was put together anew prints a blank after every token.
    let mut text = String::new();
    let mut after_operand = false;
    for token in tokens {
        let is_operator = matches!(token, TokenTree::Punct(_));
        text += &match token {
            TokenTree::Punct(punct) if after_operand && "+-*/%&^|".contains(punct.as_char()) => {
                format!(" {punct} ")
            }
            TokenTree::Ident(_) | TokenTree::Literal(_) if after_operand => format!(" {token}"),
            TokenTree::Group(_) => token.to_string().replace('\n', " "),
            _ => token.to_string(),
        };
        after_operand = !is_operator;
    }
    phf_gen::abridge(text)
}

/// Where `tokens` start, for a message that points somewhere else.
pub fn place(tokens: &[TokenTree]) -> String {
    let span = span_of(tokens).unwrap();
    format!("line {}, column {}", span.line(), span.column())
}

/// Gathers errors, so that one run reports each mistake.
#[derive(Default)]
pub struct Errors(Option<syn::Error>);

impl Errors {
    pub fn push(&mut self, error: syn::Error) {
        match &mut self.0 {
            Some(errors) => errors.combine(error),
            None => self.0 = Some(error),
        }
    }

    pub fn keep<T>(&mut self, result: syn::Result<T>) -> Option<T> {
        result.map_err(|error| self.push(error)).ok()
    }

    pub fn finish(self) -> syn::Result<()> {
        self.0.map_or(Ok(()), Err)
    }
}
