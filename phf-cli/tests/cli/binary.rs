//! Tests `phf gen --symbols`, with Rust source as the output and with `--binary`.

use crate::Folder;
use std::fs;

const GEN: &str = "phf gen names.txt --symbols --binary -o names.phf";

fn names() -> Folder {
    Folder::with(&[("names.txt", "self\nmain\r\nA name that is too long for a row\n")])
}

#[test]
fn the_bytes_load_with_the_names_in_the_order_of_the_file() {
    let folder = names();
    folder.succeed(GEN);
    let bytes = fs::read(folder.path("names.phf")).unwrap();
    let table = phf_core::Symbols::from_bytes(&bytes).unwrap();
    assert_eq!(format!("{table:?}"), r#"["self", "main", "A name that is too long for a row"]"#);
    assert_eq!(
        folder.command("phf gen names.txt --symbols --binary").output().unwrap().stdout,
        bytes
    );

    folder.succeed(&format!("{GEN} --ignore-ascii-case"));
    let bytes = fs::read(folder.path("names.phf")).unwrap();
    let table = phf_core::Symbols::from_bytes_ignore_ascii_case(&bytes).unwrap();
    assert_eq!(table.get("MAIN").map(|symbol| symbol.index()), Some(1));
}

#[test]
fn check_compares_every_byte() {
    let (folder, check) = (names(), format!("{GEN} --check"));
    assert_eq!(folder.run(&check).status, 1);
    folder.succeed(GEN);
    folder.succeed(&check);
    // Remove the `\r` from the magic number, as Git would if it converted the file's line endings.
    let mut bytes = fs::read(folder.path("names.phf")).unwrap();
    assert_eq!(bytes.remove(4), b'\r');
    fs::write(folder.path("names.phf"), bytes).unwrap();
    assert_eq!(folder.run(&check).status, 1);
    folder.succeed(GEN);
    folder.write("names.txt", "main\nself\nA name that is too long for a row\n");
    assert_eq!(folder.run(&check).status, 1);
}

#[test]
fn inspect_reads_and_verifies_the_bytes() {
    let folder = names();
    folder.succeed(&format!("{GEN} --ignore-ascii-case"));
    let report = folder.succeed("phf inspect names.phf --explain MAIN");
    assert_eq!(
        report,
        folder.succeed("phf inspect names.txt --symbols --ignore-ascii-case --explain MAIN")
    );
    assert!(report.starts_with("table            Symbols\n") && report.ends_with(" found\n"));

    let mut bytes = fs::read(folder.path("names.phf")).unwrap();
    *bytes.last_mut().unwrap() ^= 1;
    for (bytes, cause) in [(&bytes[..], "is damaged"), (&bytes[..100], "is truncated")] {
        fs::write(folder.path("bad.phf"), bytes).unwrap();
        let outcome = folder.run("phf inspect bad.phf");
        assert!(outcome.status == 2 && outcome.stderr.contains(cause), "{}", outcome.stderr);
    }
}

#[test]
fn options_that_do_not_go_with_symbols_are_refused() {
    let folder = Folder::with(&[
        ("a.csv", "name,port\n22,22\n"),
        ("a.json", r#"{"a": 1}"#),
        ("twice", "b\na\n\nb\na"),
    ]);
    for (arguments, cause) in [
        ("a.csv --key name --binary", "--symbols"),
        ("a.csv --key name --symbols", "--name"),
        ("a.csv --key name --symbols --binary --standalone", "cannot be used with"),
        ("a.csv --key name --value port --symbols --binary", "symbols have no values"),
        (
            "twice --symbols --binary",
            "twice:4: duplicate key \"b\" on line 4, equal to \"b\" on line 1",
        ),
        ("a.json --symbols --binary", "symbols have no values"),
        ("a.csv --key name --key-type u8 --symbols --binary", "symbols are text"),
    ] {
        let outcome = folder.run(&format!("phf gen {arguments}"));
        assert!(outcome.status == 2 && outcome.stderr.contains(cause), "{}", outcome.stderr);
    }
}

/// Opening `/dev/ptmx` creates a pseudo-terminal, and returns its master side.
#[cfg(target_os = "linux")]
#[test]
fn bytes_are_not_written_to_a_terminal() {
    let folder = names();
    for out in ["", " -o /dev/stdout", " -o /dev/ptmx"] {
        let terminal = fs::File::options().read(true).write(true).open("/dev/ptmx").unwrap();
        let mut command = folder.command(&format!("phf gen names.txt --symbols --binary{out}"));
        let output = command.stdout(terminal).output().unwrap();
        assert_eq!(output.status.code(), Some(2));
        assert!(String::from_utf8_lossy(&output.stderr).contains("terminal"), "{out}");
    }
}
