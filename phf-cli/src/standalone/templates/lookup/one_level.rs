/// Returns the only entry that can hold the key with this hash, and whether it may do so.
/// The hash function gives each of the table's keys a different slot.
#[inline(always)]
const fn entry_of(index: &__PhfIndex<'_>, hash: u64) -> (usize, bool) {
    ::core::debug_assert!(index.buckets.is_empty());
    (entry_in(index, hash >> index.shift), true)
}
