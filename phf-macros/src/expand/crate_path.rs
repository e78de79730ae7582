//! Turns the source text that `Emitter` generates into tokens, with the right path to the `phf`
//! crate.

use crate::parse::map_tokens;
use phf_gen::{Emitter, Kind};
use proc_macro2::{Group, Span, TokenStream, TokenTree};
use quote::{ToTokens, quote};

/// Stands for the path of the `phf` crate in generated source text, and is replaced after parsing.
/// The real path may be `$crate`, which cannot be parsed from text.
const PATH_PLACEHOLDER: &str = "__phf_runtime";
/// Stands for the user's keys and values in generated source text. It is replaced with the original
/// tokens after parsing, so that they keep their spans.
pub const CONTENTS_PLACEHOLDER: &str = "__phf_contents";

/// The path of the `phf` crate.
pub struct CratePath(TokenStream);

impl CratePath {
    pub fn new(path: TokenStream) -> Self {
        Self(path)
    }

    pub fn emitter(kind: Kind) -> Emitter {
        Emitter::new(kind, PATH_PLACEHOLDER)
    }

    /// The path of `phf::__private`, which holds the items that only generated code uses.
    pub fn private(&self) -> TokenStream {
        quote!(#self::__private)
    }

    /// Parses `source` into tokens, and replaces its placeholders with the path of the `phf` crate
    /// and with `contents`.
    pub fn tokens(&self, source: &str, contents: Option<&TokenStream>) -> syn::Result<TokenStream> {
        // Use the compiler's lexer, because it is optimised and the lexer of `proc_macro2` is not.
        let tokens: proc_macro::TokenStream =
            source.parse().map_err(|error| syn::Error::new(Span::call_site(), error))?;
        Ok(self.replace_placeholders(tokens.into(), contents))
    }

    fn replace_placeholders(
        &self,
        tokens: TokenStream,
        contents: Option<&TokenStream>,
    ) -> TokenStream {
        let replace_token = |token| match token {
            TokenTree::Ident(ident) if ident == PATH_PLACEHOLDER => self.0.clone(),
            TokenTree::Ident(ident) if ident == CONTENTS_PLACEHOLDER => contents.to_token_stream(),
            TokenTree::Group(group) => {
                Group::new(group.delimiter(), self.replace_placeholders(group.stream(), contents))
                    .into_token_stream()
            }
            other => other.into(),
        };
        map_tokens(tokens, &replace_token)
    }
}

impl ToTokens for CratePath {
    fn to_tokens(&self, tokens: &mut TokenStream) {
        self.0.to_tokens(tokens);
    }
}

/// Makes diagnostics about `tokens` point at `span`, without changing how their names resolve.
pub fn respan(tokens: TokenStream, span: Span) -> TokenStream {
    let moved = |mut token: TokenTree| {
        token.set_span(token.span().located_at(span));
        token.into()
    };
    map_tokens(tokens, &moved)
}
