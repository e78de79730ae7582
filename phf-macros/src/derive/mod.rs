//! The derives.

mod keyword;
mod phf_key;

pub use keyword::keyword;
pub use phf_key::phf_key;

use crate::expand::Runtime;
use quote::{ToTokens, quote};
use syn::{DeriveInput, Fields, LitStr, Path, Variant};

/// The path that `#[phf(crate = ..)]` gives, since a derive has no `$crate`.
fn runtime(input: &DeriveInput) -> syn::Result<Runtime> {
    let mut path = quote!(::phf);
    for attribute in input.attrs.iter().filter(|attribute| attribute.path().is_ident("phf")) {
        attribute.parse_nested_meta(|meta| {
            if !meta.path.is_ident("crate") {
                return Err(meta.error("unknown option; the only one is `crate = path`"));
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
    Ok(Runtime::new(path))
}

fn check_fieldless(variant: &Variant, derive: &str) -> syn::Result<()> {
    if matches!(variant.fields, Fields::Unit) {
        return Ok(());
    }
    let name = &variant.ident;
    let message =
        format!("`{derive}` takes only variants without fields; remove those of `{name}`");
    Err(syn::Error::new_spanned(&variant.fields, message))
}
