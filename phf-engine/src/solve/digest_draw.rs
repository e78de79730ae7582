//! Draws random digest functions, until one of them gives every key a different digest.

use crate::hash::hasher::KeyDigester;
use crate::solve::search::Search;

/// The digest function that is being tried. The caller hashes the keys with it, and calls
/// [`DigestDraw::redraw`] if two different keys get the same digest.
pub struct DigestDraw {
    /// The seed from which `digester` is made. This seed is stored in the table's data.
    pub seed: u64,
    /// The digest function.
    pub digester: KeyDigester,
    /// How many digest functions have been drawn, including the current one.
    pub count: u32,
}

impl DigestDraw {
    /// Draws the first random digest function.
    pub const fn first(search: &mut Search) -> Self {
        let seed = search.random.draw();
        Self { seed, digester: KeyDigester::new(seed, u32::MAX), count: 1 }
    }

    /// Replaces the digest function with a new random one, and returns `true`. Returns `false`, and
    /// changes nothing, if the limit of [`Search::DIGEST_DRAWS`] functions has been reached.
    pub const fn redraw(&mut self, search: &mut Search) -> bool {
        if self.count == Search::DIGEST_DRAWS {
            return false;
        }
        *self = Self { count: self.count + 1, ..Self::first(search) };
        true
    }
}
