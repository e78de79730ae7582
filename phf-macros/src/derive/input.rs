//! Reads the parts of the user's type that both `derive(Keyword)` and `derive(PhfKey)` need.

use crate::expand::CratePath;
use crate::parse::{group_with_contents, map_tokens, to_tokens_keeping_precedence};
use proc_macro2::{Ident, Span, TokenStream, TokenTree};
use quote::{ToTokens, quote};
use syn::{DeriveInput, LitStr, Path};

/// Returns the path by which generated code refers to the `phf` crate. A derive cannot use
/// `$crate`, so the path is `::phf` unless `#[phf(crate = ..)]` gives another.
pub fn read_crate_path(input: &DeriveInput) -> syn::Result<CratePath> {
    let mut path = quote!(::phf);
    for attribute in input.attrs.iter().filter(|attribute| attribute.path().is_ident("phf")) {
        attribute.parse_nested_meta(|meta| {
            if !meta.path.is_ident("crate") {
                return Err(meta.error("unknown option; the only option is `#[phf(crate = path)]`"));
            }
            let value = meta.value()?;
            let given: Path = if value.peek(LitStr) {
                value.parse::<LitStr>()?.parse()?
            } else {
                value.parse()?
            };
            path = given.into_token_stream();
            Ok(())
        })?;
    }
    Ok(CratePath::new(path))
}

/// Copies the user's tokens, and gives the copy spans that mark it as macro output, so that lints
/// ignore it. An `#[allow]` would not work, because it is an error under `#![forbid]`.
pub fn as_macro_output(node: &dyn ToTokens) -> TokenStream {
    let mark_token = |mut token: TokenTree| {
        let span = Span::call_site().located_at(token.span());
        match &token {
            // The spans of `$crate` and `::` decide which crate a path starts in, so keep them.
            TokenTree::Ident(name) if name == "$crate" => return token.into(),
            TokenTree::Punct(colon) if colon.as_char() == ':' => return token.into(),
            // An identifier in the user's edition may be a keyword in this crate's edition, so make
            // it raw.
            TokenTree::Ident(name)
                if ["async", "await", "gen", "try"].iter().any(|k| name == k) =>
            {
                token = Ident::new_raw(&name.to_string(), span).into();
            }
            TokenTree::Group(group) => {
                token = group_with_contents(group, as_macro_output(&group.stream()))
            }
            _ => {}
        }
        token.set_span(span);
        token.into()
    };
    map_tokens(node.to_token_stream(), &mark_token)
}

/// Returns `parameters`, `this` and `bounds`, for writing
/// `impl #parameters Trait for #this #bounds` on the user's type.
pub fn impl_parts(input: &DeriveInput) -> [TokenStream; 3] {
    let name = &input.ident;
    let (parameters, arguments, bounds) = input.generics.split_for_impl();
    [
        to_tokens_keeping_precedence(&parameters),
        quote!(#name #arguments),
        to_tokens_keeping_precedence(&bounds),
    ]
    .map(|part| as_macro_output(&part))
}
