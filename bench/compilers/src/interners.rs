//! The string interners that are compared, each in its default configuration. A timed run creates
//! an interner, keeps the symbol of every name as a syntax tree would, and then drops the interner
//! and the symbols.

use phf::{Interner, Symbols, phf};
use std::collections::HashSet;
use std::hash::Hash;
use std::hint::black_box;

phf! {
    static KNOWN: Symbols = {
        "main", "std", "core", "Option", "Some", "None", "Result", "Ok", "Err", "bool", "char",
        "str", "int", "u8", "u32", "u64", "usize", "len", "new",
    };
}

/// A function that interns `names` and returns how many names it was given. If `check` is true, it
/// panics unless the symbols are correct.
pub type Run = fn(names: &[&str], check: bool) -> u64;

/// Each interner's name and the function that runs it. The interner of fks-phf is first.
pub const ALL: [(&str, Run); 4] = [
    ("`Interner`", |names, check| {
        run(names, check, Interner::new(&KNOWN), Interner::intern, |all, &symbol, name| {
            all.name(symbol) == Some(name)
        })
    }),
    ("string-interner", |names, check| {
        let all = string_interner::DefaultStringInterner::default();
        run(
            names,
            check,
            all,
            |all, name| all.get_or_intern(name),
            |all, &symbol, name| all.resolve(symbol) == Some(name),
        )
    }),
    ("lasso", |names, check| {
        let all = lasso::Rodeo::default();
        run(
            names,
            check,
            all,
            |all, name| all.get_or_intern(name),
            |all, symbol, name| all.resolve(symbol) == name,
        )
    }),
    ("string_cache", |names, check| {
        run(
            names,
            check,
            (),
            |(), name| string_cache::DefaultAtom::from(name),
            |(), atom, name| atom == name,
        )
    }),
];

fn run<I, S: Eq + Hash>(
    names: &[&str],
    check: bool,
    mut interner: I,
    intern: impl Fn(&mut I, &str) -> S,
    spells: impl Fn(&I, &S, &str) -> bool,
) -> u64 {
    let symbols: Vec<S> = names.iter().map(|name| intern(&mut interner, name)).collect();
    if check {
        assert!(symbols.iter().zip(names).all(|(symbol, name)| spells(&interner, symbol, name)));
        assert_eq!(distinct(&symbols), distinct(names));
    }
    black_box(&symbols).len() as u64
}

pub fn distinct<T: Eq + Hash>(items: &[T]) -> usize {
    items.iter().collect::<HashSet<_>>().len()
}
