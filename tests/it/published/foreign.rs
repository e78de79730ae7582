//! Checks that a file in an unsupported format is not silently read as a word list.

use super::{file, gives, read, refuses};
use phf_build::key_file::Format;

#[test]
fn other_formats_cause_a_warning() {
    for (path, text) in [
        ("a", "---\n- apple\n- pear"),
        ("a", "fruit:\n  apple: 1\n  pear: 2"),
        ("a", "words = [\n\"apple\",\n\"pear\"\n]"),
        ("a", "a=1\nb=2"),
        ("a", "[main]\nuser.name = Ada"),
        ("a", "3\napple/SM\npear\nplum"),
        ("a.dic", "2\napple\npear"),
        ("a", "<?xml version=\"1.0\"?>\n<words>\n<word>apple</word>\n</words>"),
        ("a", "<words><word name=\"apple\"/></words>"),
        ("a.properties", "a 1\nb 2"),
        ("a.YML", "[apple]"),
        ("a", "version https://git-lfs.github.com/spec/v1\noid sha256:4d7a\nsize 12"),
    ] {
        let (entries, warnings) = read(file(path), text);
        assert!(warnings.contains("`--format lines`"), "{text}: {warnings}");
        assert_eq!(read(file(path).format(Format::Lines), text), (entries, String::new()));
    }
}

#[test]
fn the_format_is_named_before_an_error() {
    let pointer = "version https://git-lfs.github.com/spec/v1\noid sha256:4d7a\nsize 12";
    refuses(file("a.json"), pointer, &["Git LFS"]);
    refuses(file("a.csv").key("code"), pointer, &["Git LFS"]);
    refuses(file("a"), "<a>\n<b>\n</b>\n<b>\n</b>\n</a>", &["XML"]);
}

#[test]
fn lists_with_similar_punctuation_cause_no_warning() {
    for text in
        ["=\n==\n+=\n-\n<=", "text/html\nimage/png", "<s>\n</s>\nthe", "xml:lang\nstd::vec", "7\n8"]
    {
        gives(file("a"), text, &text.replace('\n', "; "));
    }
    gives(file("a.csv").key("formula"), "formula\na=1\nb=2", "a=1; b=2");
}
