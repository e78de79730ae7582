//! Generates the code that hashes a key of a given type during const evaluation.

use super::crate_path::{CratePath, respan};
use crate::parse::item::without_parentheses;
use proc_macro2::{Span, TokenStream};
use quote::{quote, quote_spanned};
use syn::Type;
use syn::spanned::Spanned;

/// Generates statements that hash the expression `place`, of type `ty`, into the variable
/// `__phf_hasher` during const evaluation. `print` converts a type to tokens.
pub fn const_hash(
    crate_path: &CratePath,
    ty: &Type,
    place: &TokenStream,
    print: fn(&Type) -> TokenStream,
) -> TokenStream {
    let Type::Tuple(tuple) = without_parentheses(ty) else {
        let span = Span::call_site().located_at(ty.span());
        let (private, ty) = (respan(crate_path.private(), span), print(ty));
        return quote_spanned! {span=>
            <#ty as #private::ConstKey>::FEEDER.feed(&#place, __phf_hasher);
        };
    };
    let mut statements = TokenStream::new();
    for field in 0..tuple.elems.len() {
        let (part, field) = (&tuple.elems[field], syn::Index::from(field));
        statements.extend(const_hash(crate_path, part, &quote!(#place.#field), print));
    }
    statements
}
