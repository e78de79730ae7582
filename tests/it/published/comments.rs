use super::{file, gives, named, numbered, refuses, warns};

const BOTH: &str = "de, Germany; kr, Korea";

#[test]
fn comments_are_dropped_in_every_form() {
    let suffixes = "// Suffixes, \"as is\n\n//\nexample\n*.wild // any\n  // x\n!not.wild\na//b\n";
    gives(file("a.dat").comment("//"), suffixes, "example; *.wild; !not.wild; a//b");
    gives(file("a").comment("#").comment(";"), "; a\n#b\nC#\t# c\n\"d # e\" # f", r"C#; \d # e\");
    for text in [
        "# \"Codes\n# code, name\ncode,name # the header\nde,Germany\n#dd,East\nkr,\"Korea\" # \"\n",
        "#\tnotes\ncode\tname\nde\tGermany\t# or\tnot\n  # dd\nkr\tKorea\n#",
        "# top\n[ # open\n{\"code\": \"de\",# \"\n\"name\": \"Germany\"},\n{\"code\": \"kr\", \"name\": \"Korea\"}]",
    ] {
        gives(named("<stdin>").comment("#"), text, BOTH);
    }
    gives(
        named("a.csv").comment("#"),
        "code,name\n\"#a\",\"x # y\n# z\"\nb,#c",
        r"#a, x # y\n# z; b, #c",
    );
    gives(file("a.json").comment("/*"), "{/* a\nb */\"x\": \"/* y */\"}", "x, /* y */");
    gives(file("a").comment("# "), "# keywords\n#\n#if\nelse # last", "#if; else");
}

#[test]
fn a_header_may_stand_in_a_comment() {
    let text = "# Countries\n#code\tname\nde\tGermany\nkr\tKorea\n";
    refuses(named("a").comment("#"), text, &["a:2: this comment has", "`--header-line N`"]);
    gives(named("a").comment("#").header_line(2), text, BOTH);
}

#[test]
fn what_only_resembles_a_comment_is_data_and_draws_no_warning() {
    gives(
        file("a"),
        "#if\n#define\nwhile\n#\n##\n//\n//=\n--\n;\n%",
        "#if; #define; while; #; ##; //; //=; --; ;; %",
    );
    gives(file("a"), "#rust\n#cargo\n", "#rust; #cargo");
    gives(file("a"), "C#\nRoom #4\nred\n#ff0000\n--all", "C#; Room #4; red; #ff0000; --all");
    gives(numbered("a.tsv"), "#\tHash\n;\tSemi\nx\t#general", "#, Hash; ;, Semi; x, #general");
    gives(named("a.csv"), "#,code,name\n1,de,Germany\n2,kr,Korea", BOTH);
    gives(named("a.csv"), "x;code;name\n; de; Germany\n;kr;Korea", BOTH);
    gives(file("a.csv").key("#code"), "#code,name\nde,Germany", "de");
    gives(named("a.csv"), "code,name\na,\"x\n# a heading\"", r"a, x\n# a heading");
    gives(file("a").no_comments(), "# no comment\nred", "# no comment; red");
}

#[test]
fn a_file_that_looks_commented_keeps_its_keys_and_names_the_option() {
    for (text, keys, option) in [
        ("# colours we accept\nred", "# colours we accept; red", "--comment '#'`"),
        ("red\n#blue\ngreen", "red; #blue; green", "--comment '#'`"),
        ("red # warm\ngreen", "red # warm; green", "--comment '#'`"),
        ("red\n// a note", "red; // a note", "--comment //`"),
        ("-- a note\nred", "-- a note; red", "--comment=--`"),
        ("; a note\nred", "; a note; red", "--comment ';'`"),
        ("/* a note\n*/\nred", "/* a note; */; red", "remove it"),
        // Treating every line that starts with `#` as a comment would lose the key `#if`.
        ("# directives\n#if\nred", "# directives; #if; red", "--comment '# '`"),
        ("## directives\n#if\nred", "## directives; #if; red", "remove the comments"),
    ] {
        warns(file("a"), text, keys, &[option, "`--no-comments`"]);
    }
    let text = "code,name\nde,Germany\n#dd,East Germany";
    warns(named("a.csv"), text, "de, Germany; #dd, East Germany", &["a.csv:3: ", "--comment '#'"]);
    let text = "# has id, code, name\nid,code,name\n1,de,Germany";
    warns(named("a.csv"), text, "code, name; de, Germany", &["a.csv:1: ", "--comment '#'"]);
    warns(numbered("a.tsv"), "red\t#ff0000 # warm", "red, #ff0000 # warm", &["--comment"]);
    warns(file("a").comment("#"), "# one\n// two\nred", "// two; red", &["--comment //"]);
}

#[test]
fn a_comment_that_a_spreadsheet_quoted_is_kept_with_a_warning() {
    let warning = ["a.csv:2: this row looks like a comment in quotes"];
    let all_quoted = "\"code\",\"name\"\n\"#dd\",\"East\"";
    warns(named("a.csv").comment("#"), all_quoted, "#dd, East", &warning);
    warns(named("a.csv"), "code,name\n\"# old, gone\",", "# old, gone, ", &warning);
}

#[test]
fn any_error_names_the_comments_first_and_gives_no_other_advice() {
    for (file, text, cause) in [
        (file("a"), "# Colours\n#\nred\n#\n", "a:4: duplicate key"),
        (file("a"), "# Countries\nde\tGermany\nkr\tKorea\n", "a:2: the lines seem to have columns"),
        (file("a").key_type("u8"), "# Sizes\n1\n", "a:1: the key"),
        (named("a"), "code,name\nde,Germany\n# the end\n", "a:3: the row ends"),
        (file("a"), "# Countries\n{\"de\": \"Germany\"}", "a:1: not valid JSON"),
        (file("a"), "{\n# Countries\n\"de\": \"Germany\"}", "a:2: not valid JSON"),
    ] {
        let message = refuses(file, text, &["looks like a comment", "`--comment '#'`"]);
        let second = message.lines().nth(1).unwrap();
        assert!(second.starts_with(cause) && !second.contains("`--"), "{message}");
    }
}

#[test]
fn a_prefix_must_be_one() {
    for prefix in ["", " #", "\"", "#\n"] {
        refuses(file("a").comment(prefix), "a", &["cannot start a comment"]);
    }
}
