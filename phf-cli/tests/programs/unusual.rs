//! Uses standalone files in unusual ways, all of which worked with the files of a release.

include!("SET.rs");
include!("TEXTS.rs");
include!("ORDERED.rs");
include!("WIDE.rs");

use std::hash::Hasher;

/// Glob imports are ambiguous if a generated module exports more names than it should.
mod globs {
    mod own {
        pub struct Rows;
    }
    use crate::{set_phf::case::*, texts_phf::str_to_str_map::*};

    pub fn name_types(_: Option<(&dyn Case, &CaseSensitive, &StrToStrMap)>) {
        use {crate::set_phf::*, own::*};
        let _: Option<(&Rows, &StrSet)> = Some((&Rows, &crate::SET));
    }

    pub fn name_traits() {
        use {crate::ordered_phf::*, std::ops::*};
        let _: Option<(&dyn Index<u8, Output = u8>, &OrderedSet<u8>)> = None;
    }
}

/// A query of bytes for a table of strings.
#[derive(PartialEq, Eq)]
struct Bytes(&'static [u8]);

impl ordered_phf::PhfHash for Bytes {
    fn phf_hash<H: Hasher>(&self, state: &mut H) {
        self.0.phf_hash(state);
    }
}

impl ordered_phf::PhfEq<Bytes> for &str {
    fn phf_eq(&self, query: &Bytes) -> bool {
        self.as_bytes() == query.0
    }
}

/// A query that is narrower than the table's keys.
#[derive(PartialEq, Eq)]
struct Narrow(u32);

impl wide_phf::PhfHash for Narrow {
    fn phf_hash<H: Hasher>(&self, state: &mut H) {
        state.write_u32(self.0);
    }
}

impl wide_phf::PhfEq<Narrow> for u128 {
    fn phf_eq(&self, query: &Narrow) -> bool {
        *self == query.0.into()
    }
}

/// A long value must not exhaust the steps of const evaluation, for itself or its neighbours.
static VALUES: [Option<&str>; 3] =
    [TEXTS.get_const("k0"), TEXTS.get_const("k1"), TEXTS.get_const("k2")];

fn main() {
    globs::name_types(None);
    globs::name_traits();
    assert!(ORDERED.iter().all(|key| ORDERED.contains(&Bytes(key.as_bytes()))));
    assert!(WIDE.iter().all(|&key| WIDE.contains(&Narrow(key as u32))));
    assert_eq!(VALUES.map(|value| value.map(str::len)), [Some(1), Some(600_001), Some(3)]);
    for row in include_str!("values.csv").lines().skip(1) {
        let (key, value) = row.split_once(',').unwrap();
        assert_eq!([TEXTS.get(key), TEXTS.get_const(key)], [Some(value); 2]);
    }
    print!("checked");
}
