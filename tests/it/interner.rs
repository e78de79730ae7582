//! `Interner`, against a plain `HashMap`.

use crate::lexing::Comparison;
use phf::{CaseSensitive, IgnoreAsciiCase, Interner, Symbol};
use proptest::collection::vec;
use proptest::prelude::*;

/// Interns `names` over the table of `known`. A name's number is that of its first appearance.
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
}

/// Names that often come again, with lengths on both sides of each reader's limit.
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
