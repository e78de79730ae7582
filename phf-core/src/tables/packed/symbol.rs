//! The number of a name.

use core::fmt;
use core::num::NonZeroU32;

/// Stands for a name of a [`Symbols`](crate::Symbols) table, or of an interner over one.
///
/// It takes four bytes, and so does `Option<Symbol>`. A constant of this type can be a pattern.
/// Symbols are ordered by their numbers, and only those of one table can be compared usefully.
///
/// With the feature `serde`, a symbol is serialised as its [number](Self::as_u32).
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Symbol(NonZeroU32);

impl Symbol {
    /// The symbol with this [`index`](Self::index); `None` from 2³² − 1 on.
    #[inline(always)]
    pub const fn from_index(index: usize) -> Option<Self> {
        match NonZeroU32::new((index as u32).wrapping_add(1)) {
            Some(number) if index as u64 >> 32 == 0 => Some(Self(number)),
            _ => None,
        }
    }

    /// Its name's position in the order of declaration, from zero. Use it to index your own arrays.
    #[inline(always)]
    pub const fn index(self) -> usize {
        self.as_u32() as usize
    }

    /// The symbol with this number. Returns `None` for `u32::MAX`, and for a number that does not
    /// fit in a `usize`.
    ///
    /// ```
    /// assert_eq!(phf::Symbol::from_u32(7).map(phf::Symbol::index), Some(7));
    /// assert_eq!(phf::Symbol::from_u32(u32::MAX), None);
    /// ```
    #[inline(always)]
    pub const fn from_u32(number: u32) -> Option<Self> {
        if number as usize as u32 == number { Self::from_index(number as usize) } else { None }
    }

    /// The symbol's [`index`](Self::index), as a `u32`.
    ///
    /// ```
    /// phf::phf! {
    ///     static KNOWN: phf::Symbols = { "self", "main" };
    /// }
    ///
    /// assert_eq!(KNOWN.symbol("main").as_u32(), 1);
    /// ```
    #[inline(always)]
    pub const fn as_u32(self) -> u32 {
        self.0.get() - 1
    }
}

impl fmt::Debug for Symbol {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Symbol({})", self.index())
    }
}
