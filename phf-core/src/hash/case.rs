//! The two ways a table of packed strings can compare its keys.

mod sealed {
    pub trait Sealed {}
    impl Sealed for super::CaseSensitive {}
    impl Sealed for super::IgnoreAsciiCase {}
}

/// How a table of packed strings compares keys: [`CaseSensitive`] or [`IgnoreAsciiCase`].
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
