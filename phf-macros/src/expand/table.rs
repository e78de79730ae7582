//! Expands `phf!`, and `phf_map!` and the other expression macros.

use super::crate_path::CratePath;
use super::distinct::solve;
use super::keys::Keys;
use super::plan::Plan;
use super::{conditions, const_table};
use crate::parse::entry::{Entry, Form, entries};
use crate::parse::item::{Body, Item, TableType, case_option, item, slice_argument, table_type};
use crate::parse::key_type::KeyType;
use crate::parse::mistakes::{correct_packed_type, missing_braces};
use crate::parse::{error_at, error_expression, inside};
use phf_gen::Kind;
use proc_macro2::{Delimiter, TokenStream, TokenTree};
use quote::quote;

/// Expands `phf!`. A `static` or `const` whose table has an error is still declared, so that code
/// that uses it causes no further errors.
pub fn items(crate_path: &CratePath, mut tokens: &[TokenTree]) -> TokenStream {
    let mut out = TokenStream::new();
    while !tokens.is_empty() {
        let (item, rest) = match item(tokens) {
            Ok(parsed) => parsed,
            Err(error) => {
                out.extend(error.into_compile_error());
                break;
            }
        };
        let input =
            Input { crate_path, tokens: &tokens[..tokens.len() - rest.len()], enabled: None };
        let (table, ty) = match correct_packed_type(&item.declared) {
            Some((error, corrected)) => (Err(error), corrected),
            None => (input.item(&item), item.type_tokens.clone()),
        };
        let (head, table) = (&item.head, table.unwrap_or_else(error_expression));
        out.extend(quote!(#head: #ty = #table;));
        tokens = rest;
    }
    out
}

/// Expands `phf_map!` and the similar macros. For those, the first token names the kind of table. A
/// table with `#[cfg]` entries is expanded twice, and this function also does its second expansion;
/// see [`conditions`].
pub fn expression(crate_path: &CratePath, tokens: &[TokenTree]) -> syn::Result<TokenStream> {
    let enabled = inside(tokens.first(), Delimiter::Bracket);
    let original = enabled.as_ref().and_then(|_| inside(tokens.get(1), Delimiter::Brace));
    let tokens = original.as_deref().unwrap_or(tokens);
    let input = Input { crate_path, tokens, enabled: enabled.as_deref() };
    match tokens.first().and_then(|name| Kind::named(&name.to_string())) {
        Some(kind) => input.expression(kind),
        None if original.is_some() && !tokens.is_empty() => input.item(&item(tokens)?.0),
        None => Err(error_at(tokens, "this macro is private; call `phf!` or `phf_map!` instead")),
    }
}

/// The input for one table.
struct Input<'a> {
    crate_path: &'a CratePath,
    /// One item of `phf!`, or all the input of an expression macro.
    tokens: &'a [TokenTree],
    /// The indices of the conditional entries that `#[cfg]` enables. `None` in the first of the two
    /// expansions, when the compiler has not yet evaluated the conditions.
    enabled: Option<&'a [TokenTree]>,
}

impl Input<'_> {
    fn item(&self, item: &Item) -> syn::Result<TokenStream> {
        let Some(declared) = table_type(&item.declared)? else {
            // The declared type has the wrong number of type arguments, which the compiler normally
            // reports. If the compiler accepts the type, the type must be an alias, so emit a
            // compile-time panic that says that aliases are not supported.
            let message = "`phf!` cannot resolve a type alias; replace the alias with the full \
                           type, such as `Map<K, V>`";
            return Ok(quote!(::core::panic!(#message)));
        };
        let plan = Plan::new(self.crate_path, &declared, item.is_static);
        let table = |body: &[TokenTree]| {
            let key_type = declared.key.map_or(Ok(KeyType::Str), KeyType::declared)?;
            self.table(&plan, case_option(body, false)?.1, key_type)
        };
        match &item.body {
            Body::Entries(body) => table(body),
            Body::Slice(call) => {
                const_table::from_slice(&plan, &slice_argument(call, declared.kind)?)
            }
            Body::Other(tokens) => Err(missing_braces(tokens, declared.kind)),
            Body::File(call) => {
                let (body, items) = crate::file::read(call, &declared)?;
                let table = table(&body)?;
                Ok(quote!({ #items #table }))
            }
        }
    }

    fn expression(&self, kind: Kind) -> syn::Result<TokenStream> {
        let (ignore_ascii_case, body) = case_option(&self.tokens[1..], kind.is_packed())?;
        let declared = TableType { kind, key: None, value: None, ignore_ascii_case };
        let plan = Plan::new(self.crate_path, &declared, false);
        self.table(&plan, body, if kind.is_packed() { KeyType::Str } else { KeyType::Unknown })
    }

    /// Parses the entries in `body`, and builds a table of the keys that `#[cfg]` enables. If the
    /// conditions have not been evaluated yet, returns code that makes the compiler evaluate them
    /// and then call the macro again.
    fn table(
        &self,
        plan: &Plan<'_>,
        body: &[TokenTree],
        key_type: KeyType,
    ) -> syn::Result<TokenStream> {
        let form = if plan.declared.kind.is_set() { Form::Set } else { Form::Map };
        let mut entries = entries(body, form)?;
        if let Some(enabled) = self.enabled {
            conditions::mark_enabled(enabled, &mut entries);
        } else if entries.iter().any(Entry::is_conditional) {
            return Ok(conditions::helper_enum(self.crate_path, &entries, self.tokens));
        }
        let TableType { kind, key, ignore_ascii_case, .. } = *plan.declared;
        let keys = Keys::parse(&entries, kind, key_type)?;
        // Const evaluation needs the keys' type, which `phf_map!` and its like do not know.
        if keys.are_literals() || key.is_none() && !kind.is_packed() {
            let tokens_of = |key: usize| &*keys.nodes[key].tokens;
            plan.solved_table(&solve(&keys.values()?, kind, ignore_ascii_case, &tokens_of)?, &keys)
        } else {
            const_table::expand(plan, &keys)
        }
    }
}
