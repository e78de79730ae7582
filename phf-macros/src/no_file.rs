//! Rejects `= file(..)` when the feature `key-file` is off. The file reader is then not compiled.

use crate::parse::error_at;
use crate::parse::item::TableType;
use proc_macro2::{TokenStream, TokenTree};

pub fn read(call: &[TokenTree], _: &TableType<'_>) -> syn::Result<(Vec<TokenTree>, TokenStream)> {
    let message = "`file(..)` needs the feature `key-file`; add it to the features of `fks-phf` in \
                   Cargo.toml";
    Err(error_at(call, message))
}
