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
    // Each row and each bucket takes 16 bytes, and the table's header takes 48 bytes.
    assert_eq!(report["bytes"], 300 * 16 + moment(0) * 16 + 48);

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
fn explain_follows_a_long_key_through_the_group_of_its_length() {
    let names = (0..300).map(|name| format!("a/long/shared/prefix/{name}\nshort{name}\n"));
    let folder = Folder::with(&[("paths", &names.collect::<String>())]);
    let hit = &report(&folder, "paths --explain a/long/shared/prefix/77")["explain"];
    let place = |field: &str| hit["bucket"][field].as_u64().unwrap();
    assert!(
        hit["found"] == true && hit["group"]["first_slot"] == 310 && hit["group"]["slots"] == 90
    );
    assert_eq!(hit["slot"], place("offset") + place("slot"));
    let text = folder.succeed("phf inspect paths --explain a/length/that/no/other/key/has");
    assert!(
        text.contains("span: of a long key") && text.contains("no key has this length"),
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
