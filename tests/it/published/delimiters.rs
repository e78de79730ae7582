//! Tests how the delimiter is given or detected, and how a number selects a column.

use super::{file, gives, named, numbered, refuses, warns};

const SCORES: &str = "good\t1.9\t[2, 1, 3]\nbad\t-2\t[-2, -3, -1]";

#[test]
fn an_entry_is_not_taken_for_the_sep_line() {
    for value in ["9", ",", "a b"] {
        let text = format!("sep={value}\nmax=4");
        gives(numbered("a").delimiter('='), &text, &format!("sep, {value}; max, 4"));
    }
    gives(numbered("a.csv"), "sep=;,x\nmax=4,y", "sep=;, x; max=4, y");
    gives(numbered("a").delimiter_str("=>"), "sep=>\nmax=>4", "sep, ; max, 4");
    gives(file("a").no_header().delimiter(','), "sep=9\nmax=4", "sep=9; max=4");
    warns(numbered("a").delimiter(','), "sep=;\na,1", "a, 1", &["a:1: \"sep=;\" was left out"]);
    gives(numbered("a").delimiter(',').header_line(1), "sep=;\na,1", "a, 1");
}

#[test]
fn a_real_sep_line_is_skipped() {
    for line in ["sep=;", "\"sep=;\"", "SEP=;;;", "sep=;,,"] {
        gives(numbered("a"), &format!("{line}\na;1,5"), "a, 1,5");
        gives(numbered("a").delimiter(';'), &format!("{line}\na;1,5"), "a, 1,5");
    }
    gives(numbered("a"), "sep=\\t\na,b\t1", "a,b, 1");
}

#[test]
fn a_tab_outweighs_the_commas_in_later_cells() {
    let by_number = || file("a.txt").key("1").value("2");
    refuses(by_number(), SCORES, &["a.txt:1: ", "; use `--no-header`"]);
    gives(by_number().no_header(), SCORES, "good, 1.9; bad, -2");
    gives(by_number().header_line(1), SCORES, "bad, -2");
    gives(numbered("a"), "a\t1\tx,y\nb\t2,z", "a, 1; b, 2,z");
    gives(numbered("a"), "a,\t1\nb,\t\t2", "a, 1; b, 2");
    refuses(numbered("a"), "Doe, K\t1", &["`--delimiter ','`", "`--delimiter tab`"]);
    warns(numbered("a"), "a,b\t1\nc,d\t2\t3", r"a, b\t1; c, d\t2\t3", &["`--delimiter tab`"]);
}

#[test]
fn a_number_may_be_a_name() {
    let text = "code,404,500\nde,weg,kaputt";
    gives(file("a.csv").key("code").value("500"), text, "de, kaputt");
    gives(file("a.csv").key("404").value("500"), text, "weg, kaputt");
    gives(file("a.csv").key("1").value("500"), text, "de, kaputt");
    gives(file("a.csv").key("code").value("2"), text, "de, weg");
    refuses(file("a.csv").key("code").value("501"), text, &["did you mean \"500\"?"]);
    // An entry that contains the number is not a header.
    refuses(file("a.csv").key("4"), "a;b;c;1,4\nd;e;f;2,5", &["given as a number"]);
}

#[test]
fn a_number_that_is_both_a_name_and_a_position_causes_a_warning() {
    let text = "code,1,2\nde,eins,zwei";
    for file in [file("a.csv"), file("a.csv").header_line(1)] {
        let value = |column| file.clone().key("code").value(column);
        warns(value("2"), text, "de, zwei", &["a.csv:1: ", "`+3`", "`+2`"]);
        gives(value("+3"), text, "de, zwei");
        gives(value("+2"), text, "de, eins");
    }
    gives(file("a.csv").header_line(1).key("1").value("2"), "1,2\na,b", "a, b");
    gives(file("a.csv").header_line(1).key("1").value("2"), "x,y,-2\na,b,c", "a, b");
}

#[test]
fn the_messages_lead_to_the_options_for_ragged_rows() {
    let (text, entries) = ("teh,the\nwich,which,witch", "teh, the; wich, which,witch");
    refuses(file("a").key("1").value("2"), text, &["`--no-header`"]);
    refuses(numbered("a"), text, &["a:2: ", "`--columns 2`"]);
    gives(numbered("a").columns(2), text, entries);
    warns(numbered("a"), "wich,which,witch\nteh,the", "wich, which; teh, the", &["`--columns 2`"]);
    warns(numbered("a"), "teh;the\nwich;which;witch", "teh, the; wich, which", &["`--columns 2`"]);
    refuses(file("a").key("1").value("2"), "teh,the\nsame\nwich,which,witch", &["`--no-header`"]);
}

#[test]
fn a_delimiter_may_have_several_characters() {
    for delimiter in ["->", " - ", "::", "\t\t", ", ", "§§"] {
        let text = "code|name\na-b|c>d:e\n\"x|y\"|\"\"\n".replace('|', delimiter);
        let entries = format!("a-b, c>d:e; x{}y, ", delimiter.escape_default());
        gives(named("a").delimiter_str(delimiter), &text, &entries);
    }
    let arrows = || numbered("a").delimiter_str("->");
    gives(arrows().columns(2).comment("#"), "a -> b->c # note", "a, b->c");
    gives(file("a.gperf").delimiter_str("->").value("2"), "a-b->1, 2", "a-b, 1");
    assert_eq!(super::read(numbered("a").delimiter('→'), "a→b").0, "a, b");
    refuses(numbered("a"), "teh->the\nwich->which, witch", &["`--delimiter='->'`"]);
    let message = numbered("a").read_from(&b"a=>1"[..]).err().unwrap().to_string();
    assert!(message.contains("`KeyFile::delimiter_str(\"=>\")`"), "{message}");
}

#[test]
fn a_delimiter_that_cannot_work_is_reported() {
    for delimiter in ["", "\"", "a\nb"] {
        refuses(numbered("a").delimiter_str(delimiter), "a\n\u{feff}b", &["cannot be a delimiter"]);
    }
    let comma = file("a").no_header().delimiter_str("comma");
    warns(comma, "a,1", "a,1", &["\"comma\" is nowhere in the file"]);
}
