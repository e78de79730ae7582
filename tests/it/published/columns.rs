use super::{file, gives, named, numbered, refuses, warns};
use phf_build::key_file::Duplicates;

#[test]
fn runs_of_blanks_part_columns() {
    let text = "  code   name\t\nde \t Germany\n\n kr  \"South Korea\"  # quoted\n";
    gives(named("a").delimiter_whitespace().comment("#"), text, "de, Germany; kr, South Korea");
    let ragged = "de Germany\nkr South Korea";
    let short = "de, Germany; kr, South";
    warns(numbered("a").delimiter_whitespace(), ragged, short, &["a:2: ", "put quotes"]);
}

#[test]
fn aligned_columns_name_the_option() {
    let option = "`--delimiter whitespace`";
    refuses(named("a"), "code   name\nde     Germany", &["a:1: ", option]);
    refuses(numbered("a"), "de Germany\nkr Korea", &["a:1: ", option]);
    refuses(named("a"), "code\t\tname\nde\t\tGermany\nlong code\tKorea", &[option]);
    warns(file("a"), "de   Germany\nkr   Korea", "de   Germany; kr   Korea", &[option]);
    warns(file("a").no_header().key("1"), "de   x", "de   x", &[option]);
    warns(numbered("a.tsv"), "long\t1\na\t\t2", "long, 1; a, ", &["a.tsv:2: ", option]);
    warns(numbered("a").delimiter(' '), "a  1\nb  2", "a, ; b, ", &[option]);
    gives(numbered("a.tsv").delimiter('\t'), "long\t1\na\t\t2", "long, 1; a, ");
}

#[test]
fn each_of_the_last_columns_may_hold_a_key() {
    let types = "# Types\ntext/none\ntext/html\t\t\thtml htm\nimage/x  x\ntext/x x\n";
    let media =
        || file("a.types").comment("#").delimiter_whitespace().no_header().key("2..").value("1");
    let entries = "html, text/html; htm, text/html; x, image/x";
    gives(media().duplicates(Duplicates::First), types, entries);
    refuses(media(), types, &["a.types:5: duplicate key \"x\""]);
    gives(
        file("a.csv").header_line(1).key("2..").value("v"),
        "v,k\n1,a,,b\n2,c",
        "a, 1; b, 1; c, 2",
    );
    gives(file("a.csv").key("2.."), "1,2..\na,b", "b");
    refuses(file("a.csv").no_header().value("1.."), "a,b", &["several values"]);
}

#[test]
fn the_last_column_of_a_tsv_may_be_optional() {
    let zones =
        "# Zones\nAA\t+01\tOne/A\nBB\t+02\tTwo/B\tnorth, \"south\"\n# moved\nCC\t+03\tTwo/C\n";
    let zone = || file("a.tab").comment("#").no_header().key("3");
    gives(zone().value("1"), zones, "One/A, AA; Two/B, BB; Two/C, CC");
    warns(
        zone().value("4").skip_incomplete(),
        zones,
        r"Two/B, north, \south\",
        &["left out 2 rows"],
    );
    refuses(file("a.tab").comment("#"), zones, &["a.tab:2: the lines seem to have columns"]);
    refuses(numbered("a").delimiter(','), "de,Germany\nkr,Korea, South", &["a:2: ", "put quotes"]);
    warns(numbered("a").delimiter(';'), "a;1\nb;2;c", "a, 1; b, 2", &["a:2: this row has 3 cells"]);
}

#[test]
fn incomplete_rows_are_refused_or_counted() {
    for row in [",Nowhere", "xx"] {
        let text = format!("code,name\n{row}\nde,Germany\n");
        refuses(named("a.csv"), &text, &["a.csv:2: the row ", "`--skip-incomplete`"]);
    }
    let text = "code,name\nde,Germany\n,Nowhere\nxx\n,\nyy,\n";
    warns(named("a.csv").skip_incomplete(), text, "de, Germany", &["a.csv:3: left out 3 rows"]);
    refuses(numbered("a.csv").value_type("u8"), "a,1\nb,", &["a.csv:2: ", "`--skip-incomplete`"]);
    // Every row is incomplete, so skipping such rows would give an empty table. The error must not
    // suggest that.
    for file in [named("a.csv"), named("a.csv").skip_incomplete()] {
        let message = refuses(file, "code,name\nde\nkr\n", &["a.csv:2: the row ends"]);
        assert!(!message.contains("skip"), "{message}");
    }
}

#[test]
fn a_misspelt_column_gets_the_nearest_name() {
    let text = "id,country code,name\n1,de,Germany";
    refuses(file("a.csv").key("contry_code"), text, &["did you mean \"country code\"?"]);
    refuses(file("a.csv").key("id").value("nmae"), text, &["did you mean \"name\"?"]);
    assert!(!refuses(file("a.csv").key("capital"), text, &["nothing"]).contains("did you mean"));
}

#[test]
fn a_well_formed_cell_of_several_lines_draws_no_warning() {
    gives(named("a.csv"), "code,name\n\"a\nb\",\"c, d\ne, f\"", r"a\nb, c, d\ne, f");
    gives(named("a.tsv"), "code\tname\n\"a\nb\"\t1\nc\t\"d\n\te\"", r"a\nb, 1; c, d\n\te");
    gives(file("a.csv").key("code"), "code\n\"a\nb\"", r"a\nb");
    warns(named("a.tsv"), "code\tname\na\t\"x\nb\ty\"", r"a, x\nb\ty", &["`--no-quotes`"]);
    warns(named("a.csv"), "code,name\n\",1\n\",2", r",1\n, 2", &["`--no-quotes`"]);
}

#[test]
fn an_extra_cell_in_a_file_with_one_column_is_explained() {
    let operators = || file("a.csv").key("op");
    refuses(operators(), "op\n+\n,\n", &["a.csv:3: ", "only delimiters", "2 empty cells"]);
    refuses(operators(), "op\n+\na,b\n", &["a.csv:3: \"b\"", "has only 1 column;"]);
}
