/// The keys of a table of strings. Each key has a slot, and `rows` has 16 bytes for each slot.
pub(crate) struct PackedKeys<'a, C> {
    pub(crate) case: ::core::marker::PhantomData<C>,
    pub(crate) ignores_case: bool,
    pub(crate) len: usize,
    pub(crate) shortest: usize,
    pub(crate) longest: usize,
    pub(crate) seed: u128,
    /// The data with which `find` turns a key into a slot.
    pub(crate) index: &'a [u8],
    pub(crate) rows: &'a [u8],
}

/// The result of a lookup: `(slot, found)`. The slot is valid only if the key was found.
type Found = (usize, bool);

impl<'a, C> PackedKeys<'a, C> {
    /// Returns the key in `slot`. A key of 16 bytes or more is stored after the rows. Its row
    /// then holds its offset and its length, and ends in 0xff.
    fn key(&self, slot: usize) -> &'a str {
        let row = &self.rows[16 * slot..];
        let key = match row[15] {
            0xff => &self.rows[read32(row, 0) as usize..][..read32(row, 4) as usize],
            len => &row[..len as usize],
        };
        ::core::str::from_utf8(key).unwrap_or_default()
    }

    /// Returns whether the 16 bytes of `rows` that start at offset `at` match `block`.
    #[inline(always)]
    const fn matches(&self, at: usize, block: u128) -> bool {
        let stored = u128::from_le_bytes(read(self.rows, at));
        (stored ^ block) & !case_bits(block, self.ignores_case) == 0
    }
}

impl<C> Copy for PackedKeys<'_, C> {}
impl<C> Clone for PackedKeys<'_, C> {
    fn clone(&self) -> Self {
        *self
    }
}
