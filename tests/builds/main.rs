//! The library's slow tests: each one runs Cargo to build a crate. The quick tests are in
//! `tests/it`.

mod alternatives;
mod conditional;
mod examples;
mod expressions;
mod file_macro;
mod hygiene;
mod migrating;
mod numbers;
mod optimised;
mod project;

#[test]
fn each_mistake_gives_one_clear_error() {
    trybuild::TestCases::new().compile_fail("tests/ui/*.rs");
}
