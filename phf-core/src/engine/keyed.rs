//! The lookup of a table whose entries hold their keys.

use crate::compat::chunks;
use crate::engine::answer::Exit;
use crate::engine::bucket::Buckets;
use crate::engine::fields::Reader;
use crate::engine::filter::FilterBit;
use crate::engine::index::Index;
use crate::hash::hasher::{KeyDigester, KeyLengths};
use crate::hash::primary::Primary;
use crate::hash::short::Pair;

/// The top level of a table. It maps a digest to a bucket or, if the table has no buckets, straight
/// to a slot.
#[derive(Clone, Copy, Debug)]
pub struct Top {
    /// The primary hash function. In a dense table it is the identity.
    pub primary: Primary,
    /// In a dense table, the digest that belongs in slot zero. In other tables it is zero.
    pub first: u64,
    /// How many low bits of the hash are dropped to give a bucket or a slot.
    pub shift: u32,
    /// The number of slots.
    pub slots: u32,
}

/// Maps a digest to the only entry that can hold a key with that digest.
#[derive(Clone, Copy)]
pub struct Keyed<'a> {
    /// The digest function.
    pub digester: KeyDigester,
    /// The primary level.
    pub top: Top,
    /// The secondary level, or `None` if the table has only one level.
    pub buckets: Option<Buckets<'a>>,
    /// One filter for each bucket or, without buckets, for each slot. It is empty if the table has
    /// no filters.
    pub filters: &'a [[u8; 4]],
    /// The lengths of the strings in the keys. Format 2 does not store them, so there they are
    /// zero.
    pub lengths: KeyLengths,
    /// Maps slots to entries. A vacant slot maps to entry zero, whose key then fails to match.
    pub index: Index<'a>,
}

impl<'a> Keyed<'a> {
    /// Reads a table's data.
    pub const fn read(data: &'a [u8]) -> Self {
        let reader = &mut Reader(data);
        let digester = KeyDigester::new(reader.u64());
        let primary = Primary { odd: reader.u64(), wide: reader.u64() };
        let top = Top { primary, first: reader.u64(), shift: reader.u32(), slots: reader.u32() };
        let buckets = Buckets::read(reader);
        // The data of format 2 ends here, so the rest reads as empty.
        let filters = chunks(reader.section());
        let lengths = KeyLengths { bits: reader.u64(), longest: reader.u32() };
        Self { digester, top, buckets, filters, lengths, index: Index::IDENTITY }
    }

    /// Whether the filters let a key with this hash through.
    #[inline(always)]
    pub const fn passes_filter(&self, hash: u64) -> bool {
        let bit = FilterBit::of(hash, self.top.shift);
        bit.bucket >= self.filters.len() || bit.is_in(u32::from_le_bytes(self.filters[bit.bucket]))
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
        // Absent keys often lie outside a dense range. They are sent to slot zero, which takes no
        // branch, and then fail the comparison there.
        let slot = hash.wrapping_sub(self.top.first).wrapping_shr(self.top.shift);
        if slot < self.top.slots as u64 { slot as usize } else { 0 }
    }

    /// The only entry that can hold a key with this `digest`. The number may be out of range.
    /// Returns `None` if a filter rejects the digest.
    #[inline(always)]
    pub const fn entry(&self, digest: Pair, exit: Exit) -> Option<usize> {
        let hash = self.top.primary.hash(digest);
        if exit.is_early() && !self.passes_filter(hash) {
            return None;
        }
        Some(self.index.get(self.slot(hash)))
    }
}
