//! Checks that the key-file reader never drops data without a message when it removes comments.

use super::{file, gives, named, numbered, refuses, warns};

#[test]
fn it_is_an_error_to_empty_a_key_or_a_value() {
    let parts = [":1: removing \"#ff0000\"", "`--comment '# '`"];
    for (file, text) in [
        (numbered("a.csv"), "red, #ff0000"),
        (numbered("a.csv").skip_incomplete(), "red, #ff0000\nblue,b"),
        (numbered("a.tsv"), "red\t#ff0000"),
        (numbered("a").delimiter_whitespace(), "red #ff0000"),
        (numbered("a").delimiter('=').columns(2), "red = #ff0000"),
        (file("a.csv").no_header().key("2"), "red, #ff0000"),
        (file("a.gperf").value("2"), "red, #ff0000"),
    ] {
        assert!(!refuses(file.comment("#"), text, &parts).contains("skip"), "{text}");
    }
    refuses(numbered("a.csv").comment("#"), "a,1\nb, # of items", &["a.csv:2: removing"]);
    gives(numbered("a.csv").comment("# "), "red, #ff0000 # warm", "red, #ff0000");
    gives(file("a.csv").no_header().comment("#"), "red, #ff0000", "red");
}

#[test]
fn an_ordinary_comment_may_follow_an_empty_cell() {
    gives(numbered("a").comment("#"), "a; G # the first\nb;   # silent", "a, G; b, ");
    gives(numbered("a").comment("#").comment("#"), "a;G\nb; # silent", "a, G; b, ");
    let aliases = numbered("a").delimiter_whitespace().comment("#").skip_incomplete();
    warns(aliases, "tcp TCP\nmanet # has none", "tcp, TCP", &["left out 1 row"]);
}

#[test]
fn what_may_be_data_is_counted() {
    let hash = |path| file(path).comment("#");
    for (file, text, entries, start) in [
        (hash("a"), "Hall\nRoom #4\nFlat # 100", "Hall; Room; Flat", "a:2: removed 2"),
        (hash("a"), "# words\n#if\nelse # last\n#define", "else", "a:2: removed 2"),
        (hash("a"), "# tags\nlobby\n#general", "lobby", "a:3: removed 1"),
        (file("a").comment("// "), "// operators\n/\n//\n//=", "/; //=", "a:3: removed 1"),
        (file("a").comment("//"), "// operators\n/\n//\n//=", "/", "a:3: removed 2"),
        (named("a").comment("#"), "code,name\n#,Hash\na,Room #4", "a, Room", "a:2: removed 2"),
        (hash("a").delimiter(' ').no_header().key("2.."), "x a #b", "a", "a:1: removed 1"),
        (named("a").comment("#"), "code,name,city\na,St # 100,Rome", "a, St", "a:2: removed 1"),
        (hash("a.gperf").value("2"), "a, Room #4", "a, Room", "a.gperf:1: removed 1"),
    ] {
        warns(file, text, entries, &[start, "a second time"]);
    }
    gives(hash("a").comment("#"), "Room #4\n#if", "Room");
}

#[test]
fn ordinary_comments_cause_no_warning() {
    let hash = |path| file(path).comment("#");
    gives(hash("a"), "#!/bin/x\n#######\n#\n#my words\n# more\na # one\nb #two words\n", "a; b");
    gives(hash("a"), &("# a licence\n".repeat(10) + "a\n#old\nb"), "a; b");
    gives(hash("a").key_type("u8"), "1\n#if\n2", "1; 2");
    gives(numbered("a").comment("#"), "# Codes\n#code\tname\nde\tGermany", "de, Germany");
    gives(hash("a.csv").key("id"), "id,address\n1,Room #4", "1");
}
