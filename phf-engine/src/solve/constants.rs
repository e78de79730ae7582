//! Runs the solver in const evaluation. This is needed when the keys are constants, because a macro
//! cannot see a constant's value.
//!
//! The compiler allows two million evaluation steps for each constant. So the work is split into
//! stages, and each stage is evaluated as a separate constant. In this file, `SCRATCH` is always
//! [`Work::scratch_len`] and `BUCKETS` is always [`Work::buckets_len`]. A panic here is a compile
//! error.

use crate::hash::case::Case;
use crate::hash::hasher::{KeyHasher, KeyLengths};
use crate::hash::short::Pair;
use crate::lookup::answer::Exit;
use crate::lookup::fields::Writer;
use crate::lookup::keyed::{Keyed, Top};
use crate::lookup::strings::Part;
use crate::solve::const_errors::check_slot;
use crate::solve::digest_draw::DigestDraw;
use crate::solve::keyed_data::KeyedData;
use crate::solve::layout::Layout;
use crate::solve::search::Search;
use crate::solve::string_data::StringData;
use crate::solve::strings::{Failure, StringSolution};
use crate::solve::work::Work;

const NO_TABLE: &str =
    "found no perfect hash function for these keys; this is a bug in fks-phf, please report it";

/// Finds distinct digests for `KEYS` keys. Each round hashes all keys with a new digest function.
/// The caller hashes the keys, because only the caller knows their type:
///
/// ```text
/// while let Some((key, mut hasher)) = digests.next_key() {
///     feed(&keys[key], &mut hasher);
///     digests.accept(hasher.summary());
/// }
/// ```
pub struct ConstDigests<const KEYS: usize, const SCRATCH: usize> {
    search: Search,
    draw: DigestDraw,
    digests: [Pair; KEYS],
    lengths: KeyLengths,
    /// How many keys have been hashed with the current digest function.
    done: usize,
    /// The positions of two keys that had the same digest in the last completed round, if any.
    collision: Option<(usize, usize)>,
}

impl<const KEYS: usize, const SCRATCH: usize> ConstDigests<KEYS, SCRATCH> {
    /// Starts the search, and draws the first digest function.
    pub const fn start() -> Self {
        let mut search = Search::new(true);
        let draw = DigestDraw::first(&mut search);
        Self {
            search,
            draw,
            digests: [Pair::ZERO; KEYS],
            lengths: KeyLengths::NONE,
            done: 0,
            collision: None,
        }
    }

    /// Returns the position of the next key that the caller must hash, and the hasher to use.
    /// Returns `None` when no more keys need to be hashed.
    pub const fn next_key(&self) -> Option<(usize, KeyHasher<'_>)> {
        if self.done == KEYS {
            None
        } else {
            Some((self.done, KeyHasher::new(&self.draw.digester)))
        }
    }

    /// Records the digest and the string lengths of the key that [`ConstDigests::next_key`] asked
    /// the caller to hash.
    pub const fn accept(&mut self, (digest, lengths): (Pair, KeyLengths)) {
        self.digests[self.done] = digest;
        self.lengths.merge(lengths);
        self.done += 1;
        if self.done == KEYS {
            self.finish_round();
        }
    }

    /// If two keys have the same digest, starts to hash all keys again with a new digest function.
    ///
    /// Const evaluation cannot compare keys, so two keys that collide in two consecutive rounds are
    /// treated as duplicates. The chance that two different keys do so is at most 2⁻¹²⁰.
    const fn finish_round(&mut self) {
        let last = self.collision;
        self.collision = self.search.collision(&self.digests, &mut [0; SCRATCH]);
        let Some((first, second)) = self.collision else { return };
        let is_repeat = matches!(last, Some((a, b)) if a == first && b == second);
        if !is_repeat && self.draw.redraw(&mut self.search) {
            self.done = 0;
        }
    }

    /// Returns the positions of two equal keys, or `None` if all keys differ. Call this after
    /// [`ConstDigests::next_key`] has returned `None`.
    pub const fn duplicate(&self) -> Option<(usize, usize)> {
        self.collision
    }

    /// Finds a layout that gives each key its own slot, and returns the solved table.
    pub const fn place<const BUCKETS: usize>(mut self) -> ConstKeyed<KEYS, BUCKETS> {
        let (mut slots, mut buckets) = ([0; KEYS], [[0; 4]; BUCKETS]);
        let work = &mut Work {
            digests: &mut self.digests,
            hashes: &mut [0; KEYS],
            slots: &mut slots,
            buckets: &mut buckets,
            scratch: &mut [0; SCRATCH],
        };
        let Some((layout, top, bucket_count)) = self.search.any_layout(work) else {
            panic!("{}", NO_TABLE)
        };
        let Self { draw: DigestDraw { seed, .. }, digests, lengths, .. } = self;
        ConstKeyed { seed, layout, top, digests, lengths, slots, buckets, bucket_count }
    }
}

