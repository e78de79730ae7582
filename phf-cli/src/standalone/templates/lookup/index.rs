/// The hash functions that lead from a key to the only entry that can hold it.
#[derive(Clone, Copy)]
pub(crate) struct __PhfIndex<'a> {
    /// The numbers that select the hash function from its family.
    pub(crate) parameters: [u64; 3],
    /// The top bits of a hash, after this shift, pick a bucket, a cell or a slot.
    pub(crate) shift: u32,
    /// The encoded buckets or cells, if the lookup has any.
    pub(crate) buckets: &'a [u8],
    /// Each slot's entry number, in `width` bytes. If `width` is 0, slot `n` holds entry `n`.
    pub(crate) entries: &'a [u8],
    pub(crate) width: usize,
}

/// Returns the number of the entry in `slot`. The number may be out of range.
#[inline(always)]
const fn entry_in(index: &__PhfIndex<'_>, slot: u64) -> usize {
    if index.width == 0 {
        return slot as usize;
    }
    let last = ((index.entries.len() - 4) / index.width) as u64;
    let at = index.width * if slot < last { slot } else { last } as usize;
    (read32(index.entries, at) & u32::MAX >> (32 - 8 * index.width)) as usize
}

/// Reads `N` bytes at offset `at`. Rust 1.63 cannot slice in a `const fn`, so this uses a loop,
/// which the optimiser turns into one load.
#[inline]
const fn read<const N: usize>(bytes: &[u8], at: usize) -> [u8; N] {
    let (mut copy, mut done, len) = ([0; N], 0, bytes.len());
    ::core::assert!(at <= len && N <= len - at);
    while done < N {
        copy[done] = bytes[at + done];
        done += 1;
    }
    copy
}

#[inline(always)]
const fn read32(bytes: &[u8], at: usize) -> u32 {
    u32::from_le_bytes(read(bytes, at))
}
