//! Implements `#[derive(Keyword)]`.

mod field;
mod items;
mod model;
mod options;
mod rename;
mod table;

use super::input::read_crate_path;
use crate::expand::CratePath;
use crate::parse::Errors;
use model::Model;
use proc_macro2::TokenStream;
use quote::quote;
use syn::DeriveInput;

pub fn keyword(input: &DeriveInput) -> TokenStream {
    // Generate the methods even after an error, so that calls to them cause no further errors.
    let mut errors = Errors::default();
    let crate_path =
        errors.ok_or_record(read_crate_path(input)).unwrap_or(CratePath::new(quote!(::phf)));
    let model = Model::read(input, &mut errors);
    let keyword_table = errors.ok_or_record(table::solve(&model, &crate_path)).unwrap_or_default();
    let items =
        items::Items { input, crate_path: &crate_path, model: &model, table: &keyword_table }.all();
    let errors = errors.finish().err().map(syn::Error::into_compile_error);
    quote!(#errors #items)
}
