/// Returns the only slot that can hold `key`, and whether it does.
///
/// The seed was chosen so that each key's sample picks a different cell of the index. A cell
/// holds that sample and the key's slot. With `exit_early`, a different sample ends the lookup.
#[inline(always)]
pub(super) const fn find<C>(keys: &Rows<'_, C>, key: &[u8], exit_early: bool) -> (usize, bool) {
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
