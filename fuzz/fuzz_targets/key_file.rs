//! Checks that reading any bytes with any options gives a table or an error that names the file.

#![no_main]

use phf_build::KeyFile;
use phf_build::key_file::{Duplicates, Format};

const OPTIONS: [fn(KeyFile) -> KeyFile; 37] = [
    |file| file.key("k"),
    |file| file.value("v"),
    |file| file.no_header().value("2"),
    |file| file.header_line(2),
    |file| file.delimiter(' '),
    |file| file.key_type("i16"),
    |file| file.value_type("f32"),
    |file| file.encoding("shift_jis"),
    |file| file.duplicates(Duplicates::Last),
    |file| file.key("2.."),
    |file| file.key("@"),
    |file| file.value("@"),
    |file| file.comment("#"),
    |file| file.comment("// ").comment("/*").comment("é"),
    |file| file.at("/k/0"),
    |file| file.key_type("char").key_radix(16),
    |file| file.value_type("u32"),
    |file| file.value_type("char").value_radix(10),
    |file| file.format(Format::Gperf),
    |file| file.format(Format::Lines),
    |file| file.columns(2),
    |file| file.values(["k", "v"]),
    |file| file.no_header().values(["2", "3"]).value_type("(u8, f64)"),
    |file| file.value("2").value_type("T").rust_values(),
    |file| file.format(Format::Gperf).value("2").value_type("f64"),
    |file| file.format(Format::Gperf).value("2").value_type("char"),
    |file| file.format(Format::Gperf).value("2").value_type("i8"),
    |file| file.delimiter_str("->"),
    |file| file.delimiter_str(" → "),
    |file| file.delimiter_str(""),
    KeyFile::delimiter_whitespace,
    KeyFile::no_comments,
    KeyFile::skip_incomplete,
    KeyFile::keep_spaces,
    KeyFile::no_quotes,
    KeyFile::ignore_ascii_case,
    KeyFile::pack_values,
];

libfuzzer_sys::fuzz_target!(|data: &[u8]| {
    // The first byte picks the file name, and the next five pick options. Few options are used at a
    // time, because most large combinations of options contradict one another.
    let Some(([name, choices @ ..], bytes)) = data.split_first_chunk::<6>() else { return };
    let names = ["f", "f.csv", "f.tsv", "f.json", "f.jsonl", "f.gperf"];
    let options = choices.iter().filter_map(|&choice| OPTIONS.get(usize::from(choice % 64)));
    let file = KeyFile::new(names[usize::from(*name) % names.len()]);
    let file = options.fold(file, |file, option| option(file));
    match file.read_from(bytes) {
        Ok(table) => {
            assert_eq!(table.keys().len(), table.stats().keys);
            let is_found = |key: &str| match key.strip_prefix('\'') {
                // Do not look up a `char` key. `table.keys()` gives it as a Rust literal such as
                // `'a'`, but `table.trace` needs the key as it is written in the file.
                Some(_) if !table.kind().is_packed() => true,
                _ => table.trace(key).unwrap().is_hit,
            };
            assert!(table.keys().take(5).all(|key| is_found(&key)));
            let source = table.item("TABLE").unwrap();
            // The type argument `T` means that the values are Rust expressions. Those are copied
            // unchanged, so only then may the generated source contain control characters.
            let is_text = !table.type_arguments().iter().any(|argument| argument == "T");
            assert!(!is_text || !source.contains(|it: char| it != '\n' && it.is_control()));
        }
        Err(error) => {
            let spellings = [error.to_string(), error.for_command(), error.for_macro()];
            assert!(spellings.iter().all(|message| message.starts_with('f')), "{error}");
        }
    }
});
