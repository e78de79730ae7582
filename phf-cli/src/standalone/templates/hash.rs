/// The row of a key under 16 bytes: the key, then zeros, and the length in the last byte.
#[inline(always)]
const fn short_row(key: &[u8]) -> u128 {
    let (len, mut low, mut high) = (key.len(), 0, 0);
    if len >= 8 {
        low = u64::from_le_bytes(read(key, 0));
        high = u64::from_le_bytes(read(key, len - 8)) >> 8 >> (8 * (15 - len));
    } else if len >= 4 {
        low = (read32(key, len - 4) as u64) << (8 * (len - 4)) | read32(key, 0) as u64;
    } else if len > 0 {
        low = key[0] as u64 | (key[len / 2] as u64) << (8 * (len / 2));
        low |= (key[len - 1] as u64) << (8 * (len - 1));
    }
    ((high | (len as u64) << 56) as u128) << 64 | low as u128
}

/// Hashes 16 bytes with one multiplication.
#[inline(always)]
const fn mix(block: u128, seed: u128) -> u64 {
    let product = ((block ^ seed) >> 64) * ((block ^ seed) as u64 as u128);
    (product >> 64) as u64 ^ product as u64
}

/// Hashes every byte of a key of 16 bytes or more. The last block may overlap the one before.
#[inline(always)]
const fn hash_long<C: Case>(key: &[u8], seed: u128) -> u64 {
    let (mut hash, mut at, last) = (mix(key.len() as u128, seed), 0, key.len() - 16);
    loop {
        let block = read128(key, if at < last { at } else { last });
        hash = mix(block | case_bits::<C>(block), seed ^ hash as u128);
        if at >= last {
            return hash;
        }
        at += 16;
    }
}

/// The only slot that can hold the key with this hash, and false if it certainly does not.
///
/// This is FKS hashing. The hash picks a bucket of 12 bytes, whose multiplier was chosen to
/// give each of its keys a slot of its own. Its filter has two bits set for each key.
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
