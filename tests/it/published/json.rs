use super::{file, gives, named, refuses, warns};

const RECORDS: &str = r#"[{"code": "de", "name": "Germany"}, {"code": "kr", "name": "Korea"}]"#;
const BOTH: &str = "de, Germany; kr, Korea";

#[test]
fn a_lone_member_holds_the_records() {
    gives(named("a"), &format!(r#"{{"3166-1": {RECORDS}}}"#), BOTH);
    gives(file("a").key("name"), &format!(r#"{{"name": {RECORDS}}}"#), "Germany; Korea");
    gives(file("a"), r#"{"words": ["a", "b"]}"#, "a; b");
    gives(file("a").value("name"), r#"{"all": {"de": {"name": "Germany"}}}"#, "de, Germany");
    gives(file("a").value("name"), r#"{"de": {"name": "Germany", "x": {}}}"#, "de, Germany");
    // The inner object could be either one record or a map of entries, so expect a warning.
    warns(file("a"), r#"{"all": {"de": "Germany", "kr": "Korea"}}"#, BOTH, &["`--at /all`"]);
    refuses(file("a"), r#"{"de": {"name": "Germany"}}"#, &["`--value COLUMN`"]);
}

#[test]
fn escapes_may_stand_anywhere_in_a_string() {
    let text = r#"["\ud83d\ude00a\\u\u00e9\/\tb\""]"#;
    assert_eq!(crate::key_file::keys(file("a"), text), ["😀a\\ué/\tb\""]);
    refuses(file("a"), r#"["\ud83dx"]"#, &["a:1: not valid JSON"]);
}

#[test]
fn a_pointer_leads_to_the_records() {
    let text = format!(r#"{{"v": 1, "a/b~": [0, {{"list": {RECORDS}}}]}}"#);
    gives(named("a").at("/a~1b~0/1/list"), &text, BOTH);
    gives(named("a").at(""), RECORDS, BOTH);
    refuses(named("a").at("/a~1b~0/1/lits"), &text, &["a:1: ", "did you mean \"list\"?"]);
    refuses(named("a").at("/a~1b~0/2"), &text, &["leads nowhere"]);
    refuses(named("a").at("/v"), &text, &["a bare value"]);
    refuses(named("a").at("v"), &text, &["`--at /v`"]);
    refuses(named("a.csv").at("/v"), "code,name", &["only JSON"]);
}

#[test]
fn records_further_down_are_pointed_out_and_never_skipped() {
    for (text, pointer) in [
        (format!(r#"{{"version": 1, "list": {RECORDS}}}"#), "`--at /list`"),
        (format!(r#"{{"meta": {{"code": 1, "name": 2}}, "list": {RECORDS}}}"#), "`--at /list`"),
        (format!(r#"{{"data": {{"count": 2, "list": {RECORDS}}}}}"#), "`--at /data/list`"),
        (r#"{"v": 1, "all": {"x": {"code": 1, "name": 2}}}"#.to_owned(), "`--at /all`"),
    ] {
        refuses(named("a"), &text, &[pointer]);
        refuses(named("a").skip_incomplete(), &text, &[pointer]);
    }
}

#[test]
fn a_member_has_its_own_name() {
    let text =
        r#"{"text/html": {"ext": ["html", "htm"]}, "a/none": {"ext": []}, "a/b": {"ext": "b"}}"#;
    gives(file("a").key("ext").value("@"), text, "html, text/html; htm, text/html; b, a/b");
    gives(file("a").key("@"), text, "text/html; a/none; a/b");
    gives(file("a").key("@"), r#"{"de": "Germany", "kr": "Korea"}"#, "de; kr");
    gives(file("a").key("@").value("n"), r#"{"a": {"n": 1}}"#, "a, 1");
    gives(file("a").value("@"), r#"{"x": ["a", "b"], "y": "c"}"#, "a, x; b, x; c, y");
    refuses(file("a"), r#"{"x": ["a"], "y": ["c"]}"#, &["`--value @`"]);
    gives(file("a").key("@"), r#"{"x": {"@": "field"}}"#, "field");
    refuses(file("a").key("@"), RECORDS, &["no name of its own"]);
    refuses(file("a.json"), r#"[["de", "Germany"]]"#, &["this item is an array"]);
}

#[test]
fn incomplete_records_are_refused_or_counted() {
    for record in [r#"{"code": "xx"}"#, r#"{"code": "xx", "name": null}"#, r#"{"name": "X"}"#, "7"]
    {
        let text = format!("[\n{record},\n{}", &RECORDS[1..]);
        refuses(named("a.json"), &text, &["a.json:2: ", "`--skip-incomplete`"]);
        warns(named("a.json").skip_incomplete(), &text, BOTH, &["a.json:2: left out 1 row"]);
    }
    let mixed = r#"{"version": "1", "x": {"code": "de", "name": "Germany"}}"#;
    refuses(named("a"), mixed, &["no record", "`--skip-incomplete`"]);
    warns(file("a").value("name"), mixed, "version, 1; x, Germany", &["no record"]);
}

#[test]
fn a_field_that_no_record_has_is_misspelt() {
    let text = r#"{"all": [{"code": "de"}, {"code": "kr", "long_name": "Korea"}]}"#;
    for file in [file("a"), file("a").skip_incomplete()] {
        let message = refuses(file.key("code").value("lnog_name"), text, &["mean \"long_name\"?"]);
        assert!(!message.contains("skip") && !message.contains("--at"), "{message}");
    }
}

#[test]
fn a_pointer_follows_rfc_6901() {
    for pointer in ["/01", "/+1", "/00"] {
        refuses(file("a.json").at(pointer), r#"[["a"], ["b"]]"#, &["not a valid array index"]);
    }
    refuses(file("a.json").at("/a~b"), r#"{"a~b": ["a"]}"#, &["`~0`"]);
    gives(file("a.json").at("/01"), r#"{"01": ["a"], "1": ["b"]}"#, "a");
}

#[test]
fn an_extra_comma_is_named() {
    for (text, cause) in [
        (r#"{"a":1,}"#, "a.json:1: not valid JSON: there is a trailing comma before this `}`"),
        ("[\"é\",\n]", "a.json:2: not valid JSON: there is a trailing comma before this `]`"),
        (r#"{"a":[1, ],"b":2}"#, "trailing comma before this `]`"),
        ("{\"a\":1},\n{\"a\":2}", "a.json:1: not valid JSON: there is a trailing comma after"),
        ("[1,,2]", "a comma does not follow a value"),
    ] {
        refuses(file("a.json"), text, &[cause, "removing the comma"]);
    }
    refuses(
        file("a.json").comment("//"),
        "{\"a\":1, // last\n}",
        &["a.json:2: ", "trailing comma"],
    );
    assert!(!refuses(file("a.json"), r#"{"a":1,b:2}"#, &["not valid JSON"]).contains("comma"));
}
