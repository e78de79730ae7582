/// Reads `N` bytes at offset `at`. Rust 1.63 cannot slice in a `const fn`, so this uses a loop,
/// which the optimiser turns into one load.
#[inline]
const fn read<const N: usize>(bytes: &[u8], at: usize) -> [u8; N] {
    ::core::assert!(at <= bytes.len() && N <= bytes.len() - at);
    let (mut copy, mut done) = ([0; N], 0);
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

/// Packs a key of under 16 bytes into a row: the key, zeros, and the length in the last byte.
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

/// Returns the bits of `block` that a comparison ignores: 0x20 in each ASCII letter, or none.
#[inline(always)]
const fn case_bits(block: u128, ignores_case: bool) -> u128 {
    const ONES: u128 = u128::MAX / 0xff;
    if !ignores_case {
        return 0;
    }
    // The first sum sets a byte's top bit if the byte is at least `a`, the second if over `z`.
    let lower = (block | (ONES * 0x20)) & (ONES * 0x7f);
    let is_letter = (lower + ONES * 0x1f) & !(lower + ONES * 0x05) & !block;
    (is_letter & (ONES * 0x80)) >> 2
}

/// Maps a 32-bit hash evenly to a number in `0..count`.
#[inline(always)]
const fn scale(hash: u32, count: usize) -> usize {
    ((hash as u64 * count as u64) >> 32) as usize
}
