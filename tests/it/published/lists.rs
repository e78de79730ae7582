//! Tests word lists with remarks, and lists that contain U+FEFF.

use super::{file, gives, numbered, read, warns};
use crate::key_file::keys;
use phf_build::key_file::Format;

#[test]
fn remarks_in_a_list_of_words_cause_a_warning() {
    for marker in ["|", ";", "--", "%", "!", "*", "(", "=>", "/*"] {
        let text = format!("alle\nalso\naber  {marker} but\nam");
        let (_, warnings) = read(file("a"), &text);
        assert!(warnings.starts_with("a:3: ") && warnings.contains("`--comment"), "{warnings}");
        gives(file("a").comment(marker), &text, "alle; also; aber; am");
    }
    for line in ["aber|but", "aber: but", "aber# but", "aber  but", "aber \"but\"", "aber — but"]
    {
        let words: String = (0..100).map(|number| format!("word{number}\n")).collect();
        let (_, warnings) = read(file("a"), words + line);
        assert!(warnings.starts_with("a:101: ") && warnings.contains("a comment"), "{warnings}");
    }
}

#[test]
fn the_warning_about_remarks_can_be_turned_off() {
    let (text, entries) = ("aber  | but\nalle", "aber  | but; alle");
    warns(file("a"), text, entries, &["`--comment '|'`", "`--no-comments`"]);
    gives(file("a").format(Format::Lines), text, entries);
    gives(file("a").no_comments(), "aber | but\nalle", "aber | but; alle");
    assert_eq!(read(file("a"), "red # warm\ngreen").1.lines().count(), 1);
}

#[test]
fn phrases_are_not_remarks() {
    for text in
        ["New Zealand\nCongo (Kinshasa)\nChad", "St. Louis\nParis", "a\nRoom #4", "|\n||\n|="]
    {
        gives(file("a"), text, &text.replace('\n', "; "));
    }
}

#[test]
fn a_key_may_be_the_byte_order_mark() {
    for text in ["a\n\u{feff}\nb", "\u{feff}a\r\n\u{feff}\r\nb"] {
        assert_eq!(keys(file("a"), text), ["a", "\u{feff}", "b"]);
    }
    assert_eq!(keys(file("a"), "\u{feff}\u{feff}\nb"), ["\u{feff}", "b"]);
    assert_eq!(keys(file("a").comment("#"), "a\n\u{feff} # no width"), ["a", "\u{feff}"]);
    assert_eq!(keys(numbered("a"), "a;1\n\u{feff};2"), ["a", "\u{feff}"]);
    assert_eq!(keys(numbered("a").delimiter_whitespace(), "a 1\n\u{feff} 2"), ["a", "\u{feff}"]);
}

#[test]
fn the_marks_of_joined_files_are_removed_with_a_warning() {
    let warning = ["a:2: removed a byte-order mark"];
    warns(file("a"), "\u{feff}a\n\u{feff}b", "a; b", &warning);
    warns(numbered("a"), "a,1\n\u{feff}\n\u{feff}b,2", "a, 1; b, 2", &warning);
    assert_eq!(read(file("a"), "\u{feff}\u{feff}a"), ("a".to_owned(), String::new()));
    assert_eq!(keys(file("a").key("k"), "{\"k\":1}\n\u{feff}\n\u{feff}{\"k\":2}"), ["1", "2"]);
}
