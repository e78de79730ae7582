/// The keys of a table of strings. Each key has a slot, with a row of 16 bytes.
pub(crate) struct Rows<'a, C> {
    pub(crate) case: ::core::marker::PhantomData<C>,
    pub(crate) len: usize,
    pub(crate) shortest: usize,
    pub(crate) longest: usize,
    pub(crate) seed: u128,
    pub(crate) index: &'a [u8],
    pub(crate) rows: &'a [u8],
}

/// A slot, and whether it holds the key that was asked for.
type Found = (usize, bool);

impl<'a, C> Rows<'a, C> {
    fn key(&self, slot: usize) -> &'a str {
        let row = &self.rows[16 * slot..];
        let key = match row[15] {
            0xff => &self.rows[read32(row, 0) as usize..][..read32(row, 4) as usize],
            len => &row[..len as usize],
        };
        ::core::str::from_utf8(key).unwrap_or_default()
    }
}

impl<C> Copy for Rows<'_, C> {}
impl<C> Clone for Rows<'_, C> {
    fn clone(&self) -> Self {
        *self
    }
}

/// Whether the 16 bytes that start at `at` match `block`.
#[inline(always)]
const fn matches<C: Case>(bytes: &[u8], at: usize, block: u128) -> bool {
    (read128(bytes, at) ^ block) & !case_bits::<C>(block) == 0
}
