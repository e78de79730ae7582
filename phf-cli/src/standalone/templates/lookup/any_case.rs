/// The bit in which the two cases of an ASCII letter differ, in each of 16 bytes.
const CASE_BITS: u128 = u128::MAX / 0xff * 0x20;

/// Returns the bits of `chunk` that a comparison ignores: the case bit of each ASCII letter.
#[inline(always)]
const fn case_bits(chunk: u128) -> u128 {
    const ONES: u128 = u128::MAX / 0xff;
    // The first sum sets a byte's top bit if the byte is at least `a`, the second if over `z`.
    let lower = (chunk | CASE_BITS) & (ONES * 0x7f);
    let is_letter = (lower + ONES * 0x1f) & !(lower + ONES * 0x05) & !chunk;
    is_letter >> 2 & CASE_BITS
}
