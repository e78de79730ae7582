//! Checks that no user data is lost when the output is a link, a file descriptor or a redirection.

use crate::Folder;

const KEYS: &str = "one\ntwo\n";
const GEN: &str = "phf gen k.txt --name A";

fn project() -> Folder {
    Folder::with(&[("k.txt", KEYS), ("all.rs", "// before\n"), ("sub/lib.rs", "")])
}

#[test]
fn a_descriptor_is_appended_to() {
    let mut ends = vec![
        "-o /dev/stdout >> all.rs",
        "-o /dev/stderr 2>> all.rs",
        "-o /dev/fd/1 >> all.rs",
        "-o /dev/fd/7 7>> all.rs",
        "-o second >> all.rs",
        "-o descriptors/3 3>> all.rs",
        "-o /dev/stdout | cat >> all.rs",
    ];
    if cfg!(target_os = "linux") {
        ends.extend(["-o /proc/self/fd/1 >> all.rs", "-o /proc/thread-self/fd/3 3>> all.rs"]);
        ends.push("-o /proc/$$/fd/9; true");
    }
    let links = "ln -s /dev/stdout first; ln -s first second; ln -s /dev/fd descriptors";
    for end in ends {
        let folder = project();
        let outcome = folder.shell(&format!("{links}; exec 9>> all.rs; {GEN} {end}"));
        assert_eq!((outcome.status, &*outcome.stderr), (0, ""), "{end}");
        assert_eq!(folder.read("all.rs"), format!("// before\n{}", folder.succeed(GEN)), "{end}");
    }
}

#[test]
fn the_owner_of_a_descriptor_writes_on_after_the_table() {
    for number in [1, 3] {
        let folder = project();
        let steps = format!("echo a >&{number}; {GEN} -o /dev/fd/{number}; echo z >&{number}");
        folder.shell(&format!("{{ {steps}; }} {number}> all.rs"));
        assert_eq!(folder.read("all.rs"), format!("a\n{}z\n", folder.succeed(GEN)));
    }
}

#[test]
fn a_descriptor_that_is_closed_or_only_for_reading_is_an_error() {
    for end in ["-o /dev/stdin < all.rs", "-o /dev/fd/3 3< all.rs", "-o /dev/fd/8 8>&-"] {
        let folder = project();
        let outcome = folder.shell(&format!("{GEN} {end}"));
        assert!(outcome.status == 2 && outcome.stderr.contains("cannot write"), "{end}");
        assert_eq!(folder.read("all.rs"), "// before\n");
    }
}

#[test]
fn the_key_file_is_never_the_output() {
    for command in [
        "gen - --name A -o k.txt < k.txt",
        "gen - --name A -o soft < hard",
        "gen - --name A < k.txt >> k.txt",
        "gen - --name A -o k.txt --check < k.txt",
        "gen /dev/stdin --name A -o k.txt < k.txt",
        "gen /dev/fd/3 --name A -o hard 3< k.txt",
        "gen k.txt --name A -o hard",
        "gen k.txt --name A >> k.txt",
        "gen k.txt --name A -o - 1<> hard",
        "gen soft --name A -o /dev/stdout >> hard",
        "gen k.txt --name A -o /dev/fd/3 3>> k.txt",
        "gen /dev/fd/3 --name A -o /dev/fd/4 3< k.txt 4>> hard",
        "inspect k.txt >> k.txt",
        "inspect /dev/stdin < k.txt >> k.txt",
    ] {
        let folder = project();
        let outcome = folder.shell(&format!("ln k.txt hard; ln -s k.txt soft; phf {command}"));
        assert!(outcome.status == 2 && outcome.stderr.contains("the key file;"), "{command}");
        assert_eq!([folder.read("k.txt"), folder.read("hard")], [KEYS; 2], "{command}");
    }
}

#[test]
fn one_device_may_be_input_and_output() {
    assert_eq!(project().shell("phf gen - --name A < /dev/null > /dev/null").status, 0);
}

#[test]
fn dangling_links_stay_and_their_target_is_made() {
    let folder = project();
    folder.shell("ln -s sub/middle out.rs; ln -s new.rs sub/middle");
    assert_eq!(folder.run(&format!("{GEN} -o out.rs --check")).status, 1);
    assert!(!folder.path("sub/new.rs").exists());
    folder.succeed(&format!("{GEN} -o out.rs"));
    assert!(folder.path("out.rs").is_symlink() && folder.path("sub/middle").is_symlink());
    assert!(folder.read("sub/new.rs").contains("pub static A"));
    folder.succeed(&format!("{GEN} -o out.rs --check"));
}

#[test]
fn a_link_that_leads_nowhere_is_an_error_and_stays() {
    for target in ["none/new.rs", "out.rs"] {
        let folder = project();
        let outcome = folder.shell(&format!("ln -s {target} out.rs; {GEN} -o out.rs"));
        assert!(outcome.status == 2 && outcome.stderr.starts_with("out.rs: cannot write"));
        assert!(folder.path("out.rs").is_symlink());
    }
}

#[test]
fn check_reads_a_pipe_but_never_waits_for_its_own_output() {
    let folder = project();
    let status = |script: &str| folder.shell(script).status;
    assert_eq!(status(&format!("{GEN} | {GEN} --check -o /dev/stdin")), 0);
    assert_eq!(status(&format!("{GEN} --check -o /dev/zero")), 1);
    for end in ["/dev/stdout", "/dev/stderr", "/dev/fd/3 3>&1"] {
        assert_eq!(status(&format!("{GEN} --check -o {end}")), 2, "{end}");
    }
}
