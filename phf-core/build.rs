//! Tells the runtime whether the profile optimises for size, which no built-in `cfg` reports.
//! Such a profile calls one shared copy of each lookup. Other profiles inline the lookup.

fn main() {
    println!("cargo::rerun-if-changed=build.rs");
    if matches!(std::env::var("OPT_LEVEL").as_deref(), Ok("s" | "z")) {
        println!("cargo::rustc-cfg=optimise_for_size");
    }
}
