//! Looks up many keys in a table that is too large for the caches.
//!
//! A lookup waits for memory twice: for its bucket, then for its slot. Here each step starts the
//! first load for a key far ahead and the second for a key half as far, and finishes a key whose
//! loads have arrived.

use crate::engine::answer::Found;

/// How many keys lie between one stage and the next. Fewer leave the memory idle.
const LEAD: usize = 32;

/// Asks for `items[at]` to be brought into the cache, where the processor has a way to.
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

/// The stages of one table's lookups, for keys of type `Q`. A table with nothing to load ahead
/// does all in the last.
pub trait Stages<Q> {
    /// The key's primary hash. Starts to load its bucket.
    fn hash(&self, key: &Q) -> u64;
    /// The key's slot. Starts to load what is there.
    fn place(&self, key: &Q, hash: u64) -> usize;
    fn finish(&self, key: &Q, place: usize) -> Found;
}

pub struct Pipeline<'a, S, Q> {
    stages: S,
    keys: &'a [Q],
    /// The key to finish next.
    next: usize,
    hashes: [u64; LEAD],
    places: [usize; LEAD],
}

impl<'a, S: Stages<Q>, Q> Pipeline<'a, S, Q> {
    #[inline]
    pub fn new(stages: S, keys: &'a [Q]) -> Self {
        let mut pipeline = Self { stages, keys, next: 0, hashes: [0; LEAD], places: [0; LEAD] };
        for newest in 0..2 * LEAD {
            pipeline.step(newest);
        }
        pipeline
    }

    /// Takes in key number `newest`, and returns the place of the key `2 * LEAD` before it.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn step(&mut self, newest: usize) -> usize {
        let at = newest % LEAD;
        let oldest = self.places[at];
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
