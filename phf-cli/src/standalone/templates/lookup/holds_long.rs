/// Returns whether the key of `entry` equals a query of any length.
#[inline(always)]
const fn holds<C>(keys: &PackedKeys<'_, C>, entry: usize, (key, row): Query<'_>) -> bool {
    if key.len() < 16 {
        return holds_short(keys, entry, (key, row));
    }
    let row = u128::from_le_bytes(read(keys.rows, 16 * entry));
    let (start, mut end) = (row as u32 as usize, key.len());
    let mut found = (row >> 64) as u64 == 0xff << 56 | key.len() as u64;
    while found && end > 0 {
        end = end.saturating_sub(16);
        found = is_same(u128::from_le_bytes(read(key, end)), keys.text, start + end);
    }
    found
}
