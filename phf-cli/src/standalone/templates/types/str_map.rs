string_map!(StrMap<V> of V);

/// The values of a table, in the order of its entries.
type Column<V> = &'static [V];

const fn value<V>(values: Column<V>, entry: usize) -> &'static V {
    &values[entry]
}
use self::value as value_const;

impl<V, C: Case> StrMap<V, C> {
    /// Returns the value of `word`, or else `default`. It avoids branching on the result.
    #[inline(always)]
    pub fn get_or<W: AsRef<[u8]> + ?Sized>(&self, word: &W, default: V) -> V
    where
        V: Copy,
    {
        let (entry, found) = find(&self.keys, word.as_ref(), false);
        [default, *self.values.get(entry).unwrap_or(&default)][found as usize]
    }
}

used!(StrMap<u8> => is_empty, get_bytes, get_const, get_key, keys, values);
used!(StrMap<u8> => contains_key, contains_const, get_or::<str>);
