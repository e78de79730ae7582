//! Tests every way to write a literal key.

use phf::{Map, OrderedSet, Set, phf, phf_map, phf_ordered_set, phf_set};

/// Declares the keys with both `phf_ordered_set!` and `phf!`, and checks that each table finds all
/// of its keys.
macro_rules! check {
    ($key_type:ty $(, by $borrow:expr)?; $($key:expr),+) => {{
        static EXPRESSION: OrderedSet<$key_type> = phf_ordered_set! { $($key),+ };
        phf!(static ITEM: OrderedSet<$key_type> = { $($key),+ };);
        let expected: &[$key_type] = &[$($key),+];
        for table in [&EXPRESSION, &ITEM] {
            assert!(table.iter().eq(expected));
            for (position, key) in expected.iter().enumerate() {
                assert_eq!(table.get_index($($borrow)?(key)), Some(position), "{key:?}");
            }
        }
    }};
}

fn same<T>(key: &T) -> &T {
    key
}

fn pointee<'a, T: ?Sized>(key: &&'a T) -> &'a T {
    key
}

#[test]
fn text() {
    check!(&str, by pointee; "", "plain", "é\u{1F600}\n\"\\\x41", r#"raw "\n""#, "two \
        lines");
    check!(char, by same; 'a', '\'', '\u{10ffff}');
    check!(bool, by same; true, false);
}

#[test]
fn bytes_and_arrays() {
    check!(&[u8], by pointee; b"", b"\xff\0", br"\raw", &[1, 2, 3], b"cast" as &[u8]);
    check!(&[u8; 2], by pointee; b"ab", &[b'c', 4]);
    check!([u8; 2], by <[_; 2]>::as_slice; *b"ab", [1, 2], [3u8, 4]);
    check!([i32; 2], by <[_; 2]>::as_slice; [1, 2], [-70_000i32, 4]);
    check!(&[u16], by pointee; &[], &[1], &[1u16, 0]);
    check!([char; 1], by <[_; 1]>::as_slice; ['a'], ['b']);
    check!(&[&str], by pointee; &["ab", "c"], &["a", "bc"]);
    phf!(static DECLARED: Set<[u16; 2]> = { [1, 2], [300, 4] };);
    assert!(DECLARED.contains(&[300, 4][..]) && DECLARED.contains(&[1, 2][..]));
}

#[test]
fn integers_take_the_declared_type() {
    macro_rules! check_types {
        ($($integer:ty)*; $keys:tt) => { $(check_types!(@ $integer; $keys);)* };
        (@ $integer:ty; ($($key:expr),*)) => { check!($integer, by same; $($key),*); };
    }
    check_types!(u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize; (0, 0x7f, 0b11, 0o17, 1_0));
    check_types!(i16 i32 i64 i128 isize; (-1, -32768, 32767, 255));
    check_types!(u64 u128 i128; (0, 18_446_744_073_709_551_615));
    check!(i8, by same; -128, 127i8, -0);
    check!(u8, by same; b'a', 255);
    check!(i128, by same; -1, 0xffff_ffff_ffff_ffff, -0x8000_0000_0000_0000_0000_0000_0000_0000);
    check!(u128, by same; 0, 0x1_0000_0000_0000_0000, 0xffff_ffff_ffff_ffff_ffff_ffff_ffff_ffff);
    type Alias = u16;
    check!(Alias, by same; 1, 65535);
}

#[test]
fn tuples() {
    check!((u8,), by same; (1,), (2,));
    check!((&str, &str), by same; ("ab", "c"), ("a", "bc"), ("", "abc"));
    check!((u32, (i8, &str), [u8; 1]), by same; (70_000, (-1, "a"), [1]), (1, (-1, "a"), *b"x"));
    type Twelve = (u8, u8, u8, u8, u8, u8, u8, u8, u8, u8, u8, char);
    check!(Twelve, by same; (1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 'a'));
}

#[test]
fn a_query_inside_a_tuple_may_have_a_shorter_lifetime() {
    static ROUTES: Map<(u16, &str), u8> = phf_map! { (80, "/") => 1, (443, "/") => 2 };
    let path = String::from("/");
    assert_eq!(ROUTES.get(&(443, path.as_str())), Some(&2));
}

#[test]
fn alternatives_share_a_value() {
    static SIGNS: Map<&str, char> = phf_map! { "+" | "plus" => '+', | "-" | "minus" => '-' };
    static SMALL: Set<i8> = phf_set! { 1 | -1, (2) };
    assert_eq!((SIGNS.len(), SIGNS["plus"], SIGNS["-"]), (4, '+', '-'));
    assert!(SMALL.len() == 3 && SMALL.contains(&-1) && SMALL.contains(&2));
}

#[test]
fn keys_come_through_any_kind_of_fragment() {
    macro_rules! table {
        ($name:ident: $table:ty; $literal:literal, $tree:tt, $pattern:pat, #[$meta:meta] $expression:expr) => {
            phf!(static $name: $table = { $literal, -$tree, $pattern, #[$meta] $expression };);
        };
    }
    table!(FRAGMENTS: OrderedSet<i32>; -1, 2, 3 | 4, #[cfg(test)] 5 | 6);
    assert!(FRAGMENTS.iter().eq(&[-1, -2, 3, 4, 5, 6]));
    assert_eq!(FRAGMENTS.get_index(&-2), Some(1));
}

#[test]
fn a_table_may_be_an_associated_const_or_stand_in_a_loop() {
    struct Units;
    impl Units {
        phf!(const FACTORS: phf::StrMap<u32> = { "k" => Self::KILO };);
        const KILO: u32 = 1000;
    }
    let mut total = Units::FACTORS["k"];
    for key in &phf_set! { 1u32, 2 } {
        total += key;
    }
    assert_eq!(total, 1003);
}
