//! Compares the answers of `Interner` with those of a `HashMap`.

use crate::lexing::Comparison;
use phf::{CaseSensitive, IgnoreAsciiCase, Interner, Lexeme, Symbol};
use proptest::collection::vec;
use proptest::prelude::*;

/// Interns `names` in an interner that starts with the names in `known`. Checks that the symbols
/// are numbered in the order in which the names first appear.
fn check<C: Comparison>(known: &[String], names: &[String]) {
    let (known, _) = C::distinct(known);
    let (spellings, numbers) = C::distinct(&[&known, names].concat());
    let table = C::symbols(&known);
    let (mut interner, mut len) = (Interner::new(&table), known.len());
    for name in names {
        let number = numbers[&C::folded(name.as_bytes())];
        assert_eq!(interner.get(name).map(Symbol::index), (number < len).then_some(number));
        assert_eq!(interner.intern(name).index(), number, "{name:?}");
        len = len.max(number + 1);
        assert_eq!(interner.len(), len);
    }
    let copy = interner.clone();
    for (number, spelling) in spellings.iter().enumerate() {
        let symbol = Symbol::from_index(number).unwrap();
        assert_eq!((copy.get(spelling), copy.name(symbol)), (Some(symbol), Some(&**spelling)));
    }
    assert_eq!(copy.name(Symbol::from_index(len).unwrap()), None);
    assert_eq!((copy.is_empty(), format!("{copy:?}")), (len == 0, format!("{spellings:?}")));

    let expected = || spellings.iter().enumerate().map(|(at, name)| (at as u32, &**name));
    let numbered = |(symbol, name)| (Symbol::as_u32(symbol), name);
    assert!((&copy).into_iter().map(numbered).eq(expected()) && copy.iter().len() == len);
    assert!(copy.iter().rev().map(numbered).eq(expected().rev()));
    assert!(expected().all(|(number, name)| &copy[Symbol::from_u32(number).unwrap()] == name));

    let (mut extended, mut lexed) = (Interner::new(&table), Interner::new(&table));
    extended.extend(names.iter().map(String::as_str));
    let (source, mut end) = (names.concat(), 0);
    for name in names {
        end += name.len();
        let symbol = lexed.intern_lexeme(Lexeme::new(&source, end - name.len()..end));
        assert_eq!(symbol.index(), numbers[&C::folded(name.as_bytes())]);
    }
    let json = serde_json::to_string(&copy).unwrap();
    let loaded: Interner<C> = serde_json::from_str(&json).unwrap();
    let others = [extended, lexed, loaded];
    for other in &others {
        assert!(other.iter().map(numbered).eq(expected()));
        assert!(expected().all(|(number, name)| other.get(name) == Symbol::from_u32(number)));
    }
}

/// Generates names that often repeat. Their lengths are on both sides of each length at which the
/// code switches to another way of reading a name.
fn name() -> impl Strategy<Value = String> {
    let stem = prop_oneof![Just(0), 5..18_usize, 44..50_usize, Just(200)];
    (stem, "[xX]", "[aA\\[{\\x00é]{0,3}").prop_map(|(len, stem, end)| stem.repeat(len) + &end)
}

proptest! {
    #![proptest_config(crate::properties::config())]

    #[test]
    fn names_are_numbered_as_they_first_appear(known in vec(name(), 0..40), names in vec(name(), 0..600)) {
        check::<CaseSensitive>(&known, &names);
        check::<IgnoreAsciiCase>(&known, &names);
    }
}

#[test]
fn symbols_stay_the_same_as_it_grows() {
    let name = |number: usize| {
        format!("{}{}", ["x", "X", "A_LONGER_PREFIX_"][number % 3], number % 35_000)
    };
    let names = Vec::from_iter((0..120_000).map(name));
    check::<CaseSensitive>(&names[500..520], &names);
    check::<IgnoreAsciiCase>(&[], &names);
}

#[test]
fn the_default_interner_is_empty_and_needs_no_annotation() {
    let mut names = Interner::default();
    assert!(names.is_empty() && names.iter().next().is_none() && names.get("").is_none());
    assert_eq!(["", "a", "A", ""].map(|name| names.intern(name).as_u32()), [0, 1, 2, 0]);
}

#[test]
#[should_panic = "Symbol(3) is not in this interner, which has 0 names"]
fn indexing_by_a_foreign_symbol_panics() {
    let _ = &Interner::default()[Symbol::from_u32(3).unwrap()];
}

#[test]
fn every_number_but_the_last_is_a_symbol() {
    let round_trip = |number| Symbol::from_u32(number).map(Symbol::as_u32);
    assert_eq!([0, u32::MAX - 1, u32::MAX].map(round_trip), [Some(0), Some(u32::MAX - 1), None]);
}
