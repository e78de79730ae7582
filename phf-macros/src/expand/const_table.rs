//! Expands a table whose keys only the compiler can evaluate, into constants that solve it.

use super::distinct::described;
use super::keys::Keys;
use super::runtime::respan;
use super::{Plan, Runtime};
use crate::parse::item::bare;
use crate::parse::{printed, span_of, spelling, stream};
use crate::warning::warning;
use proc_macro2::{Span, TokenStream};
use quote::{quote, quote_spanned};
use syn::Type;
use syn::spanned::Spanned;

pub fn expand(plan: &Plan<'_>, keys: &Keys<'_>) -> syn::Result<TokenStream> {
    keys.check_literals()?;
    let private = plan.runtime.private();
    let case = plan.runtime.tokens(&plan.emitter.case(plan.declared.ignore_ascii_case), None)?;
    let (key_type, feed) = match plan.declared.key {
        Some(ty) => (printed(ty), feed(plan.runtime, ty, &quote!(__PHF_KEYS[__phf_key]), printed)),
        None => (
            quote!(&[::core::primitive::u8]),
            quote!(__phf_hasher.string::<#case>(__PHF_KEYS[__phf_key]);),
        ),
    };
    let key_list = list(keys, |key| {
        let tokens = stream(&keys.nodes[key].tokens);
        match plan.declared.key {
            Some(_) => tokens,
            None => quote!(::core::primitive::str::as_bytes(#tokens)),
        }
    });
    let report_duplicate = report_duplicate(plan.runtime, keys);
    let (byte, size) = (quote!(::core::primitive::u8), quote!(::core::primitive::usize));
    // Methods are called by their paths, since a trait of the user's could have one of that name.
    let mut items = quote! {
        const __PHF_KEYS: &[#key_type] = #key_list;
        const __PHF_LEN: #size = __PHF_KEYS.len();
        // Each constant has its own allowance of steps, so hashing and placing are apart.
        const __PHF_DIGESTS: #private::ConstSolver<__PHF_LEN, { #private::Workspace::scratch_len(__PHF_LEN) }> = {
            let mut __phf_solver = #private::ConstSolver::start();
            while let ::core::option::Option::Some((__phf_key, mut __phf_state)) =
                #private::ConstSolver::next_key(&__phf_solver)
            {
                let __phf_hasher = &mut __phf_state;
                #feed
                let __phf_digest = #private::KeyHasher::digest(&__phf_state);
                #private::ConstSolver::accept(&mut __phf_solver, __phf_digest);
            }
            if let ::core::option::Option::Some((__phf_first, __phf_second)) =
                #private::ConstSolver::duplicate(&__phf_solver)
            {
                #report_duplicate
            }
            __phf_solver
        };
        const __PHF_SOLUTION: #private::ConstSolution<__PHF_LEN, { #private::Workspace::buckets_len(__PHF_LEN) }> =
            __PHF_DIGESTS.finish();
        const __PHF_SLOTS: #size = __PHF_SOLUTION.placement.slots;
        const __PHF_BUCKETS: [#byte; __PHF_SOLUTION.placement.bucket_bytes] =
            #private::ConstSolution::buckets(&__PHF_SOLUTION);
        const __PHF_INDEX: [#byte; #private::index_len(__PHF_LEN, __PHF_SLOTS)] =
            #private::index_of(&__PHF_SOLUTION.slots, #private::Vacant::FirstEntry);
    };
    items.extend(bitwise_or_warnings(keys));
    let mut engine = "(&__PHF_SOLUTION).lookup(&__PHF_BUCKETS, &__PHF_INDEX)".to_owned();
    if plan.declared.kind.is_packed() {
        items.extend(quote! {
            const __PHF_MEASURES: (#size, #size) = #private::Row::measure(__PHF_KEYS);
            const __PHF_PACKED: ([#byte; #private::Row::BYTES * __PHF_SLOTS], [#byte; __PHF_MEASURES.1]) =
                #private::pack_rows(__PHF_KEYS, &__PHF_SOLUTION.slots);
        });
        let (longest, rows, spill) = ("__PHF_MEASURES.0", "__PHF_PACKED.0", "&__PHF_PACKED.1");
        let fold = plan.declared.ignore_ascii_case;
        engine = plan.emitter.packed_keys(fold, engine, longest, rows, spill).to_string();
    }
    let order: Vec<u32> = (0..keys.len() as u32).collect();
    plan.table(items, (&engine, "__PHF_LEN"), keys, &order, |key| keys.nodes[key].tokens.to_vec())
}

/// Items that draw a warning at each bitwise or that looks like alternatives.
fn bitwise_or_warnings(keys: &Keys<'_>) -> TokenStream {
    let warnings = keys.bitwise_ors.iter().map(|(part, entry)| {
        let text = spelling(part);
        let note = format!(
            "`{text}` is one value here, a bitwise or, since it has more than literals; write \
             `({text})` to say so, or a whole key for each alternative"
        );
        let attributes = entry.attributes();
        let warning = warning("AmbiguousBar", span_of(part), &note);
        quote!(#(#attributes)* #warning)
    });
    warnings.collect()
}

/// A slice with an element for each key that exists.
fn list(keys: &Keys<'_>, element: impl Fn(usize) -> TokenStream) -> TokenStream {
    let mut tokens = Vec::new();
    for key in 0..keys.len() {
        tokens.extend(keys.entry(key).attributes());
        let element = element(key);
        tokens.extend(quote!((#element),));
    }
    quote!(&[#(#tokens)*])
}

/// Fails at the key numbered `__phf_second`. The compiler points at the call that panics, so each key
/// has a call of its own.
fn report_duplicate(runtime: &Runtime, keys: &Keys<'_>) -> TokenStream {
    let numbers = list(keys, |key| quote!(#key));
    let descriptions = keys.nodes.iter().map(|node| described(&node.tokens));
    let arms = keys.nodes.iter().enumerate().map(|(key, node)| {
        let span = Span::call_site().located_at(span_of(&node.tokens));
        let (private, name) = (respan(runtime.private(), span), spelling(&node.tokens));
        quote_spanned!(span=> #key => #private::report_duplicate(__phf_earlier, #name),)
    });
    quote! {
        const __PHF_NUMBERS: &[::core::primitive::usize] = #numbers;
        const __PHF_DESCRIPTIONS: &[&::core::primitive::str] = &[#(#descriptions),*];
        let __phf_earlier = __PHF_DESCRIPTIONS[__PHF_NUMBERS[__phf_first]];
        match __PHF_NUMBERS[__phf_second] {
            #(#arms)*
            _ => {}
        }
    }
}

/// Statements that write `place`, of type `ty`, to `__phf_hasher` in const evaluation. `print`
/// gives a type's tokens.
pub fn feed(
    runtime: &Runtime,
    ty: &Type,
    place: &TokenStream,
    print: fn(&Type) -> TokenStream,
) -> TokenStream {
    let Type::Tuple(tuple) = bare(ty) else {
        let span = Span::call_site().located_at(ty.span());
        let (private, ty) = (respan(runtime.private(), span), print(ty));
        return quote_spanned! {span=>
            <#ty as #private::ConstKey>::FEEDER.feed(&#place, __phf_hasher);
        };
    };
    let parts = tuple.elems.iter().enumerate().map(|(field, part)| {
        let field = syn::Index::from(field);
        feed(runtime, part, &quote!(#place.#field), print)
    });
    parts.collect()
}
