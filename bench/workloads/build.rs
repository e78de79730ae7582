//! Runs `make.py`, which writes the benchmark's key sets and queries into `OUT_DIR`.

use std::process::Command;

fn main() {
    println!("cargo:rerun-if-changed=make.py");
    let out = std::env::var_os("OUT_DIR").expect("Cargo sets OUT_DIR");
    let made = Command::new("python3").arg("make.py").arg(out).status();
    assert!(
        made.is_ok_and(|status| status.success()),
        "make.py failed; it needs python3 and the Debian packages named at its top"
    );
}
