/// Copies `N` bytes, since Rust 1.63 cannot slice in a `const fn`. It compiles to one load.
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

#[inline(always)]
const fn read128(bytes: &[u8], at: usize) -> u128 {
    u128::from_le_bytes(read(bytes, at))
}

/// The bits of `block` that `C` ignores: 0x20 in each ASCII letter, or none.
#[inline(always)]
const fn case_bits<C: Case>(block: u128) -> u128 {
    const ONES: u128 = u128::MAX / 0xff;
    // With seven bits a byte, each sum leaves the result of a comparison in the top bit.
    let lower = (block | (ONES * 0x20)) & (ONES * 0x7f);
    let is_letter = (lower + ONES * 0x1f) & !(lower + ONES * 0x05) & !block;
    (is_letter & (ONES * 0x80)) >> 2 & (C::FOLD as u128).wrapping_neg()
}

/// Maps `hash` evenly to `0..count`.
#[inline(always)]
const fn scale(hash: u32, count: usize) -> usize {
    ((hash as u64 * count as u64) >> 32) as usize
}
