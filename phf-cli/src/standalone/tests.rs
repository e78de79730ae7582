//! What the command cannot show: how it takes to changes in the runtime's source.

use super::{Plan, items, print};
use phf_core::__private::MODULES;
use phf_gen::key_file::KeyFile;
use proc_macro2::TokenStream;
use std::io::Write;
use std::process::{Command, Stdio};

/// The lookup code for tables of three kinds, from the runtime as `edit` leaves it.
fn copies(edit: impl Fn(&str) -> String) -> syn::Result<Vec<String>> {
    let sources: Vec<_> = MODULES.iter().map(|(path, source)| (*path, edit(source))).collect();
    let modules: Vec<_> = sources.iter().map(|(path, source)| (*path, source.as_str())).collect();
    let file = || KeyFile::new("keys.csv").key("key");
    let keys = "key,value\nif,1\nelse,2\nsomething of more than sixteen bytes,3\n";
    [file().value("value"), file().ordered(), file().symbols().ignore_ascii_case()]
        .into_iter()
        .map(|file| Plan::new(&file.read_from(keys.as_bytes()).unwrap()))
        .map(|plan| Ok(print::items(&items(&modules, &plan)?)))
        .collect()
}

fn narrow_and_with_tabs(source: &str) -> String {
    let mut rustfmt = Command::new("rustfmt")
        .args(["--edition=2021", "--config=max_width=50,hard_tabs=true,newline_style=Windows"])
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .spawn()
        .unwrap();
    rustfmt.stdin.take().unwrap().write_all(source.as_bytes()).unwrap();
    let formatted = String::from_utf8(rustfmt.wait_with_output().unwrap().stdout).unwrap();
    assert_ne!(formatted, source);
    formatted
}

#[test]
fn reformatting_the_runtime_changes_nothing() {
    let usual = copies(str::to_owned).unwrap();
    let on_one_line = |source: &str| source.parse::<TokenStream>().unwrap().to_string();
    for other in [copies(on_one_line), copies(narrow_and_with_tabs)] {
        for (other, usual) in other.unwrap().iter().zip(&usual) {
            assert_eq!(other.lines().zip(usual.lines()).find(|(a, b)| a != b), None);
            assert_eq!(other.len(), usual.len());
        }
    }
}

#[test]
fn a_fact_that_no_longer_fits_the_runtime_is_an_error() {
    let error = copies(|source| source.replace("fn keep", "fn hold")).unwrap_err();
    assert!(error.to_string().contains("preload::keep"), "{error}");
}
