/// How a table of strings compares keys.
pub trait Case: 'static {
    #[doc(hidden)]
    const FOLD: bool = false;
}

/// Keys match byte for byte.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum CaseSensitive {}
impl Case for CaseSensitive {}

/// `A` to `Z` match `a` to `z`, and every other byte matches only itself.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum IgnoreAsciiCase {}
impl Case for IgnoreAsciiCase {
    const FOLD: bool = true;
}

/// The ways to compare keys.
pub mod case {
    pub use super::{Case, CaseSensitive, IgnoreAsciiCase};

    used!([CaseSensitive::FOLD, <IgnoreAsciiCase as Case>::FOLD]);
}
