//! Generates the code that hashes a key of a given type during const evaluation.

use super::runtime::{Runtime, respan};
use crate::parse::item::bare;
use proc_macro2::{Span, TokenStream};
use quote::{quote, quote_spanned};
use syn::Type;
use syn::spanned::Spanned;

/// Generates statements that hash the expression `place`, of type `ty`, into the variable
/// `__phf_hasher` during const evaluation. `print` converts a type to tokens.
pub fn feed(
    runtime: &Runtime,
    ty: &Type,
    place: &TokenStream,
    print: fn(&Type) -> TokenStream,
) -> TokenStream {
    let Type::Tuple(tuple) = bare(ty) else {
        let span = Span::call_site().located_at(ty.span());
        let (private, ty) = (respan(runtime.private(), span), print(ty));
        return quote_spanned! {span=>
            <#ty as #private::ConstKey>::FEEDER.feed(&#place, __phf_hasher);
        };
    };
    let mut statements = TokenStream::new();
    for field in 0..tuple.elems.len() {
        let (part, field) = (&tuple.elems[field], syn::Index::from(field));
        statements.extend(feed(runtime, part, &quote!(#place.#field), print));
    }
    statements
}
