//! Checks that a table of any distinct keys gives the same answers as a `HashMap`.

#![no_main]

#[path = "../../tests/it/oracle.rs"]
mod oracle;

fn distinct<T: Ord>(keys: impl Iterator<Item = T>) -> Vec<T> {
    keys.collect::<std::collections::BTreeSet<T>>().into_iter().collect()
}

libfuzzer_sys::fuzz_target!(|data: &[u8]| {
    let strings = distinct(data.split(|&byte| byte == b'\n').map(<[u8]>::to_vec));
    let (probes, keys) = strings.split_at(strings.len() / 4);
    oracle::check_strings(keys, probes);

    let integers = distinct(data.as_chunks().0.iter().map(|&bytes| i64::from_le_bytes(bytes)));
    let (probes, keys) = integers.split_at(integers.len() / 4);
    oracle::check_keyed(keys, probes);
});
