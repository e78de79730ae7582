//! Finds the keys that stand twice, and solves the rest.

use crate::parse::{error_at, place, spelling};
use phf_gen::{Key, Kind, Table};
use proc_macro2::TokenTree;
use std::collections::HashMap;

/// Keys without their repeats.
pub struct Distinct {
    pub keys: Vec<Key>,
    /// For each key as given, its place in `keys`.
    pub numbers: Vec<usize>,
    /// For each of `keys`, where it was given.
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

    /// Each key that repeats another, with the keys before it that it repeats.
    pub fn repeats(&self) -> impl Iterator<Item = (usize, &[usize])> {
        self.uses.iter().flat_map(|uses| (1..uses.len()).map(|at| (uses[at], &uses[..at])))
    }

    /// Solves the distinct keys. `tokens_of` gives the tokens of a key as it was given.
    pub fn solve<'t>(
        &self,
        kind: Kind,
        ignore_ascii_case: bool,
        tokens_of: impl Fn(usize) -> &'t [TokenTree],
    ) -> syn::Result<Table> {
        solve(&self.keys, kind, ignore_ascii_case).map_err(|error| {
            error_at(error.entry().map_or(&[], |entry| tokens_of(self.uses[entry - 1][0])), error)
        })
    }
}

/// A table of this kind. Packed keys must all be strings or byte strings.
pub fn solve(keys: &[Key], kind: Kind, ignore_ascii_case: bool) -> Result<Table, phf_gen::Error> {
    if !kind.is_packed() {
        return Table::keyed(keys, kind.is_ordered());
    }
    let strings: Vec<&[u8]> = keys.iter().filter_map(Key::as_bytes).collect();
    Table::packed(&strings, kind.is_ordered(), ignore_ascii_case)
}

pub fn duplicate_error(first: &[TokenTree], second: &[TokenTree]) -> syn::Error {
    let message = format!(
        "duplicate key `{}`, equal to {}; remove one of them",
        spelling(second),
        described(first)
    );
    error_at(second, message)
}

/// A key and its place, for the error about a later one.
pub fn described(key: &[TokenTree]) -> String {
    format!("`{}` at {}", spelling(key), place(key))
}
