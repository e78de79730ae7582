//! Tests the key-file reader. A file must give the same table however it is saved, for example with
//! another encoding or other line endings.

use phf_build::KeyFile;
use phf_build::key_file::{Duplicates, Format};

const CSV: &str =
    "part number,label\n007,Säge\nnull,\"a, b; c\"\n1e3,\"2\"\" \\ nail\"\n\" x\",\"two\nlines\"\n";
const JSON: &str = r#"{
  "007": "Säge",
  "null": "a, b; c",
  "1e3": "2\" \\ nail",
  " x": "two\nlines"
}"#;

pub fn source(file: KeyFile, bytes: impl AsRef<[u8]>) -> String {
    file.read_from(bytes.as_ref()).unwrap().item("TABLE").unwrap()
}

pub fn keys(file: KeyFile, bytes: impl AsRef<[u8]>) -> Vec<String> {
    file.read_from(bytes.as_ref()).unwrap().keys().map(String::from).collect()
}

pub fn error(file: KeyFile, bytes: impl AsRef<[u8]>) -> String {
    file.read_from(bytes.as_ref()).err().expect("an error").for_command()
}

fn parts(path: &str) -> KeyFile {
    KeyFile::new(path).key("part number").value("label")
}

/// Returns copies of `text` in each supported encoding, with each kind of line ending.
pub fn saved(text: &str) -> Vec<Vec<u8>> {
    let encode = |text: String| {
        let marked = format!("\u{feff}{text}");
        [
            text.clone().into_bytes(),
            marked.clone().into_bytes(),
            text.chars().map(|letter| u8::try_from(letter).unwrap()).collect(),
            marked.encode_utf16().flat_map(u16::to_le_bytes).collect(),
            marked.encode_utf16().flat_map(u16::to_be_bytes).collect(),
            text.encode_utf16().flat_map(u16::to_le_bytes).collect(),
            marked.chars().flat_map(|letter| u32::from(letter).to_le_bytes()).collect(),
        ]
    };
    ["\n", "\r\n", "\r"].into_iter().flat_map(|end| encode(text.replace('\n', end))).collect()
}

#[test]
fn the_clean_file_keeps_its_text() {
    let source = source(parts("a.csv"), CSV);
    for entry in [
        r#""Säge", // "007""#,
        r#""a, b; c", // "null""#,
        r#""2\" \\ nail", // "1e3""#,
        r#""two\nlines", // " x""#,
    ] {
        assert!(source.contains(entry), "{entry} in {source}");
    }
}

#[test]
fn every_way_to_save_it_gives_the_same_table() {
    let parted =
        |delimiter: &str| CSV.replace(',', delimiter).replace(&format!("a{delimiter} b"), "a, b");
    let records = r#"[{"Label": "Säge", "part_number": "007"}, {"part number": "null", "label": "a, b; c", "x": [1]},
        {"part number": 1e3, "label": "2\" \\ nail"}, {"part number": " x", "label": "two\nlines"}]"#;
    let texts = [
        CSV.to_owned(),
        parted(";"),
        parted("\t"),
        parted("|"),
        parted(" , "),
        format!("sep=:\n{}", parted(":")),
        format!("\"Parts\" list, part number\nlabel\n,\n\n{CSV},,\n \n"),
        CSV.replace("part number,label", " Part_Number ,LABEL,"),
        CSV.replace("\nnull", "\n\n,\nnull").trim_end().to_owned(),
        JSON.to_owned(),
        records.to_owned(),
        records.trim_matches(['[', ']']).replace("},", "}\n"),
    ];
    let clean = source(parts("a.csv"), CSV);
    for text in texts {
        for bytes in saved(&text) {
            assert_eq!(source(parts("<stdin>"), bytes), clean, "{text}");
        }
    }
}

#[test]
fn lists_of_keys() {
    for text in ["[\n#if\n\n  naïve \na, b", r##"["[", "#if", "naïve", "a, b"]"##] {
        for bytes in saved(text) {
            assert_eq!(keys(KeyFile::new("words"), bytes), ["[", "#if", "naïve", "a, b"]);
        }
    }
    assert_eq!(keys(KeyFile::new("words").keep_spaces().header_line(1), "title\n a\n"), [" a"]);
    assert_eq!(keys(KeyFile::new("a.csv").format(Format::Lines), "a,b\nc,d"), ["a,b", "c,d"]);
    assert_eq!(keys(KeyFile::new("a.tsv").no_header(), "a,b\nc,d"), ["a,b", "c,d"]);
}

#[test]
fn options_settle_what_detection_cannot() {
    assert_eq!(
        keys(KeyFile::new("a.csv").no_header().key("2").delimiter(';'), "a,b;c\nd;e"),
        ["c", "e"]
    );
    assert_eq!(keys(KeyFile::new("a.csv").header_line(2).key("2"), "x,y\nn,n\n1,2"), ["2"]);
    assert_eq!(
        keys(KeyFile::new("a").encoding("windows-1251"), b"\xef\xf0\xe8\xe2\xe5\xf2"),
        ["привет"]
    );
    assert_eq!(keys(KeyFile::new("a").key_type("i16"), "007\n-0x10\n+1_000"), ["7", "-16", "1000"]);
}

