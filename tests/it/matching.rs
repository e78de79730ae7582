//! Tests `phf_match!`.

use phf::phf_match;
use std::borrow::Cow;
use std::collections::HashMap;
use std::sync::Mutex;

#[test]
fn arms_may_leave_the_function_or_the_loop() {
    fn run(words: &str) -> Result<u32, std::num::ParseIntError> {
        let mut total = 0;
        for word in words.split(' ') {
            phf_match!(word {
                "skip" => continue,
                "stop" => break,
                "end" | "quit" => return Ok(total + 100),
                "twice" => { total *= 2 }
                "cap" => if total > 5 { total = 5 } else { total += 1 }
                _ => total += word.parse::<u32>()?,
            });
        }
        Ok(total)
    }
    assert_eq!(["1 skip 2 twice", "9 cap stop 1", "1 quit"].map(run), [Ok(6), Ok(5), Ok(101)]);
    assert!(run("1 skipp").is_err());
}

#[test]
fn the_scrutinee_is_evaluated_once() {
    let mut words = ["a", "b", "c"].into_iter();
    assert_eq!(phf_match!(words.next().unwrap() { "x" => 0, "a" => 1, _ => 2 }), 1);
    assert_eq!(phf_match!(words.next().unwrap() { "x" => "", other => other }), "b");
    assert_eq!(phf_match!(words.next().unwrap() { _ => 3 }), 3);
    assert_eq!(words.next(), None);
}

#[test]
fn text_may_come_in_any_form_and_is_not_moved() {
    macro_rules! is_key {
        ($($scrutinee:expr),*) => { [$(phf_match!($scrutinee { "key" | b"\xff" => true, _ => false })),*] };
    }
    let (owned, boxed, bytes) = (String::from("key"), Box::<str>::from("key"), vec![0xff_u8]);
    assert_eq!(
        is_key!(
            owned,
            &owned,
            boxed,
            Cow::from("key"),
            bytes,
            &bytes[..],
            b"key",
            "KEY".to_lowercase()
        ),
        [true; 8]
    );
    assert_eq!(is_key!(owned[..2], b"\xfe", ""), [false; 3]);
}

#[test]
fn case_may_be_ignored() {
    let parse_bool = |word: &str| phf_match!(word, IgnoreAsciiCase { "yes" | "On" => Some(true), "é" => Some(false), _ => None });
    assert_eq!(
        ["YES", "oN", "é", "É"].map(parse_bool),
        [Some(true), Some(true), Some(false), None]
    );
}

#[test]
fn scalars_match_as_in_a_match() {
    const TEAPOT: i64 = 418;
    macro_rules! agree {
        ($values:expr; $($arms:tt)*) => {
            for value in $values {
                assert_eq!(phf_match!(value { $($arms)* }), match value { $($arms)* }, "{value:?}");
            }
        };
    }
    agree!((-5..600).chain([1 << 40]); -1 | 0x100_0000_0000 => 1, 404 => 2, TEAPOT | 200 => 3, 400..=499 => 4, other => other);
    agree!(0..=u8::MAX; b'a' | b'\n' => 1, 200 => 2, _ => 0);
    agree!(&['a', 'é', 'z']; 'a' => 1, 'é' => 2, _ => 0);
}

#[test]
fn guards_and_conditions_fall_through_in_order() {
    let pick = |word: &str, strict: bool| {
        phf_match!(word {
            #[cfg(any())] "off" | "a" => 0,
            "a" | "b" if strict => 1,
            long if long.len() > 3 => 2,
            "a" | "long" => 3,
            _ => 4,
        })
    };
    assert_eq!(
        [
            pick("a", true),
            pick("a", false),
            pick("b", false),
            pick("long", true),
            pick("off", true)
        ],
        [1, 3, 4, 2, 4]
    );
}

