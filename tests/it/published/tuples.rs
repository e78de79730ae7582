//! Tests key files with several value columns, and with a last column that takes the rest of the
//! line.

use super::{file, gives, numbered, refuses, warns};
use crate::key_file::source;

#[test]
fn several_columns_give_a_tuple_in_every_format() {
    let entries = "if, (8, true); else, (2, false)";
    let pair = |path, columns: [&str; 2]| file(path).values(columns).value_type("(u8, bool,)");
    gives(pair("a.csv", ["a", "b"]).key("k"), "b,k,a\ntrue,if,8\nfalse,else,2", entries);
    gives(pair("a.gperf", ["2", "3"]), "if, 010, true\nelse, 2U, false", entries);
    let json = r#"{"if": {"a": 8, "b": true}, "else": {"b": false, "a": 2}}"#;
    gives(pair("a.json", ["a", "b"]), json, entries);
    gives(file("a.json").key("a").values(["@", "b"]), json, "8, (if, true); 2, (else, false)");
    refuses(pair("a.json", ["a", "b"]), r#"{"if": 1}"#, &["no record"]);
    refuses(pair("a.json", ["a", "b"]), &json.replace("\"b\": true", "\"c\": 1"), &["field \"b\""]);
}

#[test]
fn each_element_has_its_own_type() {
    let pair = || file("a.csv").no_header().values(["2", "3"]);
    assert!(source(pair(), "a,b,c").contains("primitive::str, &'static "));
    gives(pair().value_type("(u8, str)").value_radix(16), "a,10,10", "a, (16, 10)");
    gives(pair().value_type("Pair").rust_values(), "a,X::Y,1 + 1", "a, (X::Y, 1 + 1)");
    warns(pair().value_type("(str, u8)"), "a,b,0020", "a, (b, 20)", &["`--value-radix 16`"]);
    warns(pair().skip_incomplete(), "a,b,c\nd,e,", "a, (b, c)", &["left out 1 row"]);
    refuses(pair().value_type("(u8, bool)"), "a,1,true\nb,2,3", &["a.csv:2: the value \"3\""]);
    for wrong in ["u8", "(u8, u8, u8)"] {
        refuses(pair().value_type(wrong), "a,1,2", &["2 value columns"]);
    }
    assert!(pair().pack_values().read_from(&b"a,b,c"[..]).is_err());
    gives(pair().value("3"), "a,b,c", "a, c");
}

#[test]
fn the_last_column_takes_the_rest_of_the_line() {
    let colours = file("a").delimiter_whitespace().no_header().columns(4).key("4").value("1");
    gives(colours, "255 250 250\t\tsnow\n  0   0 128\t\tnavy  blue \n", "snow, 255; navy  blue, 0");
    let text = "a,say \"hi\", twice\nb,\"x\",y\nc,\"open";
    gives(numbered("a.csv").columns(2), text, r"a, say \hi\, twice; b, \x\,y; c, \open");
    gives(numbered("a").delimiter('=').columns(2).comment("#"), "a = b=c # note", "a, b=c");
    gives(file("a.csv").key("k").value("v").columns(2), "k,v\na,1,2", "a, 1,2");
    gives(numbered("a.csv").columns(3), "a,1\nb,2,x,y", "a, 1; b, 2");
    gives(file("a.gperf").columns(2).value("2"), "a, 1, 2", "a, 1, 2");
}

#[test]
fn a_count_of_columns_must_fit_the_other_options() {
    refuses(numbered("a").columns(1), "a;b", &["\"2\" is not a column number from 1 to 1"]);
    refuses(numbered("a").columns(0), "a;b", &["0 columns"]);
    refuses(file("a.json").columns(2), "[]", &["no columns"]);
    refuses(numbered("a.csv").columns(2), "a,1\nb", &["a.csv:2: the row ends"]);
}

#[test]
fn advice_does_not_replace_the_columns_of_a_tuple() {
    let text = r#"{"x": ["a"], "y": ["c"]}"#;
    let message = refuses(file("a.json").values(["a", "b"]), text, &["no record"]);
    assert!(!message.contains("`--value @`"), "{message}");
}
