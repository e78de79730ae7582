//! Finds out which entries `#[cfg]` enables, so that a table is built from those entries only.
//!
//! A macro cannot evaluate `#[cfg]`, but the compiler applies it to the input of a derive. So a
//! table with conditional entries is expanded in three steps:
//!
//! 1. [`helper_enum`] writes an enum that has a variant for each conditional entry, under the same
//!    `#[cfg]`.
//! 2. [`enabled_entries_macro`] runs as a derive on that enum. It writes a macro that lists the
//!    remaining variants.
//! 3. That macro calls `expression!` with the list and the table's original input.

use super::crate_path::CratePath;
use crate::parse::entry::Entry;
use crate::parse::{inside, is_word, stream};
use proc_macro2::{Delimiter, Literal, TokenStream, TokenTree};
use quote::{format_ident, quote};

/// Generates an expression that makes the compiler evaluate the `#[cfg]` conditions of `entries`,
/// and then expands `input` again with the result.
pub fn helper_enum(
    crate_path: &CratePath,
    entries: &[Entry<'_>],
    input: &[TokenTree],
) -> TokenStream {
    let conditional = entries.iter().enumerate().filter(|(_, entry)| entry.is_conditional());
    let variants = conditional.map(|(number, entry)| {
        let (conditions, name) = (entry.cfg_attributes(), format_ident!("_{number}"));
        quote!(#conditions #name,)
    });
    let input = stream(input);
    // Generate the helper macro inside a module. A value may contain another table, which generates
    // a macro of the same name, and the compiler does not let one generated macro shadow another.
    quote!({
        mod __phf_conditions {
            #[derive(#crate_path::PhfKey)]
            enum __PhfConditions { #(#variants)* }
        }
        __phf_conditions::__phf_resume!(#crate_path { #input })
    })
}

/// Generates the macro that the output of [`helper_enum`] calls, which lists the entries that
/// `#[cfg]` enables. `item` is the enum from [`helper_enum`], after the compiler has removed
/// its disabled variants. This function sees every input of `derive(PhfKey)`, and returns `None`
/// for all others.
pub fn enabled_entries_macro(item: TokenStream) -> Option<TokenStream> {
    let item = Vec::from_iter(item);
    let [.., name, variants] = &item[..] else { return None };
    if !is_word(Some(name), "__PhfConditions") {
        return None;
    }
    let variants = inside(Some(variants), Delimiter::Brace)?;
    let numbers = variants.iter().filter_map(|token| match token {
        TokenTree::Ident(name) => name.to_string().strip_prefix('_')?.parse().ok(),
        _ => None,
    });
    let numbers = numbers.map(Literal::usize_unsuffixed);
    Some(quote! {
        macro_rules! __phf_resume {
            ($crate_path:tt $input:tt) => {
                $crate_path::__private::expression!($crate_path [#(#numbers)*] $input)
            };
        }
        pub(super) use __phf_resume;
    })
}

/// Clears the `#[cfg]` conditions of the entries whose numbers are in `enabled`. An entry that
/// still has conditions afterwards is disabled.
pub fn mark_enabled(enabled: &[TokenTree], entries: &mut [Entry<'_>]) {
    for number in enabled.iter().filter_map(|number| number.to_string().parse::<usize>().ok()) {
        if let Some(entry) = entries.get_mut(number) {
            entry.conditions.clear();
        }
    }
}
