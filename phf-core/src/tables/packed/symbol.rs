//! `Symbol`, the number that identifies a name.

use core::fmt;
use core::num::NonZeroU32;

/// A number that identifies a name in a [`Symbols`](crate::Symbols) table or in an `Interner`.
///
/// It takes four bytes, and so does `Option<Symbol>`. A constant of this type can be used as a
/// pattern. Symbols are ordered by their numbers. Comparing symbols of different tables is
/// meaningless.
///
/// With the feature `serde`, a symbol is serialised as its [number](Self::as_u32).
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Symbol(NonZeroU32);

impl Symbol {
    /// Returns the symbol with this [`index`](Self::index), or `None` if `index` is 2³² − 1 or
    /// more.
    #[inline(always)]
    pub const fn from_index(index: usize) -> Option<Self> {
        match NonZeroU32::new((index as u32).wrapping_add(1)) {
            Some(number) if index as u64 >> 32 == 0 => Some(Self(number)),
            _ => None,
        }
    }

    /// The position of the symbol's name in the order of declaration, counted from zero. Use it to
    /// index your own arrays.
    #[inline(always)]
    pub const fn index(self) -> usize {
        self.as_u32() as usize
    }

    /// Returns the symbol with this number. Returns `None` for `u32::MAX`, and for a number that
    /// does not fit in a `usize`.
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
