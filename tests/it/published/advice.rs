//! Checks the advice in errors and warnings about key files. A message may suggest an option only
//! if that option works, and must say what the option would change.

use super::{file, gives, named, numbered, read, refuses, warns};

#[test]
fn a_prefix_that_would_drop_a_key_is_not_advised() {
    for text in ["// operators\n/\n//\n//=", "# operators\n+\n#\n##", "-- operators\n-\n--"] {
        let (_, warnings) = read(file("a"), text);
        assert!(warnings.contains("remove the comments"), "{warnings}");
        assert!(!warnings.contains("`--comment"), "{warnings}");
    }
}

#[test]
fn a_prefix_that_would_leave_a_comment_is_not_advised() {
    let text = "# Protocols\nip 0 IP\n#\t99\t# private\n#old 7 OLD\ntcp 6 TCP # the usual";
    let plain = numbered("a").delimiter_whitespace().columns(3);
    assert!(!refuses(plain, text, &["`--comment '#'`"]).contains("'# '"));
    let spaced = numbered("a").delimiter_whitespace().columns(3).comment("# ");
    assert!(read(spaced, text).1.contains("a:3: \"#\\t99\" looks like a comment"));
}

#[test]
fn advice_says_what_it_would_change() {
    let both = [
        r##"`--comment '#'` (this drops 2 entries: "# tags" on line 1, "#general" on line 2"##,
        r##"`--comment '# '` (this drops 1 entry: "# tags" on line 1)"##,
    ];
    warns(file("a"), "# tags\n#general\nlobby", "# tags; #general; lobby", &both);
    let changes = [r#"`--columns 2` (this changes 1 entry: "kr" on line 2 gets "South Korea")"#];
    warns(
        numbered("a").delimiter(' '),
        "de Germany\nkr South Korea",
        "de, Germany; kr, South",
        &changes,
    );
    refuses(named("a.csv"), "code,name\nde,Germany\nxx\nyy", &["`--skip-incomplete`", "2 rows"]);
    refuses(file("a"), "a\nb\na\nb\na", &["3 entries repeat an earlier key"]);
}

#[test]
fn an_option_that_does_not_help_is_not_advised() {
    let message = refuses(named("a.csv"), "code,name\nde,\"Germany, West", &["never closed"]);
    assert!(!message.contains("--no-quotes"), "{message}");
    let message = refuses(file("a.csv").key("1").value("nmae"), "1,name\na,b", &["as a number"]);
    assert!(!message.contains("--no-header"), "{message}");
    let (_, warnings) = read(file("a").key_type("u8"), "0100\n0200");
    assert!(warnings.contains("radix 10") && !warnings.contains("radix 16"), "{warnings}");
}

#[test]
fn a_comment_is_blamed_only_for_an_error_that_it_causes() {
    for address in ["1 Elm St # 100", "1 Elm St # back door", "1 Elm St // rear"] {
        let text = format!("id,address\n002272,{address}\n00D0EF,2 Oak St");
        let ids = || file("a.csv").key("id").key_type("u32");
        assert!(!refuses(ids(), &text, &["`--key-radix 16`"]).contains("comment"));
        assert_eq!(crate::key_file::keys(ids().key_radix(16), &text), ["8818", "53487"]);
        assert_eq!(read(ids().key_radix(16), &text).1, "");
    }
    assert!(!refuses(file("a"), "# note\na\na", &["duplicate key"]).contains("comment"));
    refuses(file("a").symbols(), "# note\n#\na\n#", &["looks like a comment"]);
}

#[test]
fn each_warning_about_the_shape_can_be_turned_off() {
    let (text, entries) = ("tcp 6 TCP\nmanet 138", "tcp, 6; manet, 138");
    warns(numbered("a").delimiter_whitespace(), text, entries, &["`--columns 3`"]);
    gives(numbered("a").delimiter_whitespace().columns(3), text, entries);
    let csv = named("a.tsv").format(phf_build::key_file::Format::Csv).delimiter('\t');
    gives(csv, "code\tname\na\t\"x\nb\ty\"", r"a, x\nb\ty");
    let (text, entries) = ("# one\n// two\nred", "// two; red");
    warns(file("a").comment("#"), text, entries, &["give `--comment '#'` a second time"]);
    gives(file("a").comment("#").comment("#"), text, entries);
}

#[test]
fn a_delimiter_that_is_never_detected_is_proposed() {
    refuses(numbered("a"), "a=1\nb=2", &["`--delimiter '='`"]);
    refuses(numbered("a"), "a: 1\nb: 2", &["`--delimiter ':'`"]);
    refuses(named("a"), "code=name\nde=Germany", &["`--delimiter '='`"]);
    refuses(file("a").key("1").value("2"), "a=1\nb=2", &["`--delimiter '='` and `--no-header`"]);
    assert!(!refuses(file("a").key("nmae"), "full name\nA B", &["nothing"]).contains("delimiter"));
    let message = numbered("a").read_from(&b"a=1"[..]).err().unwrap().to_string();
    assert!(message.contains("`KeyFile::delimiter('=')`"), "{message}");
}

#[test]
fn the_sep_line_is_not_a_header() {
    let text = "sep=;\ncode;name\nde;Germany";
    let message = refuses(named("a").header_line(1), text, &["`sep=`", "`--header-line 2`"]);
    assert!(!message.contains("--no-header"), "{message}");
    gives(named("a").header_line(2), text, "de, Germany");
}

#[test]
fn a_missing_file_is_named_by_its_full_path() {
    let full = std::env::current_dir().unwrap().join("missing.txt");
    let message = file("missing.txt").read().err().unwrap().to_string();
    assert!(message.contains(full.to_str().unwrap()), "{message}");
}

#[test]
fn a_message_gives_at_most_two_remedies() {
    let message = "a:2: \";d\" looks like a comment; if so, use `--comment ';'` (this drops 1 \
                   entry: \";d\" on line 2); if it is data, use `--no-comments`\n";
    assert_eq!(read(file("a"), "a\n;d\nb").1, message);
    let (_, warnings) = read(file("a"), "# tags\n#general\nlobby");
    assert_eq!(warnings.matches("`--").count(), 2, "{warnings}");
}
