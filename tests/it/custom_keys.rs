//! Tests key types that implement `PhfHash` and the related traits by hand.

use crate::oracle::check_keyed_by;
use phf::{FmtConst, PhfBorrow, PhfHash};
use std::fmt;
use std::hash::Hasher;

/// A string key that hashes only its first `N` bytes, in the way that a `str` does.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
struct Name<const N: usize>(String);

impl<const N: usize> PhfHash for Name<N> {
    fn phf_hash<H: Hasher>(&self, state: &mut H) {
        self.0[..self.0.len().min(N)].phf_hash(state);
    }
}

impl<const N: usize> PhfBorrow<str> for Name<N> {
    fn borrow(&self) -> &str {
        &self.0
    }
}

impl<const N: usize> FmtConst for Name<N> {
    fn fmt_const(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Name({:?})", self.0)
    }
}

#[test]
fn a_key_that_forwards_to_str_is_found_by_a_str() {
    let names: Vec<Name<100>> =
        (0..200).map(|len| Name(format!("{len}{}", "x".repeat(len % 60)))).collect();
    check_keyed_by(&names[..150], &names[150..], |name| name.0.as_str());
}

#[test]
fn keys_that_no_hash_can_separate_give_an_error_instead_of_a_hang() {
    let names: phf_build::Set<Name<2>> =
        ["one", "two", "twelve"].map(|name| Name(name.into())).into_iter().collect();
    assert_eq!(
        names.try_build().err().unwrap().to_string(),
        "the key `Name(\"twelve\")` in entry 3 differs from that in entry 2 but hashes the same; \
         make `phf_hash` write all that `==` compares"
    );
}

#[test]
fn a_hash_that_changes_is_caught_before_anything_is_written() {
    #[derive(PartialEq, Eq)]
    struct ChangingHash(std::cell::Cell<u64>);
    impl PhfHash for ChangingHash {
        fn phf_hash<H: Hasher>(&self, state: &mut H) {
            state.write_u64(self.0.replace(self.0.get() + 1));
        }
    }
    impl FmtConst for ChangingHash {
        fn fmt_const(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
            f.write_str("ChangingHash")
        }
    }
    let keys: phf_build::Set<_> = (0..5).map(|key| ChangingHash(key.into())).collect();
    assert!(matches!(keys.try_build().err(), Some(phf_build::Error::KeyLost { entry: 1, .. })));
}
