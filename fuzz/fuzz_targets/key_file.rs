//! Any bytes, under any options, give a table or an error that names the file.

#![no_main]

use phf_build::KeyFile;
use phf_build::key_file::Duplicates;

const OPTIONS: [fn(KeyFile) -> KeyFile; 13] = [
    |file| file.key("k"),
    |file| file.value("v"),
    |file| file.no_header().value("2"),
    |file| file.header_line(2),
    |file| file.delimiter(' '),
    |file| file.key_type("i16"),
    |file| file.value_type("f32"),
    |file| file.encoding("shift_jis"),
    |file| file.duplicates(Duplicates::Last),
    KeyFile::keep_spaces,
    KeyFile::no_quotes,
    KeyFile::ignore_ascii_case,
    KeyFile::pack_values,
];

libfuzzer_sys::fuzz_target!(|data: &[u8]| {
    let Some((choices, bytes)) = data.split_first_chunk() else { return };
    let choices = usize::from(u16::from_le_bytes(*choices));
    let mut file =
        KeyFile::new(["f", "f.csv", "f.tsv", "f.json", "f.jsonl"][(choices >> OPTIONS.len()) % 5]);
    for (bit, option) in OPTIONS.into_iter().enumerate() {
        if choices >> bit & 1 == 1 {
            file = option(file);
        }
    }
    match file.read_from(bytes) {
        Ok(table) => {
            assert_eq!(table.keys().len(), table.stats().keys);
            assert!(table.keys().take(5).all(|key| table.trace(&key).unwrap().1));
            let source = table.item("TABLE").unwrap();
            assert!(!source.contains(|letter: char| letter != '\n' && letter.is_control()));
        }
        Err(error) => assert!(error.to_string().starts_with('f'), "{error}"),
    }
});
