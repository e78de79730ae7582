//! The lookup for `Map`, `Set` and their ordered forms, which store each key in its entry.

use crate::compat::{chunks, select};
use crate::hash::hasher::{KeyDigester, KeyLengths};
use crate::hash::primary::Primary;
use crate::hash::short::Pair;
use crate::lookup::answer::Exit;
use crate::lookup::bucket::Buckets;
use crate::lookup::fields::Reader;
use crate::lookup::filter::FilterBit;
use crate::lookup::index::Index;

/// The top level of a table. It maps a digest to a bucket or, if the table has no buckets, straight
/// to a slot.
#[derive(Clone, Copy, Debug)]
pub struct Top {
    /// The primary hash function. In a table with the dense layout, it returns the digest's low
    /// word unchanged.
    pub primary: Primary,
    /// In the dense layout, where a key's slot is `digest - first`, this is the digest for slot
    /// zero. In other layouts it is zero.
    pub first: u64,
    /// The hash is shifted right by this many bits to give the number of a bucket or, if the table
    /// has no buckets, of a slot.
    pub shift: u32,
    /// The number of slots.
    pub slots: u32,
}

/// Maps a digest to the only entry that can hold a key with that digest.
#[derive(Clone, Copy)]
pub struct Keyed<'a> {
    /// The digest function.
    pub digester: KeyDigester,
    /// The first level of hashing, which maps a digest to a bucket or directly to a slot.
    pub top: Top,
    /// The secondary level, or `None` if the table has only one level.
    pub buckets: Option<Buckets<'a>>,
    /// The 32-bit filters that reject most absent keys. There is one for each bucket or, if the
    /// table has no buckets, one for each slot. The slice is empty if the table has no filters.
    pub filters: &'a [[u8; 4]],
    /// A summary of the lengths of the strings in the keys. It is all zero in a format-2 table,
    /// because that format does not store it.
    pub lengths: KeyLengths,
    /// Maps slots to entries. A vacant slot maps to no entry, or to entry zero. Entry zero is safe,
    /// because a query that reaches a vacant slot never equals that entry's key.
    pub index: Index<'a>,
}

impl<'a> Keyed<'a> {
    /// Reads a table's data.
    pub const fn read(data: &'a [u8]) -> Self {
        let reader = &mut Reader(data);
        let seed = reader.u64();
        let primary = Primary { odd: reader.u64(), upper: reader.u64() };
        let top = Top { primary, first: reader.u64(), shift: reader.u32(), slots: reader.u32() };
        let buckets = Buckets::read(reader);
        // Format-2 data ends here, so its keys may have any length. For such data the reader
        // returns no filters and zero lengths. Only format 3 has its filters in this section.
        let (has_lengths, filters) = (!reader.0.is_empty(), chunks(reader.section()));
        let lengths = KeyLengths { bits: reader.u64(), longest: reader.u32() };
        let digester = KeyDigester::new(seed, if has_lengths { lengths.longest } else { u32::MAX });
        Self { digester, top, buckets, filters, lengths, index: Index::IDENTITY }
    }

    /// Adds the table's `filters`. They only save time, so they are left out of a program that is
    /// optimised for size.
    pub const fn filtered(self, filters: &'a [u8]) -> Self {
        Self { filters: chunks(if crate::IS_SMALL { &[] } else { filters }), ..self }
    }

    /// Returns `false` if the filter shows that no key has this hash. Returns `true` if a key may
    /// have it, or if the table has no filters.
    #[inline(always)]
    pub const fn passes_filter(&self, hash: u64) -> bool {
        let bit = FilterBit::of(hash, self.top.shift);
        bit.bucket >= self.filters.len() || bit.is_in(u32::from_le_bytes(self.filters[bit.bucket]))
    }

    /// Returns the number of the bucket for `hash`. The table must have buckets.
    #[inline(always)]
    pub const fn bucket(&self, hash: u64) -> usize {
        hash.wrapping_shr(self.top.shift) as usize
    }

    /// Returns the number of the slot for the primary `hash`. The number may be out of range.
    #[inline(always)]
    pub const fn slot(&self, hash: u64) -> usize {
        match &self.buckets {
            Some(buckets) => buckets.slot(buckets.get(self.bucket(hash)), hash),
            None => hash.wrapping_sub(self.top.first).wrapping_shr(self.top.shift) as usize,
        }
    }

    /// Returns the number of the only slot that can hold a key with this `digest`. The number may
    /// be out of range. Returns `None` if `exit` is `Early` and a filter shows that the key is
    /// absent.
    #[inline(always)]
    pub const fn slot_of(&self, digest: Pair, exit: Exit) -> Option<usize> {
        let hash = self.top.primary.hash(digest);
        if exit.is_early() && !crate::IS_SMALL && !self.passes_filter(hash) {
            return None;
        }
        Some(self.slot(hash))
    }

    /// Returns the number of the entry in `slot`. The number may be out of range.
    #[inline(always)]
    pub fn entry_in(&self, slot: usize) -> usize {
        // In the dense layout, an absent key often gives a slot that is out of range. The slot just
        // after the last one is used instead, because that needs no branch. It has no entry.
        let (end, may_branch) =
            (self.top.slots as usize, self.buckets.is_some() || crate::IS_SMALL);
        self.index.get(if may_branch { slot } else { select(slot < end, slot, end) })
    }
}
