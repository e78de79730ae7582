//! Reads a short string with two loads that may go past its end. This needs the feature
//! `wide-reads`.
//!
//! Memory is protected in pages of at least 4 KiB, so a load cannot fault if it stays in the page
//! of the string's first byte. Other processors can protect smaller units, so this is done only on
//! x86-64.

use crate::hash::short::Pair;

/// Whether [`read_short`] uses wide loads.
pub const HAS_WIDE_READS: bool = cfg!(all(
    feature = "wide-reads",
    target_arch = "x86_64",
    target_pointer_width = "64",
    not(miri)
));

/// Reads `string` into a pair, padded with zeros. The string must have at most 16 bytes.
#[cfg(all(feature = "wide-reads", target_arch = "x86_64", target_pointer_width = "64", not(miri)))]
#[inline(always)]
#[allow(unsafe_code)]
pub fn read_short(string: &[u8]) -> Pair {
    use crate::hash::short::SHORT;
    const PAGE: usize = 4096;
    // Use the ordinary read if a 16-byte load would cross into the next page, or if the string is
    // empty. The pointer of an empty string may not point to readable memory.
    if string.is_empty() || string.as_ptr().addr() % PAGE > PAGE - SHORT {
        return Pair::read_rarely(string);
    }
    let Pair { mut low, mut high } = Pair::mask(string.len());
    // SAFETY: the 16 bytes are in the same page as the string's first byte, which is readable.
    // The masks clear each byte outside the string, so the result depends on the string alone.
    unsafe {
        core::arch::asm!(
            "and {low}, qword ptr [{start}]",
            "and {high}, qword ptr [{start} + 8]",
            start = in(reg) string.as_ptr(),
            low = inout(reg) low,
            high = inout(reg) high,
            options(pure, readonly, nostack),
        );
    }
    Pair { low, high }
}

/// Reads `string` into a pair, padded with zeros. The string must have at most 16 bytes.
#[cfg(not(all(
    feature = "wide-reads",
    target_arch = "x86_64",
    target_pointer_width = "64",
    not(miri)
)))]
#[inline(always)]
pub fn read_short(string: &[u8]) -> Pair {
    Pair::read(string)
}
