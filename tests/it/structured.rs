//! Tests key sets with regular patterns, which have made other perfect-hash generators fail.

use crate::oracle::{check_keyed, check_strings};
use phf_build::Layout;

fn strings(keys: impl IntoIterator<Item = impl Into<Vec<u8>>>) -> Vec<Vec<u8>> {
    keys.into_iter().map(Into::into).collect()
}

#[test]
fn arithmetic_progressions() {
    let steps =
        [1, 2, 3, 4, 7, 10, 1000, 4096, 1 << 32, (1 << 32) + 1, 1 << 48, 0x9e37_79b9_7f4a_7c15];
    for step in steps {
        for count in [2, 63, 100, 128, 1000, 4096] {
            let keys: Vec<u64> = (0..count).map(|key: u64| key.wrapping_mul(step)).collect();
            let between: Vec<u64> = keys.iter().map(|key| key.wrapping_add(step / 2 + 1)).collect();
            check_keyed(&keys, &between);
        }
    }
}

#[test]
fn integers_that_differ_only_in_their_top_bits() {
    let keys: Vec<u64> = (0..1024).map(|key| key << 54 | 5).collect();
    check_keyed(&keys[..1000], &keys[1000..]);
    let keys: Vec<i128> = (-512..512).map(|key| key << 118).collect();
    check_keyed(&keys[..1000], &keys[1000..]);
}

#[test]
fn dense_runs_through_zero_and_the_sign_bit() {
    assert_eq!(
        check_keyed(&Vec::from_iter(-100..100_i32), &[-101, 100, i32::MIN]).layout,
        Layout::Dense
    );
    let around_the_sign_bit: Vec<u64> = ((1 << 63) - 50..(1 << 63) + 50).collect();
    assert_eq!(check_keyed(&around_the_sign_bit, &[0, u64::MAX]).layout, Layout::Dense);
    check_keyed(&[0, u64::MAX, 1 << 63], &[1, u64::MAX - 1]);
    check_keyed(&[1_u128, 2, 3], &[1 << 64 | 2]);
}

/// An index reads only the low 32 bits of a slot's number, so these queries can reach an entry.
#[test]
fn dense_tables_reject_queries_that_match_a_key_in_their_low_bits() {
    const HOLES: phf::Map<u64, u8> = phf::phf_map! { 200 => 1, 204 => 2, 404 => 3 };
    for query in [200, 204, 404].map(|key| key + (1 << 32)) {
        let answers = (HOLES.get(&query), HOLES.get_const(&query), HOLES.get_or(&query, 0));
        assert_eq!(answers, (None, None, 0), "{query}");
    }
    assert_eq!(HOLES.get_const(&204), Some(&2));
}

#[test]
fn strings_that_differ_only_in_length() {
    for filler in [0, b' ', b'a', 0xff] {
        let all = strings((0..300).map(|len| vec![filler; len]));
        for longest in [3, 8, 15, 16, 70, 250] {
            check_strings(&all[..=longest], &all);
        }
    }
}

#[test]
fn strings_with_trailing_zeros() {
    let keys = ["", "a", "key", "a longer key than fits"]
        .map(|stem| (0..20).map(move |zeros| stem.to_owned() + &"\0".repeat(zeros)));
    check_strings(&strings(keys.into_iter().flatten()), &[]);
}

#[test]
fn strings_of_every_length_that_differ_in_one_byte() {
    for len in (0..=70).chain([95, 96, 97, 144, 192, 193, 300]) {
        let with_y_at = |at| [vec![b'x'; at], vec![b'y'], vec![b'x'; len - at - 1]].concat();
        let keys: Vec<_> = (0..len).map(with_y_at).chain([vec![b'x'; len]]).collect();
        check_strings(&keys, &[]);
        // Build a table of only the last key, and look up all the other strings. Such a table has
        // one slot, so the final comparison with the stored key must reject them.
        check_strings(&keys[len..], &keys);
    }
}

#[test]
fn non_ascii_strings_of_every_length() {
    let of_length = |len: usize, letter: &str| {
        letter.repeat(len / letter.len()) + &"z".repeat(len % letter.len())
    };
    let mut keys = strings(
        (0..=70).flat_map(|len| ["é", "É", "語", "😀"].map(|letter| of_length(len, letter))),
    );
    keys.sort();
    keys.dedup();
    check_strings(&keys, &[]);
}

