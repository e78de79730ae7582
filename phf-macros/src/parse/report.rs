//! Makes errors that point at the user's tokens.

use super::tokens::stream;
use proc_macro2::{TokenStream, TokenTree};
use quote::quote;
use std::fmt::Display;

/// An error that underlines `tokens`.
pub fn error_at(tokens: &[TokenTree], message: impl Display) -> syn::Error {
    syn::Error::new_spanned(stream(tokens), message)
}

/// Converts `error` to a block that holds its `compile_error!` calls. The block can replace an
/// expression of any type, so it causes no further type errors.
pub fn error_expression(error: syn::Error) -> TokenStream {
    let errors = error.into_compile_error();
    quote!({ #errors })
}

/// Formats `tokens` for an error message, much as the user wrote them. Long text is shortened.
pub fn display_tokens(tokens: &[TokenTree]) -> String {
    // Join the tokens here, because printing a rebuilt stream would put a space after every token.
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

/// Collects errors, so that one compilation reports all the mistakes instead of only the first.
#[derive(Default)]
pub struct Errors(Option<syn::Error>);

impl Errors {
    pub fn push(&mut self, error: syn::Error) {
        match &mut self.0 {
            Some(errors) => errors.combine(error),
            None => self.0 = Some(error),
        }
    }

    /// Like `Result::ok`, but records the error.
    pub fn ok_or_record<T>(&mut self, result: syn::Result<T>) -> Option<T> {
        result.map_err(|error| self.push(error)).ok()
    }

    pub fn finish(self) -> syn::Result<()> {
        self.0.map_or(Ok(()), Err)
    }
}
