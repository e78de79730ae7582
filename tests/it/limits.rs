//! Checks that input beyond each documented limit gives an error that states the limit and a
//! remedy.

use phf_build::limits::{MAX_FILE_BYTES, MAX_KEY_BYTES, MAX_KEYS, MAX_TOTAL_BYTES};
use phf_build::{Error, KeyFile, Set, StrSet};

#[test]
fn too_many_keys() {
    let error = Set::from_iter(0..=MAX_KEYS as u32).try_build().err().unwrap();
    assert_eq!(
        error.to_string(),
        "16000001 keys are more than the limit of 16000000; split the table"
    );
}

#[test]
fn a_key_may_be_as_long_as_the_limit_and_no_longer() {
    let table = |len| {
        StrSet::from_iter(["short", &"x".repeat(len)]).try_build().map(|table| table.stats().keys)
    };
    assert_eq!(table(MAX_KEY_BYTES), Ok(2));
    assert!(matches!(table(MAX_KEY_BYTES + 1), Err(Error::KeyTooLong { entry: 2, .. })));
    let line = "x".repeat(MAX_KEY_BYTES + 1);
    let error = KeyFile::new("words").read_from(format!("a\n{line}").as_bytes()).err().unwrap();
    assert_eq!(
        error.to_string(),
        "words:2: the key has 1048577 bytes, more than the limit of 1048576; use a shorter key"
    );
}

#[test]
fn too_many_bytes_in_all() {
    let (key, count) = (vec![0_u8; MAX_KEY_BYTES], MAX_TOTAL_BYTES / MAX_KEY_BYTES + 1);
    let error = Set::from_iter(vec![&key[..]; count]).try_build().err();
    assert!(matches!(error, Some(Error::TooManyBytes { entry, .. }) if entry == count));
}

#[test]
fn too_large_a_file_is_not_read() {
    let path = std::path::Path::new(env!("CARGO_TARGET_TMPDIR")).join("sparse.txt");
    std::fs::File::create(&path).unwrap().set_len(MAX_FILE_BYTES as u64 + 1).unwrap();
    let error = KeyFile::new(&path).read().err().unwrap();
    std::fs::remove_file(path).unwrap();
    assert!(
        error
            .to_string()
            .ends_with("the file is larger than the limit of 536870912 bytes; split it")
    );
}
