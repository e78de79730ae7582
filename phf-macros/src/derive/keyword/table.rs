//! Builds the table of the keywords' spellings.

use super::model::Model;
use crate::derive::input::as_macro_output;
use crate::expand::CratePath;
use crate::expand::distinct;
use phf_gen::{Key, Kind};
use proc_macro2::{TokenStream, TokenTree};
use quote::quote;

/// The lookup table built for the enum's keywords. If building it fails, the empty `Default` is
/// used.
#[derive(Default)]
pub struct KeywordTable {
    /// The expression that constructs the table's `PackedKeys`.
    pub keys: Option<TokenStream>,
    /// For each entry of the table, in order, the path of its enum variant, such as `Self::If`.
    pub variants: Vec<TokenStream>,
}

pub fn solve(model: &Model<'_>, crate_path: &CratePath) -> syn::Result<KeywordTable> {
    let (mut keys, mut tokens, mut names) = (Vec::new(), Vec::new(), Vec::new());
    for variant in &model.variants {
        for spelling in &variant.spellings {
            keys.push(Key::Str(spelling.value()));
            tokens.push([TokenTree::from(spelling.token())]);
            names.push(as_macro_output(variant.name));
        }
    }
    let ignore_ascii_case = model.options.ignore_ascii_case;
    let table = distinct::solve(&keys, Kind::StrSet, ignore_ascii_case, &|key| &tokens[key])?;
    let lookup_source = CratePath::emitter(Kind::StrSet).lookup_expression(&table).to_string();
    let names = table.order.iter().map(|&key| &names[key as usize]);
    Ok(KeywordTable {
        keys: Some(crate_path.tokens(&lookup_source, None)?),
        variants: names.map(|name| quote!(Self::#name)).collect(),
    })
}
