//! Where `phf gen` writes, and when it does not.

use crate::Folder;
use std::fs::{self, File};
use std::time::SystemTime;

const GEN: &str = "phf gen data/words.txt --name WORDS -o src/words.rs";

fn project() -> Folder {
    Folder::with(&[("data/words.txt", "one\ntwo\n"), ("src/lib.rs", "")])
}

#[test]
fn standard_input_goes_to_standard_output() {
    let outcome = project().run_with_input("phf gen - --name A", "[\"one\", \"two\"]");
    assert!(
        outcome.stdout.contains("\npub static A: ::phf::StrSet = ") && outcome.stderr.is_empty()
    );
    let outcome = project().run_with_input("phf gen - --name A", "one\none");
    assert!(
        outcome.status == 2
            && outcome.stdout.is_empty()
            && outcome.stderr.starts_with("<stdin>:2: duplicate")
    );
}

#[test]
fn the_header_makes_the_file_again_from_anywhere() {
    let folder = project();
    let mut absolute = folder.command("phf gen --ordered --name WORDS");
    absolute.arg(folder.path("data/words.txt")).arg("-o").arg(folder.path("src/words.rs"));
    assert!(absolute.output().unwrap().status.success());
    let first = folder.read("src/words.rs");
    let command = first.lines().nth(1).unwrap().trim_start_matches(['/', ' ']);
    assert_eq!(command, "phf gen ../data/words.txt --name WORDS --ordered -o words.rs");

    fs::remove_file(folder.path("src/words.rs")).unwrap();
    assert!(
        folder.command(command).current_dir(folder.path("src")).output().unwrap().status.success()
    );
    assert_eq!(folder.read("src/words.rs"), first);
}

#[test]
fn the_header_names_the_first_version_that_reads_the_file() {
    let folder = Folder::with(&[("k", "a\n")]);
    let first_line = |options| {
        let source = folder.succeed(&format!("phf gen k --name A{options}"));
        source.lines().next().unwrap().to_owned()
    };
    assert!(first_line("").contains("It needs 0.1.1 or later."));
    assert!(folder.succeed("phf gen k --name A").contains("::__v4::"));
    assert!(!first_line(" --standalone").contains("It needs"));
}

#[test]
fn the_header_repeats_every_option_of_the_reading() {
    let folder = Folder::with(&[("k", "-- a\n# b\n0041  x y\n0042\n")]);
    let options = "--key 2.. --value 1 --value-type char --value-radix 16 --skip-incomplete \
                   --delimiter whitespace --comment=-- --comment '#' --no-header";
    let outcome = folder.run(&format!("phf gen k --name A {}", options.replace('\'', "")));
    assert_eq!(
        outcome.stdout.lines().nth(1),
        Some(&*format!("//     phf gen k --name A {options}"))
    );
    assert!(outcome.stdout.contains("'A', // \"y\""), "{}", outcome.stdout);
    assert!(outcome.stderr.starts_with("warning: k:4: left out 1 row"), "{}", outcome.stderr);
}

#[test]
fn a_column_name_cannot_leave_the_header() {
    let source = Folder::with(&[("a.json", "[{\"x\\ny\u{202e}\": 1}]")])
        .succeed("phf gen a.json --name A --key x\ny\u{202e}");
    assert_eq!(
        source.lines().nth(1),
        Some(r"//     phf gen a.json --name A --key $'x\ny\xe2\x80\xae'")
    );
}

#[test]
fn check_tells_a_stale_file_and_writes_nothing() {
    let (folder, check) = (project(), format!("{GEN} --check"));
    assert_eq!((folder.run(&check).status, folder.path("src/words.rs").exists()), (1, false));
    folder.succeed(GEN);
    let fresh = folder.read("src/words.rs").replace('\n', "\r\n");
    folder.write("src/words.rs", &fresh);
    folder.succeed(&check);

    folder.write("data/words.txt", "one\nthree\n");
    let outcome = folder.run(&check);
    assert!(outcome.status == 1 && outcome.stderr.starts_with("src/words.rs: the file is stale"));
    assert_eq!(folder.read("src/words.rs"), fresh);
}

