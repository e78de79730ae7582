/// Looks up `key`. With `exit_early`, a sample that differs ends the lookup at once.
///
/// A sample is a key's first, middle and last byte, and its length. Multiplying gives each
/// key's sample a different cell of 5 bytes, which holds that sample and the key's slot.
#[inline(always)]
const fn find<C>(keys: &PackedKeys<'_, C>, key: &[u8], exit_early: bool) -> Found {
    let (index, len) = (&keys.index, key.len());
    let sample = match key {
        [] => [0; 4],
        _ => [key[0], key[len / 2], key[len - 1], len as u8],
    };
    let sample = u32::from_le_bytes(sample) | CASE_BITS as u32 >> 8;
    let cell = 5 * ((sample as u64).wrapping_mul(index.parameters[0]) >> index.shift) as usize;
    if exit_early && read32(index.buckets, cell) != sample {
        return (0, false);
    }
    let entry = entry_in(index, index.buckets[cell + 4] as u64);
    let fits = len >= keys.shortest && len <= keys.longest;
    (entry, fits && holds_short(keys, entry, (key, row_of(key))))
}
