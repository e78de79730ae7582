//! Tables of a million keys, queried one key at a time and in batches.

include!(concat!(env!("OUT_DIR"), "/tables.rs"));

pub const KEYS: usize = NAMES.len();

fn value(found: Option<&u32>) -> u64 {
    found.map_or(0, |&value| value.into())
}

pub fn names_singly(queries: &[&str]) -> u64 {
    queries.iter().map(|query| value(NAMES.get(query))).sum()
}

pub fn names_batched(queries: &[&str]) -> u64 {
    NAMES.get_batch(queries).map(value).sum()
}

pub fn integers_singly(queries: &[u64]) -> u64 {
    queries.iter().map(|query| value(INTEGERS.get(query))).sum()
}

pub fn integers_batched(queries: &[u64]) -> u64 {
    INTEGERS.get_batch(queries).map(value).sum()
}
