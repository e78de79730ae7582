//! The result of a lookup, before it becomes an `Option` or a value.

use crate::compat::select;
use crate::engine::index::Index;

/// Whether a lookup may stop as soon as it knows that the key is absent.
#[derive(Clone, Copy)]
pub enum Exit {
    /// For a caller that branches on the result. A mispredicted branch costs less when it is
    /// resolved sooner, and a miss does less work.
    Early,
    /// For `get_or`. The lookup takes the same steps for a hit and for a miss, so there is no
    /// branch to mispredict.
    Never,
}

impl Exit {
    #[inline(always)]
    pub(crate) const fn is_early(self) -> bool {
        matches!(self, Self::Early)
    }
}

/// The result of a lookup: the only place where the key can be, and whether the key is there. It
/// fits in two registers.
#[derive(Clone, Copy)]
pub struct Found {
    /// The number of a slot or of an entry. It may be out of range.
    pub place: usize,
    /// Zero if the key is stored at `place`.
    pub difference: u64,
}

impl Found {
    /// The result for a key that is absent.
    pub const NOTHING: Self = Self { place: 0, difference: 1 };

    /// Converts `place` from a slot number to an entry number, by looking it up in `index`.
    #[inline(always)]
    pub const fn through(self, index: &Index<'_>, exit: Exit) -> Self {
        if exit.is_early() && self.difference != 0 {
            return Self::NOTHING;
        }
        Self { place: index.get(self.place), difference: self.difference }
    }

    /// The number of the key's entry, or `None` if the key is absent. The table has `len` entries.
    #[inline(always)]
    pub const fn entry(self, len: usize) -> Option<usize> {
        if self.difference == 0 && self.place < len { Some(self.place) } else { None }
    }

    /// The element of `items` that belongs to the key, or `None` if the key is absent.
    #[inline(always)]
    pub const fn item<T>(self, items: &[T]) -> Option<&T> {
        if self.difference == 0 && self.place < items.len() {
            Some(&items[self.place])
        } else {
            None
        }
    }

    /// Applies `value` to the key's element of `items`, or returns `default` if the key is absent.
    /// The choice between the two takes no branch.
    #[inline(always)]
    pub fn value_or<T, V: Copy>(self, items: &[T], value: impl FnOnce(&T) -> V, default: V) -> V {
        match items.get(self.place) {
            Some(item) => select(self.difference == 0, value(item), default),
            None => {
                rare();
                default
            }
        }
    }
}

/// Tells the optimiser that the path which calls it is rare.
#[cold]
#[inline(always)]
pub const fn rare() {}
