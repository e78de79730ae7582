//! Follows one lookup through a solved table.

use crate::key::Key;
use crate::table::Table;
use phf_core::__private::{
    Bucket, Buckets, FilterBit, Group, Pair, Rows, Samples, Strings, WideBucket, digest,
};
use phf_core::{Case, CaseSensitive, IgnoreAsciiCase};

/// The steps of one lookup.
#[derive(Default)]
pub struct Trace {
    /// The comparison of the query's sample, which is the first step if the table has samples.
    pub sample: Option<SampleTrace>,
    /// The hash that the primary function gives the query. It is zero if the lookup rejected the
    /// query before hashing it, because of its length or its sample.
    pub hash: u64,
    /// The group of keys that have the same length as the query, if the table groups its keys by
    /// length.
    pub group: Option<Group>,
    /// The steps within the bucket, if the table has two levels.
    pub bucket: Option<BucketTrace>,
    /// The slot that the lookup reaches, or `None` if it reaches none of the table's slots.
    pub slot: Option<usize>,
    /// The input position of the key that is stored in `slot`, if there is one.
    pub key: Option<usize>,
}

/// The step of a lookup that compares the query's sample (its length and three of its bytes) with a
/// stored sample.
#[derive(Clone, Copy)]
pub struct SampleTrace {
    /// The position in the table of samples, called a cell, that the query's sample hashes to.
    pub cell: usize,
    /// The result of comparing the query's sample with the sample that is stored in `cell`.
    pub outcome: SampleOutcome,
}

/// The result of comparing a query's sample with the stored sample that it hashes to.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum SampleOutcome {
    /// No key has the query's sample.
    Differs,
    /// Exactly one key has the query's sample, and that key's slot is stored with the sample.
    NamesSlot,
    /// The sample does not identify a slot, so the lookup continues by hashing the query.
    Undecided,
}

/// The steps of a lookup within a bucket.
pub struct BucketTrace {
    /// The bucket's number.
    pub number: usize,
    /// The number of keys in the bucket.
    pub keys: usize,
    /// Whether the bucket's filter lets the query pass. It is true if there is no filter.
    pub passes_filter: bool,
    /// Which multiplier the bucket's secondary function uses. The generator tries the multipliers
    /// in a fixed order, and 1 means the first.
    pub draw: usize,
    /// The number of slots in the bucket's secondary table.
    pub slots: usize,
    /// The slot of the whole table at which the secondary table starts.
    pub offset: usize,
    /// The query's slot within the secondary table.
    pub slot: usize,
}

impl Table {
    /// Traces the lookup of `query`. `keys` must yield all keys of this table. They are used to
    /// count the keys in the query's bucket.
    pub fn trace(&self, query: &Key, keys: &mut dyn Iterator<Item = Key>) -> Trace {
        let mut trace = self.steps(query);
        trace.slot = trace.slot.filter(|&slot| slot < self.slot_count());
        trace.key = self.solution.slots.iter().position(|&slot| Some(slot as usize) == trace.slot);
        if let Some(bucket) = &mut trace.bucket {
            let is_member = |other: &Trace| {
                other.group.is_some() == trace.group.is_some()
                    && other.bucket.as_ref().is_some_and(|other| other.number == bucket.number)
            };
            bucket.keys = keys.map(|key| self.steps(&key)).filter(is_member).count();
        }
        trace
    }

    /// Traces the lookup of `query`, but does not fill in `Trace::key` or `BucketTrace::keys`,
    /// which depend on the table's other keys.
    fn steps(&self, query: &Key) -> Trace {
        let strings = || Strings::read(&self.solution.data);
        match (self.packed_case, query.as_bytes()) {
            (Some(true), Some(bytes)) => packed_steps::<IgnoreAsciiCase>(&strings(), bytes),
            (Some(false), Some(bytes)) => packed_steps::<CaseSensitive>(&strings(), bytes),
            _ => {
                let keyed = self.keyed_engine();
                let hash = keyed.top.primary.hash(digest(&keyed.digester, query));
                let bucket = keyed.buckets.map(|buckets| BucketTrace {
                    passes_filter: keyed.passes_filter(hash),
                    ..narrow_bucket(&buckets, keyed.bucket(hash), hash, 0)
                });
                Trace { hash, bucket, slot: Some(keyed.slot(hash)), ..Trace::default() }
            }
        }
    }
}

fn packed_steps<C: Case>(strings: &Strings<'_>, query: &[u8]) -> Trace {
    let Some(samples) = &strings.samples else { return hashing_steps::<C>(strings, query) };
    let (cell, slot) = samples.slot_for(Samples::of::<C>(query));
    let (outcome, trace) = match slot {
        None => (SampleOutcome::Differs, Trace::default()),
        Some(Samples::UNDECIDED) => (SampleOutcome::Undecided, hashing_steps::<C>(strings, query)),
        Some(slot) => {
            let trace = hashing_steps::<C>(strings, query);
            (SampleOutcome::NamesSlot, Trace { slot: Some(slot.into()), ..trace })
        }
    };
    Trace { sample: Some(SampleTrace { cell, outcome }), ..trace }
}

fn hashing_steps<C: Case>(strings: &Strings<'_>, query: &[u8]) -> Trace {
    let (hash, group, bucket) = if let Some(rows) = strings.rows_for(query) {
        let hash =
            rows.primary.hash(rows.digest.of::<C>(Rows::words(Pair::read(query), query.len())));
        if rows.buckets.is_empty() {
            return Trace { hash, slot: Some(rows.top(hash)), ..Trace::default() };
        }
        (hash, None, wide_bucket(rows, hash))
    } else {
        let found = strings.groups.and_then(|groups| Some((groups, groups.hash::<C>(query)?)));
        let Some((groups, (group, hash))) = found else { return Trace::default() };
        let mut bucket =
            narrow_bucket(&groups.buckets, group.bucket(hash), hash, groups.filter_mask);
        bucket.offset += group.first_slot as usize;
        (hash, Some(group), bucket)
    };
    let slot = Some(bucket.offset + bucket.slot);
    Trace { hash, group, bucket: Some(bucket), slot, ..Trace::default() }
}

fn narrow_bucket(buckets: &Buckets<'_>, number: usize, hash: u64, filter_mask: u32) -> BucketTrace {
    let bucket = Bucket(buckets.get(number).0 & !filter_mask);
    BucketTrace {
        number,
        keys: 0,
        passes_filter: buckets.get(number).0 & filter_mask & Bucket::filter_bits(hash) == 0,
        draw: bucket.draw() + 1,
        slots: bucket.slots(),
        offset: bucket.offset(),
        slot: bucket.place(hash, buckets.multipliers),
    }
}

fn wide_bucket(rows: &Rows<'_>, hash: u64) -> BucketTrace {
    let bit = FilterBit::of(hash, rows.shift);
    let bucket = WideBucket::decode(&rows.buckets[bit.bucket]);
    BucketTrace {
        number: bit.bucket,
        keys: 0,
        passes_filter: bit.is_in(bucket.filter),
        draw: usize::from(bucket.draw) + 1,
        slots: 1 << (bucket.shift.wrapping_neg() % 64),
        offset: bucket.offset.into(),
        slot: bucket.slot(hash) - usize::from(bucket.offset),
    }
}
