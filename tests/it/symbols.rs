//! Tests `Symbols` tables, both compiled into the program and loaded from bytes.

use crate::collections::items;
use phf::{IgnoreAsciiCase, Lexeme, LoadError, Symbol, Symbols, phf};
use proptest::collection::{btree_set, vec};
use proptest::prelude::*;

const LONG: &str = "a name that is too long for a row";

phf! {
    static KNOWN: Symbols = { "self", "main", "", "a name that is too long for a row", "é" };
}

fn bytes_of<S: AsRef<str>>(names: impl IntoIterator<Item = S>) -> Vec<u8> {
    phf_build::Symbols::from_iter(names).to_bytes().unwrap()
}

fn symbol(index: usize) -> Symbol {
    Symbol::from_index(index).unwrap()
}

#[test]
fn names_are_numbered_in_the_order_of_declaration() {
    const MAIN: Symbol = KNOWN.symbol("main");
    assert!(matches!(KNOWN.get("main"), Some(MAIN)) && KNOWN.get("Main").is_none());
    assert_eq!((MAIN.index(), KNOWN.name(MAIN), KNOWN.name(symbol(5))), (1, Some("main"), None));
    assert!(
        items(KNOWN.iter()).into_iter().eq((0..5).map(symbol).zip(["self", "main", "", LONG, "é"]))
    );
    assert_eq!(KNOWN.find(Lexeme::new("fn main() { self.run(); }", 3..7)), Some(MAIN));
    assert_eq!(KNOWN.longest_prefix("mainly"), Some((4, MAIN)));
    assert_eq!((KNOWN.verify(), format!("{MAIN:?}")), (Ok(()), "Symbol(1)".to_owned()));
    assert_eq!((size_of::<Symbol>(), size_of::<Option<Symbol>>()), (4, 4));
    assert_eq!(Symbol::from_index(u32::MAX as usize), None);
}

