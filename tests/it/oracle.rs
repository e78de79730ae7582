//! Builds tables at run time, and compares their answers with those of a `HashMap`.

use phf::{Case, CaseSensitive, FmtConst, IgnoreAsciiCase, Lexeme, PhfEq, PhfHash};
use phf_build::Stats;
use phf_gen::Table;
use std::collections::HashMap;
use std::fmt::Debug;
use std::hash::Hash;

/// Builds an unordered and an ordered table of `keys`, and checks that both answer as a `HashMap`
/// does for each key and for each of `queries`.
pub fn check_keyed<K>(keys: &[K], queries: &[K]) -> Stats
where
    K: PhfHash + PhfEq<K> + FmtConst + Hash + Eq + Clone + Debug + 'static,
{
    check_keyed_by(keys, queries, |key| key)
}

/// Like `check_keyed`, but looks up each key in the borrowed form that `borrow` returns.
pub fn check_keyed_by<K, T>(keys: &[K], queries: &[K], borrow: fn(&K) -> &T) -> Stats
where
    K: PhfHash + PhfEq<T> + FmtConst + Hash + Eq + Clone + Debug + 'static,
    T: PhfHash + Eq + ?Sized,
{
    let oracle: HashMap<&K, usize> = keys.iter().zip(0..).collect();
    let queries: Vec<&K> = keys.iter().chain(queries).collect();
    let [unordered, _] = [false, true].map(|ordered| {
        let table = Table::keyed(keys, ordered).unwrap();
        let stats = table.stats();
        let map = table.leak_map(|key| (keys[key].clone(), key));
        assert_eq!(map.len(), keys.len());
        assert!(!ordered || map.keys().eq(keys));
        let borrowed: Vec<&T> = queries.iter().map(|query| borrow(query)).collect();
        for (query, batched) in queries.iter().zip(map.get_batch::<T, _>(&borrowed)) {
            assert_eq!(map.get(borrow(query)), oracle.get(query), "{query:?} in {stats:?}");
            assert_eq!(
                map.get_or(borrow(query), usize::MAX),
                *oracle.get(query).unwrap_or(&usize::MAX)
            );
            assert_eq!(batched, oracle.get(query), "{query:?} in {stats:?}");
        }
        stats
    });
    unordered
}

/// Builds every kind of string table from `keys`, and compares it with a `HashMap`. The queries are
/// the keys, the `queries`, and slightly changed copies of some keys.
pub fn check_strings(keys: &[Vec<u8>], queries: &[Vec<u8>]) -> Stats {
    let some_keys = keys.iter().step_by(keys.len() / 100 + 1);
    let queries: Vec<Vec<u8>> =
        some_keys.flat_map(|key| near_misses(key)).chain(queries.to_vec()).collect();
    check_keyed_by(keys, &queries, Vec::as_slice);
    let leaked = |strings: &[Vec<u8>]| -> Vec<&'static [u8]> {
        strings.to_vec().leak().iter().map(|string| &string[..]).collect()
    };
    check_keyed_by::<_, [u8]>(&leaked(keys), &leaked(&queries), |key| key);
    check_packed::<IgnoreAsciiCase>(keys, &queries, <[u8]>::to_ascii_lowercase);
    check_packed::<CaseSensitive>(keys, &queries, <[u8]>::to_vec)
}

fn check_packed<C: Case>(
    keys: &[Vec<u8>],
    queries: &[Vec<u8>],
    fold: fn(&[u8]) -> Vec<u8>,
) -> Stats {
    let mut oracle = HashMap::new();
    let mut distinct = Vec::new();
    for key in keys {
        oracle.entry(fold(key)).or_insert_with(|| {
            distinct.push(&key[..]);
            distinct.len() - 1
        });
    }
    let table = Table::packed(&distinct, false, C::FOLD).unwrap();
    let stats = table.stats();
    let map = table.leak_str_map::<_, C>(|key| key).unwrap();
    let queries: Vec<&Vec<u8>> = keys.iter().chain(queries).collect();
    assert_eq!(map.get_batch(&queries).len(), queries.len());
    for (query, batched) in queries.iter().zip(map.get_batch(&queries)) {
        let (expected, escaped) = (oracle.get(&fold(query)), query.escape_ascii());
        assert_eq!((map.get_bytes(query), batched), (expected, expected), "{escaped} in {stats:?}");
        assert_eq!(map.get_or(query, usize::MAX), *expected.unwrap_or(&usize::MAX), "{escaped}");
        let buffer = [&query[..], &[b'a'; 16]].concat();
        assert_eq!(
            map.find(Lexeme::new(&buffer, 0..query.len())),
            expected,
            "{escaped} in {stats:?}"
        );
        if let Ok(text) = std::str::from_utf8(query) {
            assert_eq!(map.get_const(text), expected, "{escaped} in {stats:?}");
            assert_eq!(map.get_key(text).map(str::as_bytes), expected.map(|&key| distinct[key]));
        }
    }
    let is_text = |key: &&&[u8]| std::str::from_utf8(key).is_ok();
    let listed = map.entries().filter(|&(key, &value)| key.as_bytes() == distinct[value]);
    assert_eq!(listed.count(), distinct.iter().filter(is_text).count());
    stats
}

/// Returns queries that are close to `key`: copies with the case or one byte changed, and copies
/// that are shortened or extended at either end.
fn near_misses(key: &[u8]) -> Vec<Vec<u8>> {
    let mut misses = vec![key.to_ascii_uppercase(), key.to_ascii_lowercase()];
    for at in (0..key.len()).step_by(key.len() / 256 + 1) {
        // Flipping `0x01` gives another letter, `0x20` the other case, and `0x80` invalid UTF-8.
        misses.extend(
            [0x01, 0x20, 0x80].map(|bit| [&key[..at], &[key[at] ^ bit], &key[at + 1..]].concat()),
        );
    }
    // A short key is stored in a 16-byte row, padded with zeros or spaces, with its length in one
    // byte. So try queries whose extra bytes look like padding, or whose length overflows one byte.
    for padding in [&b"\0"[..], b" ", &key[key.len().saturating_sub(1)..], &[b' '; 16], &[0; 256]] {
        misses.extend([[key, padding].concat(), [padding, key].concat()]);
    }
    misses.extend(key.split_first().map(|(_, rest)| rest.to_vec()));
    misses.extend(key.split_last().map(|(_, rest)| rest.to_vec()));
    misses
}