#[test]
fn long_strings_that_differ_in_the_middle() {
    let keys =
        (0..500).map(|key| format!("{0}{1:02}{0}{2:02}{0}", "-".repeat(700), key / 20, key % 20));
    assert_eq!(check_strings(&strings(keys), &[]).sample, "words");
}

#[test]
fn long_strings_that_differ_after_a_shared_prefix() {
    for (prefix, suffix) in [(13, 30), (20, 16), (40, 90), (255, 20)] {
        let key =
            |key: usize| format!("{}{key:03}{}", "p".repeat(prefix), "s".repeat(suffix + key % 3));
        let keys = strings((0..500).map(key).chain(["short".to_owned()]));
        assert_eq!(
            check_strings(&keys, &strings(["p".repeat(16), "p".repeat(300)])).sample,
            "words"
        );
    }
}

#[test]
fn strings_of_swapped_blocks() {
    for block in [1, 4, 8, 16, 48, 96] {
        let order = |number: usize| {
            (0..4).flat_map(move |place| vec![b'a' + (number >> (2 * place) & 3) as u8; block])
        };
        check_strings(&strings((0..256).map(|number| order(number).collect::<Vec<u8>>())), &[]);
    }
}

#[test]
fn only_ascii_letters_are_folded() {
    let bytes = strings((0..=255).map(|byte| [byte]));
    for len in [1, 5, 12, 20, 60] {
        let keys = strings(bytes.iter().map(|byte| byte.repeat(len)));
        check_strings(&keys, &[]);
        keys.chunks(1).for_each(|key| drop(check_strings(key, &[])));
    }
}

#[test]
fn the_empty_table_and_the_empty_key() {
    check_strings(&[], &strings(["", "a", "a string that is long"]));
    check_strings(&strings([""]), &strings(["\0", " "]));
    check_keyed::<u32>(&[], &[0, 1]);
}

#[test]
fn sizes_on_both_sides_of_every_threshold() {
    let spread = |key: u64| (key * key).wrapping_mul(0x2545_f491_4f6c_dd1d).rotate_left(23);
    // These key counts are near the sizes at which a table's structure changes: the most keys for
    // the one-bucket layout, and for each byte width of the index.
    for count in (0..=140).chain([254, 255, 256, 257, 40_000, 65_535, 65_536]) {
        let keys: Vec<u64> = (1..count + 50).map(spread).collect();
        let (keys, absent) = keys.split_at(count as usize);
        let layout = match count {
            0 | 1 => Layout::Dense,
            2..=64 => Layout::OneBucket,
            _ => Layout::TwoLevel,
        };
        assert_eq!(check_keyed(keys, absent).layout, layout, "{count} keys");
        if count <= 40_000 && !(70..140).contains(&count) {
            check_strings(
                &strings(keys.iter().map(|key| {
                    let extra = if count == 40_000 { 9 } else { 4 };
                    format!("{key:016x}{}", "-".repeat(*key as usize % extra))[4..].to_owned()
                })),
                &[],
            );
        }
    }
}

#[test]
fn ranges_on_both_sides_of_the_dense_threshold() {
    let layout = |last: u32| {
        check_keyed(&Vec::from_iter((0..99).chain([last])), &[99, last - 1, last + 1]).layout
    };
    assert_eq!((layout(811), layout(812)), (Layout::Dense, Layout::TwoLevel));
}

#[test]
fn integers_that_nh_over_32_bit_words_could_not_tell_apart() {
    let spread = |key: u128| (0..4).map(|field| (key >> (8 * field) & 255) << (32 * field)).sum();
    let keys: phf_build::Set<u128> = (0..3_000_000).map(|key| spread(key * 1431)).collect();
    let stats = keys.build().stats();
    assert_eq!((stats.keys, stats.digest_draws), (3_000_000, 1));
}

#[test]
fn short_strings_that_no_sum_of_their_words_tells_apart() {
    // Each key is stored as two 8-byte words, and the keys differ only in the top byte of each
    // word. So any weighted sum of the two words has at most 256 values for these 1,024 keys.
    let key = |key: usize| [&b"padding"[..], &[key as u8], &vec![0; key / 256]].concat();
    assert_eq!(check_strings(&strings((0..1024).map(key)), &[]).sample, "whole");
}

#[test]
fn slots_that_need_more_than_16_bits() {
    let keys = strings((0..70_000).map(|key| format!("{key:05}")));
    check_strings(&keys[..69_000], &keys[69_000..]);
}
