//! Tests the Cargo features `serde`, `unicase` and `uncased`.

use phf::{Map, OrderedMap, OrderedSet, PhfHash, Set, StrMap, StrSet, StrToStrMap, phf, phf_map};
use phf_engine::hash::hasher::{KeyDigester, KeyHasher};
use serde_json::{json, to_string, to_value};
use std::collections::HashMap;
use uncased::UncasedStr;
use unicase::{Ascii, UniCase};

#[test]
fn every_table_serializes() {
    phf! {
        static MAP: Map<u8, bool> = { 1 => true };
        static ORDERED_MAP: OrderedMap<&str, u8> = { "b" => 1, "a" => 2 };
        static SET: Set<char> = { 'a' };
        static ORDERED_SET: OrderedSet<u8> = { 2, 1 };
        static STR_MAP: StrMap<u8> = { "a" => 1, "b" => 2 };
        static STR_SET: StrSet = { "a" };
        static TEXTS: StrToStrMap = { "a" => "b" };
    }
    assert_eq!(
        to_string(&(&MAP, &ORDERED_MAP, &SET, &ORDERED_SET)).unwrap(),
        r#"[{"1":true},{"b":1,"a":2},["a"],[2,1]]"#
    );
    assert_eq!(
        to_value((&STR_MAP, &STR_SET, &TEXTS)).unwrap(),
        json!([{"a": 1, "b": 2}, ["a"], {"a": "b"}])
    );
}

#[test]
fn case_insensitive_keys() {
    const LONG: &str = "A KEY THAT IS LONGER THAN ONE CHUNK OF FORTY-EIGHT BYTES";
    static UNICODE: Map<UniCase<&str>, u8> = phf_map! {
        UniCase::<&str>::ascii("Key") => 1,
        unicase::UniCase::unicode("Straße") => 2,
        UniCase::ascii("a key that is longer than one chunk of forty-eight bytes") => 3,
    };
    static ASCII: Map<Ascii<&str>, u8> = phf_map! { Ascii::new("É") => 1, Ascii::new("éa") => 2 };
    static UNCASED: Map<&UncasedStr, u8> = phf_map! { UncasedStr::new("Host") => 1 };
    let short_lived = String::from("STRASSE");
    let unicode = ["kEY", "\u{212a}ey", &short_lived, LONG, "Kei"]
        .map(|key| UNICODE.get(&UniCase::new(key)).copied());
    assert_eq!(unicode, [Some(1), Some(1), Some(2), Some(3), None]);
    assert_eq!(["É", "é", "éA"].map(|key| ASCII.get(&Ascii::new(key))), [Some(&1), None, Some(&2)]);
    assert_eq!(["HOST", "hose"].map(|key| UNCASED.get(UncasedStr::new(key))), [Some(&1), None]);
}

