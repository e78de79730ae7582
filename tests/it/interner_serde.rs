//! Tests `Symbol`, `Symbols` and `Interner` with the feature `serde`.

use phf::{IgnoreAsciiCase, Interner, Symbol, Symbols, phf};
use serde_json::{from_str, to_string};
use std::collections::BTreeMap;

phf! {
    static KNOWN: Symbols = { "self", "main" };
}

#[test]
fn numbers_survive_a_round_trip_without_the_known_table() {
    let mut names = Interner::new(&KNOWN);
    let uses = BTreeMap::from([(names.intern("a\n"), 1), (names.intern("main"), 2)]);
    let json = to_string(&(&KNOWN, &names, &uses)).unwrap();
    assert_eq!(json, r#"[["self","main"],["self","main","a\n"],{"1":2,"2":1}]"#);

    let (known, mut loaded, loaded_uses): (Interner, Interner, BTreeMap<Symbol, u8>) =
        from_str(&json).unwrap();
    assert!(known.iter().eq(&KNOWN) && loaded.iter().eq(&names) && loaded_uses == uses);
    assert_eq!(loaded.intern("next"), names.intern("next"));
}

#[test]
fn bad_input_is_an_error() {
    for json in ["4294967295", "4294967296", "-1", "1.5", r#""main""#] {
        assert!(from_str::<Symbol>(json).is_err(), "{json}");
    }
    for json in ["{}", "[1]", r#""a""#, r#"["a""#] {
        assert!(from_str::<Interner>(json).is_err(), "{json}");
    }
    let error = from_str::<Interner>(r#"["a", "b", "a"]"#).unwrap_err().to_string();
    assert!(error.starts_with(r#"duplicate name "a" at index 2, equal to the name at index 0"#));
    assert_eq!(from_str::<Interner>(r#"["a", "A"]"#).unwrap().len(), 2);
    assert!(from_str::<Interner<IgnoreAsciiCase>>(r#"["a", "A"]"#).is_err());
}
