//! Expands a table that has constants or expressions as keys. Only the compiler can evaluate those,
//! so the generated code builds the table during const evaluation.
//!
//! The compiler limits the evaluation steps of each constant, so that code builds the table in
//! several constants. It calls methods by their full paths, because a user's trait could have a
//! method of the same name.

use super::const_hash::const_hash;
use super::crate_path::{CratePath, respan};
use super::keys::Keys;
use super::plan::{LookupCode, Plan};
use crate::parse::key_type::KeyType;
use crate::parse::{
    display_tokens, keep_precedence, span_of, stream, to_tokens_keeping_precedence,
};
use crate::warning::warning;
use phf_gen::Part;
use proc_macro2::{Span, TokenStream, TokenTree};
use quote::{format_ident, quote, quote_spanned};
use syn::Type;

/// How many keys one generated constant looks up, to check that the finished table finds them. The
/// compiler limits the evaluation steps of each constant, and looking a key up takes more steps
/// than placing it, so the check is split over several constants.
const KEYS_PER_CHECK: usize = 100;

/// How many constants check a table from `slice(..)`, whose number of keys the macro cannot see.
const CHECKS_OF_A_SLICE: usize = 32;

pub fn expand(plan: &Plan<'_>, keys: &Keys<'_>) -> syn::Result<TokenStream> {
    keys.check_literals()?;
    let code = match plan.declared.key {
        Some(ty) => keyed(plan, keys, ty),
        None => {
            let private = plan.crate_path.private();
            let words = list(keys, &|key| stream(&keys.nodes[key].tokens));
            let duplicate = quote!(#private::ConstPacked::duplicate);
            let check = duplicate_check(plan.crate_path, keys, &duplicate);
            packed(plan, &words, &check, keys.len().div_ceil(KEYS_PER_CHECK))?
        }
    };
    finish(plan, keys, code)
}

/// Expands a `StrSet` or `Symbols` whose keys are the elements of the constant expression `words`.
pub fn from_slice(plan: &Plan<'_>, words: &[TokenTree]) -> syn::Result<TokenStream> {
    let span = Span::call_site().located_at(span_of(words));
    let private = respan(plan.crate_path.private(), span);
    let check = quote_spanned! {span=>
        if let ::core::option::Option::Some((_, __phf_second)) =
            #private::ConstPacked::duplicate(&__phf_solver)
        {
            #private::report_duplicate("an earlier word of the list", __PHF_WORDS[__phf_second])
        }
    };
    let code = packed(plan, &stream(&keep_precedence(words)), &check, CHECKS_OF_A_SLICE)?;
    finish(plan, &Keys::new(KeyType::Str), code)
}

/// Generates the table, from the result of [`keyed`] or of [`packed`].
fn finish(
    plan: &Plan<'_>,
    keys: &Keys<'_>,
    (mut items, lookup_source): (TokenStream, String),
) -> syn::Result<TokenStream> {
    let private = plan.crate_path.private();
    let (byte, size) = (quote!(::core::primitive::u8), quote!(::core::primitive::usize));
    // Only the dense layout needs another index, and packed strings never have that layout.
    let layout = match plan.declared.key {
        Some(_) => quote!(__PHF_SOLUTION.layout),
        None => quote!(#private::Layout::TwoLevel),
    };
    items.extend(quote! {
        const __PHF_LEN: #size = __PHF_KEYS.len();
        const __PHF_SCRATCH: #size = #private::Work::scratch_len(__PHF_LEN);
        const __PHF_BUCKETS: #size = #private::Work::buckets_len(__PHF_LEN);
        const __PHF_SLOTS: &[::core::primitive::u32] = &__PHF_SOLUTION.slots;
        const __PHF_INDEX:
            [#byte; #private::slot_to_entry_index_len(__PHF_SLOT_COUNT, __PHF_LEN)] =
            #private::index_of(#layout, __PHF_SLOTS);
    });
    items.extend(bitwise_or_warnings(keys));
    let lookup_source = format!("{lookup_source}.indexed(__PHF_LEN, &__PHF_INDEX)");
    let order: Vec<u32> = (0..keys.len() as u32).collect();
    let symbol_slots = quote!(&const {
        #private::slots_of::<{ #private::Index::len(__PHF_LEN, __PHF_SLOT_COUNT) }>(__PHF_SLOTS, __PHF_SLOT_COUNT)
    });
    let code = LookupCode { items, lookup_source: &lookup_source, len: "__PHF_LEN", symbol_slots };
    plan.table(code, keys, &order, &mut |key| keys.nodes[key].tokens.to_vec())
}

/// Generates the `const` items that build a table with keys of type `ty` during const evaluation.
/// Returns those items, and the source of an expression that makes the lookup structure from them.
fn keyed(plan: &Plan<'_>, keys: &Keys<'_>, ty: &Type) -> (TokenStream, String) {
    let (private, key_type) = (plan.crate_path.private(), to_tokens_keeping_precedence(ty));
    let const_hash = const_hash(plan.crate_path, ty, &quote!(__PHF_KEYS[__phf_key]), |ty| {
        to_tokens_keeping_precedence(ty)
    });
    let key_list = list(keys, &|key| stream(&keys.nodes[key].tokens));
    let check = duplicate_check(plan.crate_path, keys, &quote!(#private::ConstDigests::duplicate));
    let (names, parts) = ([quote!(__PHF_DATA), quote!(__PHF_FILTERS)], 0..2_usize);
    let items = quote! {
        const __PHF_KEYS: &[#key_type] = #key_list;
        const __PHF_DIGESTS: #private::ConstDigests<__PHF_LEN, __PHF_SCRATCH> = {
            let mut __phf_solver = #private::ConstDigests::start();
            while let ::core::option::Option::Some((__phf_key, mut __phf_state)) =
                #private::ConstDigests::next_key(&__phf_solver)
            {
                let __phf_hasher = &mut __phf_state;
                #const_hash
                let __phf_digest = #private::KeyHasher::summary(&__phf_state);
                #private::ConstDigests::accept(&mut __phf_solver, __phf_digest);
            }
            #check
            __phf_solver
        };
        const __PHF_SOLUTION: #private::ConstKeyed<__PHF_LEN, __PHF_BUCKETS> =
            #private::ConstDigests::place(__PHF_DIGESTS);
        const __PHF_SLOT_COUNT: ::core::primitive::usize = #private::ConstKeyed::slot_count(&__PHF_SOLUTION);
        #(const #names: [::core::primitive::u8; #private::ConstKeyed::part_len(&__PHF_SOLUTION, #parts)] =
            #private::ConstKeyed::part(&__PHF_SOLUTION, #parts);)*
        const _: () = #private::ConstKeyed::check(&__PHF_SOLUTION, &__PHF_DATA, &__PHF_FILTERS);
    };
    (items, plan.emitter.lookup("&__PHF_DATA", Some("&__PHF_FILTERS")).to_string())
}

/// Generates the `const` items that build a table of packed strings during const evaluation.
/// Returns those items, and the source of an expression that makes the lookup structure from them.
/// `words` lists the keys, `check` reports a duplicate, and `checks` constants look up the keys.
fn packed(
    plan: &Plan<'_>,
    words: &TokenStream,
    check: &TokenStream,
    checks: usize,
) -> syn::Result<(TokenStream, String)> {
    let (private, ignore_ascii_case) = (plan.crate_path.private(), plan.declared.ignore_ascii_case);
    let case = plan.crate_path.tokens(&plan.emitter.case(ignore_ascii_case), None)?;
    let shares = 0..checks;
    let part_name = |part| format_ident!("__PHF_PART_{part}");
    let (parts, part_names) = (0..Part::ALL.len(), (0..Part::ALL.len()).map(part_name));
    let source = plan.emitter.packed_keys(ignore_ascii_case, &part_name).to_string();
    let packed_keys = plan.crate_path.tokens(&source, None)?;
    let items = quote! {
        const __PHF_WORDS: &[&::core::primitive::str] = #words;
        const __PHF_KEYS: &[&[::core::primitive::u8]] =
            &#private::as_bytes::<{ __PHF_WORDS.len() }>(__PHF_WORDS);
        const __PHF_SOLUTION: #private::ConstPacked<__PHF_LEN, __PHF_BUCKETS> = {
            let __phf_solver = #private::ConstPacked::solve::<#case, __PHF_SCRATCH>(__PHF_KEYS);
            #check
            __phf_solver
        };
        const __PHF_SLOT_COUNT: ::core::primitive::usize = #private::ConstPacked::slot_count(&__PHF_SOLUTION);
        #(const #part_names:
            &[::core::primitive::u8; #private::ConstPacked::part_len(&__PHF_SOLUTION, __PHF_KEYS, #parts)] =
            &#private::ConstPacked::part(&__PHF_SOLUTION, __PHF_KEYS, #parts);)*
        const __PHF_PACKED: #private::PackedKeys<'static, #case> = #packed_keys;
        #(const _: () = #private::PackedKeys::check(
            &__PHF_PACKED, __PHF_KEYS, __PHF_SLOTS, #shares, #checks,
        );)*
    };
    Ok((items, "__PHF_PACKED".to_owned()))
}

/// Generates a warning for each `|` inside a key that is a bitwise or, but looks like a list of
/// alternative keys.
fn bitwise_or_warnings(keys: &Keys<'_>) -> TokenStream {
    let mut warnings = TokenStream::new();
    for (part, entry) in &keys.bitwise_ors {
        let text = display_tokens(part);
        let note = format!(
            "`{text}` is read as one value (a bitwise or), not as alternative keys, because an \
             operand is not a literal; write `({text})` if you mean one value, or write \
             a separate key for each alternative"
        );
        let attributes = &entry.lints;
        let warning = warning("AmbiguousBar", span_of(part), &note);
        warnings.extend(quote!(#(#attributes)* #warning));
    }
    warnings
}

/// Generates a slice expression that holds `element(key)` for each key.
fn list(keys: &Keys<'_>, element: &dyn Fn(usize) -> TokenStream) -> TokenStream {
    let mut tokens = Vec::new();
    for key in 0..keys.len() {
        tokens.extend(keys.entry(key).lints.iter().cloned());
        let element = element(key);
        tokens.extend(quote!((#element),));
    }
    quote!(&[#(#tokens)*])
}

/// Generates statements that panic in const evaluation if two keys are equal. `duplicate` is the
/// path of the function that finds such a pair. Each key gets its own panicking call with that
/// key's span, so that the compiler's error points at the duplicate key.
fn duplicate_check(
    crate_path: &CratePath,
    keys: &Keys<'_>,
    duplicate: &TokenStream,
) -> TokenStream {
    let descriptions = keys.nodes.iter().map(|node| {
        // Give `line!` and `column!` the key's span, so that they report where the user wrote the
        // key.
        let (start, span) =
            (format!("`{}` at line ", display_tokens(&node.tokens)), span_of(&node.tokens));
        let position = quote_spanned!(span=> __phf_line!(), ", column ", __phf_column!());
        quote!(::core::concat!(#start, #position))
    });
    let arms = keys.nodes.iter().enumerate().map(|(key, node)| {
        let span = Span::call_site().located_at(span_of(&node.tokens));
        let (private, name) = (respan(crate_path.private(), span), display_tokens(&node.tokens));
        quote_spanned!(span=> #key => #private::report_duplicate(__phf_earlier, #name),)
    });
    quote! {
        use ::core::{column as __phf_column, line as __phf_line};
        const __PHF_DESCRIPTIONS: &[&::core::primitive::str] = &[#(#descriptions),*];
        if let ::core::option::Option::Some((__phf_first, __phf_second)) = #duplicate(&__phf_solver) {
            let __phf_earlier = __PHF_DESCRIPTIONS[__phf_first];
            match __phf_second {
                #(#arms)*
                _ => {}
            }
        }
    }
}
