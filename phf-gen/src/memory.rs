//! The solver's memory, on the heap.

use phf_engine::hash::short::Pair;
use phf_engine::solve::work::Work;

/// Owns the solver's buffers, which a [`Work`] borrows. The buffers start as zeros and most of
/// their pages are never touched, so they use much less physical memory than their size suggests.
pub struct Memory {
    digests: Vec<Pair>,
    hashes: Vec<u64>,
    slots: Vec<u32>,
    buckets: Vec<[u8; 4]>,
    scratch: Vec<u32>,
}

impl Memory {
    /// Allocates the buffers for a table of `keys` keys.
    pub fn new(keys: usize) -> Self {
        Self {
            digests: vec![Pair::ZERO; keys],
            hashes: vec![0; keys],
            slots: vec![0; keys],
            buckets: vec![[0; 4]; Work::buckets_len(keys)],
            scratch: vec![0; Work::scratch_len(keys)],
        }
    }

    pub fn work(&mut self) -> Work<'_> {
        let Self { digests, hashes, slots, buckets, scratch } = self;
        Work { digests, hashes, slots, buckets, scratch }
    }

    /// Frees the temporary buffers, and returns the hashes, the slots and the buckets.
    pub fn into_results(self) -> (Vec<u64>, Vec<u32>, Vec<[u8; 4]>) {
        (self.hashes, self.slots, self.buckets)
    }
}
