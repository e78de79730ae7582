//! A file of any shape is refused, or read, in a small multiple of its size.

use crate::Folder;

const SIZE: usize = 3 << 19;
/// What the command takes to read an empty file, with room to spare.
const BASE: usize = 16 << 20;

/// `start`, then `piece` again and again, then `end`.
fn filled(start: &str, piece: &str, end: &str) -> Vec<u8> {
    [start, &piece.repeat(SIZE / piece.len()), end].concat().into_bytes()
}

fn expect(status: i32, message: &str, arguments: &str, bytes: &[u8]) {
    let folder = Folder::with(&[]);
    std::fs::write(folder.path("f"), bytes).unwrap();
    let kibibytes = (BASE + 8 * bytes.len()) / 1024;
    let outcome = folder.shell(&format!("ulimit -v {kibibytes}; phf inspect {arguments}"));
    let is_expected = outcome.status == status && outcome.stderr.contains(message);
    assert!(is_expected, "{arguments}: {}, {}", outcome.status, outcome.stderr);
    assert!(outcome.stderr.len() < 4000, "{arguments}: the message is too long");
}

#[test]
fn one_huge_line() {
    for piece in ["x", ",", "a,", "\"\";", "\"", "a\t"] {
        expect(2, "f:1: the key has", "f", &filled("k", piece, "k"));
    }
    expect(2, "<stdin>:1: the key has", "- < f", &filled("k", "|", "k"));
}

#[test]
fn one_huge_row() {
    expect(2, "f:1: nothing is named", "f --key k", &filled("", "a,", ""));
    expect(2, "f:2: \"z\" is past the last", "f --key k", &filled("k,v\na", ",", "z"));
    expect(2, "f:2: a quote is never closed", "f --key k", &filled("k,v\n\"", "\"\"", ""));
    expect(0, "", "f --format tsv --no-header", &filled("a", "\t", "z"));
}

#[test]
fn one_huge_line_in_another_encoding() {
    let text = String::from_utf8(filled("\u{feff}k", "é,", "\r\n")).unwrap();
    let utf16: Vec<u8> = text.encode_utf16().flat_map(u16::to_le_bytes).collect();
    expect(2, "f:1: the key has", "f", &utf16);
    expect(2, "f:1: the key has", "f", &[&b"\x80,".repeat(SIZE / 2), &b"\r\n"[..]].concat());
}

#[test]
fn huge_json() {
    expect(2, "f:1: nothing is named", "f --key k", &filled("[{", "\"\":0,", "\"\":0}]"));
    expect(2, "f:1: duplicate key", "f --key k", &filled("{", "\"\":0,", "\"\":0}"));
    expect(2, "f:1: duplicate key", "f", &filled("[", "0,", "0]"));
    expect(2, "f:1: not valid JSON", "f --format json", &filled("", "[", ""));
}

#[test]
fn huge_lines_of_published_forms() {
    let blanks = "f --delimiter whitespace --no-header --comment // --key 2.. --value 1";
    expect(2, "f:1: duplicate key", blanks, &filled("v", " a", ""));
    expect(2, "f:1: the key has", "f --format gperf", &filled("\"", "abc\\n", "\""));
    expect(0, "", "f --format gperf --value 2", &filled("k", ",1", ""));
    let shared = filled(&"v".repeat(SIZE / 2), " a", "");
    expect(2, "f:1: with a copy for each key, the values pass", blanks, &shared);
}

#[test]
fn many_tiny_keys() {
    expect(2, "f:2: duplicate key", "f", &filled("", "a\n", ""));
    expect(2, "is not a valid `u8`", "f --key-type u8", &filled("x\n", "1\n", ""));
    expect(0, "", "f --duplicates last", &filled("", "a\n", ""));
    let rows: String = (0..SIZE / 8).map(|key| format!("{key:x},1\n")).collect();
    let arguments = "f --no-header --value 2 --value-type u8";
    expect(2, "the value \"x\" is not", arguments, (rows + "last,x\n").as_bytes());
}
