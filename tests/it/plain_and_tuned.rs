//! Compares the plain lookup and the tuned lookup in packed strings with a `HashMap`.

use phf::{Case, CaseSensitive, IgnoreAsciiCase, Lexeme};
use phf_engine::hash::packed::CHUNK_CONSTANT;
use phf_engine::hash::random::SplitMix64;
use phf_engine::lookup::strings::Strings;
use phf_gen::Table;
use std::collections::HashMap;

fn numbered(count: usize, pattern: &str) -> Vec<String> {
    (0..count).map(|key| pattern.replace('#', &key.to_string())).collect()
}

/// Returns queries that are close to `key`: with one byte changed, with one byte more or less, in
/// upper case, and with a length that differs by 256.
fn near(key: &[u8]) -> Vec<Vec<u8>> {
    let changed = |at: usize| {
        [0x01, 0x20, 0x80].map(|bit| [&key[..at], &[key[at] ^ bit], &key[at + 1..]].concat())
    };
    let extended = [&[][..], b"\0", b" ", &[0; 256]].map(|more| [key, more].concat());
    let others = [key.to_ascii_uppercase(), key[..key.len().saturating_sub(1)].to_vec()];
    (0..key.len()).flat_map(changed).chain(extended).chain(others).collect()
}

/// Builds a table of `keys`, without any duplicates, and checks each lookup against a `HashMap`.
/// The queries are the keys, and strings that are close to the first key. Returns the table.
fn check<C: Case, K: AsRef<[u8]>>(keys: &[K]) -> Strings<'static> {
    let fold = |key: &[u8]| if C::FOLD { key.to_ascii_lowercase() } else { key.to_vec() };
    let (mut positions, mut distinct) = (HashMap::new(), Vec::new());
    for key in keys.iter().map(K::as_ref) {
        positions.entry(fold(key)).or_insert_with(|| {
            distinct.push(key);
            distinct.len() - 1
        });
    }
    let table = Table::packed(&distinct, false, C::FOLD).unwrap();
    let plain = Strings::read(table.packed_parts().map(|part| &*part.to_vec().leak()));
    let tuned = table.leak_str_map::<_, C>(|position| position).unwrap();
    let queries =
        [near(distinct[0]), Vec::from_iter(distinct.iter().map(|key| key.to_vec()))].concat();
    for (query, batched) in queries.iter().zip(tuned.get_batch(&queries)) {
        let expected = positions.get(&fold(query)).copied();
        let buffer = [&query[..], &[b'a'; 16]].concat();
        let answers = [
            tuned.get_bytes(query).copied(),
            Some(tuned.get_or(query, usize::MAX)).filter(|&position| position != usize::MAX),
            tuned.find(Lexeme::new(&buffer, 0..query.len())).copied(),
            batched.copied(),
        ];
        assert_eq!(answers, [expected; 4], "{}", query.escape_ascii());
        let stored = [plain.find::<C>(query), plain.find_tuned::<C>(query)]
            .map(|found| plain.key_in(found.entry(plain.rows.len())?));
        assert_eq!(stored, [expected.map(|key| distinct[key]); 2], "{}", query.escape_ascii());
    }
    plain
}

/// Checks the tables of `keys` that respect and that ignore case. Returns whether each of them
/// needed the proven digest.
fn needs_proof<K: AsRef<[u8]>>(keys: &[K]) -> [bool; 2] {
    [check::<CaseSensitive, K>(keys), check::<IgnoreAsciiCase, K>(keys)]
        .map(|table| table.digester.is_proven())
}

#[test]
fn the_lookups_agree_at_every_length() {
    const BYTES: &[u8] = b"aAzZ_09 \0\x7f\xc3\x89\xa9\xff";
    let random = &mut SplitMix64(1984);
    let mut key =
        |len: usize| Vec::from_iter((0..len).map(|_| BYTES[random.draw() as usize % BYTES.len()]));
    let mut all = Vec::new();
    for len in 0..=200 {
        // One level, two levels with samples, and two levels in which `len` is a rare length.
        let few = Vec::from_iter((0..3).map(|_| key(len)));
        let keywords = Vec::from_iter([len].into_iter().chain(1..16).chain(3..9).map(&mut key));
        let rare = Vec::from_iter([len].into_iter().chain([20; 30]).map(&mut key));
        for keys in [&few, &keywords, &rare] {
            needs_proof(keys);
        }
        // `[` and `{` make a table that ignores case use the proven digest.
        let proven = [&few[..], &[vec![b'['; len + 1], vec![b'{'; len + 1]]].concat();
        assert!(needs_proof(&proven)[1]);
        all.extend(few);
    }
    needs_proof(&all);
}

#[test]
fn the_lookups_agree_on_keys_that_share_their_ends() {
    let keys = [numbered(5, "a#bcd"), numbered(20, "#")].concat();
    assert!(check::<CaseSensitive, _>(&keys).samples.is_some());
    let with_brackets = [&keys[..], &["a[bcd".into(), "a{bcd".into()], &numbered(9, "#x")].concat();
    let table = check::<IgnoreAsciiCase, _>(&with_brackets);
    assert!(table.samples.is_some() && table.digester.is_proven());
    assert!(check::<CaseSensitive, _>(&numbered(40, "a#bcdefg")).samples.is_none());
}

#[test]
fn the_lookups_agree_on_keys_that_no_weighted_sum_tells_apart() {
    // The keys differ only in their 7th, 8th and 15th bytes, so a weighted sum of their words has
    // at most 2¹⁶ values.
    let key = |number: u32| {
        let [a, b, c] = [number % 50, number / 50 % 50, number / 2500].map(|it| b'\x0e' + it as u8);
        [&b"prefix"[..], &[a, b], b"middle", &[c]].concat()
    };
    assert_eq!(needs_proof(&Vec::from_iter((0..70_000).map(key))), [true; 2]);
}

#[test]
fn the_lookups_agree_on_keys_that_make_a_product_zero() {
    // The first word cancels the first chunk's constant, so the second word has no effect.
    let key = |second: u64| [CHUNK_CONSTANT, second, 0, 0].map(u64::to_le_bytes).concat();
    assert!(needs_proof(&Vec::from_iter((0..40).map(key)))[0]);
}

#[test]
fn the_fast_digest_tells_swapped_chunks_apart() {
    for len in [8, 16] {
        let key = |number: usize| {
            let piece = |place: usize| format!("{:len$}", number >> place & 1).into_bytes();
            Vec::from_iter((0..12).flat_map(piece))
        };
        assert_eq!(needs_proof(&Vec::from_iter((0..1 << 12).map(key))), [false; 2]);
    }
}

/// A lookup that is optimised for size drops a `Map`'s filters. The generator must keep them in any
/// profile, because a standalone file gets its buckets from them.
#[test]
fn the_generator_keeps_a_filter_for_each_bucket() {
    let keys = Vec::from_iter((0..100_u64).map(|key| key << 40));
    let table = Table::keyed(&keys, false).unwrap();
    assert_eq!((table.keyed_engine().filters.len(), table.stats().buckets), (64, 64));
}
