//! The result of a lookup, before it becomes an `Option` or a value.

use crate::compat::select;
use crate::lookup::index::Index;

/// Whether a lookup may stop as soon as it knows that the key is absent.
#[derive(Clone, Copy)]
pub enum Exit {
    /// Stop as soon as the key is known to be absent. This suits a caller that branches on the
    /// result: a miss does less work, and a mispredicted branch costs less when it is resolved
    /// sooner.
    Early,
    /// Never stop early. The lookup takes the same steps for a hit and for a miss, so there is no
    /// branch to mispredict. `get_or` uses this.
    Never,
}

impl Exit {
    /// Returns `true` for [`Exit::Early`].
    #[inline(always)]
    pub const fn is_early(self) -> bool {
        matches!(self, Self::Early)
    }
}

/// The result of a lookup: the only slot or entry that can hold the key, and whether the key is
/// there. The struct fits in two registers.
#[derive(Clone, Copy)]
pub struct Found {
    /// The number of the only slot or entry that can hold the key. It may be out of range.
    pub place: usize,
    /// Zero if the query equals the key that is stored at `place`, and non-zero otherwise.
    pub difference: u64,
}

impl Found {
    /// The result for a key that is absent. Its place is out of range, so it never reaches the
    /// selection in [`Found::value_or`], which the optimiser would turn into a branch for its sake.
    pub const NOTHING: Self = Self { place: usize::MAX, difference: 1 };

    /// Returns an equivalent result. Use it where a function's result joins those of inlined code.
    /// The optimiser would otherwise pass them all on as one pair, and then test `difference` even
    /// on paths where its value is known. With `Exit::Never` that is wanted, because the optimiser
    /// turns a known value into a branch.
    #[inline(always)]
    pub const fn after_call(self, exit: Exit) -> Self {
        if exit.is_early() {
            Self { difference: (self.difference != 0) as u64, ..self }
        } else {
            self
        }
    }

    /// Converts `place` from a slot number to an entry number, by looking it up in `index`.
    #[inline(always)]
    pub const fn slot_to_entry(self, index: &Index<'_>, exit: Exit) -> Self {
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

    /// Returns `value(&items[self.place])` if the key was found, and `default` if it is absent. The
    /// result is selected without a branch, so `value` may also be called for an absent key.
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

/// Does nothing. Calling it tells the optimiser that the calling branch is rarely taken.
#[cold]
#[inline(always)]
pub const fn rare() {}
