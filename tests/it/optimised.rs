//! Lookups give the same answers in every profile, although they are inlined differently.

use phf::{Map, StrMap, phf};
use std::hint::black_box;
use std::sync::atomic::{AtomicU8, Ordering};

#[derive(Clone, Copy, Debug, PartialEq)]
enum Kind {
    Low = -3,
    High = 40,
}

/// Asks a table in sight, and one out of it, about each probe.
macro_rules! answers {
    ($table:ident, $probes:expr, $expected:expr) => {
        assert_eq!($probes.map(|probe| $table.get(probe).copied()), $expected);
        assert_eq!($probes.map(|probe| black_box(&$table).get(probe).copied()), $expected);
    };
}

macro_rules! check {
    ($($type:ty: $first:expr, $second:expr;)*) => {$({
        phf! {
            static PACKED: StrMap<$type> = { "" => $first, "a key too long for a row" => $second };
            static TEXTS: Map<&str, $type> = { "" => $first, "a key too long for a row" => $second };
            static NUMBERS: Map<u32, $type> = { 0 => $first, #[cfg(any())] 1 => $first, 9 => $second };
            static NO_TEXTS: StrMap<$type> = {};
            static NO_NUMBERS: Map<u32, $type> = {};
        }
        let texts = black_box(["", "\0", "a key too long for a row", "a key too long for a ROW"]);
        let numbers = black_box([&0, &1, &9, &u32::MAX]);
        let expected: [Option<$type>; 4] = [Some($first), None, Some($second), None];
        answers!(PACKED, texts, expected);
        answers!(TEXTS, texts, expected);
        answers!(NUMBERS, numbers, expected);
        answers!(NO_TEXTS, texts, [None; 4]);
        answers!(NO_NUMBERS, numbers, [None; 4]);
    })*};
}

fn check_every_kind() {
    check! {
        u8: 0, 255;
        i32: -1, 0;
        u64: u64::MAX, 0;
        char: '\0', 'é';
        bool: false, true;
        f32: 0.5, -1.0;
        Kind: Kind::Low, Kind::High;
        Option<u16>: None, Some(7);
        (u8, u32): (1, 2), (3, 4);
        &str: "one", "two";
        (): (), ();
    }
    phf! {
        static COUNTS: StrMap<AtomicU8> = { "a" => AtomicU8::new(1) };
    }
    COUNTS["a"].fetch_add(1, Ordering::Relaxed);
    assert_eq!(COUNTS.get("a").map(|count| count.load(Ordering::Relaxed)), Some(2));
}

#[test]
fn values_of_every_kind_are_found_in_either_profile() {
    use crate::project::{Project, succeed};
    check_every_kind();
    let main = r#"fn main() { check_every_kind(); print!("{}", cfg!(debug_assertions)) }"#;
    let source = [include_str!("optimised.rs"), main].concat();
    let project = Project::new("optimised", 2024, "", "").file("src/main.rs", &source);
    assert_eq!(succeed(project.cargo("run").arg("--release")), "false");
}
