//! Expands a table whose keys only the compiler can evaluate, into constants that solve it.

use super::distinct::described;
use super::keys::Keys;
use super::runtime::respan;
use super::{Plan, Runtime};
use crate::parse::item::bare;
use crate::parse::{sealed, span_of, spelling};
use proc_macro2::{Span, TokenStream};
use quote::{quote, quote_spanned};
use syn::Type;
use syn::spanned::Spanned;

pub fn expand(plan: &Plan<'_>, keys: &Keys<'_>) -> syn::Result<TokenStream> {
    keys.check_literals()?;
    let private = plan.runtime.private();
    let case = plan.runtime.tokens(&plan.emitter.case(plan.declared.ignore_ascii_case), None)?;
    let (key_type, feed) = match &plan.declared.key {
        Some(ty) => (quote!(#ty), feed(plan.runtime, ty, &quote!(__PHF_KEYS[__key]))),
        None => (quote!(&[u8]), quote!(__hasher.string::<#case>(__PHF_KEYS[__key]);)),
    };
    let key_list = list(keys, |key| {
        let tokens = sealed(&keys.nodes[key].tokens);
        match plan.declared.key {
            Some(_) => quote!(#(#tokens)*),
            None => quote!(::core::primitive::str::as_bytes(#(#tokens)*)),
        }
    });
    let report_duplicate = report_duplicate(plan.runtime, keys);
    let mut items = quote! {
        const __PHF_KEYS: &[#key_type] = #key_list;
        const __PHF_LEN: usize = __PHF_KEYS.len();
        // Each constant has its own allowance of steps, so hashing and placing are apart.
        const __PHF_DIGESTS: #private::ConstSolver<__PHF_LEN, { #private::Workspace::scratch_len(__PHF_LEN) }> = {
            let mut __solver = #private::ConstSolver::start();
            while let ::core::option::Option::Some((__key, mut __state)) = __solver.next_key() {
                let __hasher = &mut __state;
                #feed
                __solver.accept(__state.digest());
            }
            if let ::core::option::Option::Some((__first, __second)) = __solver.duplicate() {
                #report_duplicate
            }
            __solver
        };
        const __PHF_SOLUTION: #private::ConstSolution<__PHF_LEN, { #private::Workspace::buckets_len(__PHF_LEN) }> =
            __PHF_DIGESTS.finish();
        const __PHF_SLOTS: usize = __PHF_SOLUTION.placement.slots;
        const __PHF_BUCKETS: [u8; __PHF_SOLUTION.placement.bucket_bytes] = __PHF_SOLUTION.buckets();
        const __PHF_INDEX: [u8; #private::index_len(__PHF_LEN, __PHF_SLOTS)] =
            #private::index_of(&__PHF_SOLUTION.slots, #private::Vacant::FirstEntry);
    };
    let mut engine = "__PHF_SOLUTION.lookup(&__PHF_BUCKETS, &__PHF_INDEX)".to_owned();
    if plan.declared.kind.is_packed() {
        items.extend(quote! {
            const __PHF_MEASURES: (usize, usize) = #private::Row::measure(__PHF_KEYS);
            const __PHF_PACKED: ([u8; #private::Row::BYTES * __PHF_SLOTS], [u8; __PHF_MEASURES.1]) =
                #private::pack_rows(__PHF_KEYS, &__PHF_SOLUTION.slots);
        });
        let (longest, rows, spill) = ("__PHF_MEASURES.0", "__PHF_PACKED.0", "&__PHF_PACKED.1");
        let fold = plan.declared.ignore_ascii_case;
        engine = plan.emitter.packed_keys(fold, engine, longest, rows, spill).to_string();
    }
    let order: Vec<u32> = (0..keys.len() as u32).collect();
    plan.table(items, (&engine, "__PHF_LEN"), keys, &order, |key| {
        sealed(&keys.nodes[key].tokens).collect()
    })
}

/// A slice with an element for each key that exists.
fn list(keys: &Keys<'_>, element: impl Fn(usize) -> TokenStream) -> TokenStream {
    let mut tokens = Vec::new();
    for key in 0..keys.len() {
        let entry = keys.entry(key);
        entry.push_cfg(&mut tokens);
        tokens.extend_from_slice(&entry.lints);
        let element = element(key);
        tokens.extend(quote!((#element),));
    }
    quote!(&[#(#tokens)*])
}

/// Fails at the key numbered `__second`. The compiler points at the call that panics, so each key
/// has a call of its own.
fn report_duplicate(runtime: &Runtime, keys: &Keys<'_>) -> TokenStream {
    let numbers = list(keys, |key| quote!(#key));
    let descriptions = keys.nodes.iter().map(|node| described(&node.tokens));
    let arms = keys.nodes.iter().enumerate().map(|(key, node)| {
        let span = Span::call_site().located_at(span_of(&node.tokens));
        let (private, name) = (respan(runtime.private(), span), spelling(&node.tokens));
        quote_spanned!(span=> #key => #private::report_duplicate(__earlier, #name),)
    });
    quote! {
        const __PHF_NUMBERS: &[usize] = #numbers;
        const __PHF_DESCRIPTIONS: &[&str] = &[#(#descriptions),*];
        let __earlier = __PHF_DESCRIPTIONS[__PHF_NUMBERS[__first]];
        match __PHF_NUMBERS[__second] {
            #(#arms)*
            _ => {}
        }
    }
}

/// Statements that write `place`, of type `ty`, to `__hasher` in const evaluation.
pub fn feed(runtime: &Runtime, ty: &Type, place: &TokenStream) -> TokenStream {
    let Type::Tuple(tuple) = bare(ty) else {
        let span = Span::call_site().located_at(ty.span());
        let private = respan(runtime.private(), span);
        return quote_spanned! {span=>
            <#ty as #private::ConstKey>::FEEDER.feed(&#place, __hasher);
        };
    };
    let parts = tuple.elems.iter().enumerate().map(|(field, part)| {
        let field = syn::Index::from(field);
        feed(runtime, part, &quote!(#place.#field))
    });
    parts.collect()
}
