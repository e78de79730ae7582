//! Emits compiler warnings. On stable Rust, a macro can only do that by using a deprecated item.

use proc_macro2::{Ident, Span, TokenStream};
use quote::quote;

/// An item that makes the compiler print `note` at `span`, under the heading `name`.
pub fn warning(name: &str, span: Span, note: &str) -> TokenStream {
    let declared = Ident::new(name, Span::call_site());
    let used = Ident::new(name, Span::call_site().located_at(span));
    quote! {
        const _: () = {
            #[deprecated(note = #note)]
            struct #declared;
            let _ = #used;
        };
    }
}
