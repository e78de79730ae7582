//! For each kind of key, an fks-phf `Map` and a rust-phf `Map`, made from the same `phf_map!` call.

use std::hint::black_box;
use uncased::UncasedStr;
use unicase::{Ascii, UniCase};

/// A function that looks up the queries at the given indices, and returns the number of hits. The
/// first [`KEYS`] queries are the table's keys, and the others miss.
pub type Run = fn(&[u16]) -> u64;

macro_rules! run {
    ($library:ident, $key:ty, $probes:ident, |$probe:ident| $borrowed:expr, { $($entries:tt)* }) => {
        |numbers| {
            static TABLE: $library::Map<$key, u32> = $library::phf_map! { $($entries)* };
            let mut hits = 0;
            for &number in numbers {
                let $probe = &$probes[usize::from(number)];
                if let Some(value) = TABLE.get($borrowed) {
                    black_box(*value);
                    hits += 1;
                }
            }
            hits
        }
    };
}

macro_rules! both {
    ($key:ty, $($probe:expr),+; $($rest:tt)*) => {{
        static PROBES: &[$key] = &[$($probe),+];
        [run!(ours, $key, PROBES, $($rest)*), run!(phf, $key, PROBES, $($rest)*)]
    }};
}

include!(concat!(env!("OUT_DIR"), "/types.rs"));
