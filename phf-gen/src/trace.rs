//! Follows one lookup through a solved table.

use crate::key::Key;
use crate::table::Table;
use phf_engine::hash::case::{Case, CaseSensitive, IgnoreAsciiCase};
use phf_engine::hash::row::ROW_LONGEST;
use phf_engine::lookup::answer::Exit;
use phf_engine::lookup::bucket::WideBucket;
use phf_engine::lookup::filter::FilterBit;
use phf_engine::lookup::strings::Strings;
use phf_engine::lookup::strings::samples::Samples;
use phf_engine::solve::search::MULTIPLIERS;
use phf_keys::traits::digest;

/// The steps of one lookup.
#[derive(Default)]
pub struct Trace {
    /// The comparison of the query's sample, which is the first step if the table has samples.
    pub sample: Option<SampleTrace>,
    /// The hash that the primary function gives the query. It is `None` if the lookup rejected the
    /// query before hashing it, because of its length or its sample.
    pub hash: Option<u64>,
    /// Whether a filter rejects the query, which ends the lookup before it reaches a slot.
    pub is_filtered: bool,
    /// The steps within the bucket, if the table has two levels.
    pub bucket: Option<BucketTrace>,
    /// The slot that the lookup reaches, or `None` if it reaches none of the table's slots.
    pub slot: Option<usize>,
    /// The key that is stored in `slot`, if there is one.
    pub stored: Option<Key>,
    /// Whether the lookup found the query.
    pub is_hit: bool,
}

/// The step of a lookup that compares the query's sample (its length and three of its bytes) with a
/// stored sample.
#[derive(Clone, Copy)]
pub struct SampleTrace {
    /// The position in the table of samples, called a cell, that the query's sample hashes to.
    pub cell: usize,
    /// The result of comparing the query's sample with the sample that is stored in `cell`.
    pub outcome: SampleOutcome,
    /// Whether the lookup ends without hashing the query.
    pub decides: bool,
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
    /// Traces the lookup of `query`. `key(i)` must give the key at position `i` of the input.
    pub fn trace(&self, query: &Key, key: &dyn Fn(usize) -> Option<Key>) -> Trace {
        let mut trace = self.steps(query);
        trace.slot = trace.slot.filter(|&slot| slot < self.slot_count() && !trace.is_filtered);
        let slots = &self.solution.slots;
        trace.stored = slots.iter().position(|&it| Some(it as usize) == trace.slot).and_then(key);
        let canonical = |key: &Key| key.canonical(self.packed_case == Some(true));
        trace.is_hit = trace.stored.as_ref().map(canonical) == Some(canonical(query));
        if let Some(bucket) = &mut trace.bucket {
            let buckets = (0..slots.len()).filter_map(|other| self.steps(&key(other)?).bucket);
            bucket.keys = buckets.filter(|other| other.number == bucket.number).count();
        }
        trace
    }

    /// Traces the lookup of `query`, but leaves out what depends on the table's other keys.
    fn steps(&self, query: &Key) -> Trace {
        let strings = || Strings::read(self.packed_parts());
        match (self.packed_case, query.as_bytes()) {
            (Some(true), Some(bytes)) => packed_steps::<IgnoreAsciiCase>(&strings(), bytes),
            (Some(false), Some(bytes)) => packed_steps::<CaseSensitive>(&strings(), bytes),
            _ => {
                let keyed = self.keyed_engine();
                let hash = keyed.top.primary.hash(digest(&keyed.digester, query));
                let number = keyed.bucket(hash);
                let wide = keyed
                    .buckets
                    .map(|all| WideBucket::encode(all.get(number), MULTIPLIERS, [0; 4]));
                Trace {
                    hash: Some(hash),
                    is_filtered: !keyed.passes_filter(hash),
                    bucket: wide.map(|bucket| bucket_steps(&bucket, number, hash)),
                    slot: Some(keyed.slot(hash)),
                    ..Trace::default()
                }
            }
        }
    }
}

fn packed_steps<C: Case>(strings: &Strings<'_>, query: &[u8]) -> Trace {
    let hashed = hashing_steps::<C>(strings, query);
    let Some(samples) = strings.samples else { return hashed };
    let (cell, slot) = samples.slot_for(Samples::of::<C>(query));
    let decides = match slot {
        Some(slot) if slot == Samples::UNDECIDED || query.len() > ROW_LONGEST => {
            !samples.has_undecided_cells
        }
        _ => true,
    };
    let (outcome, trace) = match slot {
        Some(Samples::UNDECIDED) => (SampleOutcome::Undecided, hashed),
        Some(slot) if query.len() <= ROW_LONGEST => (
            SampleOutcome::NamesSlot,
            Trace { slot: Some(slot.into()), is_filtered: false, ..hashed },
        ),
        // A sample has only the low byte of the length, so a long query can match a vacant cell or
        // the cell of a short key.
        _ => (SampleOutcome::Differs, if decides { Trace::default() } else { hashed }),
    };
    Trace { sample: Some(SampleTrace { cell, outcome, decides }), ..trace }
}

fn hashing_steps<C: Case>(strings: &Strings<'_>, query: &[u8]) -> Trace {
    if !strings.is_within_lengths(query.len()) {
        return Trace::default();
    }
    let hash = strings.hash::<C>(query);
    let slot = strings.slot(hash, Exit::Early);
    let number = FilterBit::of(hash, strings.shift).bucket;
    let bucket = strings.buckets.get(number).map(|bucket| bucket_steps(bucket, number, hash));
    Trace { hash: Some(hash), is_filtered: slot.is_none(), bucket, slot, ..Trace::default() }
}

fn bucket_steps(encoded: &[u8; WideBucket::BYTES], number: usize, hash: u64) -> BucketTrace {
    let bucket = WideBucket::decode(encoded);
    let is_chosen = |multiplier: &[u8; 8]| *multiplier == bucket.multiplier.to_le_bytes();
    BucketTrace {
        number,
        keys: 0,
        draw: MULTIPLIERS.iter().position(is_chosen).unwrap_or(0) + 1,
        slots: bucket.slots(),
        offset: bucket.offset(),
        slot: bucket.slot(hash) - bucket.offset(),
    }
}
