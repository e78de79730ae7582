//! Writes the data of a solved table whose entries hold their keys.

use crate::compat::chunks_mut;
use crate::engine::bucket::Buckets;
use crate::engine::fields::Writer;
use crate::engine::filter::FilterBit;
use crate::engine::keyed::Top;
use crate::hash::hasher::KeyLengths;
use crate::hash::short::Pair;

/// The parts of a solved keyed table, ready to be written as the data that
/// [`Keyed::read`](crate::engine::keyed::Keyed::read) reads.
pub struct KeyedData<'a> {
    /// The seed of the digest function.
    pub seed: u64,
    /// The primary level.
    pub top: Top,
    /// The secondary level, which is empty in a table of one level.
    pub buckets: Buckets<'a>,
    /// The keys' digests.
    pub digests: &'a [Pair],
    /// The lengths of the strings in the keys.
    pub lengths: KeyLengths,
}

impl KeyedData<'_> {
    /// Writes the data.
    pub const fn write(&self, writer: &mut Writer<'_>) {
        let Self { seed, top, buckets, mut digests, lengths } = *self;
        writer.u64(seed);
        writer.u64(top.primary.odd);
        writer.u64(top.primary.wide);
        writer.u64(top.first);
        writer.u32(top.shift);
        writer.u32(top.slots);
        buckets.write(writer);
        if let Some(filters) = writer.reserve_section(4 * self.filter_count()) {
            let filters = chunks_mut(filters);
            while let ([digest, later @ ..], [_, ..]) = (digests, &*filters) {
                let bit = FilterBit::of(top.primary.hash(*digest), top.shift);
                bit.add_to(&mut filters[bit.bucket]);
                digests = later;
            }
        }
        writer.u64(lengths.bits);
        writer.u32(lengths.longest);
    }

    /// The number of filters. Each bucket has one. A hashed table without buckets has one for each
    /// slot, but only if its keys contain strings: comparing an integer is as fast as a filter.
    const fn filter_count(&self) -> usize {
        match self.buckets.all.len() {
            0 if self.lengths.bits != 0 && self.top.shift != 0 => self.top.slots as usize,
            buckets => buckets,
        }
    }
}
