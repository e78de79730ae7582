//! Checks that a field of a gperf file has the value that C gives it, or is refused.

use super::{file, gives, refuses, warns};
use phf_build::KeyFile;

fn typed(name: &str) -> KeyFile {
    file("a.gperf").value("2").value_type(name)
}

#[test]
fn each_literal_has_its_value_in_each_type() {
    const TYPES: [&str; 7] = ["u8", "i8", "i64", "f64", "char", "bool", "str"];
    // A dash means that the literal is refused.
    for (literal, values) in [
        ("'7'", "55 55 55 55.0 '7' true 7"),
        ("'a'", "97 97 97 97.0 'a' true a"),
        (r"'\n'", r"10 10 10 10.0 '\n' true \n"),
        (r"'\xff'", "255 -1 - - - true -"),
        (r"L'\xe9'", "233 - 233 233.0 'é' true é"),
        ("'é'", "- - - - 'é' - é"),
        ("'ab'", "- - - - - - -"),
        ("0", r"0 0 0 0.0 '\u{0}' false -"),
        ("0101", "65 65 65 65.0 'A' true 0101"),
        ("(0x41UL)", "65 65 65 65.0 'A' true (0x41UL)"),
        ("1'00", "100 100 100 100.0 'd' true 1'00"),
        ("-1", "- -1 -1 -1.0 - true -1"),
        ("-1U", "- - - - - - -1U"),
        ("-0x80000000", "- - - - - - -0x80000000"),
        ("1e2", "100 100 100 100.0 'd' true 1e2"),
        ("0.1f", "- - - 0.10000000149011612 - true 0.1f"),
        ("false", r"0 0 0 0.0 '\u{0}' false false"),
        ("\"7\"", "- - - - - - 7"),
        ("(u8\"a\" \"b\")", "- - - - - - ab"),
        ("NULL", "- - - - - false -"),
        ("((char *)0)", "- - - - - false -"),
        ("x", "- - - - - - x"),
    ] {
        for (name, value) in TYPES.into_iter().zip(values.split(' ')) {
            let text = format!("k, {literal}");
            if value == "-" {
                refuses(typed(name), &text, &["a.gperf:1: "]);
            } else {
                assert_eq!(super::read(typed(name), &text), (format!("k, {value}"), String::new()));
            }
        }
    }
}

#[test]
fn keys_and_radixes_follow_the_same_rules() {
    gives(file("a.gperf").key("2").key_type("u8"), "a, '7'\nb, 7", "55; 7");
    gives(typed("u8").value_radix(16), "a, '7'\nb, 10", "a, 55; b, 16");
    gives(typed("i32"), "a, -0x80000000", "a, -2_147_483_648");
}

#[test]
fn zero_is_a_null_pointer_among_strings() {
    for null in ["0", "0L", "NULL", "nullptr", "(void*)0"] {
        let text = format!("a, {null}\nb, \"x\"");
        refuses(typed("str"), &text, &["a.gperf:1: ", "null pointer", "`--skip-incomplete`"]);
        warns(typed("str").skip_incomplete(), &text, "b, x", &["left out 1 row"]);
    }
    gives(typed("str"), "a, 0\nb, 1", "a, 0; b, 1");
    gives(typed("str"), "a, \"0\"\nb, \"NULL\"", "a, 0; b, NULL");
}
