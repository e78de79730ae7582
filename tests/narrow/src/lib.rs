//! Tests tables on 16-bit targets. Const evaluation uses the target's pointer width, so
//! `cargo check` for such a target is enough to run the assertions.

#![no_std]

include!(concat!(env!("OUT_DIR"), "/tables.rs"));

const _: () = {
    let bytes = include_bytes!(concat!(env!("OUT_DIR"), "/symbols.phf"));
    let Ok(table) = phf::Symbols::from_bytes(bytes) else { panic!("the table does not load") };
    assert!(table.verify().is_ok() && table.symbol("name 90000").index() == 300);
    assert!(table.get_const("name 2").is_none());
};

/// Makes the compiler check the lookups that are not `const`, too.
pub fn score(word: &str) -> u16 {
    ROWS.get_or(word, 0) + STRINGS.get(word).unwrap_or(&0)
}
