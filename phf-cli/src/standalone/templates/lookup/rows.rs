/// The keys of a table of strings.
pub(crate) struct PackedKeys<'a, C> {
    pub(crate) case: ::core::marker::PhantomData<C>,
    pub(crate) index: __PhfIndex<'a>,
    pub(crate) shortest: usize,
    pub(crate) longest: usize,
    /// A row of 16 bytes for each entry. The row of a key of 16 bytes or more has the key's
    /// offset in `text` at byte 0, its length at byte 8, and 0xff in the last byte.
    pub(crate) rows: &'a [u8],
    pub(crate) text: &'a [u8],
}

impl<C> Copy for PackedKeys<'_, C> {}
impl<C> Clone for PackedKeys<'_, C> {
    fn clone(&self) -> Self {
        *self
    }
}

/// The result of a lookup: `(entry, found)`. The entry is valid only if the key was found.
type Found = (usize, bool);

/// Returns the key of `entry`.
fn key_of<'a, C>(keys: &PackedKeys<'a, C>, entry: usize) -> &'a str {
    let row = &keys.rows[16 * entry..];
    let key = match row[15] {
        0xff => &keys.text[read32(row, 0) as usize..][..read32(row, 8) as usize],
        len => &row[..len as usize],
    };
    ::core::str::from_utf8(key).unwrap_or_default()
}

/// Returns whether the key of `entry` equals a short query.
#[inline(always)]
const fn holds_short<C>(keys: &PackedKeys<'_, C>, entry: usize, (_, row): Query<'_>) -> bool {
    is_same(row, keys.rows, 16 * entry)
}

/// Returns whether `chunk` equals the 16 bytes of `stored` at offset `at`.
#[inline(always)]
const fn is_same(chunk: u128, stored: &[u8], at: usize) -> bool {
    (u128::from_le_bytes(read(stored, at)) ^ chunk) & !case_bits(chunk) == 0
}
