/// Looks up `key`. With `exit_early`, a sample that differs ends the lookup at once.
///
/// Multiplying by the seed gives each key's sample a different 5-byte cell of the index, which
/// holds that sample and the key's slot.
#[inline(always)]
pub(super) const fn find<C>(keys: &PackedKeys<'_, C>, key: &[u8], exit_early: bool) -> Found {
    if key.is_empty() {
        return (0, false);
    }
    let sample = sample(key, keys.ignores_case);
    let cell = 5 * scale(sample.wrapping_mul(keys.seed as u32), keys.index.len() / 5);
    if exit_early && read32(keys.index, cell) != sample {
        return (0, false);
    }
    let slot = keys.index[cell + 4] as usize;
    let fits = key.len() >= keys.shortest && key.len() <= keys.longest;
    (slot, fits && keys.matches(16 * slot, short_row(key)))
}

/// Returns the sample of a non-empty key: its first, middle and last byte, and its length.
#[inline(always)]
pub(super) const fn sample(key: &[u8], ignores_case: bool) -> u32 {
    let len = key.len();
    let sample = u32::from_le_bytes([key[0], key[len / 2], key[len - 1], len as u8]);
    sample | case_bits(sample as u128, ignores_case) as u32
}
