//! Checks that standalone tables give the same answers as tables that use the runtime crate, for
//! every kind of table. The keys are random, with a fixed seed, or have a structure that defeats
//! weak hash functions.

use crate::Folder;
use crate::compiled::compile_runtime;
use rand::rngs::Xoshiro256PlusPlus as Random;
use rand::{RngExt, SeedableRng};
use serde_json::Value;
use std::collections::BTreeSet;

/// A kind of table: the start of the macro call in `programs/answers.rs` that queries the table,
/// and the `phf gen` options that generate it.
type Kind = (&'static str, &'static str);

const ORDERED: [Kind; 2] =
    [("ordered!(set, ", "--ordered"), ("ordered!(map, ", "--ordered --value v")];
const UNORDERED: [Kind; 2] = [("set!(", ""), ("map!(", "--value v")];
const PACKED: [Kind; 4] = [
    ("str_set!(", ""),
    ("str_map!(", "--value v"),
    ("str_to_str_map!(", "--value v --pack-values"),
    ("symbols!(", "--symbols"),
];

/// The characters of the random keys: letters in both cases, the ASCII characters next to the
/// letters, the zero byte that pads a row, and a two-byte letter.
const LETTERS: [char; 12] = ['a', 'A', 'b', 'z', 'Z', '@', '`', '[', '{', '\0', 'é', '~'];

