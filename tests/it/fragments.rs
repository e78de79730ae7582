//! Checks that a `macro_rules!` fragment, such as an `$x:expr`, keeps its usual meaning when it is
//! passed to this library's macros.

use phf::{Map, OrderedSet, PhfKey, StrMap, phf, phf_map, phf_match};
use std::fmt::Display;

struct Size<T>(T);

impl<T> Size<T> {
    const N: usize = size_of::<T>();
}

#[test]
fn fragments_keep_their_precedence() {
    const TEN: i32 = 10;
    macro_rules! check_fragments {
        ($sum:expr, $either:expr, $integer:ty, $generic:ty, $record:path) => {
            phf! {
                static KEYED: Map<i32, i32> = { $sum * 2 => $sum * 3, -$sum => 0 as $integer };
                static PACKED: StrMap<i32> = { "a" => $sum * 2, "b" => $record { start: 5, end: 6 }.start };
                static TYPED: StrMap<$generic> = { "a" => <$generic>::None };
            }
            assert_eq!((KEYED.get(&22), KEYED.get(&-11)), (Some(&33), Some(&0)));
            assert_eq!((PACKED["a"], PACKED["b"], TYPED["a"]), (22, 5, None));
            assert_eq!(phf_match!($sum * 2 { 22 if !$either => 0, 22 => -$sum, _ => 0 }), -11);
        };
    }
    check_fragments!(
        TEN + 1,
        KEYED.is_empty() || KEYED.len() > 1,
        i32,
        Option<&str>,
        std::ops::Range::<i32>
    );
}

#[test]
fn an_expression_with_generics_is_one_operand_at_any_depth() {
    macro_rules! same {
        ($value:expr) => {
            $value
        };
    }
    macro_rules! check {
        ($three:expr) => {{
            phf! {
                static KEYED: Map<(usize, u8), usize> = { ($three * 2, 1 | 2) => $three * 2 };
                static KEYS: OrderedSet<usize> = { $three * 2, same!($three * 3), ($three * 4) };
                static PACKED: StrMap<usize> = { "a" => $three * 2, #[cfg(test)] "b" => $three };
            }
            assert_eq!((KEYED.get(&(6, 2)), PACKED["a"], PACKED["b"]), (Some(&6), 6, 3));
            assert!(KEYS.iter().eq(&[6, 9, 12]));
            assert_eq!(phf_map! { 'a' => $three * 2 }[&'a'], 6);
            assert_eq!(phf_match!($three * 2 { 6 if $three * 2 == 6 => $three * 2, _ => 0 }), 6);
        }};
    }
    check!(Size::<u8>::N + Size::<u16>::N);
    check!(<Size<u8>>::N + <Size<u16>>::N);
}

#[test]
fn types_keep_their_fragments() {
    macro_rules! check {
        ($three:expr, $object:ty) => {
            #[derive(PartialEq, Eq, PhfKey)]
            struct Row([u8; 4 - $three]);
            phf! {
                static ARRAYS: Map<[u8; $three * 2], [u8; $three * 2]> = { [1; 6] => [2; 6] };
                static OBJECTS: StrMap<&$object> = { "a" => &5 as &$object };
                static ROWS: Map<Row, u8> = { Row([1]) => 2 };
            }
            assert_eq!((ARRAYS[&[1; 6][..]], ROWS[&Row([1])]), ([2; 6], 2));
            assert_eq!(OBJECTS["a"].to_string(), "5");
        };
    }
    check!(1 + 2, dyn Display + Sync);
}

#[test]
#[expect(clippy::redundant_pattern)]
fn patterns_keep_their_extent() {
    macro_rules! classify {
        ($value:expr, $either:pat, $low:literal, $any:pat) => {
            phf_match!($value { 0 => 100, n @ $either => n, $low..=-1 => -100, n @ $any => n * 10 })
        };
    }
    assert_eq!([0, 1, 2, -3, 4].map(|n| classify!(n, 1 | 2, -5, _)), [100, 1, 2, -100, 40]);
}

#[test]
fn labels_blocks_paths_and_types_stand_where_parentheses_may_not() {
    macro_rules! run {
        ($word:expr, $label:lifetime, $block:block, $ty:ty, $path:path, $minus:literal, $step:stmt) => {
            $label: loop {
                break phf_match!($word {
                    "break" => break $label 1,
                    "block" => if $word.len() as $ty < 9 $block else { 0 },
                    "path" => $path(3).0,
                    "sign" => $minus.abs(),
                    "step" => { $step 5 }
                    _ => $block * 3,
                });
            }
        };
    }
    let run = |word: &str| run!(word, 'out, { 1 + word.len() as i32 / 5 }, u8, Size<i32>, -4i32, let _ = word);
    assert_eq!(["break", "block", "path", "sign", "step", "other"].map(run), [1, 2, 3, 4, 5, 6]);
}

#[test]
fn a_field_that_holds_a_function_is_no_method() {
    struct Hook {
        call: fn() -> u8,
    }
    impl Hook {
        fn call(&self) -> u8 {
            2
        }
    }
    macro_rules! call {
        ($function:expr) => { phf_match!(0 { 0 => $function(), _ => 0 }) };
    }
    let hook = Hook { call: || 1 };
    assert_eq!((call!(hook.call), hook.call()), (1, 2));
}
