//! Writes random tables in many file formats, and reads each one back, adding the options that the
//! errors and warnings suggest. The result must be the original table, or a message must explain
//! each difference.

use phf_build::KeyFile;
use phf_build::key_file::{FileTable, Format};
use rand::rngs::Xoshiro256PlusPlus as Random;
use rand::{RngExt, SeedableRng};

const WORDS: [&str; 8] = ["apple", "pear", "if", "naïve", "x1", "C#", "a/b", "+"];
/// Keys and values that a key-file reader could mistake for comments.
const MARKED: [&str; 7] = ["#if", "#ff0000", "#general", "//=", "//", "Room #4", "St # 100"];
const COMMENTS: [&str; 4] = [" the words", " from the manual, page 2", "------", "\tsee below"];

type Follow = Box<dyn Fn(KeyFile) -> KeyFile>;

/// A generated key file, with the entries that it should give and the options that are right for
/// it.
struct Sample {
    text: String,
    /// The line number, key and value of each entry.
    entries: Vec<(usize, String, String)>,
    /// The reader's initial options, before any option that a message suggests is added.
    file: KeyFile,
    /// The correct options for reading this file. Each is a pair: the text that appears in a
    /// message that suggests the option, and a function that sets the option.
    truths: Vec<(String, Follow)>,
}

fn pick<T: Copy>(random: &mut Random, items: &[T]) -> T {
    items[random.random_range(..items.len())]
}

impl Sample {
    fn new(random: &mut Random) -> Self {
        let delimiter = pick(random, &["", ",", ", ", ";", "\t", "|", "=", "  "]);
        let marker = pick(random, &["", "#", "#", "//"]);
        let mut sample = Self::empty(delimiter, random.random());
        let has_notes = !marker.is_empty() && random.random_ratio(1, 3);
        if !marker.is_empty() {
            sample.text.insert_str(0, &format!("{marker}{}\n", pick(random, &COMMENTS[..2])));
            for prefix in [marker.to_owned(), format!("{marker} ")] {
                let quote = if prefix == "//" { "" } else { "'" };
                let advice = format!("use `--comment {quote}{prefix}{quote}`");
                sample.knows(&advice, move |file| file.comment(&prefix));
            }
        } else {
            sample.knows("`--no-comments`", KeyFile::no_comments);
        }
        for _ in 0..random.random_range(3..9) {
            let mut cell = || {
                let pool = if random.random_ratio(1, 6) { &MARKED[..] } else { &WORDS };
                pick(random, pool)
            };
            let (key, value) = (cell(), if delimiter.is_empty() { "" } else { cell() });
            let separator = delimiter.chars().next().unwrap_or('\n');
            let is_split = key.contains(separator) || value.contains(separator);
            // The key `//` followed by spaces looks exactly like a comment, so do not write it.
            let is_comment = delimiter == "  " && key == "//";
            if is_split || is_comment || sample.entries.iter().any(|entry| entry.1 == key) {
                continue;
            }
            let note = if has_notes && random.random() {
                format!(" {marker} a note")
            } else {
                String::new()
            };
            sample.text += &format!("{key}{delimiter}{value}{note}\n");
            sample.entries.push((sample.text.lines().count(), key.to_owned(), value.to_owned()));
            if !marker.is_empty() && delimiter != "\t" && random.random_ratio(1, 8) {
                sample.text += &format!("{marker}{}\n", pick(random, &COMMENTS));
            }
        }
        sample
    }

    /// Generates a JSON file or a gperf input file, with every key and value in quotes.
    fn quoted(random: &mut Random) -> Self {
        let mut sample = Self::empty("", false);
        let is_json = random.random();
        let preambles = ["COMMAND;\n%%\n", "COMMAND\n%%\n", "const struct k {\n};\n%%\n", ""];
        let start = if is_json {
            pick(random, &["{\n", "// the words\n{\n"])
        } else {
            pick(random, &preambles)
        };
        sample.text = start.to_owned();
        let mark = start.lines().count();
        sample.knows("`--comment //`", |file| file.comment("//"));
        sample.knows(&format!("`--header-line {mark}`"), move |file| file.header_line(mark));
        let (between, end) = if is_json { (":", ",") } else { (",", "") };
        for key in WORDS.into_iter().chain(MARKED) {
            let value = pick(random, &MARKED);
            sample.text += &format!("{key:?}{between} {value:?}{end}\n");
            sample.entries.push((sample.text.lines().count(), key.to_owned(), value.to_owned()));
        }
        if is_json {
            sample.text = sample.text.trim_end_matches([',', '\n']).to_owned() + "}";
        } else {
            sample.file = sample.file.format(Format::Gperf).value("2");
        }
        sample
    }

