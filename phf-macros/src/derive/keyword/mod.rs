//! Implements `#[derive(Keyword)]`.

mod field;
mod items;
mod model;
mod options;
mod rename;
mod table;

use super::input::runtime;
use crate::expand::Runtime;
use crate::parse::Errors;
use model::Model;
use proc_macro2::TokenStream;
use quote::quote;
use syn::DeriveInput;

pub fn keyword(input: &DeriveInput) -> TokenStream {
    // Generate the methods even after an error, so that calls to them cause no further errors.
    let mut errors = Errors::default();
    let runtime = errors.keep(runtime(input)).unwrap_or(Runtime::new(quote!(::phf)));
    let model = Model::read(input, &mut errors);
    let solved = errors.keep(table::solve(&model, &runtime)).unwrap_or_default();
    let items = items::Items { input, runtime: &runtime, model: &model, solved: &solved }.all();
    let errors = errors.finish().err().map(syn::Error::into_compile_error);
    quote!(#errors #items)
}
