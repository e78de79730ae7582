use super::{file, gives, refuses, warns};
use crate::key_file::{keys, source};
use phf_build::KeyFile;
use phf_build::key_file::Format;

const FULL: &str = r##"%{
#include <string.h>
% not a declaration
%}
%language=ANSI-C
%define lookup_function_name find
%readonly-tables
struct keyword { const char *name; int token; const char *text; };
%%
# The keywords.
if, T_IF, "a, b" /* first, */
"#x,\"\101\x42", F(1, 2), "c" "\n"

else,{3, 4},'d' // last, really
%%
int main(void) { return 0; }
"##;

fn gperf() -> KeyFile {
    file("a.gperf")
}

#[test]
fn only_the_keywords_section_holds_entries() {
    gives(gperf().value("2"), FULL, r"if, T_IF; #x,\AB, F(1, 2); else, {3, 4}");
    gives(file("a").format(Format::Gperf).key("3"), FULL, r"a, b; c\n; d");
    for text in
        ["a\nb", "a\nb\n%%\nint x;", "struct k;\n%%\na,1\nb,2", "%%\na\nb", "%7bit\n%%\na\nb"]
    {
        gives(gperf(), text, "a; b");
    }
}

#[test]
fn fields_mean_what_they_do_in_c() {
    gives(gperf().value("2").value_type("i8"), "a, 010\nb, -0x10\nc, 0", "a, 8; b, -16; c, 0");
    let expressions = gperf().value("2").value_type("&str").rust_values();
    assert!(source(expressions, "a, \"x\\n\"").contains(r#""x\n", // "a""#));
    assert_eq!(keys(gperf(), r#""\303\251""#), ["é"]);
    warns(gperf(), "a , 1", "a", &["a.gperf:1: ", "`--keep-spaces`"]);
    warns(gperf(), " \"", r"\", &["gperf keeps them"]);
    gives(gperf().keep_spaces(), "a , 1", "a ");
}

#[test]
fn declarations_that_change_the_answers_hold() {
    gives(gperf().value("3"), "%delimiters=;\n%%\na,b;1,2\nc;3;4", "a,b, 2; c, 4");
    let caseless = "%ignore-case\n%%\nIf\n";
    assert_eq!(source(gperf(), caseless), source(file("a").ignore_ascii_case(), "If"));
    refuses(gperf(), &format!("{caseless}IF"), &["a.gperf:4: duplicate key"]);
    refuses(gperf().ordered(), caseless, &["a.gperf:1: `%ignore-case`"]);
}

#[test]
fn what_cannot_be_honoured_is_an_error() {
    for (text, message) in [
        ("%ignore-accents\n%%\na", "a.gperf:1: the declaration \"%ignore-accents\" is not known"),
        ("%define other x\n%%\na", "a.gperf:1: the declaration"),
        ("%{\n%%\na", "a.gperf:1: this `%{` is never closed"),
        ("a\n%ignore-case", "a.gperf:2: \"%ignore-case\" is among the keywords"),
        ("\"a", "a.gperf:1: a quote is never closed"),
        ("\"a\"b", "a.gperf:1: the keyword goes on"),
        (r#""\q""#, "an escape that C does not know"),
        (r#""\xff""#, "do not spell UTF-8"),
    ] {
        refuses(gperf(), text, &[message]);
    }
    refuses(gperf().value("token"), "a, 1", &["the keyword is column 1"]);
}

#[test]
fn under_another_name_it_does_not_pass_for_a_list() {
    refuses(file("a.txt"), FULL, &["a.txt:9: ", "`--format gperf`"]);
    refuses(file("a.txt"), "%{\n%}\n%%\nif, T_IF", &["`--format gperf`"]);
    warns(file("a.txt"), "%{\n%}\n%%\nif", "%{; %}; %%; if", &["`--format gperf`"]);
    gives(file("a.txt"), "+\n%%\n%in%", "+; %%; %in%");
}

#[test]
fn with_one_mark_the_c_code_shows_where_the_keywords_are() {
    for declaration in [
        "const struct kw {\n  char *name;\n};",
        "struct\nkw { char *name; };",
        "static struct kw{ char *name; }; /* the entry */",
        "/* Our\n   keywords. */",
    ] {
        gives(gperf(), &format!("{declaration}\n%%\nif, 1\nelse, 2"), "if; else");
    }
    gives(gperf(), "struct type\nenum\n%%\nint f(void) { return 0; }", "struct type; enum");
}

#[test]
fn a_guess_about_the_section_is_reported_and_can_be_stated() {
    for (above, guess) in
        [("COMMAND;", "if; else"), ("COMMAND", "COMMAND"), ("struct type", "struct type")]
    {
        let text = format!("{above}\n%%\nif, 1\nelse, 2");
        warns(gperf(), &text, guess, &["a.gperf:2: ", "`--header-line 2`", "`--no-header`"]);
        gives(gperf().header_line(2), &text, "if; else");
        gives(gperf().no_header(), &text, above);
    }
    gives(gperf().no_header().value("2"), "struct k;\n%%\nif, 1", "if, 1");
}

#[test]
fn numbers_are_those_of_c_for_every_type() {
    let typed = |name| gperf().value("2").value_type(name);
    gives(typed("u32"), "a, 10U\nb, 010ul\nc, 0XFFLL", "a, 10; b, 8; c, 255");
    gives(
        typed("f64"),
        "a, 010\nb, 0x10\nc, -010.5f\nd, 1e-1L",
        "a, 8.0; b, 16.0; c, -10.5; d, 0.1",
    );
    gives(gperf().key("2").key_type("u8"), "a, 010u", "8");
    gives(typed("str"), "a, 010U", "a, 010U");
    gives(typed("u8").value_radix(16), "a, 010\nb, 1F", "a, 16; b, 31");
    refuses(typed("f64"), "a, 08", &["a.gperf:1: \"08\" is not a valid number in C"]);
    refuses(typed("i64"), "a, -1U", &["not a valid `i64`"]);
}

#[test]
fn literals_inside_an_expression_are_those_of_c() {
    for (c, rust) in [
        ("010|1", "8|1"),
        ("F(010, 0XFFul) + -07", "F(8, 0xFF) + -7"),
        ("[1.f, .5, 1e-3f]", "[1.0, 0.5, 1e-3]"),
        (r#"F("\0123", '\101')"#, r"F(\n3, 'A')"),
        (
            "F(x010, t.0, 1..5, 10u8, 0o17, 1_000, 2f32)",
            "F(x010, t.0, 1..5, 10u8, 0o17, 1_000, 2f32)",
        ),
    ] {
        let expressions = gperf().value("2").value_type("T").rust_values();
        gives(expressions, &format!("a, {c}"), &format!("a, {rust}"));
    }
}
