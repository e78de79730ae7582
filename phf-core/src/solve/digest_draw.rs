//! Draws digest functions for a keyed table, until one gives all keys distinct digests.

use crate::hash::hasher::KeyDigester;
use crate::solve::search::Search;

/// The digest function that is being tried. The caller hashes the keys with it, and calls
/// [`DigestDraw::redraw`] if two different keys get the same digest.
pub struct DigestDraw {
    /// The seed of `digester`, which the table's data stores.
    pub seed: u64,
    /// The digest function.
    pub digester: KeyDigester,
    /// How many functions have been drawn, including this one.
    pub count: u32,
}

impl DigestDraw {
    /// Draws the first function.
    pub const fn first(search: &mut Search) -> Self {
        let seed = search.random.draw();
        Self { seed, digester: KeyDigester::new(seed), count: 1 }
    }

    /// Draws another function. Returns `false` instead if [`Search::DIGEST_DRAWS`] have been drawn.
    pub const fn redraw(&mut self, search: &mut Search) -> bool {
        if self.count == Search::DIGEST_DRAWS {
            return false;
        }
        *self = Self { count: self.count + 1, ..Self::first(search) };
        true
    }
}
