//! Compares random tables of every key type with a `HashMap`.

use crate::oracle::{check_keyed, check_keyed_by, check_strings};
use proptest::collection::{btree_set, vec};
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

/// Generates up to 149 distinct keys in random order. That is enough keys for every table layout to
/// occur.
fn keys<K: Strategy<Value: Ord>>(key: K) -> impl Strategy<Value = Vec<K::Value>> {
    btree_set(key, 0..150).prop_map(|keys| keys.into_iter().collect::<Vec<_>>()).prop_shuffle()
}

macro_rules! integer_properties {
    ($($name:ident: $integer:ty)*) => { proptest! {
        #![proptest_config(config())]
        $(
            #[test]
            fn $name(mut keys in keys(any::<$integer>()), shift in 0..<$integer>::BITS, base: $integer) {
                // A larger shift moves the keys closer together, until the table gets the dense
                // layout.
                keys = keys.iter().map(|key| (key >> shift).wrapping_add(base)).collect();
                keys.sort_unstable();
                keys.dedup();
                let flips = |&key: &$integer| (0..<$integer>::BITS).step_by(7).map(move |bit| key ^ (1 << bit));
                let queries: Vec<_> = keys.iter().flat_map(flips).chain([0, <$integer>::MIN, <$integer>::MAX]).collect();
                check_keyed(&keys, &queries);
            }
        )*
    } };
}

pub fn config() -> ProptestConfig {
    ProptestConfig {
        cases: 48,
        rng_seed: RngSeed::Fixed(1984),
        failure_persistence: None,
        ..Default::default()
    }
}

integer_properties! {
    u8_keys: u8 u16_keys: u16 u32_keys: u32 u64_keys: u64 u128_keys: u128 usize_keys: usize
    i8_keys: i8 i16_keys: i16 i32_keys: i32 i64_keys: i64 i128_keys: i128 isize_keys: isize
}

proptest! {
    #![proptest_config(config())]

    #[test]
    fn byte_strings(keys in (1..120_usize).prop_flat_map(|longest| keys(vec(any::<u8>(), 0..=longest).boxed()))) {
        check_strings(&keys, &[]);
    }

    #[test]
    fn strings_of_few_letters(keys in keys("[aA\\[{ \\x00é]{0,20}"), queries in vec("[aA\\[{ \\x00é]{0,5}", 50)) {
        let bytes = |strings: &[String]| strings.iter().map(|text| text.clone().into_bytes()).collect::<Vec<_>>();
        check_strings(&bytes(&keys), &bytes(&queries));
        check_keyed_by(&keys, &queries, String::as_str);
    }

    #[test]
    fn chars(keys in keys(any::<char>()), queries: Vec<char>) {
        check_keyed(&keys, &queries);
    }

    #[test]
    fn bools(keys in btree_set(any::<bool>(), 0..=2)) {
        check_keyed(&Vec::from_iter(keys), &[false, true]);
    }

    #[test]
    fn tuples(keys in keys((-2..2_i64, "[ab]{0,3}", ("[ab]{0,3}", any::<bool>()))), dropped in 0..20_usize) {
        let (queries, keys) = keys.split_at(dropped.min(keys.len()));
        check_keyed(keys, queries);
    }

    #[test]
    fn slices_of_integers(keys in keys(vec(0..3_u32, 0..7)), queries in vec(vec(0..3_u32, 0..7), 50)) {
        check_keyed_by(&keys, &queries, Vec::as_slice);
    }
}
