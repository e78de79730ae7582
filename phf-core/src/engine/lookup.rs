//! The engine under every table type: digest function, layout and index.

use crate::engine::layout::{Layout, Probe};
use crate::hash::digest::Digester;

/// Leads from a digest to the one entry that can have it.
#[derive(Clone, Copy)]
pub struct Lookup<'a> {
    pub(crate) digester: Digester,
    pub(crate) layout: Layout<'a>,
    slots: usize,
    /// The number of entries.
    pub(crate) len: usize,
    /// The entry in each slot. Empty where slot `i` holds entry `i`.
    ///
    /// A vacant slot names entry zero, which the comparison turns away without a branch, or no entry.
    index: &'a [u8],
}

/// How many bytes an index spends on each of `slots` slots that hold `len` entries.
#[inline(always)]
pub const fn index_width(len: usize) -> usize {
    match len as u32 {
        0..=0xff => 1,
        0x100..=0xffff => 2,
        _ => 4,
    }
}

impl<'a> Lookup<'a> {
    /// Slot `i` holds entry `i`.
    pub const fn new(digester: Digester, layout: Layout<'a>, slots: usize) -> Self {
        Self { digester, layout, slots, len: slots, index: &[] }
    }

    /// See [`Layout::Dense`].
    pub const fn dense(digester: Digester, slots: usize, first: u64) -> Self {
        Self::new(digester, Layout::Dense { first }, slots)
    }

    /// See [`Layout::OneBucket`].
    pub const fn one_bucket(digester: Digester, slots: usize, multiplier: u64) -> Self {
        Self::new(digester, Layout::OneBucket { multiplier }, slots)
    }

    /// See [`Layout::TwoLevel`].
    pub const fn two_level(
        digester: Digester,
        slots: usize,
        multiplier: u64,
        buckets: &'a [u8],
    ) -> Self {
        Self::new(digester, Layout::TwoLevel { multiplier, buckets: buckets.as_chunks().0 }, slots)
    }

    /// The slots hold `len` entries, as `index` says.
    pub const fn indexed(self, len: usize, index: &'a [u8]) -> Self {
        Self { len, index, ..self }
    }

    /// The slot for a digest.
    #[inline(always)]
    pub const fn probe(&self, digest: u64) -> Probe {
        self.layout.probe(digest, self.slots)
    }

    /// The entry that a slot names, which may be out of range.
    #[inline(always)]
    pub(crate) const fn entry_in(&self, slot: usize) -> usize {
        if self.index.is_empty() {
            return slot;
        }
        let (pairs, quads) = (self.index.as_chunks().0, self.index.as_chunks().0);
        match index_width(self.len) {
            1 if slot < self.index.len() => self.index[slot] as usize,
            2 if slot < pairs.len() => u16::from_le_bytes(pairs[slot]) as usize,
            4 if slot < quads.len() => u32::from_le_bytes(quads[slot]) as usize,
            _ => usize::MAX,
        }
    }

    /// The only entry that the key can be.
    #[inline(always)]
    pub const fn candidate(&self, probe: Probe) -> Option<usize> {
        let entry = self.entry_in(probe.slot);
        if probe.is_plausible() && entry < self.len { Some(entry) } else { None }
    }
}
