//! Runs the example.

use std::process::Command;

#[test]
fn it_answers_from_a_mapped_file_and_refuses_another_kind() {
    let path = format!("{}/fruit.phf", env!("CARGO_TARGET_TMPDIR"));
    let run = |bytes: &[u8]| {
        std::fs::write(&path, bytes).unwrap();
        let mut command = Command::new(env!("CARGO_BIN_EXE_query-symbols"));
        let output = command.args([&path, "pear", "plum"]).output().unwrap();
        String::from_utf8([output.stdout, output.stderr].concat()).unwrap()
    };
    let table = phf_build::Symbols::from_iter(["apple", "pear"]).to_bytes().unwrap();
    assert_eq!(run(&table), "pear is number 1 of 2\nplum is absent\n");
    assert!(run(b"apple\npear\n").contains("not a table of symbols"));
}
