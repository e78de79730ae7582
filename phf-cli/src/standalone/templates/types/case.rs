/// How a table of strings compares keys: `CaseSensitive` or `IgnoreAsciiCase`.
pub trait Case: 'static {}

/// Keys match byte for byte.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum CaseSensitive {}
impl Case for CaseSensitive {}

/// `A` to `Z` match `a` to `z`, and every other byte matches only itself.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum IgnoreAsciiCase {}
impl Case for IgnoreAsciiCase {}
