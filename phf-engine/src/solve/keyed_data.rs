//! Encodes a solved keyed table, such as a `Map` or a `Set`, as bytes.

use crate::compat::{chunks_mut, flattened};
use crate::hash::hasher::KeyLengths;
use crate::hash::short::Pair;
use crate::lookup::fields::Writer;
use crate::lookup::filter::FilterBit;
use crate::lookup::keyed::Top;
use crate::solve::search::MULTIPLIERS;

/// The parts of a solved keyed table. [`KeyedData::write`] encodes them as bytes, and
/// [`Keyed::read`](crate::lookup::keyed::Keyed::read) decodes those bytes.
pub struct KeyedData<'a> {
    /// The seed of the digest function.
    pub seed: u64,
    /// The table's top level, which maps a digest to a bucket or straight to a slot.
    pub top: Top,
    /// The encoded buckets, which hold the secondary hash functions. A table of one level has none.
    pub buckets: &'a [[u8; 4]],
    /// The keys' digests.
    pub digests: &'a [Pair],
    /// A summary of the lengths of the strings that the keys contain.
    pub lengths: KeyLengths,
}

impl KeyedData<'_> {
    /// Writes one `part` of the table's data to `writer`. Part 0 is the main data, and part 1 is
    /// the filters.
    pub const fn write(&self, part: usize, writer: &mut Writer<'_>) {
        if part == 1 {
            return self.write_filters(writer);
        }
        let Self { seed, top, buckets, lengths, .. } = *self;
        writer.u64(seed);
        writer.u64(top.primary.odd);
        writer.u64(top.primary.upper);
        writer.u64(top.first);
        writer.u32(top.shift);
        writer.u32(top.slots);
        writer.section(flattened(buckets));
        writer.section(if buckets.is_empty() { &[] } else { flattened(MULTIPLIERS) });
        // Format 3 has its filters in this section.
        writer.section(&[]);
        writer.u64(lengths.bits);
        writer.u32(lengths.longest);
    }

    /// Writes one filter for each bucket. A table that is hashed but has no buckets gets a filter
    /// for each slot if its keys contain strings. Otherwise it gets no filters, because comparing
    /// an integer is as fast as testing a filter.
    const fn write_filters(&self, writer: &mut Writer<'_>) {
        let count = match self.buckets.len() {
            0 if self.lengths.bits != 0 && self.top.shift != 0 => self.top.slots as usize,
            buckets => buckets,
        };
        let Some(filters @ [_, ..]) = writer.reserve(4 * count) else { return };
        let (filters, mut digests) = (chunks_mut(filters), self.digests);
        while let [digest, later @ ..] = digests {
            let bit = FilterBit::of(self.top.primary.hash(*digest), self.top.shift);
            bit.add_to(&mut filters[bit.bucket]);
            digests = later;
        }
    }
}
