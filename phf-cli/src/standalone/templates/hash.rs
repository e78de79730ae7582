/// Hashes 16 bytes with one multiplication.
#[inline(always)]
const fn mix(block: u128, seed: u128) -> u64 {
    let product = ((block ^ seed) >> 64) * ((block ^ seed) as u64 as u128);
    (product >> 64) as u64 ^ product as u64
}

/// Hashes every byte of `key`, in blocks of 16. The last block may overlap the one before it.
#[inline(always)]
const fn hash_bytes(key: &[u8], seed: u128, ignores_case: bool) -> u64 {
    if key.len() < 16 {
        let row = short_row(key);
        return mix(row | case_bits(row, ignores_case), seed);
    }
    let (mut hash, mut at, last) = (mix(key.len() as u128, seed), 0, key.len() - 16);
    loop {
        let block = u128::from_le_bytes(read(key, if at < last { at } else { last }));
        hash = mix(block | case_bits(block, ignores_case), seed ^ hash as u128);
        if at >= last {
            return hash;
        }
        at += 16;
    }
}

/// Returns the only slot that can hold the key with this hash, and whether it may be there.
///
/// This is FKS hashing. The hash picks a bucket of three `u32`s: its first slot, a multiplier
/// that gives each of its keys a different slot, and a filter with two bits set for each key.
/// A bucket's slots end where those of the next bucket start.
#[inline(always)]
const fn slot_of(hash: u64, buckets: &[u8]) -> (usize, bool) {
    let at = 12 * scale((hash >> 32) as u32, buckets.len() / 12);
    let (end, filter) = (read32(buckets, at + 12), read32(buckets, at + 8));
    let (multiplier, start) = (read32(buckets, at + 4), read32(buckets, at));
    let offset = scale(multiplier.wrapping_mul(hash as u32), (end - start) as usize);
    (start as usize + offset, filter_bits(hash) & !filter == 0)
}

#[inline(always)]
const fn filter_bits(hash: u64) -> u32 {
    1 << (hash % 32) | 1 << (hash / 32 % 32)
}