#[test]
fn the_output_is_untouched_if_nothing_changed_or_on_an_error() {
    let folder = project();
    let out = folder.path("src/words.rs");
    folder.succeed(GEN);
    File::options().write(true).open(&out).unwrap().set_modified(SystemTime::UNIX_EPOCH).unwrap();
    let is_untouched = || fs::metadata(&out).unwrap().modified().unwrap() == SystemTime::UNIX_EPOCH;
    for (words, status, untouched) in
        [("two\none", 0, true), ("one\none", 2, true), ("three", 0, false)]
    {
        folder.write("data/words.txt", words);
        assert_eq!((folder.run(GEN).status, is_untouched()), (status, untouched), "{words}");
    }
    assert_eq!(fs::read_dir(folder.path("src")).unwrap().count(), 2);
}

#[cfg(unix)]
#[test]
fn a_link_and_permissions_survive() {
    use std::os::unix::fs::{PermissionsExt, symlink};
    let folder = project();
    fs::set_permissions(folder.path("src/lib.rs"), PermissionsExt::from_mode(0o640)).unwrap();
    symlink("lib.rs", folder.path("src/words.rs")).unwrap();
    folder.succeed(GEN);
    assert!(
        folder.path("src/words.rs").is_symlink() && folder.read("src/lib.rs").contains("WORDS")
    );
    assert_eq!(
        fs::metadata(folder.path("src/lib.rs")).unwrap().permissions().mode() & 0o777,
        0o640
    );
}

#[test]
fn mistakes_in_the_command_are_refused() {
    let folder = project();
    for (arguments, start) in [
        ("data/words.txt --name 9LIVES", "\"9LIVES\" cannot be the name of a table"),
        ("data/none.txt --name A", "data/none.txt: cannot read the file"),
        ("data --name A", "data: cannot read the file"),
        ("data/words.txt --name A -o none/a.rs", "none/a.rs: cannot write the file"),
        (
            "data/words.txt --name A -o src/../data/words.txt",
            "data/words.txt: the output would replace",
        ),
        ("data/words.txt --name A --phf-path a;b", "data/words.txt: \"a;b\" is not a path"),
    ] {
        let outcome = folder.run(&format!("phf gen {arguments}"));
        assert!(
            outcome.status == 2 && outcome.stdout.is_empty() && outcome.stderr.starts_with(start),
            "{}",
            outcome.stderr
        );
    }
    assert_eq!(folder.read("data/words.txt"), "one\ntwo\n");
}

#[test]
fn a_closed_pipe_is_no_error() {
    let (reader, writer) = std::io::pipe().unwrap();
    drop(reader);
    let folder = project();
    let output = folder.command("phf gen data/words.txt --name A").stdout(writer).output().unwrap();
    assert!(output.status.success() && output.stderr.is_empty());
}

#[cfg(target_os = "linux")]
#[test]
fn the_advice_fits_the_error_of_the_system() {
    let long_name = format!("-o {}", "a".repeat(300));
    for (before, end, advice) in [
        ("", "-o /dev/full", "free some space"),
        ("", "> /dev/full", "free some space"),
        ("", "-o /dev/fd/3 3> /dev/full", "free some space"),
        ("trap '' XFSZ; ulimit -f 0;", "-o a.rs", "limit on file size"),
        ("", "-o none/a.rs", "check its path"),
        ("", "-o src/lib.rs/a.rs", "check its path"),
        ("", "-o src", "name a file, not a folder"),
        ("", &long_name, "check its path"),
        ("ln -s loop loop;", "-o loop", "remove one of them"),
        ("", "-o /dev/fd/3 3< src/lib.rs", "with `>` for writing"),
    ] {
        let crate::Outcome { status, stderr, .. } =
            project().shell(&format!("{before} phf gen data/words.txt --name A {end}"));
        assert!(status == 2 && stderr.contains(advice), "{end}: {stderr}");
        assert!(!stderr.contains("permissions"), "{end}: {stderr}");
    }
}

#[cfg(target_os = "linux")]
#[test]
fn the_reader_and_its_writer_give_the_same_advice() {
    let folder = project();
    assert!(folder.run("phf gen data --name A").stderr.contains("name a file, not a folder"));
    let table = phf_gen::key_file::KeyFile::new(folder.path("data/words.txt")).read().unwrap();
    assert!(table.write("A", "/dev/full").unwrap_err().to_string().contains("free some space"));
}
