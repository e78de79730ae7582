//! Emits compiler warnings. On stable Rust, a macro can only do that by using a deprecated item.

use proc_macro2::{Ident, Span, TokenStream};
use quote::quote;

/// Generates an item that makes the compiler print the warning `note` at `span`. The item uses a
/// deprecated struct called `name`, so that name appears in the warning too.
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
