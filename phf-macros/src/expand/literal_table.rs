//! Expands a table whose keys the macro can read, and so solves itself.

use super::distinct::{Distinct, duplicate_error, solve};
use super::guards::key_writer;
use super::keys::Keys;
use super::plan::{Parts, Plan};
use crate::parse::Errors;
use phf_gen::Key;
use proc_macro2::{Literal, TokenStream};
use quote::quote;

pub fn expand(plan: &Plan<'_>, keys: &Keys<'_>) -> syn::Result<TokenStream> {
    let values = keys.values()?;
    let declared = plan.declared;
    // The solver finds a duplicate by itself, so a table without one needs no search for them.
    if !keys.any_conditional()
        && let Ok(table) = solve(&values, declared.kind, declared.ignore_ascii_case)
    {
        let (engine, len) = (plan.emitter.engine(&table, None).to_string(), keys.len().to_string());
        let writer = &mut key_writer(keys, plan.runtime);
        let parts =
            Parts { items: TokenStream::new(), engine: &engine, len: &len, solved: Some(&table) };
        return plan.table(parts, keys, &table.order, writer);
    }
    expand_conditional(plan, keys, &values)
}

/// Solves for all keys that may exist. The entries keep their order and their `#[cfg]`s, and const
/// evaluation writes the index from the slots of those that are left.
fn expand_conditional(
    plan: &Plan<'_>,
    keys: &Keys<'_>,
    values: &[Key],
) -> syn::Result<TokenStream> {
    let declared = plan.declared;
    let distinct = Distinct::new(values, declared.ignore_ascii_case);
    let mut items = duplicate_checks(keys, &distinct)?;
    let table =
        distinct.solve(declared.kind, declared.ignore_ascii_case, |key| &keys.nodes[key].tokens)?;

    let mut slots = Vec::new();
    for (key, &number) in distinct.numbers.iter().enumerate() {
        keys.entry(key).push_cfg(&mut slots);
        let slot = Literal::u32_unsuffixed(table.slot_of(number));
        slots.extend(quote!(#slot,));
    }
    let (private, slot_count) = (plan.runtime.private(), table.slot_count());
    items.extend(quote! {
        const __PHF_SLOTS: &[::core::primitive::u32] = &[#(#slots)*];
        const __PHF_SLOT_COUNT: ::core::primitive::usize = #slot_count;
        const __PHF_INDEX: [::core::primitive::u8; #private::index_len(__PHF_SLOTS.len(), __PHF_SLOT_COUNT)] =
            #private::index_of(__PHF_SLOTS, #private::Vacant::NoEntry);
    });
    let engine = plan.emitter.engine(&table, Some("__PHF_SLOTS.len(), &__PHF_INDEX")).to_string();
    let order: Vec<u32> = (0..keys.len() as u32).collect();
    let parts = Parts { items, engine: &engine, len: "__PHF_SLOTS.len()", solved: None };
    plan.table(parts, keys, &order, &mut key_writer(keys, plan.runtime))
}

/// An error for each key that repeats another outright, or else items that are errors under the
/// conditions in which two equal keys both exist.
fn duplicate_checks(keys: &Keys<'_>, distinct: &Distinct) -> syn::Result<TokenStream> {
    let mut errors = Errors::default();
    let mut checks = TokenStream::new();
    for (second, earlier) in distinct.repeats() {
        let error_against =
            |first: usize| duplicate_error(&keys.nodes[first].tokens, &keys.nodes[second].tokens);
        let certain = earlier.iter().find(|&&first| !keys.entry(first).is_conditional());
        match certain {
            Some(&first) if !keys.entry(second).is_conditional() => {
                errors.push(error_against(first))
            }
            _ => {
                // One check for all the earlier keys keeps one mistake to one error.
                let error = error_against(*certain.unwrap_or(&earlier[0])).into_compile_error();
                let condition = keys.entry(second).condition();
                let others = earlier.iter().map(|&first| keys.entry(first).condition());
                checks.extend(quote!(#[cfg(all(#condition, any(#(#others),*)))] #error));
            }
        }
    }
    errors.finish().map(|()| checks)
}
