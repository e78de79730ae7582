//! Describes a solved table.

use crate::table::Table;
use phf_engine::lookup::index::Index;
use phf_engine::solve::layout::Layout;

/// Statistics about a generated table. A dense table has no buckets, so its figures about buckets
/// are zero or empty.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Stats {
    /// The number of keys.
    pub keys: usize,
    /// How the table maps keys to slots.
    pub layout: Layout,
    /// The part of a key that a lookup examines to find its slot:
    ///
    /// - `ends`: its length, and its first, middle and last byte;
    /// - `words`: a fast digest of its 8-byte words, which was checked on the table's keys;
    /// - `whole`: a digest of the whole key that has a proven bound on collisions.
    pub sample: &'static str,
    /// The number of slots. The secondary tables overlap, and share these slots.
    pub slots: usize,
    /// The number of buckets.
    pub buckets: usize,
    /// A histogram of bucket sizes: `bucket_sizes[k]` is the number of buckets that have `k` keys.
    pub bucket_sizes: Vec<usize>,
    /// The sum of the squares of the buckets' sizes.
    pub square_sum: u64,
    /// The largest `square_sum` that the generator would have accepted for this table.
    pub square_sum_bound: u64,
    /// The total number of slots that the secondary tables would take if they did not overlap.
    pub secondary_slots: u64,
    /// How many digest functions were tried.
    pub digest_draws: u32,
    /// How many primary (first-level) hash functions were tried.
    pub primary_draws: u32,
    /// How many secondary hash functions were tried, in total over all buckets that have keys.
    pub secondary_draws: u64,
    /// The size in bytes of the hash functions, the buckets, the indexes and any packed keys. It
    /// does not include the values, or the keys that are stored in the entries of a `Map` or `Set`.
    pub bytes: usize,
}

impl Stats {
    /// The table's [`bytes`](Self::bytes) divided by the number of keys, or zero for an empty
    /// table.
    pub fn bytes_per_key(&self) -> f64 {
        if self.keys == 0 { 0.0 } else { self.bytes as f64 / self.keys as f64 }
    }
}

impl Table {
    /// Statistics about this table.
    #[inline]
    pub fn stats(&self) -> Stats {
        let (solution, keys) = (&self.solution, self.order.len());
        let stats = &solution.stats;
        let sizes =
            stats.bucket_sizes.iter().rposition(|&count| count > 0).map_or(0, |last| last + 1);
        let bucket_sizes =
            Vec::from_iter(stats.bucket_sizes[..sizes].iter().map(|&count| count as usize));
        let is_symbols = self.is_ordered && self.packed_case.is_some();
        let slot_index = if is_symbols { Index::len(keys, self.slot_count()) } else { 0 };
        Stats {
            keys,
            layout: solution.layout,
            sample: solution.sample,
            slots: self.slot_count(),
            buckets: bucket_sizes.iter().sum(),
            square_sum: bucket_sizes
                .iter()
                .zip(0..)
                .map(|(&count, size)| count as u64 * size * size)
                .sum(),
            bucket_sizes,
            square_sum_bound: stats.square_sum_bound,
            secondary_slots: stats.secondary_slots,
            digest_draws: solution.digest_draws,
            primary_draws: stats.primary_draws,
            secondary_draws: stats.secondary_draws,
            bytes: solution.parts.iter().map(Vec::len).sum::<usize>()
                + self.index.len()
                + slot_index,
        }
    }
}
