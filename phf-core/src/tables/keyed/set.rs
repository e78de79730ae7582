//! An immutable set whose keys are in an unspecified order.

use crate::tables::keyed::map::Map;

crate::tables::keyed::collection::keyed_set! {
    /// An immutable set built at compile time. It iterates in an unspecified order.
    ///
    /// For string keys, [`StrSet`](crate::StrSet) is faster, and quicker to build.
    ///
    /// ```
    /// phf::phf! {
    ///     static VOWELS: phf::Set<char> = { 'a', 'e', 'i', 'o', 'u' };
    /// }
    ///
    /// assert!(VOWELS.contains(&'e') && !VOWELS.contains(&'x'));
    /// ```
    Set over Map
}