#[test]
fn constants_and_conditions_keep_that_order() {
    phf! {
        static CONSTANTS: Symbols<IgnoreAsciiCase> = { "b", LONG, concat!("Se", "lect"), #[cfg(any())] "off", "a" };
        static CONDITIONAL: Symbols<'static> = { "b", #[cfg(any())] "off", #[cfg(test)] "on" | "a" };
        static NONE: Symbols = {};
    }
    assert_eq!(format!("{CONSTANTS:?}"), format!("{:?}", ["b", LONG, "Select", "a"]));
    assert_eq!(CONSTANTS.get("SELECT"), Some(symbol(2)));
    assert_eq!(format!("{CONDITIONAL:?}"), r#"["b", "on", "a"]"#);
    assert_eq!(["a", "off"].map(|name| CONDITIONAL.get(name)), [Some(symbol(2)), None]);
    assert!(NONE.is_empty() && NONE.get("").is_none() && NONE.name(symbol(0)).is_none());
}

proptest! {
    #![proptest_config(crate::properties::config())]

    #[test]
    fn tables_come_back_from_bytes_at_any_alignment(
        names in btree_set("[ab\\x00é]{0,24}", 0..300).prop_map(Vec::from_iter).prop_shuffle(),
        queries in vec("[ab]{0,5}", 50),
        offset in 0..16_usize,
    ) {
        let bytes = [vec![0; offset], bytes_of(&names)].concat();
        let table = Symbols::from_bytes(&bytes[offset..]).unwrap();
        prop_assert_eq!(table.verify(), Ok(()));
        prop_assert!(table.iter().map(|(_, name)| name).eq(&names));
        let queries = [queries, names.clone()].concat();
        for (query, batched) in queries.iter().zip(table.get_batch(&queries)) {
            let expected = names.iter().position(|name| name == query).map(symbol);
            prop_assert_eq!((table.get(query), table.get_const(query), batched), (expected, expected, expected));
        }
    }
}

#[test]
fn large_tables_come_back_too() {
    let names: Vec<String> =
        (0..70_000).map(|name| format!("{name}{}", "-".repeat(name % 19))).collect();
    let bytes = bytes_of(&names);
    assert!(bytes.len() < names.concat().len() + 36 * names.len());
    let table = Symbols::from_bytes(&bytes).unwrap();
    assert!(table.iter().map(|(_, name)| name).eq(&names));
    assert!(table.get_batch(&names).eq((0..70_000).map(Symbol::from_index)));
    assert!((70_000..71_000).all(|name| table.get(&name.to_string()).is_none()));
}

#[test]
fn each_kind_of_wrong_file_says_what_it_is() {
    let bytes = bytes_of(["a", "b"]);
    let error = |bytes: &[u8]| Symbols::from_bytes(bytes).unwrap_err();
    for len in 0..bytes.len() {
        assert!(matches!(error(&bytes[..len]), LoadError::Truncated { found, .. } if found == len));
    }
    assert!(matches!(error(&[&bytes[..], b"\n"].concat()), LoadError::TrailingBytes { .. }));
    assert_eq!(
        (error(b"a\nb\n"), error(b"\x89PNG\r\n\x1a\n")),
        (LoadError::NotATable, LoadError::NotATable)
    );
    let later = [&bytes[..8], &[5], &bytes[9..]].concat();
    assert!(
        error(&later)
            .to_string()
            .starts_with("the table has format version 5, and this release reads versions 2 to 4")
    );

    let caseless =
        phf_build::Symbols::from_iter(["a", "B"]).ignore_ascii_case().to_bytes().unwrap();
    assert!(error(&caseless).to_string().ends_with("`Symbols::from_bytes_ignore_ascii_case`"));
    assert!(Symbols::from_bytes_ignore_ascii_case(&bytes).is_err());
    assert_eq!(Symbols::from_bytes_ignore_ascii_case(&caseless).unwrap().get("b"), Some(symbol(1)));
}

#[test]
fn verify_finds_each_damaged_byte_and_nothing_panics_without_it() {
    let long = |name: usize| format!("{0}{name:03}{0}", "é".repeat(4 + name % 3 * 30));
    let names: Vec<String> =
        (0..70).map(|name| format!("é{name}")).chain((0..6).map(long)).collect();
    let undamaged = bytes_of(&names);
    for (at, flip) in (0..undamaged.len()).flat_map(|at| [(at, 0x01), (at, 0xff)]) {
        let mut bytes = undamaged.clone();
        bytes[at] ^= flip;
        let Ok(table) = Symbols::from_bytes(&bytes) else { continue };
        assert_eq!(table.verify(), Err(LoadError::Damaged), "byte {at}");
        let found = table.get_batch(&names).chain(names.iter().map(|name| table.get(name)));
        assert!(found.flatten().all(|symbol| symbol.index() < table.len()));
        assert!(table.longest_prefix(&names[75]).is_none_or(|(len, _)| len <= names[75].len()));
        assert_eq!(table.iter().count(), table.len());
    }
}

#[test]
fn verify_finds_damage_to_two_adjacent_words() {
    let undamaged = bytes_of((0..100).map(|name| format!("name{name}")));
    let mut loaded = 0;
    // The two bit flips below cancel out in the checksum of format version 2. The current checksum
    // must detect them.
    for word in (24..undamaged.len() - 16).step_by(8) {
        let mut bytes = undamaged.clone();
        bytes[word + 7] ^= 0x80;
        bytes[word + 11] ^= 0x10;
        if let Ok(table) = Symbols::from_bytes(&bytes) {
            assert_eq!(table.verify(), Err(LoadError::Damaged), "byte {word}");
            loaded += 1;
        }
    }
    assert!(loaded > 200);
}

#[test]
fn a_damaged_table_gives_no_name_twice() {
    let mut bytes = bytes_of(["a", "b", "c"]);
    // Find the last part of the file, which has one byte for each of the three symbols (its slot
    // number), and then three bytes of padding.
    let slots = bytes.len() - 6;
    let first = bytes[slots];
    bytes[slots..slots + 3].fill(first);
    assert_eq!(format!("{:?}", Symbols::from_bytes(&bytes).unwrap()), r#"["a", "", ""]"#);
}
