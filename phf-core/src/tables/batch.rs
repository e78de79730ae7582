//! Looks up many keys in a table that is too large for the caches.
//!
//! A lookup waits for memory twice: for its bucket, then for its slot. Here each step starts the
//! first load for a key far ahead and the second for a key half as far, and finishes a key whose
//! loads have arrived.

use crate::engine::branchless::{Chain, answer};
use crate::engine::layout::{Bucket, Layout, Probe};
use crate::engine::lookup::Lookup;
use crate::hash::case::Case;
use crate::hash::words::Window;
use crate::tables::collection::{confirm, digest};
use crate::{Map, PhfEq, PhfHash, StrMap};
use core::borrow::Borrow;
use core::hint::black_box;
use core::marker::PhantomData;

/// How many keys lie between one stage and the next. Fewer leave the memory idle.
const LEAD: usize = 32;

/// Asks for `items[at]` to be brought into the cache, where the processor has a way to.
#[inline(always)]
fn prefetch<T>(items: &[T], at: usize) {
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

/// The stages of one table's lookups, for keys of type `Q`.
trait Stages<Q> {
    type Value;

    fn lookup(&self) -> &Lookup<'_>;
    fn digest(&self, key: &Q) -> u64;
    fn prefetch_slot(&self, slot: usize);
    fn finish(&self, key: &Q, probe: Probe) -> Option<Self::Value>;
}

struct Pipeline<'a, S, Q> {
    stages: S,
    keys: &'a [Q],
    /// The key to finish next.
    next: usize,
    digests: [u64; LEAD],
    slots: [usize; LEAD],
}

impl<'a, S: Stages<Q>, Q> Pipeline<'a, S, Q> {
    #[inline(always)]
    fn new(stages: S, keys: &'a [Q]) -> Self {
        let mut pipeline = Self { stages, keys, next: 0, digests: [0; LEAD], slots: [0; LEAD] };
        for newest in 0..2 * LEAD {
            pipeline.step(newest);
        }
        pipeline
    }

    /// Takes in key number `newest`, and returns the slot of the key `2 * LEAD` before it.
    #[inline(always)]
    fn step(&mut self, newest: usize) -> usize {
        let (lookup, place) = (self.stages.lookup(), newest % LEAD);
        let probe = lookup.probe(self.digests[place]);
        // Keys that the filter turns away share slot zero, which stays in the cache.
        let slot = probe.slot & black_box(usize::from(probe.is_plausible())).wrapping_neg();
        self.stages.prefetch_slot(slot);
        if let Some(key) = self.keys.get(newest) {
            self.digests[place] = self.stages.digest(key);
            if let Layout::TwoLevel { multiplier, buckets } = lookup.layout {
                let hash = self.digests[place].wrapping_mul(multiplier);
                prefetch(buckets, Bucket::number(hash, buckets.len()));
            }
        }
        core::mem::replace(&mut self.slots[place], slot)
    }
}

impl<S: Stages<Q>, Q> Iterator for Pipeline<'_, S, Q> {
    type Item = Option<S::Value>;

    #[inline(always)]
    fn next(&mut self) -> Option<Self::Item> {
        let key = self.keys.get(self.next)?;
        let slot = self.step(self.next + 2 * LEAD);
        self.next += 1;
        Some(self.stages.finish(key, Probe { slot, unset_bits: None }))
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        (self.next..self.keys.len()).size_hint()
    }
}

impl<S: Stages<Q>, Q> ExactSizeIterator for Pipeline<'_, S, Q> {}

impl<V, C: Case, Q: AsRef<[u8]>> Stages<Q> for &StrMap<V, C> {
    type Value = &'static V;

    #[inline(always)]
    fn lookup(&self) -> &Lookup<'_> {
        &self.keys.lookup
    }

    #[inline(always)]
    fn digest(&self, key: &Q) -> u64 {
        let key = key.as_ref();
        self.keys.lookup.digester.string::<C>(key, &Window::read(key))
    }

    #[inline(always)]
    fn prefetch_slot(&self, slot: usize) {
        prefetch(self.keys.rows, slot);
        prefetch(self.values, self.keys.lookup.entry_in(slot));
    }

    #[inline(always)]
    fn finish(&self, key: &Q, probe: Probe) -> Option<&'static V> {
        let (keys, key) = (&self.keys, key.as_ref());
        let difference = keys.compare(probe.slot, key, &Window::read(key), keys.spills(key))?;
        let value = self.values.get(keys.lookup.entry_in(probe.slot))?;
        answer(probe, difference, Chain::Long, value, value)
    }
}

/// A map whose keys are probed as `T`.
struct ProbedAs<'a, K: 'static, V: 'static, T: ?Sized>(&'a Map<K, V>, PhantomData<&'a T>);

impl<K: PhfEq<T>, V, T: PhfHash + ?Sized, Q: Borrow<T>> Stages<Q> for ProbedAs<'_, K, V, T> {
    type Value = &'static V;

    #[inline(always)]
    fn lookup(&self) -> &Lookup<'_> {
        &self.0.lookup
    }

    #[inline(always)]
    fn digest(&self, key: &Q) -> u64 {
        digest(&self.0.lookup, key.borrow())
    }

    #[inline(always)]
    fn prefetch_slot(&self, slot: usize) {
        prefetch(self.0.entries, self.0.lookup.entry_in(slot));
    }

    #[inline(always)]
    fn finish(&self, key: &Q, probe: Probe) -> Option<&'static V> {
        confirm(&self.0.lookup, self.0.entries, key.borrow(), probe).map(|(_, (_, value))| value)
    }
}

impl<V, C: Case> StrMap<V, C> {
    /// The value for each of `keys`, in order.
    ///
    /// This loads ahead, which pays for many keys in a table too large for the caches. Otherwise
    /// [`get`](Self::get) is faster. Only on x86-64 does it have a prefetch instruction to use.
    #[inline(always)]
    pub fn get_batch<'a, Q: AsRef<[u8]>>(
        &'a self,
        keys: &'a [Q],
    ) -> impl ExactSizeIterator<Item = Option<&'static V>> + 'a {
        Pipeline::new(self, keys)
    }
}

impl<K, V> Map<K, V> {
    /// The value for each of `keys`, in order. See [`StrMap::get_batch`] for when this pays.
    #[inline(always)]
    pub fn get_batch<'a, T, Q>(
        &'a self,
        keys: &'a [Q],
    ) -> impl ExactSizeIterator<Item = Option<&'static V>> + 'a
    where
        T: Eq + PhfHash + ?Sized + 'a,
        Q: Borrow<T>,
        K: PhfEq<T>,
    {
        Pipeline::new(ProbedAs(self, PhantomData), keys)
    }
}
