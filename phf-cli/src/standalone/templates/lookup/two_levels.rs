/// Returns the only entry that can hold the key with this hash, and whether it may do so.
///
/// This is FKS hashing. The hash picks a bucket of 16 bytes. The bucket has a multiplier that
/// gives each of its keys a different slot, and a filter with one bit set for each key. Its
/// last four bytes are the shift and the first slot of its secondary table.
#[inline(always)]
const fn entry_of(index: &__PhfIndex<'_>, hash: u64) -> (usize, bool) {
    let (buckets, top) = (index.buckets, hash >> (index.shift - 5));
    let at = 16 * (top >> 5) as usize;
    if at >= buckets.len() {
        return (usize::MAX, false);
    }
    let bucket = u128::from_le_bytes(read(buckets, at));
    let (filter, table) = ((bucket >> 64) as u32, (bucket >> 96) as u64);
    let slot = (hash.wrapping_mul(bucket as u64) >> (table % 64)) + (table >> 8);
    (entry_in(index, slot), filter >> (top % 32) & 1 != 0)
}
