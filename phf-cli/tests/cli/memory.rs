//! Checks that the memory needed to read or reject any file is a small multiple of the file's size.

use crate::Folder;

const SIZE: usize = 3 << 19;
/// The bytes of memory that the command needs to read an empty file, plus a margin.
const BASE: usize = 16 << 20;

/// Returns `start`, then about `SIZE` bytes of copies of `piece`, then `end`.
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

/// Forges a stored table in format version 2, with a valid checksum. It holds only `name`, and all
/// of its `symbols` point to that name. `docs/stability.md` describes the fields.
fn forged(symbols: usize, name: &[u8]) -> Vec<u8> {
    let word = |number: usize| u32::try_from(number).unwrap().to_le_bytes().to_vec();
    let section = |bytes: &[u8]| [&word(bytes.len()), bytes].concat();
    // A group's fields are its hash function, its key length, its slot count (1) and three offsets.
    let group = [vec![0; 20], word(name.len()), word(1), vec![0; 12]].concat();
    let rows = [name, &[0; 16]].concat();
    // The table's data is the flag that says it has groups, the groups' settings, the groups, two
    // empty sections of buckets, and the rows.
    let data = [word(2), vec![0; 16], section(&group), vec![0; 8], section(&rows)].concat();
    let slots = vec![0; symbols + 3];
    let body = [word(0), word(symbols), section(&data), section(&[]), section(&slots)].concat();

    let words = body.chunks_exact(8);
    let rest = words.remainder().iter().map(|&byte| u64::from(byte));
    let words = words.map(|bytes| u64::from_le_bytes(bytes.try_into().unwrap()));
    let checksum = words.chain(rest).fold(body.len() as u64, |sum, word| {
        (sum ^ word).wrapping_mul(0x9e37_79b9_7f4a_7c15).rotate_left(29)
    });
    let magic = b"\x89PHF\r\n\x1a\n".to_vec();
    [magic, word(2), word(24 + body.len()), checksum.to_le_bytes().to_vec(), body].concat()
}

#[test]
fn a_stored_table_whose_symbols_share_one_name() {
    let long = vec![b'x'; 1 << 20];
    // The last byte is not UTF-8, so each attempt to read this name scans all of it.
    let invalid = [&long[1..], &[0xff]].concat();
    for name in [&long[..], &invalid, b"short", b""] {
        for arguments in ["f", "f --duplicates first"] {
            expect(2, "f:", arguments, &forged(1_000_000, name));
        }
    }
}
