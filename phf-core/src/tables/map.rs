//! An immutable map whose order is the generator's choice.

use crate::hash::digest::{Digester, Sample};

crate::tables::collection::keyed_map! {
    /// An immutable map built at compile time. It iterates in an unspecified order.
    ///
    /// For string keys, [`StrMap`](crate::StrMap) is faster and smaller.
    Map
}

impl<K, V> Map<K, V> {
    /// An empty map.
    pub const fn new() -> Self {
        Self { lookup: Lookup::dense(Digester::new(Sample::Bytes, 0), 0, 0), entries: &[] }
    }
}

impl<K, V> Default for Map<K, V> {
    fn default() -> Self {
        Self::new()
    }
}

/// Maps are equal if they have the same entries, in any order.
impl<K: PartialEq, V: PartialEq> PartialEq for Map<K, V> {
    fn eq(&self, other: &Self) -> bool {
        // Equal maps nearly always share their order, so the search rarely runs twice.
        let mut pairs = self.entries.iter().zip(other.entries);
        self.len() == other.len()
            && pairs.all(|(ours, theirs)| ours == theirs || other.entries.contains(ours))
    }
}
