//! The solver's memory, on the heap.

use phf_core::__private::{Pair, Work};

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
    /// Allocates the buffers for a table of `keys` keys. The solver may assign slots to at most
    /// `at_once` keys at a time.
    pub fn new(keys: usize, at_once: usize) -> Self {
        Self {
            digests: vec![Pair::ZERO; at_once],
            hashes: vec![0; at_once],
            slots: vec![0; at_once],
            buckets: vec![[0; 4]; Work::buckets_len(keys)],
            scratch: vec![0; Work::scratch_len(at_once)],
        }
    }

    pub fn work(&mut self) -> Work<'_> {
        let Self { digests, hashes, slots, buckets, scratch } = self;
        Work { digests, hashes, slots, buckets, scratch }
    }

    pub fn into_slots(self) -> Vec<u32> {
        self.slots
    }

    pub fn into_buckets(self) -> Vec<[u8; 4]> {
        self.buckets
    }
}
