//! The solver's memory, on the heap.

use phf_engine::hash::short::Pair;
use phf_engine::solve::work::Work;

/// Owns the solver's buffers, which a [`Work`] borrows. The buffers start as zeros and most of
/// their pages are never touched, so they use much less physical memory than their size suggests.
pub struct Memory {
    pub digests: Vec<Pair>,
    pub hashes: Vec<u64>,
    pub slots: Vec<u32>,
    pub buckets: Vec<[u8; 4]>,
    pub scratch: Vec<u32>,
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
}