/// A keyed table, such as a `Map` or a `Set`, that was solved in const evaluation.
pub struct ConstKeyed<const KEYS: usize, const BUCKETS: usize> {
    seed: u64,
    /// The layout that the solver chose.
    pub layout: Layout,
    top: Top,
    digests: [Pair; KEYS],
    lengths: KeyLengths,
    /// Each key's slot.
    pub slots: [u32; KEYS],
    buckets: [[u8; 4]; BUCKETS],
    bucket_count: usize,
}

impl<const KEYS: usize, const BUCKETS: usize> ConstKeyed<KEYS, BUCKETS> {
    /// The number of slots.
    pub const fn slot_count(&self) -> usize {
        self.top.slots as usize
    }

    const fn keyed_data(&self) -> KeyedData<'_> {
        let buckets = self.buckets.split_at(self.bucket_count).0;
        let Self { seed, top, ref digests, lengths, .. } = *self;
        KeyedData { seed, top, buckets, digests, lengths }
    }

    /// Returns the size in bytes of one `part` of the table's data. See [`KeyedData::write`].
    pub const fn part_len(&self, part: usize) -> usize {
        let mut writer = Writer::counting();
        self.keyed_data().write(part, &mut writer);
        writer.len
    }

    /// Returns one `part` of the table's data. `LEN` must be [`ConstKeyed::part_len`].
    pub const fn part<const LEN: usize>(&self, part: usize) -> [u8; LEN] {
        let mut data = [0; LEN];
        self.keyed_data().write(part, &mut Writer::new(&mut data));
        data
    }

    /// Panics if a lookup in the two parts, `data` and `filters`, gives a key the wrong slot.
    pub const fn check(&self, data: &[u8], filters: &[u8]) {
        let (table, mut key) = (Keyed::read(data).filtered(filters), 0);
        while key < KEYS {
            let found = table.slot_of(self.digests[key], Exit::Early);
            check_slot(matches!(found, Some(slot) if slot == self.slots[key] as usize));
            key += 1;
        }
    }
}

/// Returns the bytes of each of the `N` `words`.
pub const fn as_bytes<'a, const N: usize>(words: &[&'a str]) -> [&'a [u8]; N] {
    let (mut all, mut word): ([&[u8]; N], _) = ([&[]; N], 0);
    while word < N {
        all[word] = words[word].as_bytes();
        word += 1;
    }
    all
}

/// A table of packed strings that was solved in const evaluation.
pub struct ConstPacked<const KEYS: usize, const BUCKETS: usize> {
    solution: Result<StringSolution, Failure>,
    hashes: [u64; KEYS],
    /// Each key's slot.
    pub slots: [u32; KEYS],
    offsets: [u32; KEYS],
    buckets: [[u8; 4]; BUCKETS],
}

impl<const KEYS: usize, const BUCKETS: usize> ConstPacked<KEYS, BUCKETS> {
    /// Solves the table for `keys`.
    pub const fn solve<C: Case, const SCRATCH: usize>(keys: &[&[u8]]) -> Self {
        let (mut hashes, mut slots, mut offsets) = ([0; KEYS], [0; KEYS], [0; KEYS]);
        let mut buckets = [[0; 4]; BUCKETS];
        let work = &mut Work {
            digests: &mut [Pair::ZERO; KEYS],
            hashes: &mut hashes,
            slots: &mut slots,
            buckets: &mut buckets,
            scratch: &mut [0; SCRATCH],
        };
        let solution = StringSolution::solve::<C>(keys, Search::new(true), work, &mut offsets);
        Self { solution, hashes, slots, offsets, buckets }
    }

    /// Returns the positions of two equal keys, or `None` if the solver found no duplicate.
    pub const fn duplicate(&self) -> Option<(usize, usize)> {
        match self.solution {
            Err(Failure::Duplicate(first, second)) => Some((first, second)),
            _ => None,
        }
    }

    const fn string_data<'a>(&'a self, keys: &'a [&'a [u8]]) -> StringData<'a> {
        let Self { solution: Ok(solution), hashes, slots, offsets, buckets } = self else {
            panic!("{}", NO_TABLE)
        };
        StringData { solution, keys, hashes, slots, offsets, buckets }
    }

    /// The number of slots.
    pub const fn slot_count(&self) -> usize {
        self.string_data(&[]).solution.top.slots as usize
    }

    /// Returns the size in bytes of the table's data in `Part::ALL[part]`.
    pub const fn part_len(&self, keys: &[&[u8]], part: usize) -> usize {
        let mut writer = Writer::counting();
        self.string_data(keys).write(Part::ALL[part], &mut writer);
        writer.len
    }

    /// Returns the table's data in `Part::ALL[part]`. `LEN` must be [`ConstPacked::part_len`].
    pub const fn part<const LEN: usize>(&self, keys: &[&[u8]], part: usize) -> [u8; LEN] {
        let mut data = [0; LEN];
        self.string_data(keys).write(Part::ALL[part], &mut Writer::new(&mut data));
        data
    }
}
