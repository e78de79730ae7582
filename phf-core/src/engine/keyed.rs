//! The lookup of a table whose entries hold their keys.

use crate::engine::bucket::Buckets;
use crate::engine::fields::{Reader, Writer};
use crate::engine::index::Index;
use crate::hash::hasher::KeyDigester;
use crate::hash::primary::Primary;
use crate::hash::short::Pair;

/// From a digest to a bucket or, without buckets, straight to a slot.
#[derive(Clone, Copy, Debug)]
pub struct Top {
    /// The identity, where the keys are dense.
    pub primary: Primary,
    /// The least of dense keys.
    pub first: u64,
    /// How many low bits of the hash are dropped.
    pub shift: u32,
    /// The number of slots.
    pub slots: u32,
}

/// Leads from a digest to the one entry that can have it.
#[derive(Clone, Copy)]
pub struct Keyed<'a> {
    /// The digest function.
    pub digester: KeyDigester,
    /// The primary level.
    pub top: Top,
    /// The secondary level.
    pub buckets: Option<Buckets<'a>>,
    /// From slots to entries. A vacant slot names entry zero, which the comparison turns away.
    pub index: Index<'a>,
}

impl<'a> Keyed<'a> {
    /// Reads what [`Keyed::write`] wrote.
    pub const fn read(data: &'a [u8]) -> Self {
        let reader = &mut Reader(data);
        let digester = KeyDigester::new(reader.u64());
        let primary = Primary { odd: reader.u64(), wide: reader.u64() };
        let top = Top { primary, first: reader.u64(), shift: reader.u32(), slots: reader.u32() };
        Self { digester, top, buckets: Buckets::read(reader), index: Index::IDENTITY }
    }

    /// Writes the data of a table whose digest function `seed` names.
    pub const fn write(seed: u64, top: &Top, buckets: &Buckets<'_>, writer: &mut Writer<'_>) {
        writer.u64(seed);
        writer.u64(top.primary.odd);
        writer.u64(top.primary.wide);
        writer.u64(top.first);
        writer.u32(top.shift);
        writer.u32(top.slots);
        buckets.write(writer);
    }

    /// The bucket of `hash`, in a table that has buckets.
    #[inline(always)]
    pub const fn bucket(&self, hash: u64) -> usize {
        hash.wrapping_shr(self.top.shift) as usize
    }

    /// The slot of a primary hash, which may be out of range.
    #[inline(always)]
    pub const fn slot(&self, hash: u64) -> usize {
        if let Some(buckets) = &self.buckets {
            return buckets.slot(buckets.get(self.bucket(hash)), hash);
        }
        // Absent keys often lie outside a dense range. Any slot turns them away, with no branch.
        let slot = hash.wrapping_sub(self.top.first).wrapping_shr(self.top.shift);
        if slot < self.top.slots as u64 { slot as usize } else { 0 }
    }

    /// The entry of a digest, which may be out of range.
    #[inline(always)]
    pub const fn entry(&self, digest: Pair) -> usize {
        self.index.get(self.slot(self.top.primary.hash(digest)))
    }

    /// The same, but with one level it is among `len`. Any entry turns an absent key away, and with
    /// no branch here, such a lookup has none.
    #[inline(always)]
    pub const fn entry_among(&self, len: usize, digest: Pair) -> usize {
        let entry = self.entry(digest);
        match self.buckets {
            None if entry >= len => 0,
            _ => entry,
        }
    }
}