#[test]
fn builders_write_case_insensitive_keys() {
    let source =
        phf_build::Set::new().entry(UniCase::new("a")).entry(UniCase::new("é")).build().to_string();
    assert!(
        source.contains(r#"UniCase::ascii("a")"#) && source.contains(r#"UniCase::unicode("é")"#)
    );
    assert!(
        phf_build::Set::new()
            .entry(Ascii::new("a"))
            .build()
            .to_string()
            .contains(r#"Ascii::new("a")"#)
    );
    let source = phf_build::Set::new().entry(UncasedStr::new("a")).build().to_string();
    assert!(source.contains(r#"UncasedStr::new("a")"#));
}

fn digest(key: impl PhfHash) -> (u64, u64) {
    let digester = KeyDigester::new(1, u32::MAX);
    let mut hasher = KeyHasher::new(&digester);
    key.phf_hash(&mut hasher);
    (hasher.digest().low, hasher.digest().high)
}

/// fks-phf hashes `UniCase`, `Ascii` and `UncasedStr` keys with its own code, so a new release of
/// `unicase` cannot change their hashes.
#[test]
fn case_insensitive_keys_hash_as_their_lower_case() {
    assert_eq!(digest(UniCase::new("MAẞE")), digest("masse"));
    assert_eq!(digest(Ascii::new("Host")), digest("host"));
    assert_eq!(digest(UncasedStr::new("Host")), digest("host"));
}

#[test]
fn letters_hash_alike_exactly_when_unicase_calls_them_equal() {
    // Skip letters whose case the standard library does not know, because it cannot fold them.
    let has_case = |letter: &char| letter.is_lowercase() || letter.to_lowercase().ne([*letter]);
    // Also skip letters that an old `unicase` does not know, because it cannot compare them.
    let is_known_to_unicase = |letter: &char| {
        UniCase::unicode(letter.to_string()) == UniCase::unicode(letter.to_lowercase().to_string())
    };
    let (mut by_folding, mut by_digest) = (HashMap::new(), HashMap::new());
    for letter in ('\0'..=char::MAX).filter(has_case).filter(is_known_to_unicase) {
        let key = UniCase::unicode(letter.to_string());
        let digest = digest(&key);
        assert_eq!(*by_folding.entry(key.clone()).or_insert(digest), digest, "{letter:?}");
        assert_eq!(*by_digest.entry(digest).or_insert(key.clone()), key, "{letter:?}");
    }
    assert!(by_folding.len() > 2000);
}

#[test]
fn a_part_of_a_tuple_hashes_as_the_keys_part_that_it_equals() {
    const LONG: &str = "A-HEADER-THAT-IS-LONGER-THAN-ONE-CHUNK-OF-FORTY-EIGHT-BYTES";
    static ASCII: Map<(Ascii<&str>, u8), u8> = phf_map! {
        (Ascii::new("Host"), 1) => 1, (Ascii::new("É"), 1) => 2, (Ascii::new("Host"), 2) => 3,
        (Ascii::new("a-header-that-is-longer-than-one-chunk-of-forty-eight-bytes"), 1) => 4,
    };
    static UNCASED: Set<(&UncasedStr, u8)> = phf::phf_set! { (UncasedStr::new("Host"), 1), (UncasedStr::new("Date"), 1), (UncasedStr::new("Via"), 1) };
    static LISTS: Set<(&[Ascii<&str>],)> = phf::phf_set! { (&[Ascii::new("A"), Ascii::new("B")],), (&[Ascii::new("C")],), (&[Ascii::new("D")],) };
    for (query, expected) in
        [("Host", Some(&1)), ("hOST", Some(&1)), ("É", Some(&2)), ("é", None), (LONG, Some(&4))]
    {
        assert_eq!(ASCII.get(&(query, 1)), expected, "{query}");
        assert_eq!(ASCII.get(&(String::from(query), 1)), expected, "{query}");
        assert_eq!(ASCII.get(&(Ascii::new(query), 1)), expected, "{query}");
        assert_eq!(ASCII.get(&(UniCase::new(query), 1)), expected, "{query}");
        assert_eq!(ASCII.get_batch(&[(query, 1_u8)]).next(), Some(expected), "{query}");
    }
    assert!(["HOST", "Date", "vIA"].iter().all(|&query| UNCASED.contains(&(query, 1))));
    assert!(
        LISTS.contains(&(&["a", "B"][..],))
            && LISTS.contains(&(&["C"][..],))
            && !LISTS.contains(&(&["B"][..],))
    );
}

#[test]
fn a_query_that_ignores_case_finds_the_exact_key_that_it_equals() {
    static EXACT: Map<(&str, u8), u8> =
        phf_map! { ("Host", 1) => 1, ("Date", 1) => 2, ("Via", 1) => 3 };
    for (query, expected) in
        [("Host", Some(&1)), ("DATE", Some(&2)), ("via", Some(&3)), ("To", None)]
    {
        assert_eq!(EXACT.get(&(Ascii::new(query), 1)), expected);
        assert_eq!(EXACT.get(&(UncasedStr::new(query), 1)), expected);
    }
}
