//! Finds duplicate keys, and builds a perfect-hash table of the distinct keys.

use crate::parse::{Errors, display_tokens, error_at};
use phf_gen::{Key, Kind, Table};
use proc_macro2::TokenTree;
use std::collections::HashMap;

/// Gives the tokens of a key, by its position in the input, so that an error can point at them.
pub type TokensOf<'f, 't> = &'f dyn Fn(usize) -> &'t [TokenTree];

/// A list of keys with the duplicates removed.
pub struct Distinct {
    pub keys: Vec<Key>,
    /// For each key of the input, its position in `keys`.
    pub numbers: Vec<usize>,
    /// For each of `keys`, its positions in the input.
    pub uses: Vec<Vec<usize>>,
}

impl Distinct {
    pub fn new(values: &[Key], ignore_ascii_case: bool) -> Self {
        let mut distinct = Self { keys: Vec::new(), numbers: Vec::new(), uses: Vec::new() };
        let mut seen = HashMap::new();
        for (given, value) in values.iter().enumerate() {
            let number = *seen.entry(value.canonical(ignore_ascii_case)).or_insert_with(|| {
                distinct.keys.push(value.clone());
                distinct.uses.push(Vec::new());
                distinct.keys.len() - 1
            });
            distinct.numbers.push(number);
            distinct.uses[number].push(given);
        }
        distinct
    }

    /// Reports an error for each key that duplicates an earlier key. `excludes_later(i)` says
    /// whether the key at input position `i` forbids later duplicates. It is false for the key of a
    /// `match` arm with a guard, because a later arm may repeat that key.
    pub fn reject_duplicates(
        &self,
        tokens_of: TokensOf<'_, '_>,
        excludes_later: &dyn Fn(usize) -> bool,
    ) -> syn::Result<()> {
        let mut errors = Errors::default();
        for uses in &self.uses {
            let Some(at) = uses.iter().position(|&key| excludes_later(key)) else { continue };
            let (first, later) = (tokens_of(uses[at]), &uses[at + 1..]);
            for &second in later {
                errors.push(duplicate_error(first, tokens_of(second)));
            }
            // Point at the key's first occurrence with a second error, because a macro cannot
            // attach a note to an error. Putting its line number in the message would not work,
            // because rust-analyzer gives macros no line numbers.
            if !later.is_empty() {
                let key = display_tokens(first);
                errors.push(error_at(first, format!("the key `{key}` first appears here")));
            }
        }
        errors.finish()
    }
}

/// Builds a perfect-hash table of `keys`. If `kind` is a table of packed strings, such as `StrMap`,
/// all keys must be strings or byte strings. A duplicate key is an error.
pub fn solve(
    keys: &[Key],
    kind: Kind,
    ignore_ascii_case: bool,
    tokens_of: TokensOf<'_, '_>,
) -> syn::Result<Table> {
    let table = if kind.is_packed() {
        let strings: Vec<&[u8]> = keys.iter().filter_map(Key::as_bytes).collect();
        Table::packed(&strings, kind.is_ordered(), ignore_ascii_case)
    } else {
        Table::keyed(keys, kind.is_ordered())
    };
    table.or_else(|error| {
        // The solver reports only the first duplicate, so search for all of them.
        Distinct::new(keys, ignore_ascii_case).reject_duplicates(tokens_of, &|_| true)?;
        Err(error_at(error.entry().map_or(&[], |entry| tokens_of(entry - 1)), error))
    })
}

fn duplicate_error(first: &[TokenTree], second: &[TokenTree]) -> syn::Error {
    let message = format!(
        "duplicate key `{}`, equal to the earlier key `{}`; remove one of them",
        display_tokens(second),
        display_tokens(first)
    );
    error_at(second, message)
}
