//! `phf inspect`.

use crate::Folder;
use serde_json::Value;

fn words() -> Folder {
    Folder::with(&[("words", &(0..300).map(|word| format!("word{word}\n")).collect::<String>())])
}

fn report(folder: &Folder, arguments: &str) -> Value {
    serde_json::from_str(&folder.succeed(&format!("phf inspect --json {arguments}"))).unwrap()
}

#[test]
fn the_figures_agree_with_one_another_and_with_the_text() {
    let folder = words();
    let report = report(&folder, "words");
    let sizes: Vec<u64> = serde_json::from_value(report["bucket_sizes"].clone()).unwrap();
    let moment =
        |power| sizes.iter().zip(0_u64..).map(|(count, size)| count * size.pow(power)).sum::<u64>();
    assert_eq!(
        [&report["buckets"], &report["keys"], &report["square_sum"]],
        [0, 1, 2].map(|power| Value::from(moment(power))).each_ref()
    );
    assert!(report["layout"] == "two-level" && report["keys"] == 300 && report["slots"] == 300);
    // Each row and each bucket takes 16 bytes, and the table's header takes 27 bytes.
    assert_eq!(report["bytes"], 300 * 16 + moment(0) * 16 + 27);

    let text = folder.succeed("phf inspect words");
    assert!(text.contains(&format!("sum of squares   {} (bound 1800)", moment(2))), "{text}");
    assert!(text.contains(&format!("          2 {:>9}  #", sizes[2])), "{text}");
}

#[test]
fn explain_follows_a_key_through_both_levels() {
    let folder = words();
    let hit = &report(&folder, "words --ignore-ascii-case --explain WORD7")["explain"];
    let place = |field: &str| hit["bucket"][field].as_u64().unwrap();
    assert!(
        hit["found"] == true
            && hit["stored_key"] == "\"word7\""
            && hit["bucket"]["passes_filter"] == true
    );
    assert_eq!(hit["slot"], place("offset") + place("slot"));
    assert_eq!(report(&folder, "words --explain WORD7")["explain"]["found"], false);
    assert!(
        folder
            .succeed("phf inspect words --explain word7")
            .ends_with("holds \"word7\"\n  result         found\n")
    );
}

#[test]
fn small_and_dense_tables_say_so() {
    let folder = Folder::with(&[("numbers", "1\n2\n-4")]);
    assert_eq!(report(&folder, "numbers")["layout"], "one-bucket");
    let dense = report(&folder, "numbers --key-type i8 --explain -4");
    assert!(
        dense["layout"] == "dense"
            && dense["explain"]["slot"] == 0
            && dense["explain"]["found"] == true
    );
    assert_eq!(folder.run("phf inspect numbers --key-type i8 --explain x").status, 2);
}

#[test]
fn explain_follows_a_long_key_through_both_levels() {
    let names = (0..300).map(|name| format!("a/long/shared/prefix/{name}\nshort{name}\n"));
    let folder = Folder::with(&[("paths", &names.collect::<String>())]);
    let hit = &report(&folder, "paths --explain a/long/shared/prefix/77")["explain"];
    let place = |field: &str| hit["bucket"][field].as_u64().unwrap();
    assert!(hit["found"] == true && hit["stored_key"] == r#""a/long/shared/prefix/77""#);
    assert!(place("slot") < place("slots") && place("keys") > 0 && hit["group"].is_null());
    assert_eq!(hit["slot"], place("offset") + place("slot"));
    let text = folder.succeed("phf inspect paths --explain a/length/that/no/other/key/has");
    assert!(
        text.contains("words: a fast digest") && text.contains("no key has this length"),
        "{text}"
    );
}

#[test]
fn explain_follows_a_keyword_through_its_sample() {
    let keywords = "lane lone as break const continue else enum fn for if impl let loop mod mut";
    let folder = Folder::with(&[("keywords", &keywords.replace(' ', "\n"))]);
    assert_eq!(report(&folder, "keywords")["sample"], "ends");
    for (query, cell, last_step, result) in [
        ("name", "holds another sample", "sample", "not found"),
        ("break", "and names a slot", "which holds \"break\"", "found"),
        ("bleak", "and names a slot", "which holds \"break\"", "not found"),
        ("lone", "so the key is hashed", "which holds \"lone\"", "found"),
    ] {
        let text = folder.succeed(&format!("phf inspect keywords --explain {query}"));
        let steps = Vec::from_iter(text.split("lookup of").nth(1).unwrap().lines().skip(1));
        let [.., before, last] = steps[..] else { panic!("{text}") };
        assert!(steps[0].contains(cell) && before.contains(last_step), "{text}");
        assert_eq!(last, format!("  result         {result}"));
    }
}

/// The label of each step that `--explain` prints, and the whole text.
fn steps(folder: &Folder, arguments: &str, query: &str) -> (String, String) {
    let output = folder.command(&format!("phf inspect {arguments} --explain")).arg(query).output();
    let text = String::from_utf8(output.unwrap().stdout).unwrap();
    let lines = text.split("lookup of").nth(1).unwrap().lines().skip(1);
    (Vec::from_iter(lines.flat_map(|line| line.split_whitespace().next())).join(" "), text)
}

#[test]
fn explain_stops_at_a_filter_that_rejects_the_query() {
    let folder = words();
    folder.write("few", "one\ntwo\nthree\n");
    for table in ["few --ordered", "words --ordered", "words"] {
        let explain =
            |query| report(&folder, &format!("{table} --explain {query}"))["explain"].take();
        let mut queries = (0..20).map(|number| format!("miss{number}"));
        let rejected = queries.find(|query| explain(query.clone())["passes_filter"] == false);
        let rejected = rejected.expect(table);
        let (labels, text) = steps(&folder, table, &rejected);
        assert!(
            labels == "hash primary result" && text.contains("filter rejects the key"),
            "{text}"
        );
        assert_eq!(explain(rejected)["slot"], Value::Null);
    }
    let hit = &report(&folder, "few --ordered --explain two")["explain"];
    assert!(hit["passes_filter"] == true && hit["found"] == true);
}

#[test]
fn explain_gives_no_slot_to_a_long_query_that_only_seems_to_match_a_sample() {
    let keywords = "as break const continue else enum fn for if impl let loop mod mut pub ref";
    let keywords = keywords.replace(' ', "\n");
    let folder =
        Folder::with(&[("plain", &keywords), ("shared", &format!("{keywords}\nlane\nlone"))]);
    // A sample has only the low byte of the length. Spaces match the contents of a vacant cell.
    for query in [" ".repeat(255), " ".repeat(511), format!("b{}k", "e".repeat(259))] {
        for table in ["plain", "shared", "plain --ignore-ascii-case"] {
            let (labels, text) = steps(&folder, table, &query);
            assert!(labels.starts_with("sample") && !labels.contains("slot"), "{text}");
            assert!(!text.contains("holds this sample"), "{text}");
        }
    }
}

#[test]
fn explain_does_not_hash_a_query_that_its_length_rejects() {
    for query in ["w", "word12345678"] {
        assert_eq!(steps(&words(), "words", query).0, "length result");
    }
}

#[test]
fn a_delimiter_may_start_with_a_hyphen() {
    let folder = Folder::with(&[("fixes", "teh->the\nwich->which")]);
    let found = |key| report(&folder, &format!("fixes --delimiter -> --no-header --explain {key}"));
    assert_eq!(found("teh")["explain"]["found"], true);
    assert_eq!(found("the")["explain"]["found"], false);
}
