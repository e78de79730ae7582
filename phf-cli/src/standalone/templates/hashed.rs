/// Looks up `key`. Without `exit_early`, a short key skips the filter, which avoids a branch.
#[inline(always)]
const fn find<C>(keys: &PackedKeys<'_, C>, key: &[u8], exit_early: bool) -> Found {
    if key.len() < keys.shortest || key.len() > keys.longest {
        return (0, false);
    }
    if key.len() < 16 {
        let row = short_row(key);
        let hash = mix(row | case_bits(row, keys.ignores_case), keys.seed);
        let (slot, possible) = slot_of(hash, keys.index);
        let found = (possible || !exit_early) && keys.matches(16 * slot, row);
        return (slot, found);
    }
    let (slot, possible) = slot_of(hash_bytes(key, keys.seed, keys.ignores_case), keys.index);
    // A long key's row holds the offset of the key's bytes, its length, and finally 0xff.
    let row = u128::from_le_bytes(read(keys.rows, 16 * slot));
    let (start, mut end) = (row as u32 as usize, key.len());
    let mut found = possible && row >> 32 == 0xff << 88 | key.len() as u128;
    while found && end > 0 {
        end = end.saturating_sub(16);
        found = keys.matches(start + end, u128::from_le_bytes(read(key, end)));
    }
    (slot, found)
}
