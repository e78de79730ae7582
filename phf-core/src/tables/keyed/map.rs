//! An immutable map whose entries are in an unspecified order.

crate::tables::keyed::collection::keyed_map! {
    /// An immutable map built at compile time. It iterates in an unspecified order.
    ///
    /// For string keys, [`StrMap`](crate::StrMap) is faster, and quicker to build.
    ///
    /// ```
    /// phf::phf! {
    ///     static STATUS: phf::Map<u16, &str> = { 200 => "OK", 404 => "Not Found" };
    /// }
    ///
    /// assert_eq!(STATUS.get(&404), Some(&"Not Found"));
    /// assert_eq!(STATUS.get_or(&500, "Unknown"), "Unknown");
    /// ```
    Map
}

/// Maps are equal if they have the same entries, in any order.
impl<K: PartialEq, V: PartialEq> PartialEq for Map<K, V> {
    fn eq(&self, other: &Self) -> bool {
        // Compare the entries position by position, and search `other` linearly only on a mismatch.
        // That is rare for equal maps, because they nearly always have the same order.
        let mut pairs = self.entries.iter().zip(other.entries);
        self.len() == other.len()
            && pairs.all(|(ours, theirs)| ours == theirs || other.entries.contains(ours))
    }
}
