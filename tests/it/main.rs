//! The library's tests, in one binary so that they link once.

mod allocation;
mod alternatives;
mod builders;
mod collections;
mod conditional;
mod const_keys;
mod custom_keys;
mod examples;
mod expressions;
mod file_macro;
mod fks;
mod foreign;
mod fragments;
mod guard_pages;
mod hygiene;
mod interner;
mod interner_serde;
mod key_file;
mod key_syntax;
mod keyword;
mod keyword_fields;
mod keyword_options;
mod lexing;
mod limits;
mod matching;
mod migrating;
mod numbers;
mod optimised;
mod oracle;
mod packed;
mod project;
mod properties;
mod published;
mod recursion;
mod structured;
mod symbols;
mod table_methods;

#[test]
fn each_mistake_gives_one_clear_error() {
    trybuild::TestCases::new().compile_fail("tests/ui/*.rs");
}
