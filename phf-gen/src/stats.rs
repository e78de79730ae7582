//! Describes a solved table, and single lookups in it.

use crate::key::Key;
use crate::solve::Keys;
use crate::table::{HashedKeys, Packed, Strings, Table};
use phf_core::__private::{Bucket, ONE_BUCKET_MAX_KEYS, Sample, Shape, square_sum_bound};
use phf_core::IgnoreAsciiCase;
use std::fmt;
use std::marker::PhantomData;

/// The layout that the generator chose.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Layout {
    /// Keys that lie close together index the slots directly.
    Dense,
    /// A small set has one sparse table and no primary level.
    OneBucket,
    /// FKS proper: a primary function, and a secondary table for each bucket.
    TwoLevel,
}

impl fmt::Display for Layout {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            Self::Dense => "dense",
            Self::OneBucket => "one-bucket",
            Self::TwoLevel => "two-level",
        })
    }
}

/// What the generator made of some keys. A dense table has no buckets, so there the figures about
/// them are zero or empty.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Stats {
    /// The number of keys.
    pub keys: usize,
    /// The layout.
    pub layout: Layout,
    /// How much of a key is hashed: `bytes`, `words`, `short`, `tail`, `span` or `whole`.
    pub sample: &'static str,
    /// The number of slots, after the secondary tables were laid over one another.
    pub slots: usize,
    /// The number of buckets.
    pub buckets: usize,
    /// `bucket_sizes[k]` buckets have `k` keys.
    pub bucket_sizes: Vec<usize>,
    /// The sum of the squares of the buckets' sizes.
    pub square_sum: u64,
    /// The most that `square_sum` was allowed to be.
    pub square_sum_bound: u64,
    /// The slots of all secondary tables, were they laid side by side.
    pub secondary_slots: u64,
    /// How many digest functions were tried.
    pub digest_draws: u32,
    /// How many functions were drawn for the top level.
    pub primary_draws: u32,
    /// How many functions were drawn for all the buckets that have keys.
    pub secondary_draws: u64,
    /// The size of the buckets, the index and any packed keys. Values are not counted, nor are
    /// keys that stand in the entries.
    pub bytes: usize,
}

impl Stats {
    /// [`bytes`](Self::bytes) for each key; zero for an empty table.
    pub fn bytes_per_key(&self) -> f64 {
        if self.keys == 0 { 0.0 } else { self.bytes as f64 / self.keys as f64 }
    }
}

/// The steps of one lookup.
pub struct Trace {
    /// The probe's digest.
    pub digest: u64,
    /// The two levels, if the table has them.
    pub bucket: Option<BucketTrace>,
    /// The slot that the lookup comes to, if it is in the table.
    pub slot: Option<usize>,
    /// The number of the key in that slot.
    pub key: Option<usize>,
}

/// A lookup's way through a bucket.
pub struct BucketTrace {
    /// The bucket's number.
    pub number: usize,
    /// How many keys it has.
    pub keys: usize,
    /// Whether its filter lets the probe pass.
    pub passes_filter: bool,
    /// Which draw its function is, counted from 1.
    pub draw: usize,
    /// The size of its secondary table.
    pub slots: u64,
    /// Where that table starts.
    pub offset: u32,
    /// The probe's slot within that table.
    pub slot: usize,
}

impl Table {
    /// What the generator made of the keys.
    pub fn stats(&self) -> Stats {
        let solution = &self.solution;
        let packed_bytes = |packed: &Packed| size_of_val(&packed.rows[..]) + packed.spill.len();
        let mut stats = Stats {
            keys: self.order.len(),
            layout: match solution.placement.shape {
                Shape::Dense => Layout::Dense,
                Shape::OneBucket => Layout::OneBucket,
                Shape::TwoLevel => Layout::TwoLevel,
            },
            sample: match solution.sample {
                Sample::Bytes => "bytes",
                Sample::Words => "words",
                Sample::Short => "short",
                Sample::Tail => "tail",
                Sample::Span(_) => "span",
                Sample::Whole => "whole",
            },
            slots: self.slot_count(),
            buckets: self.buckets().len(),
            bucket_sizes: Vec::new(),
            square_sum: 0,
            square_sum_bound: 0,
            secondary_slots: 0,
            digest_draws: solution.digest_draws,
            primary_draws: solution.layout_draws,
            secondary_draws: 0,
            bytes: solution.buckets.len()
                + self.index.len()
                + self.packed.as_ref().map_or(0, packed_bytes),
        };
        for (encoded, size) in self.buckets().iter().zip(self.keys_per_bucket()) {
            stats.bucket_sizes.resize(stats.bucket_sizes.len().max(size + 1), 0);
            stats.bucket_sizes[size] += 1;
            stats.square_sum += (size * size) as u64;
            stats.square_sum_bound = square_sum_bound(stats.keys);
            if size > 0 {
                let bucket = Bucket::decode(encoded);
                stats.secondary_slots += bucket.secondary().slots;
                stats.secondary_draws += bucket.draw() as u64 + 1;
            }
        }
        if stats.layout == Layout::OneBucket {
            let keys = stats.keys;
            stats.buckets = 1;
            stats.bucket_sizes = (0..=keys).map(|size| usize::from(size == keys)).collect();
            stats.square_sum = (keys * keys) as u64;
            stats.square_sum_bound = (ONE_BUCKET_MAX_KEYS * keys) as u64;
            stats.secondary_slots = stats.slots as u64;
        }
        stats
    }

    /// Follows the lookup of `probe`.
    pub fn trace(&self, probe: &Key) -> Trace {
        let digester = self.solution.digester();
        let digest = match (&self.packed, probe.as_bytes()) {
            (Some(packed), Some(bytes)) if packed.ignore_ascii_case => {
                Strings::<IgnoreAsciiCase>(&[bytes], PhantomData).digest(0, &digester)
            }
            _ => HashedKeys(std::slice::from_ref(probe)).digest(0, &digester),
        };
        let hash = self.primary_hash(digest);
        let number = Bucket::number(hash, self.buckets().len());
        let reached = self.lookup().probe(digest);
        let bucket = self.buckets().get(number).map(Bucket::decode).map(|bucket| {
            let secondary = bucket.secondary();
            BucketTrace {
                number,
                keys: self.keys_per_bucket()[number],
                passes_filter: reached.is_plausible(),
                draw: bucket.draw() + 1,
                slots: secondary.slots,
                offset: bucket.offset,
                slot: secondary.slot(hash),
            }
        });
        let slot = Some(reached.slot).filter(|&slot| slot < self.slot_count());
        let key = self.solution.slots.iter().position(|&taken| Some(taken as usize) == slot);
        Trace { digest, bucket, slot, key }
    }

    fn buckets(&self) -> &[[u8; Bucket::BYTES]] {
        self.solution.buckets.as_chunks().0
    }

    fn primary_hash(&self, digest: u64) -> u64 {
        digest.wrapping_mul(self.solution.placement.parameter)
    }

    fn keys_per_bucket(&self) -> Vec<usize> {
        let mut sizes = vec![0; self.buckets().len()];
        for &digest in &self.solution.digests {
            let number = Bucket::number(self.primary_hash(digest), sizes.len());
            if let Some(size) = sizes.get_mut(number) {
                *size += 1;
            }
        }
        sizes
    }
}
