use super::{file, gives, numbered, read, refuses, warns};
use crate::key_file::{keys, source};

#[test]
fn a_radix_holds_for_integers_and_code_points() {
    let hex = |ty| file("a").key_type(ty).key_radix(16);
    assert_eq!(
        keys(hex("i32"), "0020\n0b01\n0x1F\nU+00e9\n-a"),
        ["32", "2817", "31", "233", "-10"]
    );
    gives(hex("char"), "0041\nU+0042\n0x43\n4a", "'A'; 'B'; 'C'; 'J'");
    gives(file("a").key_type("char").key_radix(10), "65\n0x42", "'A'; 'B'");
    gives(file("a").key_type("u8").key_radix(2), "101\n0b11", "5; 3");
    gives(numbered("a").value_type("u16").value_radix(16), "a;10\nb;0b01", "a, 16; b, 2817");
    refuses(hex("char"), "0041\n110000", &["a:2: the key \"110000\" is not a valid `char`"]);
    refuses(hex("str"), "0041", &["has a radix", "`--key-type"]);
    refuses(numbered("a").value_type("f32").value_radix(16), "a;1", &["has a radix"]);
    refuses(hex("u8").key_radix(37), "1", &["37 cannot be a radix"]);
}

#[test]
fn surrogates_are_counted_as_keys_and_refused_as_values() {
    let text = "0041;A;;\nD800;<first>;;\nDFFF;<last>;;\n0042;B;;\n";
    let letters = numbered("a").key_type("char").key_radix(16);
    warns(letters, text, "'A', A; 'B', B", &["a:2: left out 2 of the keys"]);
    refuses(numbered("a").value_type("char").value_radix(16), "a;D800", &["a:1: the value"]);
}

#[test]
fn a_column_that_looks_like_hex_names_the_option() {
    let integers = || file("a").key_type("u32");
    for text in ["0020\n2003\n3000", "0b01", "2003\n0020\n10000"] {
        assert!(read(integers(), text).1.contains("`--key-radix 16`"), "{text}");
        assert_eq!(read(integers().key_radix(10), text), (read(integers(), text).0, String::new()));
    }
    warns(numbered("a").value_type("u8"), "a;0020", "a, 20", &["a:1: ", "`--value-radix 16`"]);
    for text in ["2003\n200A", "U+0041", "10\nff"] {
        refuses(integers(), text, &["look like hex", "`--key-radix 16`"]);
    }
    refuses(file("a").key_type("char"), "0041", &["`--key-radix 16`"]);
    for text in ["007\n1234", "01234\n99999", "0x20\n0020", "0b101\n0b0000_0001", "01\n12"] {
        assert_eq!(read(integers(), text).1, "", "{text}");
    }
    assert!(!refuses(integers(), "1e3", &["not a valid"]).contains("radix"));
    gives(file("a"), "0020\n200A", "0020; 200A");
}

#[test]
fn valid_source_has_no_text_that_reads_like_an_error() {
    let source = source(file("a").key_type("u32"), "2003\n70000");
    assert!(source.contains("2003") && !source.contains("out of range"), "{source}");
}

#[test]
fn a_bad_cell_does_not_hide_the_advice_for_hex() {
    for bad in ["ZZZZ", "N/A", "?", "0x41"] {
        for text in [format!("{bad}\n0042\n00E9"), format!("0042\n00E9\n{bad}")] {
            refuses(file("a").key_type("u32"), &text, &["`--key-radix 16`"]);
            refuses(file("a").key_type("char"), &text, &["`--key-radix 16`"]);
        }
    }
    refuses(numbered("a").value_type("u8"), "a;0E\nb;-\nc;FF", &["`--value-radix 16`", "line 2"]);
    for text in ["10\n20\nxx", "face\nhand\nfoot"] {
        assert!(!refuses(file("a").key_type("u32"), text, &["not a valid"]).contains("radix"));
    }
}