/// A test case: the keys, the queries as Rust source, and the kinds of table to generate. The
/// queries include the keys.
struct Case {
    keys: Vec<String>,
    query_type: &'static str,
    queries: Vec<String>,
    kinds: Vec<(&'static str, String)>,
}

fn word(random: &mut Random, len: usize) -> String {
    (0..len).map(|_| LETTERS[random.random_range(..LETTERS.len())]).collect()
}

fn strings(random: &mut Random, count: usize, key: fn(&mut Random) -> String) -> Case {
    let keys = Vec::from_iter((0..count).map(|_| key(random)));
    these_strings(random, keys)
}

fn these_strings(random: &mut Random, mut keys: Vec<String>) -> Case {
    let mut seen = BTreeSet::new();
    keys.retain(|key| seen.insert(key.to_ascii_lowercase()));
    let mut queries = keys.clone();
    for key in &keys {
        let mut changed = Vec::from_iter(key.chars());
        if let Some(letter) = changed.get_mut(random.random_range(..key.len().max(1))) {
            *letter = LETTERS[random.random_range(..LETTERS.len())];
        }
        queries.extend([String::from_iter(changed), key.to_ascii_uppercase(), format!("{key}\0")]);
    }
    queries.extend((0..40).map(|len| word(random, len)));
    let exact = [&PACKED[..], &ORDERED].concat().into_iter().map(|(call, it)| (call, it.into()));
    let folded = PACKED.map(|(call, options)| (call, format!("{options} --ignore-ascii-case")));
    let queries = queries.iter().map(|query| format!("{query:?}")).collect();
    Case { keys, query_type: "str", queries, kinds: exact.chain(folded).collect() }
}

/// Makes a test case for a scalar key type. All of `texts` are queries, and every second one is
/// also a key. `source` formats a text as a Rust literal.
fn scalars(key_type: &'static str, mut texts: Vec<String>, source: fn(&str) -> String) -> Case {
    let mut seen = BTreeSet::new();
    texts.retain(|text| seen.insert(text.clone()));
    let options = |(call, options)| (call, format!("{options} --key-type {key_type}"));
    Case {
        keys: texts.iter().step_by(2).cloned().collect(),
        query_type: key_type,
        queries: texts.iter().map(|text| format!("&{}", source(text))).collect(),
        kinds: ORDERED.into_iter().chain(UNORDERED).map(options).collect(),
    }
}

fn integers(key_type: &'static str, numbers: impl Iterator<Item: ToString>) -> Case {
    scalars(key_type, numbers.map(|number| number.to_string()).collect(), str::to_owned)
}

/// Makes a test case in which all of `numbers` are keys, so that no pair of them goes untested.
fn all_as_keys(key_type: &'static str, numbers: impl Iterator<Item: ToString> + Clone) -> Case {
    let keys = numbers.clone().map(|number| number.to_string()).collect();
    Case { keys, ..integers(key_type, numbers) }
}

fn cases(random: &mut Random) -> Vec<Case> {
    let short = |random: &mut Random| format!("k{}", random.random_range(..99_u32).pow(3));
    let any_length = |random: &mut Random| {
        let len = random.random_range(..35);
        word(random, len)
    };
    let shared_ends = |random: &mut Random| format!("{0}{1}{0}", "=".repeat(40), word(random, 2));
    // These keys are a run of `a` and then a run of `b`, so they differ only in the runs' lengths.
    let runs = |random: &mut Random| {
        "a".repeat(random.random_range(..20)) + &"b".repeat(random.random_range(..20))
    };
    // Use private-use characters, which every compiler prints alike whatever its Unicode version.
    let letters = (0..200).map(|_| random.random_range('\u{f0000}'..=char::MAX).into()).collect();
    vec![
        strings(random, 0, short),
        strings(random, 1, any_length),
        strings(random, 7, short),
        strings(random, 150, any_length),
        strings(random, 70, shared_ends),
        strings(random, 200, runs),
        scalars("char", letters, |text| format!("'{}'", text.escape_unicode())),
        scalars("bool", vec!["true".into(), "false".into()], str::to_owned),
        integers("u8", 0..0),
        integers("i8", i8::MIN..=i8::MAX),
        integers("u32", (0..40).map(|_| random.random::<u32>())),
        integers("isize", (0..300).map(|_| random.random::<i32>())),
        integers("u64", (0..300).map(|_| random.random::<u64>() << 32)),
        integers("i128", (-150_i128..150).map(|at| (at / 10) << 64 | (at % 10))),
    ]
}

fn structured_cases(random: &mut Random) -> Vec<Case> {
    // Every arrangement of five blocks, each of which is one of two texts.
    let swapped = |len: usize| {
        let block = move |bit: usize| ["a", "b"][bit & 1].repeat(len);
        (0..32).map(move |key| String::from_iter((0..5).map(|place| block(key >> place))))
    };
    // These keys differ only in the last byte of each word of their rows.
    let letter = |number: u16| char::from(b'0' + (number % 20) as u8);
    let last_bytes =
        (0..400).map(|key| format!("padding{}middle{}", letter(key), letter(key / 20)));
    let keywords = (0..30).map(|len| "abcdefghijklmnop"[len / 15..][..len % 15].to_owned());
    vec![
        these_strings(random, [3, 8, 16, 24].into_iter().flat_map(swapped).collect()),
        these_strings(random, last_bytes.collect()),
        these_strings(random, keywords.collect()),
        all_as_keys("i32", [-1, 0, 5].into_iter()),
        all_as_keys("i8", i8::MIN..=i8::MAX),
        all_as_keys("i64", -150..150),
        all_as_keys("i128", (-40..40).map(|key| key + i128::from(i64::MAX))),
        all_as_keys("i16", (0..15).flat_map(|bit| [1 << bit, !(1 << bit)])),
        all_as_keys("u128", (0..128).flat_map(|bit| [1_u128 << bit, !(1 << bit)])),
        all_as_keys("u64", (0..64).flat_map(|bit| [u64::MAX >> bit, u64::MAX << bit << 1])),
        all_as_keys("u64", (0..256_u64).map(|high| high << 56)),
        integers("u128", (0..256_u128).map(|high| high << 120 | 7)),
    ]
}

/// Generates the tables of `cases` with `options`, compiles a program that queries them all, and
/// returns the program's output.
fn answers(folder: &Folder, cases: &[Case], options: &str, rustc: &str) -> String {
    let (mut program, mut calls) = (include_str!("../programs/answers.rs").to_owned(), Vec::new());
    for (number, Case { keys, query_type, queries, kinds }) in cases.iter().enumerate() {
        let record = |(at, key): (usize, _)| serde_json::json!({"k": key, "v": "é".repeat(at % 3) + &at.to_string()});
        let records = Value::from_iter(keys.iter().enumerate().map(record));
        folder.write("keys.json", &records.to_string());
        program += &format!("const Q{number}: &[&{query_type}] = &[{}];\n", queries.join(", "));
        for (call, own_options) in kinds {
            let name = format!("T{}", calls.len());
            let command =
                format!("phf gen keys.json --key k --name {name} {own_options} {options}");
            program += &folder.succeed(&Vec::from_iter(command.split_whitespace()).join(" "));
            calls.push(format!(
                "println!(\"table {name} {own_options}\"); {call}{name}, Q{number});"
            ));
        }
    }
    folder.write("main.rs", &format!("{program}fn main() {{\n{}\n}}", calls.join("\n")));
    folder.succeed(&format!("{rustc} --edition 2021 -Dwarnings main.rs"));
    folder.succeed("./main")
}

#[test]
fn standalone_tables_answer_as_the_library_does_for_random_keys() {
    compare(cases(&mut Random::seed_from_u64(1)));
}

#[test]
fn standalone_tables_answer_as_the_library_does_for_structured_keys() {
    compare(structured_cases(&mut Random::seed_from_u64(2)));
}

fn compare(cases: Vec<Case>) {
    let folder = Folder::with(&[]);
    compile_runtime(&folder);
    let ours = answers(&folder, &cases, "--standalone", "standalone-rustc");
    let expected = answers(&folder, &cases, "", "rustc -L . --extern phf");
    let mut table = "";
    for (ours, expected) in ours.lines().zip(expected.lines()) {
        table = if ours.starts_with("table ") { ours } else { table };
        assert_eq!(ours, expected, "{table}");
    }
    assert_eq!(ours.len(), expected.len());
    assert!(ours.matches("Some(").count() > 10_000 && ours.matches("None").count() > 10_000);
}

#[test]
fn an_integer_and_its_complement_can_both_be_standalone_keys() {
    let folder = Folder::with(&[]);
    let types = [("i8", 8), ("i16", 16), ("i32", 32), ("isize", 32), ("i64", 64), ("i128", 128)];
    for (key_type, bits) in types {
        let edges = (0..bits).map(|bit| i128::MAX >> (127 - bit));
        folder.write("keys", &String::from_iter(edges.map(|key| format!("{key}\n{}\n", !key))));
        folder.succeed(&format!("phf gen keys --name A --standalone --key-type {key_type}"));
    }
}