#[test]
fn no_entry_passes_for_a_header_or_a_blank_row() {
    let csv = || KeyFile::new("a.csv");
    assert_eq!(
        keys(csv().key("name"), "name,type,\nid,int,\nname,text,required\n"),
        ["id", "name"]
    );
    assert_eq!(keys(csv().key("word"), ",word,count\n0,the,5\n1,word,3\n"), ["the", "word"]);
    assert_eq!(keys(csv().key("k"), "k,\"two\nlines\"\na,1"), ["a"]);
    assert_eq!(keys(csv().no_header().delimiter(','), "||\n;\n&&"), ["||", ";", "&&"]);
    assert_eq!(keys(csv().no_header(), "bq;Bonaire, Saba, Statia\nde;Germany"), ["bq", "de"]);
    assert_eq!(keys(csv().header_line(1).key("2"), "A title\n\nde,Germany"), ["Germany"]);
    assert_eq!(
        keys(KeyFile::new("a.tsv").no_header().no_quotes(), "\"\t1\n,\t2\n\\\"\t3"),
        ["\"", ",", "\\\""]
    );
    assert_eq!(
        keys(KeyFile::new("a"), "\u{a0}\n a\u{a0}\t\nb\t\n\u{3000}\t"),
        ["\u{a0}", "a", "b", "\u{3000}"]
    );
}

