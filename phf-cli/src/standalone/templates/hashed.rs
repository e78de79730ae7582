/// Looks up `key`. With `sift`, most misses end at the bucket.
#[inline(always)]
const fn find<C: Case>(keys: &Rows<'_, C>, key: &[u8], sift: bool) -> Found {
    if key.len() < keys.shortest || key.len() > keys.longest {
        return (0, false);
    }
    if key.len() >= 16 {
        let (slot, possible) = slot_of(hash_long::<C>(key, keys.seed), keys.index);
        return (slot, possible && holds_long(keys, slot, key));
    }
    let row = short_row(key);
    let (slot, possible) = slot_of(mix(row | case_bits::<C>(row), keys.seed), keys.index);
    let found = (possible || !sift) && matches::<C>(keys.rows, 16 * slot, row);
    (slot, found)
}

/// A long key is stored after the rows. Its row has its start and length, and ends in 0xff.
#[inline(always)]
const fn holds_long<C: Case>(keys: &Rows<'_, C>, slot: usize, key: &[u8]) -> bool {
    let row = read128(keys.rows, 16 * slot);
    let (start, mut end) = (row as u32 as usize, key.len());
    let mut same = row >> 32 == 0xff << 88 | key.len() as u128;
    while same && end > 0 {
        end = end.saturating_sub(16);
        same = matches::<C>(keys.rows, start + end, read128(key, end));
    }
    same
}
