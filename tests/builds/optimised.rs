//! Lookups give the same answers in every profile, although they are inlined differently.

use crate::project::{Project, succeed};

#[path = "../projects/lookups.rs"]
mod lookups;

/// Runs the lookup tests in a release build. `options` is added to the `phf` line of `Cargo.toml`.
fn check_release(name: &str, opt_level: &str, options: &str) {
    let main = r#"
        mod lookups;
        fn main() {
            lookups::check_every_kind();
            lookups::check_keywords();
            print!("{}", cfg!(debug_assertions));
        }"#;
    let profile = format!("[profile.release]\nopt-level = {opt_level}\n");
    let project = Project::new(name, 2024, options, &profile)
        .file("src/lookups.rs", include_str!("../projects/lookups.rs"))
        .file("src/main.rs", main);
    assert_eq!(succeed(project.cargo("run").arg("--release")), "false");
}

#[test]
fn lookups_are_right_without_optimisation() {
    lookups::check_every_kind();
    lookups::check_keywords();
}

#[test]
fn lookups_are_right_when_optimised_for_speed() {
    check_release("for_speed", "3", "");
    check_release("for_speed_wide", "3", "features = ['wide-reads']");
}

#[test]
fn lookups_are_right_when_optimised_for_size() {
    check_release("for_size", "'z'", "");
    check_release("for_size_wide", "'z'", "features = ['wide-reads']");
}
