//! The lookups behind `phf_match!`.

use crate::tables::keyed::ordered_set::OrderedSet;
use phf_keys::traits::{PhfEq, PhfHash};

/// Returns the position of `key` in `set`. Unlike `get_index`, this lets the compiler infer the
/// set's type from the key's type.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn position<K: Eq + PhfHash + PhfEq<K>>(key: K, set: &OrderedSet<K>) -> Option<usize> {
    set.get_index(&key)
}

/// A value that `phf_match!` can match against strings. This is a trait so that the macro can use a
/// method call, which automatically dereferences a value such as `&&str`.
pub trait TextScrutinee {
    /// The bytes to look up.
    fn __phf_bytes(&self) -> &[u8];
}

impl TextScrutinee for str {
    #[inline(always)]
    fn __phf_bytes(&self) -> &[u8] {
        self.as_bytes()
    }
}

impl TextScrutinee for [u8] {
    #[inline(always)]
    fn __phf_bytes(&self) -> &[u8] {
        self
    }
}

/// A value that `phf_match!` can match against integers and characters. This is a trait so that the
/// macro can use a method call, which automatically dereferences a value such as `&&u32`.
pub trait ScalarScrutinee: Copy {
    /// The value to look up.
    #[inline(always)]
    fn __phf_scalar(self) -> Self {
        self
    }
}

macro_rules! scalars {
    ($($scalar:ty)*) => { $(impl ScalarScrutinee for $scalar {})* };
}

scalars!(u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize char);
