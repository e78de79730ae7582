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

/// The only place where a key can be, and whether it is there. It fits two registers.
#[derive(Clone, Copy)]
pub struct Found {
    /// A slot or an entry, which may be out of range.
    pub place: usize,
    /// Zero if the key is there.
    pub difference: u64,
}

impl Found {
    /// The key is absent.
    pub const NOTHING: Self = Self { place: 0, difference: 1 };

    /// Replaces the slot with the entry that `index` has for it.
    #[inline(always)]
    pub const fn through(self, index: &Index<'_>, exit: Exit) -> Self {
        if exit.is_early() && self.difference != 0 {
            return Self::NOTHING;
        }
        Self { place: index.get(self.place), difference: self.difference }
    }

    /// The key's entry, in a table of `len` entries.
    #[inline(always)]
    pub const fn entry(self, len: usize) -> Option<usize> {
        if self.difference == 0 && self.place < len { Some(self.place) } else { None }
    }

    /// The key's item among `items`.
    #[inline(always)]
    pub const fn item<T>(self, items: &[T]) -> Option<&T> {
        if self.difference == 0 && self.place < items.len() {
            Some(&items[self.place])
        } else {
            None
        }
    }

    /// The `value` of the key's item, or else `default`, chosen without a branch.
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
