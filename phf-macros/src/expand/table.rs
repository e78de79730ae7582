//! Expands `phf!`, `phf_map!` and their kin, by the way that suits the keys.

use super::keys::Keys;
use super::plan::Plan;
use super::runtime::Runtime;
use super::{const_table, literal_table};
use crate::parse::entry::{Form, entries};
use crate::parse::item::{Body, Item, TableType, item, table_type};
use crate::parse::key_type::KeyType;
use crate::parse::{error_at, error_expression};
use phf_gen::Kind;
use proc_macro2::{TokenStream, TokenTree};
use quote::quote;

/// `phf!`. An item with a mistake is still declared, so that its uses compile.
pub fn items(runtime: &Runtime, mut tokens: &[TokenTree]) -> TokenStream {
    let mut out = TokenStream::new();
    while !tokens.is_empty() {
        let (item, rest) = match item(tokens) {
            Ok(parsed) => parsed,
            Err(error) => {
                out.extend(error.into_compile_error());
                break;
            }
        };
        let header = &item.header;
        let table = item_table(runtime, &item).unwrap_or_else(error_expression);
        out.extend(quote!(#header = #table;));
        tokens = rest;
    }
    out
}

fn item_table(runtime: &Runtime, item: &Item) -> syn::Result<TokenStream> {
    let Some(declared) = table_type(&item.declared)? else {
        // This is evaluated only if the compiler accepts the type, which is then an alias.
        let message = "`phf!` cannot see through this alias; write the table's own type";
        return Ok(quote!(::core::panic!(#message)));
    };
    let plan = Plan::new(runtime, &declared, item.is_static);
    match &item.body {
        Body::Entries(body) => body_table(&plan, body),
        Body::File(call) => {
            let (body, items) = crate::file::read(call, &declared)?;
            let table = body_table(&plan, &body)?;
            Ok(quote!({ #items #table }))
        }
    }
}

fn body_table(plan: &Plan<'_>, body: &[TokenTree]) -> syn::Result<TokenStream> {
    let declared = plan.declared;
    let key_type = declared.key.map_or(Ok(KeyType::Str), KeyType::declared)?;
    let entries = entries(body, form(declared.kind))?;
    let keys = Keys::parse(&entries, key_type)?;
    if keys.need_const_evaluation(declared.ignore_ascii_case) {
        const_table::expand(plan, &keys)
    } else {
        literal_table::expand(plan, &keys)
    }
}

/// `phf_map!` and its kin. The wrapper puts the table's kind first.
pub fn expression(runtime: &Runtime, tokens: &[TokenTree]) -> syn::Result<TokenStream> {
    let Some(kind) = tokens.first().and_then(|name| Kind::named(&name.to_string())) else {
        return Err(error_at(tokens, "this macro is private; call `phf_map!` or its kin"));
    };
    let declared = TableType { kind, key: None, value: None, ignore_ascii_case: false };
    let entries = entries(&tokens[1..], form(kind))?;
    let keys = Keys::parse(&entries, KeyType::Unknown)?;
    literal_table::expand(&Plan::new(runtime, &declared, false), &keys)
}

fn form(kind: Kind) -> Form {
    if kind.is_set() { Form::Set } else { Form::Map }
}
