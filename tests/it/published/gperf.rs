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
