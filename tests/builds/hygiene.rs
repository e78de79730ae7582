//! Checks that macro expansions compile whatever names are in scope and whatever lints are enabled.

use crate::project::{Project, succeed};
use std::process::Command;

/// The names of all the lints that the installed `rustc` knows.
fn lints() -> Vec<String> {
    let help = succeed(Command::new("rustc").args(["-W", "help"]));
    let lint = |line: &str| match line.split_whitespace().collect::<Vec<_>>()[..] {
        [name, "allow" | "warn" | "deny", ..] => Some(name.replace('-', "_")),
        _ => None,
    };
    help.lines().filter_map(lint).collect()
}

#[test]
fn expansions_compile_among_hostile_names_with_every_lint_forbidden() {
    let mut lints = lints();
    assert!(lints.iter().any(|lint| lint == "deprecated"));
    // The test forbids every lint except these. `warnings` and `unknown_lints` would fire because
    // some of the forbidden lints are unstable. The test crate breaks the naming lints on purpose.
    // `linker_messages` does not apply to a library, which is not linked.
    let needed = [
        "warnings",
        "unknown_lints",
        "non_camel_case_types",
        "non_upper_case_globals",
        "linker_messages",
    ];
    lints.retain(|lint| !needed.contains(&lint.as_str()));
    let levels = format!("#![allow(unknown_lints)] #![forbid({})]", lints.join(", "));
    let library = format!("{levels}\n{}", include_str!("../projects/hostile.rs"));
    for edition in [2018, 2024] {
        let name = format!("hostile_{edition}");
        let project = Project::new(&name, edition, "", "")
            .file("src/lib.rs", &library)
            .file("src/main.rs", &format!("fn main() {{ print!(\"{{:?}}\", {name}::answers()) }}"));
        assert_eq!(succeed(&mut project.cargo("run")), format!("{:?}", Vec::from_iter(1..=18)));
    }
}

#[test]
fn generated_helpers_break_no_lint_and_need_no_prelude() {
    let library = r#"
        //! A library.
        #![no_implicit_prelude]
        #![forbid(warnings, missing_docs, unreachable_pub, unnameable_types, unused_lifetimes)]
        #![forbid(single_use_lifetimes, unused_qualifications, missing_debug_implementations)]
        /// A token.
        #[derive(::core::fmt::Debug, ::phf::Keyword)]
        #[keyword(explicit, display, from_str, omit(from_word, from_keyword))]
        pub enum Token { #[doc = "A name."] #[keyword(other)] Name(::std::vec::Vec<u8>) }
        /// A table.
        pub static SET: ::phf::Set<u8> = ::phf::phf_set! { #[cfg(all())] 1, #[cfg(any())] 2 };"#;
    succeed(&mut Project::new("helpers", 2018, "", "").file("src/lib.rs", library).cargo("check"));
}

#[test]
fn derives_accept_deprecated_items_and_names_that_later_editions_reserve() {
    let main = r#"
        #![deny(warnings)]
        #[deprecated]
        #[allow(non_camel_case_types)]
        #[derive(PartialEq, phf::PhfKey, phf::Keyword)]
        enum Op { #[deprecated] Add, gen }

        #[allow(deprecated)]
        #[derive(PartialEq, phf::PhfKey)]
        struct Call { #[deprecated] gen: Op }

        #[allow(deprecated)]
        fn main() {
            let call = Call { gen: Op::from_keyword("gen").unwrap() };
            print!("{}", call.gen.as_str());
        }"#;
    let project = Project::new("deprecated", 2021, "", "").file("src/main.rs", main);
    assert_eq!(succeed(&mut project.cargo("run")), "gen");
}

#[test]
fn empty_and_unusual_types_and_tables_cause_no_warning() {
    let library = r#"
        #![forbid(warnings)]
        use phf::{Keyword, PhfKey};
        #[derive(PartialEq, Eq, PhfKey, Keyword)]
        #[keyword(as_ref, display, from_str)]
        pub enum Never {}
        #[derive(PhfKey, Keyword)]
        pub enum Disabled { #[cfg(any())] Gone }
        #[derive(PhfKey, Keyword)]
        #[keyword(as_ref, display, from_str)]
        #[non_exhaustive]
        #[repr(i8)]
        pub enum OnlyOther { #[keyword(other)] Name = -1 }
        #[derive(Keyword)]
        #[keyword(as_ref, display, from_str)]
        pub enum OnlySkipped { #[keyword(skip)] Impossible(Never) }
        #[derive(PhfKey)]
        pub struct Holder(Never, (Never, u8), &'static Never);
        #[derive(PhfKey)]
        pub struct Unit;
        #[derive(PhfKey)]
        pub struct NoFields();
        phf::phf! {
            pub static KEYS: phf::Map<Never, Never> = {};
            pub static VALUES: phf::StrMap<Never> = { #[cfg(any())] "a" => 1 };
        }
        pub static SET: phf::Set<Never> = phf::phf_set! {};
        pub fn only_default(text: &str) -> u8 { phf::phf_match!(text { _ => 0 }) }"#;
    succeed(&mut Project::new("empty", 2021, "", "").file("src/lib.rs", library).cargo("check"));
}
