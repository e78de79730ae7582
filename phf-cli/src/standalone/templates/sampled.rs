/// Looks up `key`. With `sift`, most misses end at the sample.
///
/// The seed was chosen to give each key's sample a cell of its own. The index starts with the
/// `pieces` of each key. The cells follow, each with a sample and a byte for the slot.
#[inline(always)]
pub(super) const fn find<C: Case>(keys: &Rows<'_, C>, key: &[u8], sift: bool) -> Found {
    if key.len() < keys.shortest || key.len() > keys.longest {
        return (0, false);
    }
    let (sample, cells) = (sample::<C>(key), (keys.index.len() - 16 * keys.len) / 5);
    let at = 16 * keys.len + 5 * scale(sample.wrapping_mul(keys.seed as u32), cells);
    let possible = read32(keys.index, at) == sample;
    if sift && !possible {
        return (0, false);
    }
    let slot = keys.index[at + 4] as usize;
    let same = key.len() < 4 || matches::<C>(keys.index, 16 * slot, pieces(key));
    (slot, possible & same)
}

/// The length and three bytes of a key. That is all there is to a key under four bytes.
#[inline(always)]
pub(super) const fn sample<C: Case>(key: &[u8]) -> u32 {
    let len = key.len();
    let sample = u32::from_le_bytes([key[0], key[len / 2], key[len - 1], len as u8]);
    sample | case_bits::<C>(sample as u128) as u32
}

/// Covers a key of 4 to 15 bytes with four reads that overlap, and so needs no branch.
#[inline(always)]
pub(super) const fn pieces(key: &[u8]) -> u128 {
    let (last, step) = (key.len() - 4, (key.len() & 8) / 2);
    let low = (read32(key, step) as u64) << 32 | read32(key, 0) as u64;
    let high = (read32(key, last) as u64) << 32 | read32(key, last - step) as u64;
    (high as u128) << 64 | low as u128
}
