//! `phf completions` and `phf man` cover everything that `--help` lists.

use crate::Folder;

/// The names of the long options of `phf gen` and `phf inspect`.
fn options(folder: &Folder) -> Vec<String> {
    let help = folder.succeed("phf gen --help") + &folder.succeed("phf inspect --help");
    let lines = help.lines().filter(|line| line.trim_start().starts_with('-'));
    let options = Vec::from_iter(lines.filter_map(|line| {
        line.split_whitespace().find_map(|word| word.strip_prefix("--")).map(str::to_owned)
    }));
    assert!(
        ["standalone", "key-type", "explain"].iter().all(|it| options.contains(&it.to_string()))
    );
    options
}

#[test]
fn each_shell_completes_every_option() {
    let folder = Folder::with(&[]);
    let options = options(&folder);
    for shell in ["bash", "elvish", "fish", "powershell", "zsh"] {
        let script = folder.succeed(&format!("phf completions {shell}"));
        assert_eq!(options.iter().find(|option| !script.contains(*option)), None, "{shell}");
    }
}

#[cfg(target_os = "linux")]
#[test]
fn bash_completes_an_option() {
    let folder = Folder::with(&[]);
    let question = "COMP_WORDS=(phf gen --sta) COMP_CWORD=2\n_phf phf --sta gen\necho $COMPREPLY";
    folder.write("ask", &(folder.succeed("phf completions bash") + question));
    assert_eq!(folder.succeed("bash ask"), "--standalone\n");
}

#[test]
fn an_unknown_shell_is_an_error_that_lists_the_shells() {
    let outcome = Folder::with(&[]).run("phf completions csh");
    assert_eq!((outcome.status, outcome.stdout.as_str()), (2, ""));
    assert!(outcome.stderr.contains("bash, elvish, fish"), "{}", outcome.stderr);
}

#[test]
fn the_manual_page_describes_every_option() {
    let folder = Folder::with(&[]);
    let page = folder.succeed("phf man").replace("\\-", "-");
    assert_eq!(page.matches("\n.TH phf 1").count(), 1);
    let described =
        Vec::from_iter(page.split("\n.TP\n").skip(1).filter_map(|it| it.lines().next()));
    for option in options(&folder) {
        assert!(described.iter().any(|line| line.contains(&format!("--{option}\\fR"))), "{option}");
    }
}
