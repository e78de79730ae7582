//! Looks up many keys in a table that is too large for the caches.
//!
//! A lookup waits for memory twice: first for its bucket, then for its slot. A pipeline overlaps
//! the waits of many keys. Each step prefetches the bucket of a key far ahead, prefetches the slot
//! of a key half as far ahead, and finishes the lookup of a key whose data has arrived.

use crate::lookup::answer::Found;

/// The distance, in keys, between one stage of the prefetch pipeline and the next. A shorter
/// distance would start too few loads at once to keep the memory busy.
const LEAD: usize = 32;

/// Asks the processor to load `items[at]` into the cache. It does nothing except on x86-64.
#[inline(always)]
pub fn prefetch<T>(items: &[T], at: usize) {
    let address = items.as_ptr().wrapping_add(at);
    #[cfg(all(target_arch = "x86_64", target_feature = "sse"))]
    // SAFETY: the target has SSE, and a prefetch neither faults nor reads, whatever the address.
    #[allow(unsafe_code)]
    unsafe {
        use core::arch::x86_64::{_MM_HINT_T0, _mm_prefetch};
        _mm_prefetch::<_MM_HINT_T0>(address.cast());
    }
    let _ = address;
}

/// A table's lookup for queries of type `Q`, split into stages. A table that has nothing to
/// prefetch does all the work in `finish`.
pub trait Stages<Q> {
    /// Computes the key's primary hash, and prefetches its bucket.
    fn hash(&self, key: &Q) -> u64;
    /// Returns the number of the only slot or entry that can hold `key`, and prefetches the data
    /// that is stored there.
    fn place(&self, key: &Q, hash: u64) -> usize;
    /// Prefetches any data that the slot or entry `place` points to.
    #[inline(always)]
    fn follow(&self, _place: usize) {}
    /// Compares `key` with the key in the slot or entry `place`.
    fn finish(&self, key: &Q, place: usize) -> Found;
}

/// An iterator over the results of a batch. It runs the early [`Stages`] of later lookups before it
/// finishes the current one.
pub struct Pipeline<'a, S, Q> {
    stages: S,
    keys: &'a [Q],
    /// The position in `keys` of the next key to finish.
    next: usize,
    hashes: [u64; LEAD],
    places: [usize; LEAD],
}

impl<'a, S: Stages<Q>, Q> Pipeline<'a, S, Q> {
    /// Starts to look up `keys`.
    #[inline]
    pub fn new(stages: S, keys: &'a [Q]) -> Self {
        let mut pipeline = Self { stages, keys, next: 0, hashes: [0; LEAD], places: [0; LEAD] };
        for newest in 0..2 * LEAD {
            pipeline.step(newest);
        }
        pipeline
    }

    /// Advances the pipeline by one key. It hashes `keys[newest]`, and computes the place (slot or
    /// entry) of `keys[newest - LEAD]`. Returns the place of `keys[newest - 2 * LEAD]`, which an
    /// earlier step computed.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn step(&mut self, newest: usize) -> usize {
        let at = newest % LEAD;
        let oldest = self.places[at];
        self.stages.follow(self.places[(at + LEAD / 2) % LEAD]);
        if let Some(key) = self.keys.get(newest.wrapping_sub(LEAD)) {
            self.places[at] = self.stages.place(key, self.hashes[at]);
        }
        if let Some(key) = self.keys.get(newest) {
            self.hashes[at] = self.stages.hash(key);
        }
        oldest
    }
}

impl<S: Stages<Q>, Q> Iterator for Pipeline<'_, S, Q> {
    type Item = Found;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn next(&mut self) -> Option<Found> {
        let key = self.keys.get(self.next)?;
        let place = self.step(self.next + 2 * LEAD);
        self.next += 1;
        Some(self.stages.finish(key, place))
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        (self.next..self.keys.len()).size_hint()
    }
}

impl<S: Stages<Q>, Q> ExactSizeIterator for Pipeline<'_, S, Q> {}
