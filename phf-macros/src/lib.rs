//! The procedural macros behind [fks-phf](https://docs.rs/fks-phf), which documents them.
//!
//! Each macro reads its input in `parse` and writes its output in `expand` or `derive`. The
//! function-like macros are called by `macro_rules!` wrappers that put `$crate` first, so that they
//! work whatever name the user gives to the `phf` crate.

#![forbid(unsafe_code)]

mod derive;
mod expand;
#[cfg_attr(not(feature = "key-file"), path = "no_file.rs")]
mod file;
mod parse;
mod warning;

use proc_macro::TokenStream;
use proc_macro2::TokenTree;

/// Runs a function-like macro. The first token of `input` is the path of the `phf` crate, and
/// `expand` gets that path and the remaining tokens. An error is returned as a `compile_error!`.
fn run(
    input: TokenStream,
    expand: fn(&expand::CratePath, &[TokenTree]) -> syn::Result<proc_macro2::TokenStream>,
) -> TokenStream {
    let tokens: Vec<TokenTree> = proc_macro2::TokenStream::from(input).into_iter().collect();
    let (path, rest) = tokens.split_at(tokens.len().min(1));
    let crate_path = expand::CratePath::new(path.iter().cloned().collect());
    expand(&crate_path, rest).unwrap_or_else(parse::error_expression).into()
}

#[doc(hidden)]
#[proc_macro]
pub fn items(input: TokenStream) -> TokenStream {
    run(input, |crate_path, tokens| Ok(expand::items(crate_path, tokens)))
}

#[doc(hidden)]
#[proc_macro]
pub fn expression(input: TokenStream) -> TokenStream {
    run(input, expand::expression)
}

#[doc(hidden)]
#[proc_macro]
pub fn matching(input: TokenStream) -> TokenStream {
    run(input, expand::matching)
}

// The derives are documented where `fks-phf` re-exports them.
#[allow(missing_docs)]
#[proc_macro_derive(Keyword, attributes(keyword, phf))]
pub fn keyword(input: TokenStream) -> TokenStream {
    derive::keyword(&syn::parse_macro_input!(input)).into()
}

#[allow(missing_docs)]
#[proc_macro_derive(PhfKey, attributes(phf))]
pub fn phf_key(input: TokenStream) -> TokenStream {
    if let Some(helper_macro) = expand::conditions::enabled_entries_macro(input.clone().into()) {
        return helper_macro.into();
    }
    derive::phf_key(&syn::parse_macro_input!(input)).into()
}
