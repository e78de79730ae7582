//! Checks the promises that the releases' own tests do not pin. `.ci/released` runs this file.
//!
//! Each item is listed under the first release that had it. Add items, but never change or remove
//! one.

use phf_core::{LoadError, Symbols};
use phf_gen::limits;
use serde_json::Value;
use std::io::Write;
use std::process::Command;

/// Runs `phf` with `arguments` on a file of `keys`, and returns its standard output.
fn phf(arguments: &str, keys: &str) -> Vec<u8> {
    let mut file = tempfile::NamedTempFile::new().unwrap();
    file.write_all(keys.replace(' ', "\n").as_bytes()).unwrap();
    let mut command = Command::new(env!("CARGO_BIN_EXE_phf"));
    let output = command.args(arguments.split(' ')).arg(file.path()).output().unwrap();
    assert!(output.status.success(), "{arguments}: {}", String::from_utf8_lossy(&output.stderr));
    output.stdout
}

/// The path of each field of `phf inspect --json`, and the types that the field may have.
const FIELDS: &[(&str, &str)] = &[
    // fc27b65
    ("/table", "string"),
    ("/keys", "integer"),
    ("/layout", "string"),
    ("/sample", "string"),
    ("/slots", "integer"),
    ("/bytes", "integer"),
    ("/bytes_per_key", "float"),
    ("/digest_draws", "integer"),
    ("/primary_draws", "integer"),
    ("/secondary_draws", "integer"),
    ("/buckets", "integer"),
    ("/bucket_sizes", "integers"),
    ("/square_sum", "integer"),
    ("/square_sum_bound", "integer"),
    ("/secondary_slots", "integer"),
    ("/explain", "object"),
    ("/explain/digest", "string"),
    ("/explain/bucket", "object or null"),
    ("/explain/bucket/number", "integer"),
    ("/explain/bucket/keys", "integer"),
    ("/explain/bucket/passes_filter", "boolean"),
    ("/explain/bucket/draw", "integer"),
    ("/explain/bucket/slots", "integer"),
    ("/explain/bucket/offset", "integer"),
    ("/explain/bucket/slot", "integer"),
    ("/explain/slot", "integer or null"),
    ("/explain/stored_key", "string or null"),
    ("/explain/found", "boolean"),
    // 0289543
    ("/explain/group", "object or null"),
    ("/explain/group/first_slot", "integer"),
    ("/explain/group/slots", "integer"),
    // 2c1f41d
    ("/explain/sample", "object or null"),
    ("/explain/sample/cell", "integer"),
    ("/explain/sample/matches", "boolean"),
    ("/explain/sample/names_slot", "boolean"),
];

fn type_of(value: Option<&Value>) -> &'static str {
    match value {
        None => "missing",
        Some(Value::Null) => "null",
        Some(Value::Bool(_)) => "boolean",
        Some(Value::Number(number)) if number.is_u64() => "integer",
        Some(Value::Number(_)) => "float",
        Some(Value::String(_)) => "string",
        Some(Value::Array(items)) if items.iter().all(Value::is_u64) => "integers",
        Some(Value::Array(_)) => "array",
        Some(Value::Object(_)) => "object",
    }
}

#[test]
fn inspect_prints_each_json_field_with_its_type() {
    let keywords = "lane lone as break const continue else enum fn for if impl let loop mod mut";
    let paths = String::from_iter((0..300).map(|key| format!("a/long/shared/prefix/{key} ")));
    let squares = String::from_iter((0..300).map(|key| format!("{} ", key * key)));
    let reports = [
        ("break", keywords),
        ("name", keywords),
        ("a/long/shared/prefix/77", &paths),
        ("absent", &paths),
        ("49 --key-type u32", &squares),
        ("2 --key-type u8", "1 2 3"),
        ("b --ordered", "a b"),
        ("b --symbols", "a b"),
        ("a", ""),
    ]
    .map(|(query, keys)| phf(&format!("inspect --json --explain {query}"), keys))
    .map(|json| serde_json::from_slice::<Value>(&json).unwrap());

    for &(path, types) in FIELDS {
        let (parent, _) = path.rsplit_once('/').unwrap();
        let mut has_value = false;
        for report in reports.iter().filter(|it| it.pointer(parent).is_some_and(Value::is_object)) {
            let found = type_of(report.pointer(path));
            assert!(types.split(" or ").any(|it| it == found), "{path} is {found} in {report}");
            has_value |= found != "null";
        }
        // The generator may choose never to group the keys by length.
        assert!(has_value || path.starts_with("/explain/group"), "no report has a value at {path}");
    }
}

#[test]
fn loading_gives_each_error_variant_with_its_fields() {
    let bytes = phf("gen --symbols --binary", "a b");
    let len = bytes.len();
    let error = |bytes: &[u8]| Symbols::from_bytes(bytes).and_then(|it| it.verify()).unwrap_err();
    let with_byte = |at: usize, byte: u8| [&bytes[..at], &[byte], &bytes[at + 1..]].concat();

    // 0289543
    assert!(matches!(error(b"a\nb\n"), LoadError::NotATable));
    assert!(matches!(error(&with_byte(8, 99)), LoadError::OtherVersion { version: 99_u32, .. }));
    assert!(matches!(
        error(&bytes[..len - 1]),
        LoadError::Truncated { found, expected, .. } if (found, expected) == (len - 1, len)
    ));
    assert!(matches!(
        error(&[&bytes[..], b"\n"].concat()),
        LoadError::TrailingBytes { found, expected, .. } if (found, expected) == (len + 1, len)
    ));
    assert!(matches!(
        error(&phf("gen --symbols --binary --ignore-ascii-case", "a b")),
        LoadError::OtherCase { ignores_ascii_case: true, .. }
    ));
    assert!(matches!(
        Symbols::from_bytes_ignore_ascii_case(&bytes),
        Err(LoadError::OtherCase { ignores_ascii_case: false, .. })
    ));
    // The checksum starts at byte 16.
    assert!(matches!(error(&with_byte(16, !bytes[16])), LoadError::Damaged));
}

// The limits will not fall.
const _: () = {
    // fc27b65
    assert!(limits::MAX_KEYS >= 16_000_000);
    assert!(limits::MAX_KEY_BYTES >= 1 << 20);
    assert!(limits::MAX_TOTAL_BYTES >= 1 << 29);
    assert!(limits::MAX_FILE_BYTES >= 1 << 29);
};
