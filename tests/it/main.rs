//! The library's quick tests, in one binary so that they link once. A test that runs Cargo or the
//! compiler belongs in `tests/builds`.

mod allocation;
mod alternatives;
mod builders;
mod collections;
mod conditional;
mod const_keys;
mod custom_keys;
mod file_macro;
mod fks;
mod foreign;
mod fragments;
mod guard_pages;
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
mod oracle;
mod packed;
mod packed_expressions;
mod plain_and_tuned;
mod properties;
mod published;
mod recursion;
mod structured;
mod symbols;
mod table_methods;
