/// The value of each slot.
type Column<V> = &'static [V];

const fn value<V>(values: Column<V>, slot: usize) -> &'static V {
    &values[slot]
}
use self::value as value_const;

impl<V, C: Case> StrMap<V, C> {
    /// The value of a string or bytes, or else `default`. It does not branch on the outcome.
    #[inline(always)]
    pub fn get_or(&self, word: &(impl AsRef<[u8]> + ?Sized), default: V) -> V
    where
        V: Copy,
    {
        let (slot, found) = find(&self.keys, word.as_ref(), false);
        [default, *self.values.get(slot).unwrap_or(&default)][found as usize]
    }
}

used!(|map: &StrMap<u8>| map.get_or("", 0));
