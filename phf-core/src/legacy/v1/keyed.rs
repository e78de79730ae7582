//! The lookup for a `Map`, a `Set` or one of their ordered forms, if its data is in format 1.

use crate::legacy::v1::hasher::{STEPS, Steps, V1Hasher, digest};
use crate::legacy::v1::placement::Placement;
use phf_engine::hash::hasher::Piece;
use phf_keys::traits::PhfHash;

/// Maps a key to the only entry of a format-1 table that can hold it.
#[derive(Clone, Copy)]
pub struct V1Keyed<'a> {
    pub placement: Placement<'a>,
    steps: &'static Steps,
}

impl<'a> V1Keyed<'a> {
    pub const fn new(placement: Placement<'a>) -> Self {
        Self { placement, steps: STEPS }
    }

    /// Adds the `index` that maps each slot to one of the table's `len` entries.
    pub const fn indexed(self, len: usize, index: &'a [u8]) -> Self {
        Self { placement: Placement { len, index, ..self.placement }, ..self }
    }

    /// Hashes `key`, and returns the number of the only entry that can hold it. The number may be
    /// out of range.
    #[inline(always)]
    pub fn candidate<T: PhfHash + ?Sized>(&self, key: &T) -> usize {
        let mut hasher = V1Hasher::new(&self.placement, self.steps);
        key.phf_hash(&mut hasher);
        hasher.entry()
    }

    /// A `const` version of [`V1Keyed::candidate`], for a key that is a single string or integer.
    #[inline]
    pub const fn candidate_const(&self, key: Piece<'_>) -> usize {
        let placement = &self.placement;
        placement.entry_in(placement.slot(digest(&placement.digester, key)))
    }
}
