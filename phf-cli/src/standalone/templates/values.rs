/// The values of a table, in the order of its slots.
type Column<V> = &'static [V];

const fn value<V>(values: Column<V>, slot: usize) -> &'static V {
    &values[slot]
}
use self::value as value_const;

impl<V, C: Case> StrMap<V, C> {
    /// Returns the value of `word`, or else `default`. It does not branch on the result.
    #[inline(always)]
    pub fn get_or<W: AsRef<[u8]> + ?Sized>(&self, word: &W, default: V) -> V
    where
        V: Copy,
    {
        let (slot, found) = find(&self.keys, word.as_ref(), false);
        [default, *self.values.get(slot).unwrap_or(&default)][found as usize]
    }
}

used!(StrMap<u8> => get_or::<str>);