#[test]
fn named_json_fields_are_honoured_in_every_shape() {
    for text in [r#"{"x": {"code": "de", "name": "G"}}"#, r#"{"code": "de", "name": "G"}"#] {
        assert!(
            source(KeyFile::new("a").key("code").value("name"), text).contains(r#""G", // "de""#)
        );
    }
    assert!(
        source(KeyFile::new("a").value("name"), r#"{"x": {"name": "G"}}"#)
            .contains(r#""G", // "x""#)
    );
}

#[test]
fn a_repeated_key_may_keep_its_first_or_last_value() {
    let file = |duplicates| KeyFile::new("a.json").ignore_ascii_case().duplicates(duplicates);
    let text = r#"{"a": 1, "b": 2, "A": 3}"#;
    assert!(source(file(Duplicates::First), text).contains(r#""1", // "a""#));
    assert!(source(file(Duplicates::Last), text).contains(r#""3", // "A""#));
    assert_eq!(keys(file(Duplicates::Last), text), ["b", "A"]);
}

#[test]
fn guesses_are_warned_of() {
    let warnings =
        |file: KeyFile, bytes: &[u8]| format!("{:?}", file.read_from(bytes).unwrap().warnings());
    assert_eq!(warnings(parts("a.csv"), format!("Title\n{CSV}").as_bytes()), "[]");
    assert!(
        warnings(KeyFile::new("a"), b"a\ncaf\xe9")
            .contains("a:2: the file is not UTF-8, and was read as Windows-1252")
    );
    assert!(
        warnings(KeyFile::new("a").key("word"), b"one\nword\ntwo")
            .contains("a:1: this row was left out")
    );
    assert!(
        warnings(KeyFile::new("a.tsv").key("k"), b"k\tv\n\"\t1\n\\\"\t2")
            .contains("a.tsv:2: a quoted cell takes in")
    );
    assert!(
        warnings(KeyFile::new("a").key("k"), b"[\"a\"]").contains("a:1: the file has no records")
    );
    assert!(warnings(KeyFile::new("a"), b"\n").contains("a:1: the file has no keys"));
}

#[test]
fn errors_name_the_line_the_cause_and_the_remedy() {
    let (csv, json, list) = (
        || KeyFile::new("f.csv").key("k").value("v"),
        || KeyFile::new("f.json"),
        || KeyFile::new("f"),
    );
    let cases: [(KeyFile, &[u8], &str, &str); 31] = [
        (
            KeyFile::new("f.csv").key("code"),
            b"Code\ncode,name\n",
            "f.csv:1: the header could be on this line or on line 2",
            "`--header-line",
        ),
        (
            KeyFile::new("f.csv").key("op"),
            b"op\n;\n,\n",
            "f.csv:3: \"\" is past the last",
            "put quotes",
        ),
        (
            KeyFile::new("f.csv").no_header(),
            b"<|>\n<$>\n",
            "f.csv:1: no delimiter cuts",
            "`--delimiter",
        ),
        (
            KeyFile::new("f.csv").no_header(),
            b"||\n&&\n",
            "f.csv:1: no delimiter cuts",
            "`--format lines`",
        ),
        (
            csv(),
            b"k,v\na,\"1\n1\"\n\n\nb,2\na,3",
            "f.csv:7: duplicate key \"a\" on line 7, equal to \"a\" on line 2",
            "`--duplicates last`",
        ),
        (
            json(),
            b"{\n\"a\": 1,\n\"\\u0061\": 2}",
            "f.json:3: duplicate key \"a\" on line 3, equal to \"a\" on line 2",
            "`--duplicates first`",
        ),
        (list().key_type("u8"), b"7\n007", "f:2: duplicate key \"007\"", "\"7\" on line 1"),
        (
            list().key_type("u8"),
            b"1\n256",
            "f:2: the key \"256\" is not a valid `u8`",
            "`--key-type",
        ),
        (
            csv().value_type("u32"),
            b"k,v\na,1.0",
            "f.csv:2: the value \"1.0\" is not a valid `u32`",
            "`--value-type",
        ),
        (csv().value_type("f32"), b"k,v\na,1e99", "f.csv:2: the value", "`f32`"),
        (csv(), b"k,v\na,\"1\nb,2", "f.csv:2: a quote is never closed", "`--no-quotes`"),
        (csv(), b"k,v\na,\"1\"x", "f.csv:2: a cell goes on", "`--no-quotes`"),
        (csv(), b"k,v\na,1,5", "f.csv:2: \"5\" is past the last of the 2 columns", "`--delimiter"),
        (csv(), b"k,v\na", "f.csv:2: the row ends before column 2", "remove it"),
        (csv(), b"k,v\n,1", "f.csv:2: the row has no key", "fill it in"),
        (
            csv(),
            b"title\nk,w\na,1",
            "f.csv:2: nothing is named \"v\"; the names here are \"k\", \"w\"",
            "`--value",
        ),
        (csv(), b"K,v,K\n", "f.csv:1: the name \"k\" stands twice", "`--header-line"),
        (
            KeyFile::new("f.csv"),
            b"k,v\na,1",
            "f.csv:1: the keys' column is not named",
            "`--no-header`",
        ),
        (
            KeyFile::new("f.csv").key("1"),
            b"a,1",
            "f.csv:1: with the column 1 given as a number",
            "`--no-header`",
        ),
        (
            KeyFile::new("f.csv").no_header(),
            b"a;1,5",
            "f.csv:1: the delimiter could be ',' or ';'",
            "`--delimiter",
        ),
        (list(), b"a\t1\nb\t", "f:1: the lines seem to have columns", "`--format lines`"),
        (list(), b"ok\n\xef\xf0\xe8\xe2\xe5\xf2", "f:2: the file is not UTF-8", "`--encoding"),
        (list(), b"caf\x8e", "f:1: the file is not UTF-8", "`--encoding"),
        (list(), b"\xc3\xa9\n\xe9", "f:2: this line is not valid UTF-8", "`--encoding"),
        (list(), b"PK\x03\x04\0\0\0", "f:1: the file is not text", "export it"),
        (json(), b"[\n\"a\",\n]", "f.json:3: not valid JSON", "correct it"),
        (json(), b"{\"a\": 1,\n\"b\": null}", "f.json:2: found null", "fill it in"),
        (json(), b"[{\"k\": 1}]", "f.json:1: this record has the fields \"k\"", "`--key"),
        (json().value("v"), b"[\"a\"]", "f.json:1: this item has no fields", "`--value"),
        (
            list().value_type("Token"),
            b"a",
            "f: text cannot be read as \"Token\"",
            "`--rust-values`",
        ),
        (list().ordered().ignore_ascii_case(), b"a", "f: only an unordered table", "`--ordered`"),
    ];
    for (file, bytes, start, remedy) in cases {
        let message = error(file, bytes);
        assert!(message.starts_with(start) && message.contains(remedy), "{message}");
    }
}

#[test]
fn a_build_script_is_told_of_methods_not_flags() {
    let message = KeyFile::new("f").read_from(&b"a\na"[..]).err().unwrap().to_string();
    assert!(message.ends_with("`KeyFile::duplicates(Duplicates::Last)`"), "{message}");
    let message = KeyFile::new("f.csv").read_from(&b"k,v"[..]).err().unwrap().to_string();
    assert!(message.ends_with(
        "`KeyFile::key(COLUMN)`, or use `KeyFile::no_header()` if this row is an entry"
    ));
}

#[test]
fn a_name_must_be_an_identifier() {
    let table = KeyFile::new("f").read_from(&b"a"[..]).unwrap();
    for name in ["", "_", "1A", "fn", "A-B", "A: u8 = 0; static B"] {
        assert!(table.item(name).unwrap_err().to_string().contains("cannot be the name"), "{name}");
    }
}

#[test]
fn a_table_is_not_written_over_its_key_file() {
    let path = std::path::Path::new(env!("CARGO_TARGET_TMPDIR")).join("own-output.txt");
    std::fs::write(&path, "a\n").unwrap();
    let error = KeyFile::new(&path).read().unwrap().write("A", &path).unwrap_err();
    assert!(error.to_string().contains("would replace the key file"), "{error}");
    assert_eq!(std::fs::read_to_string(path).unwrap(), "a\n");
}
