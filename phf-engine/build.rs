//! Sets `cfg(optimise_for_size)` if the opt-level is `s` or `z`, because no built-in `cfg` reports
//! that. Without this `cfg`, optimised builds always inline lookups. With it, callers can share one
//! copy of each lookup function.

fn main() {
    println!("cargo::rerun-if-changed=build.rs");
    if matches!(std::env::var("OPT_LEVEL").as_deref(), Ok("s" | "z")) {
        println!("cargo::rustc-cfg=optimise_for_size");
    }
}
