//! Expands a table whose keys are all literals. The macro finds the perfect hash function itself,
//! without const evaluation.

use super::distinct::{Distinct, solve};
use super::keys::Keys;
use super::plan::{LookupCode, Plan};
use super::type_checks::key_writer;
use proc_macro2::TokenStream;

pub fn expand(plan: &Plan<'_>, keys: &Keys<'_>) -> syn::Result<TokenStream> {
    let values = keys.values()?;
    let (kind, ignore_ascii_case) = (plan.declared.kind, plan.declared.ignore_ascii_case);
    let tokens_of = |key: usize| &*keys.nodes[key].tokens;
    // `solve` reports only the first duplicate key. If it fails, search for all duplicates, so that
    // each one gets an error.
    let table = solve(&values, kind, ignore_ascii_case, &tokens_of).or_else(|error| {
        Distinct::new(&values, ignore_ascii_case).reject_duplicates(&tokens_of, &|_| true)?;
        Err(error)
    })?;
    let (lookup_source, len) =
        (plan.emitter.lookup_expression(&table).to_string(), keys.len().to_string());
    let code = LookupCode {
        items: TokenStream::new(),
        lookup_source: &lookup_source,
        len: &len,
        solved: Some(&table),
    };
    plan.table(code, keys, &table.order, &mut key_writer(keys, plan.crate_path))
}