    /// Creates a file with no entries yet. If `delimiter` is empty, the file is a list of keys.
    fn empty(delimiter: &str, has_header: bool) -> Self {
        let file = KeyFile::new("f").ordered();
        let mut sample =
            Self { text: String::new(), entries: Vec::new(), file, truths: Vec::new() };
        if delimiter.is_empty() {
            sample.knows("`--format lines`", |file| file.format(Format::Lines));
            return sample;
        }
        sample.file = match has_header {
            true => sample.file.key("code").value("name"),
            false => sample.file.no_header().key("1").value("2"),
        };
        if has_header {
            sample.text = format!("code{delimiter}name\n");
        }
        match delimiter {
            "=" => sample.knows("`--delimiter '='`", |file| file.delimiter('=')),
            "  " => sample.knows("`--delimiter whitespace`", KeyFile::delimiter_whitespace),
            _ => {}
        }
        sample
    }

    fn knows(&mut self, advice: &str, follow: impl Fn(KeyFile) -> KeyFile + 'static) {
        self.truths.push((advice.to_owned(), Box::new(follow)));
    }

    /// Reads the file repeatedly, each time adding a correct option that a message suggests, until
    /// none is suggested. Returns the table if the last read succeeded, and a text with the
    /// suggestions that were followed and the messages that remain.
    fn read(&mut self, random: &mut Random) -> (Option<FileTable>, String) {
        let (mut file, mut told) = (self.file.clone(), String::new());
        loop {
            let outcome = file.read_from(self.text.as_bytes());
            let messages: String = match &outcome {
                Ok(table) => table.warnings().iter().map(|it| it.for_command() + "\n").collect(),
                Err(error) => error.for_command(),
            };
            let offered =
                (0..self.truths.len()).filter(|&at| messages.contains(&self.truths[at].0));
            let offered = Vec::from_iter(offered);
            if offered.is_empty() {
                return (outcome.ok(), told + &messages);
            }
            let (advice, follow) = self.truths.swap_remove(pick(random, &offered));
            let effect = messages.split_once(&format!("{advice} (")).map_or("", |(_, rest)| rest);
            told += effect.split_inclusive(')').next().unwrap_or_default();
            file = follow(file);
        }
    }
}

fn entries(table: &FileTable) -> Vec<(String, String)> {
    let source = table.item("T").unwrap();
    let pairs =
        source.lines().filter_map(|line| line.trim().strip_prefix("(\"")?.strip_suffix("),"));
    let pairs = pairs.map(|pair| pair.split_once("\", ").unwrap());
    pairs
        .map(|(key, value)| (key.to_owned(), value.trim_matches(['"', '(', ')']).to_owned()))
        .collect()
}

/// Returns whether the reader's messages, `told`, explain why the entry on `line` changed. They do
/// if they name that line, or if they report several removals that start on an earlier line.
fn accounts_for(told: &str, line: usize) -> bool {
    let counts_from = |first| {
        let starts = [format!("f:{first}: removed "), format!("on line {first}: removed ")];
        starts.iter().any(|it| told.contains(it) && !told.contains(&format!("{it}1 ")))
    };
    let names_line = [format!("f:{line}:"), format!("on line {line}")];
    names_line.iter().any(|name| told.contains(name)) || (1..line).any(counts_from)
}

#[test]
fn following_the_advice_gives_the_table_or_names_each_difference() {
    const SAMPLES: usize = 3000;
    let mut exact = 0;
    for seed in 0..SAMPLES {
        let random = &mut Random::seed_from_u64(seed as u64);
        let is_quoted = seed % 10 == 0;
        let mut sample = if is_quoted { Sample::quoted(random) } else { Sample::new(random) };
        let (table, told) = sample.read(random);
        let context = format!("seed {seed}:\n{}\n{told}", sample.text);
        let Some(found) = table.as_ref().map(entries) else {
            let is_plain = is_quoted || !MARKED.iter().any(|text| sample.text.contains(text));
            assert!(!is_plain, "a plain file was rejected, {context}");
            continue;
        };
        let original = Vec::from_iter(sample.entries.iter().map(|it| (it.1.clone(), it.2.clone())));
        assert!(!is_quoted || found == original, "quoted text changed, {context}");
        exact += usize::from(found == original);
        // The reader warns only about the first entry that looks like a comment. After that
        // warning, other differences may have no message of their own.
        let keeps_comments = told.contains("looks like a comment");
        for (entry, (line, ..)) in original.iter().zip(&sample.entries) {
            let is_explained = found.contains(entry) || accounts_for(&told, *line);
            assert!(is_explained || keeps_comments, "line {line} differs, {context}");
        }
        assert!(found.len() <= original.len() || keeps_comments, "extra keys, {context}");
    }
    assert!(2 * exact > SAMPLES, "only {exact} tables were read exactly");
}