#[test]
fn the_value_may_borrow_from_a_temporary() {
    assert_eq!(phf_match!("B".to_lowercase().as_str() { "a" => "x", other => other }).len(), 1);
}

#[test]
fn blocks_need_no_comma_before_a_fragment() {
    macro_rules! arms {
        ($word:expr; $($($key:literal)|+ => $block:block)*) => {
            phf_match!($word { $($($key)|+ if $word != "d" => $block)* _ => 0 })
        };
    }
    assert_eq!(
        ["a", "c", "d"].map(|word| arms!(word; "a" => { 1 } "b" | "c" | "d" => { 2 })),
        [1, 2, 0]
    );
}

#[test]
fn a_lock_is_held_as_long_as_in_a_match() {
    struct State {
        name: String,
        code: u8,
    }
    let state = Mutex::new(State { name: "a".into(), code: 1 });
    let is_held = || state.try_lock().is_err();
    let lock = || state.lock().unwrap();
    let held = (phf_match!(lock().name.as_str() { "a" => is_held(), _ => false }), is_held());
    assert_eq!(held, (true, true));
    let held = (phf_match!(lock().code + 1 { 2 if is_held() => true, _ => false }), is_held());
    assert_eq!(held, (true, true));
    assert!(phf_match!(lock().name.as_str(), IgnoreAsciiCase { "A" => is_held(), _ => false }));
    assert!(phf_match!(lock().name.as_str() { "b" => false, other => other == "a" && is_held() }));
    assert!(phf_match!(lock().name { "a" => is_held(), _ => false }));
    assert!(phf_match!(lock().code { 1 => is_held(), _ => false }));
    assert!(phf_match!(lock().code.pow(2) { _ => is_held() }));
}

#[test]
fn an_arm_may_change_the_value_and_a_packed_field_may_be_matched() {
    #[repr(C, packed)]
    struct Header {
        tag: u8,
        words: [u32; 1],
    }
    let (header, mut text, number) = (Header { tag: 0, words: [7] }, String::from("a"), &mut 1_u8);
    phf_match!(text { "a" => text.push('b'), _ => {} });
    phf_match!(number { 1 => *number += phf_match!(header.words[0] { 7 => 1, _ => header.tag }), _ => {} });
    assert_eq!((text.as_str(), *number), ("ab", 2));
}

#[test]
#[allow(unsafe_code)]
fn a_mutable_static_is_read_and_not_borrowed() {
    static mut LEVELS: [u8; 1] = [3];
    // SAFETY: nothing writes to `LEVELS`.
    assert!(unsafe { phf_match!(LEVELS[0] { 3 => true, _ => false }) });
}

#[test]
fn arms_end_where_they_do_in_a_match() {
    struct Pair<A, B>(A, B);
    impl<A, B> Pair<A, B> {
        const N: u8 = size_of::<Self>() as u8;
    }
    macro_rules! agree {
        ($n:ident; $($arms:tt)*) => {
            for $n in 0..12_u8 {
                assert_eq!(phf_match!($n { $($arms)* }), match $n { $($arms)* }, "{}", $n);
            }
        };
    }
    agree! { n;
        0 => if <HashMap<u8, u8>>::new().is_empty() { 1 } else { 2 }
        <Pair<u8, u8>>::N => { 3 }
        | 3 | 4 if Pair::<u8, u8>::N < n => match n { 3 => 4, _ => 5 }
        5 => { n }.pow(2) + 1,
        6 => 'found: { if n > 1 { break 'found 6 } 0 }
        7 => if n as u16 > 9 || n < 9 { 7 } else { 0 },
        ..=8 => { 8 }
        _ => 9,
    }
}

#[test]
fn a_closure_may_stand_behind_a_reference() {
    let sum: &mut dyn FnMut(u8, u8) -> u8 =
        phf::phf_match!("+" { "+" => &mut |a, b| a + b, _ => &mut |a, b| a * b });
    assert_eq!(sum(2, 3), 5);
}
