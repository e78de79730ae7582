//! The two ways a table of packed strings can compare its keys.

mod sealed {
    pub trait Sealed {}
    impl Sealed for super::CaseSensitive {}
    impl Sealed for super::IgnoreAsciiCase {}
}

/// How a table of packed strings compares keys: [`CaseSensitive`] or [`IgnoreAsciiCase`].
#[diagnostic::on_unimplemented(
    message = "expected `CaseSensitive` or `IgnoreAsciiCase`, found `{Self}`",
    note = "the packed tables take no key type; write `StrMap<V>`, `StrSet`, `StrToStrMap` or `Symbols`"
)]
pub trait Case: sealed::Sealed + 'static {
    #[doc(hidden)]
    const FOLD: bool;
}

/// Keys match byte for byte. This is the default.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum CaseSensitive {}

/// `A` to `Z` match `a` to `z`; every other byte matches only itself.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum IgnoreAsciiCase {}

impl Case for CaseSensitive {
    const FOLD: bool = false;
}

impl Case for IgnoreAsciiCase {
    const FOLD: bool = true;
}

/// Returns a mask of the bits in `word` that a comparison under `C` ignores. If `C` ignores case,
/// the mask has bit 0x20 of each byte that is an ASCII letter. Otherwise the mask is zero.
#[inline(always)]
pub const fn case_bits<C: Case>(word: u64) -> u64 {
    const BYTES: u64 = u64::MAX / 0xff;
    if !C::FOLD {
        return 0;
    }
    // Test all eight bytes at once for being a letter. Each byte is made lower case and cut to
    // seven bits, so that its top bit is free to hold the result of the test.
    let lower = (word | (BYTES * 0x20)) & (BYTES * 0x7f);
    let from_a = lower + BYTES * (0x80 - b'a' as u64);
    let past_z = lower + BYTES * (0x7f - b'z' as u64);
    (from_a & !past_z & !word & (BYTES * 0x80)) >> 2
}
