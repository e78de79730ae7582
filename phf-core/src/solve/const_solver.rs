//! Drives the solver in const evaluation, for keys whose values a macro cannot see.

use super::search::{Placement, Search, Workspace};
use super::twins::TwinFinder;
use crate::engine::lookup::Lookup;
use crate::engine::packed::{Row, copy};
use crate::hash::digest::{Digester, Sample};
use crate::hash::hasher::KeyHasher;
use crate::hash::random::SplitMix64;

/// The samples to try for a small table. Two different keys share a digest under one draw of
/// `Whole` with probability about 2⁻³², so twins that outlast two draws are one key.
const SAMPLES: &[Sample] =
    &[Sample::Bytes, Sample::Words, Sample::Short, Sample::Whole, Sample::Whole];
/// The compiler allows a constant two million steps, and a sample that fails late costs as much as
/// one that works. So tables of more than [`FEW_KEYS`] keys skip the samples in between.
const SAMPLES_FOR_MANY_KEYS: &[Sample] = &[Sample::Bytes, Sample::Whole, Sample::Whole];
const FEW_KEYS: usize = 256;

/// Finds digests for `KEYS` keys. The caller hashes the keys, since only it knows their type:
///
/// ```text
/// while let Some((key, mut hasher)) = solver.next_key() {
///     feed(&keys[key], &mut hasher);
///     solver.accept(hasher.digest());
/// }
/// ```
pub struct ConstSolver<const KEYS: usize, const SCRATCH: usize> {
    random: SplitMix64,
    /// The sample in use, and those left to try.
    samples: &'static [Sample],
    digester: Digester,
    finder: TwinFinder,
    digests: [u64; KEYS],
    scratch: [u32; SCRATCH],
    /// How many keys have distinct digests in this round.
    done: usize,
    /// The keys that ended the last round.
    twins: Option<(usize, usize)>,
}

/// A table solved in const evaluation.
pub struct ConstSolution<const KEYS: usize, const BUCKETS: usize> {
    digester: Digester,
    /// The layout.
    pub placement: Placement,
    /// Each key's slot.
    pub slots: [u32; KEYS],
    buckets: [u8; BUCKETS],
}

impl<const KEYS: usize, const SCRATCH: usize> ConstSolver<KEYS, SCRATCH> {
    /// `SCRATCH` is [`Workspace::scratch_len`].
    pub const fn start() -> Self {
        let mut scratch = [0; SCRATCH];
        let mut random = SplitMix64(1);
        let samples = if KEYS <= FEW_KEYS { SAMPLES } else { SAMPLES_FOR_MANY_KEYS };
        let digester = Digester::new(samples[0], random.draw());
        let finder = TwinFinder::new(KEYS, random.draw(), &mut scratch);
        Self {
            random,
            samples,
            digester,
            finder,
            digests: [0; KEYS],
            scratch,
            done: 0,
            twins: None,
        }
    }

    /// The key to hash next, and the hasher for it.
    pub const fn next_key(&self) -> Option<(usize, KeyHasher<'_>)> {
        if self.done == KEYS || self.samples.is_empty() {
            return None;
        }
        Some((self.done, KeyHasher::new(&self.digester)))
    }

    /// Takes the digest of the key that [`ConstSolver::next_key`] asked for.
    pub const fn accept(&mut self, digest: u64) {
        self.digests[self.done] = digest;
        let Some(earlier) = self.finder.add(self.done, &self.digests, &mut self.scratch) else {
            self.done += 1;
            return;
        };
        self.samples = self.samples.split_at(1).1;
        self.twins = Some((earlier, self.done));
        self.done = 0;
        if let [sample, ..] = *self.samples {
            self.digester = Digester::new(sample, self.random.draw());
            self.finder = TwinFinder::new(KEYS, self.random.draw(), &mut self.scratch);
        }
    }

    /// Two keys that are equal, once [`ConstSolver::next_key`] has run out.
    pub const fn duplicate(&self) -> Option<(usize, usize)> {
        if self.samples.is_empty() { self.twins } else { None }
    }

    /// Places the keys and checks each against the result. `BUCKETS` is
    /// [`Workspace::buckets_len`]. A panic in const evaluation is a compile error.
    pub const fn finish<const BUCKETS: usize>(mut self) -> ConstSolution<KEYS, BUCKETS> {
        let (mut slots, mut buckets) = ([0; KEYS], [0; BUCKETS]);
        let mut work = Workspace {
            digests: &self.digests,
            slots: &mut slots,
            buckets: &mut buckets,
            scratch: &mut self.scratch,
        };
        let mut search = Search::new(KEYS, Search::MAX_PRIMARY_DRAWS).roomy();
        let placement = loop {
            assert!(
                search.can_continue(),
                "found no perfect hash for these keys; please report it"
            );
            if let Some(placement) = search.attempt(self.random.draw(), &mut work) {
                break placement;
            }
        };
        let lookup = placement.lookup(self.digester, buckets.split_at(placement.bucket_bytes).0);
        let mut key = 0;
        while key < KEYS {
            let probe = lookup.probe(self.digests[key]);
            let found = probe.is_plausible() && probe.slot == slots[key] as usize;
            assert!(found, "the finished table misses a key; please report it");
            key += 1;
        }
        ConstSolution { digester: self.digester, placement, slots, buckets }
    }
}

impl<const KEYS: usize, const BUCKETS: usize> ConstSolution<KEYS, BUCKETS> {
    /// The buckets that are in use, so that the spare room stays out of the binary.
    pub const fn buckets<const USED: usize>(&self) -> [u8; USED] {
        let mut used = [0; USED];
        copy(self.buckets.split_at(USED).0, &mut used);
        used
    }

    /// The lookup, for entries in the order of their keys.
    pub const fn lookup<'a>(&self, buckets: &'a [u8], index: &'a [u8]) -> Lookup<'a> {
        self.placement.lookup(self.digester, buckets).indexed(KEYS, index)
    }
}

/// The rows and the spill area of a table that has `keys[i]` in slot `slots[i]`.
pub const fn pack_rows<const ROWS: usize, const SPILL: usize>(
    keys: &[&[u8]],
    slots: &[u32],
) -> ([u8; ROWS], [u8; SPILL]) {
    let (mut bytes, mut spill) = ([0; ROWS], [0; SPILL]);
    let rows = bytes.as_chunks_mut().0;
    super::fill(rows, Row::EMPTY);
    let (mut key, mut used) = (0, 0);
    while key < keys.len() {
        rows[slots[key] as usize] = Row::pack(keys[key], &mut spill, &mut used);
        key += 1;
    }
    (bytes, spill)
}

/// Stops the build: the keys spelt `first` and `second` are equal.
#[track_caller]
pub const fn report_duplicate(first: &str, second: &str) -> ! {
    // The macro cuts the spellings short, and a `const` panic can format only one string.
    let mut buffer = [0; 1024];
    let mut parts: &[&str] =
        &["duplicate key `", second, "`, equal to ", first, "; remove one of them"];
    let mut len = 0;
    while let [part, rest @ ..] = parts {
        copy(part.as_bytes(), buffer.split_at_mut(len).1);
        len += part.len();
        parts = rest;
    }
    match core::str::from_utf8(buffer.split_at(len).0) {
        Ok(message) => panic!("{}", message),
        Err(_) => panic!("duplicate key"),
    }
}
