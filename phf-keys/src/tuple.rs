//! Tuples as keys.
//!
//! A tuple's parts are compared with `==`. Other crates implement `==` between types that hash
//! differently, as in `Ascii("Host") == "HOST"`. So each part of a query is hashed by the rules of
//! the corresponding part of the key.

use crate::traits::{CaseFolding, PhfEq, PhfHash};
use core::hash::Hasher;
use phf_engine::hash::folding::FoldAscii;

/// Calls the macro `$apply` once for each size of tuple from one to twelve. Each part is passed as
/// `field: KeyType QueryType`.
macro_rules! for_tuples {
    ($apply:ident) => {
        for_tuples!(@ $apply []
            0: A A2, 1: B B2, 2: C C2, 3: D D2, 4: E E2, 5: F F2,
            6: G G2, 7: I I2, 8: J J2, 9: K K2, 10: L L2, 11: M M2,
        );
    };
    (@ $apply:ident [$($done:tt)*] $field:tt: $key:ident $query:ident, $($rest:tt)*) => {
        $apply!($($done)* $field: $key $query);
        for_tuples!(@ $apply [$($done)* $field: $key $query,] $($rest)*);
    };
    (@ $apply:ident [$($done:tt)*]) => {};
}

pub(crate) use for_tuples;

/// Says how to hash one field of a tuple query, so that it gets the same hash as the matching field
/// of the key.
enum Rule {
    AsItIs,
    FoldAscii,
    /// The query cannot be hashed like the key, so the lookup must compare the query with every
    /// key. Either the query lacks information that the key's hash needs, or the query may equal
    /// several keys.
    Compare,
}

#[inline(always)]
const fn rule<K: PhfHash, P: PhfHash>() -> Rule {
    match (K::__PHF_CASE_FOLDING, P::__PHF_CASE_FOLDING) {
        (CaseFolding::Ascii, CaseFolding::Off) => Rule::FoldAscii,
        (CaseFolding::Ascii, CaseFolding::Unicode | CaseFolding::Unknown)
        | (CaseFolding::Off, CaseFolding::Ascii) => Rule::Compare,
        _ => Rule::AsItIs,
    }
}

macro_rules! tuple_key {
    ($($field:tt: $key:ident $query:ident),+) => {
        impl<$($key: PhfHash),+> PhfHash for ($($key,)+) {
            #[inline(always)]
            fn phf_hash<H: Hasher>(&self, state: &mut H) {
                $(self.$field.phf_hash(state);)+
            }
        }

        impl<$($key: PartialEq<$query> + PhfHash, $query: PhfHash),+> PhfEq<($($query,)+)>
            for ($($key,)+)
        {
            #[inline(always)]
            fn phf_eq(&self, other: &($($query,)+)) -> bool {
                $(self.$field == other.$field)&&+
            }

            #[inline(always)]
            fn __phf_hash_query<H: Hasher>(query: &($($query,)+), state: &mut H) {
                $(match const { rule::<$key, $query>() } {
                    Rule::FoldAscii => query.$field.phf_hash(&mut FoldAscii(state)),
                    Rule::AsItIs | Rule::Compare => query.$field.phf_hash(state),
                })+
            }

            #[inline(always)]
            fn __phf_hashes_as_key() -> bool {
                const { !($(matches!(rule::<$key, $query>(), Rule::Compare))||+) }
            }
        }
    };
}

for_tuples!(tuple_key);
