//! Solves a table of packed strings.

use crate::engine::bucket::Bucket;
use crate::engine::by_length::ByLength;
use crate::engine::group::Group;
use crate::engine::keyed::Top;
use crate::engine::rows::{RowDigest, Rows};
use crate::hash::case::Case;
use crate::hash::digest::Digester;
use crate::hash::long::same;
use crate::hash::random::SplitMix64;
use crate::hash::short::{Pair, SHORT};
use crate::solve::digest_draw::DigestDraw;
use crate::solve::lengths::Lengths;
use crate::solve::sample_table::SampleTable;
use crate::solve::search::Search;
use crate::solve::two_level::add_filters;
use crate::solve::window::Window;
use crate::solve::work::Work;

/// Short keys are stored in 16-byte rows only if there are at most this many of them. Rows save a
/// sixth of a lookup's steps. With more keys, the padding in the rows causes cache misses that cost
/// more than those steps.
pub const ROWS_MAX_KEYS: usize = 16_384;
/// In const evaluation, the solver tries to hash only a 16-byte window of each long key if the
/// table has at most this many keys. With more keys, a failed attempt could exhaust the compiler's
/// step limit.
const CONST_WINDOW_MAX_KEYS: usize = 256;

/// The reason why the solver could not build a table.
#[derive(Clone, Copy, Debug)]
pub enum Failure {
    /// The keys at these two positions are equal. The first position is the smaller one.
    Duplicate(usize, usize),
    /// Two keys differ, but have the same digest.
    Collision,
    /// The solver gave up without finding a layout. The number is how many primary functions it
    /// tried.
    GaveUp(u32),
}

/// The solved layout of the short keys, which are stored in 16-byte rows.
#[derive(Clone, Copy)]
pub struct RowSolution {
    /// The top level, which maps a short key's digest to a bucket or straight to a slot.
    pub top: Top,
    /// How a row is turned into a digest.
    pub digest: RowDigest,
    /// The number of buckets for the keys in rows. In the table's list of buckets, these come
    /// before the buckets of the groups.
    pub buckets: usize,
    /// The number of keys that are stored in rows. These keys come first in [`Lengths::order`].
    pub keys: usize,
}

/// A solved table of packed strings. Its groups, buckets and slots are in the [`StringWork`] that
/// it was solved in.
#[derive(Clone, Copy)]
pub struct StringSolution {
    /// The solution for the rows, or `None` if all keys are in groups.
    pub rows: Option<RowSolution>,
    /// The table of key samples, or `None` if samples are not used. Only small tables use them.
    pub samples: Option<SampleTable>,
    pub(crate) ignores_case: bool,
    /// The part of a long key that is hashed, or `None` if the whole key is hashed.
    pub window: Option<Window>,
    /// Whether the groups' buckets have filters.
    pub(crate) has_filters: bool,
    /// How many digest functions were tried.
    pub digest_draws: u32,
    /// The state of the search, which holds the buckets' multipliers and the statistics.
    pub search: Search,
    /// The number of slots.
    pub slots: usize,
    /// The number of buckets.
    pub buckets: usize,
    /// The number of groups.
    pub groups: usize,
    /// The total size of the keys in groups, in bytes.
    pub(crate) group_bytes: usize,
    /// The seed of the digest function that reads the whole of a long key. The seed is used only if
    /// `window` is `None`.
    pub(crate) seed: u64,
    /// How many keys have a slot so far. They are the first keys of [`Lengths::order`].
    placed: usize,
}

/// The working memory that the solver uses to compute a [`StringSolution`].
pub struct StringWork<'a> {
    /// The memory for solving one part of the table at a time: the rows, or one group. It needs
    /// room for the keys of the largest part, and for the buckets of all parts.
    pub work: Work<'a>,
    /// The solver writes the non-empty groups here.
    pub groups: &'a mut [Group],
    /// The solver writes each key's slot here.
    pub slots: &'a mut [u32],
}

/// The digest function for the rows, or for one group.
#[derive(Clone, Copy)]
enum DigestFunction<'a> {
    Row(RowDigest),
    /// For a group. With `Some(digester)`, the whole key is hashed. With `None`, only a 16-byte
    /// window is hashed, and the `u32` is the offset in the key at which the window ends.
    Group(Option<&'a Digester>, u32),
}

impl StringSolution {
    /// Solves a table of packed strings for the keys in `lengths`.
    pub const fn solve<C: Case>(
        lengths: &Lengths<'_>,
        search: Search,
        memory: &mut StringWork<'_>,
    ) -> Result<Self, Failure> {
        let mut start = Self {
            rows: None,
            samples: SampleTable::solve::<C>(lengths.keys, search, &mut memory.work),
            ignores_case: C::FOLD,
            window: None,
            has_filters: !search.is_const && lengths.largest as u32 <= Bucket::FILTERED_MAX_SLOTS,
            digest_draws: 0,
            search,
            slots: 0,
            buckets: 0,
            groups: 0,
            group_bytes: 0,
            seed: 0,
            placed: 0,
        };
        // Place the short keys first. The loops below may try several windows and seeds, but the
        // digests of short keys depend on neither, so short keys need to be placed only once.
        let short = lengths.up_to(Rows::LONGEST);
        let outcome = match short.len() {
            1..=ROWS_MAX_KEYS => start.add_rows::<C>(lengths.keys, short, memory),
            _ => start.add_groups::<C>(SHORT, lengths, memory),
        };
        if let Err(failure) = outcome {
            return Err(failure);
        }
        let has_steps = !search.is_const || lengths.keys.len() <= CONST_WINDOW_MAX_KEYS;
        let mut windows: &[Window] =
            if has_steps && lengths.longest() > SHORT { &Window::ALL } else { &[] };
        while let [window, later @ ..] = windows {
            (start.window, start.seed) = (Some(*window), start.search.random.draw());
            match start.try_long_keys::<C>(lengths, memory) {
                Err(Failure::Collision) => windows = later,
                outcome => return outcome,
            }
        }
        let mut draw = DigestDraw::first(&mut start.search);
        loop {
            (start.window, start.seed) = (None, draw.seed);
            match start.try_long_keys::<C>(lengths, memory) {
                Err(Failure::Collision) => start.mix_in::<C>(lengths.keys),
                outcome => return outcome,
            }
            if !draw.redraw(&mut start.search) {
                return Err(Failure::Collision);
            }
        }
    }

    /// Tries to place the keys that have no slot yet, with the current `window` and `seed`. The
    /// keys are placed in a copy of `self`, so that a failed attempt can be repeated.
    const fn try_long_keys<C: Case>(
        &mut self,
        lengths: &Lengths<'_>,
        memory: &mut StringWork<'_>,
    ) -> Result<Self, Failure> {
        self.digest_draws += (lengths.longest() > SHORT || self.rows.is_none()) as u32;
        let mut solution = *self;
        match solution.add_groups::<C>(usize::MAX, lengths, memory) {
            Ok(()) => Ok(solution),
            Err(failure) => Err(failure),
        }
    }

    /// Mixes the digests of all `keys` into the random number generator. The next seed then depends
    /// on every key, and not only on the group in which two digests collided.
    const fn mix_in<C: Case>(&mut self, mut keys: &[&[u8]]) {
        let digester = Digester::draw(&mut SplitMix64(self.seed));
        while let [key, later @ ..] = keys {
            self.search.mix_in(ByLength::digest::<C>(Some(&digester), 0, key));
            keys = later;
        }
    }

    /// Gives slots to the short keys that are stored in rows. `members` holds their positions in
    /// `keys`.
    const fn add_rows<C: Case>(
        &mut self,
        keys: &[&[u8]],
        members: &[u32],
        memory: &mut StringWork<'_>,
    ) -> Result<(), Failure> {
        let work = &mut memory.work.subset(members.len(), 0);
        let mut digest = RowDigest::Sum;
        loop {
            self.digest_draws += 1;
            match (self.digest::<C>(DigestFunction::Row(digest), keys, members, work), digest) {
                (Ok(()), _) => break,
                (Err(Failure::Collision), RowDigest::Sum) => {
                    // Switch to `RowDigest::Whole`, and drop the samples. Only the inlined lookup
                    // reads samples, and that lookup does not support `RowDigest::Whole`.
                    (digest, self.samples) = (RowDigest::Whole, None);
                }
                (Err(failure), _) => return Err(failure),
            }
        }
        // If there are samples, skip the sparse one-bucket layout. A sample already leads straight
        // to a key's row, so that larger layout would not make lookups faster.
        let layout = match self.samples {
            Some(_) => self.search.two_level(work),
            None => self.search.one_or_two_levels(work),
        };
        let Some((top, buckets)) = layout else { return Err(self.give_up()) };
        self.rows = Some(RowSolution { top, digest, buckets, keys: members.len() });
        self.append(members, &top, buckets, work.slots, memory.slots);
        Ok(())
    }

    /// Gives slots to the keys of each group that is not solved yet. Stops at the first group whose
    /// keys are longer than `longest` bytes.
    const fn add_groups<C: Case>(
        &mut self,
        longest: usize,
        lengths: &Lengths<'_>,
        memory: &mut StringWork<'_>,
    ) -> Result<(), Failure> {
        let (whole, row_buckets) = (Digester::draw(&mut SplitMix64(self.seed)), self.row_buckets());
        while self.placed < lengths.keys.len() {
            let members = lengths.group_at(self.placed);
            let len = lengths.keys[members[0] as usize].len();
            if len > longest {
                break;
            }
            let (digester, window_end) = match self.window {
                Some(window) if len > SHORT => (None, window.end(lengths.keys, members) as u32),
                _ => (Some(&whole), 0),
            };
            let work = &mut memory.work.subset(members.len(), self.buckets);
            if let Err(failure) = self.digest::<C>(
                DigestFunction::Group(digester, window_end),
                lengths.keys,
                members,
                work,
            ) {
                return Err(failure);
            }
            let Some((top, buckets)) = self.search.two_level(work) else {
                return Err(self.give_up());
            };
            // Add filters only if the hash covers at least half of each key. Otherwise a filter
            // would accept many absent keys, and the branch on its result would often be
            // mispredicted. A group without filters keeps its filter bits at zero, which accepts
            // every query.
            if self.has_filters && (digester.is_some() || len <= 2 * SHORT) {
                add_filters(&top, buckets, work);
            }
            memory.groups[self.groups] = Group {
                primary: top.primary,
                shift: top.shift as u8,
                window_end,
                len: len as u32,
                slots: top.slots,
                first_slot: self.slots as u32,
                first_bucket: (self.buckets - row_buckets) as u32,
                first_byte: self.group_bytes as u32,
            };
            self.groups += 1;
            self.group_bytes += members.len() * len;
            self.append(members, &top, buckets, work.slots, memory.slots);
        }
        Ok(())
    }

    /// Writes the digests of some keys to `work.digests`. `members` holds the positions of those
    /// keys in `keys`. Fails if two digests are equal.
    const fn digest<C: Case>(
        &mut self,
        digest: DigestFunction<'_>,
        keys: &[&[u8]],
        members: &[u32],
        work: &mut Work<'_>,
    ) -> Result<(), Failure> {
        let (count, mut member) = (members.len(), 0);
        while member < count {
            let key = keys[members[member] as usize];
            work.digests[member] = match digest {
                DigestFunction::Group(..) if key.len() <= SHORT => Pair::copied(key).fold::<C>(),
                DigestFunction::Group(digester, window_end) => {
                    ByLength::digest::<C>(digester, window_end, key)
                }
                DigestFunction::Row(digest) => {
                    digest.of::<C>(Rows::words(Pair::copied(key), key.len()))
                }
            };
            member += 1;
        }
        let Some((first, second)) = self.search.collision(work.digests, work.scratch) else {
            return Ok(());
        };
        let (first, second) = (members[first] as usize, members[second] as usize);
        Err(if same::<C>(keys[first], keys[second]) {
            Failure::Duplicate(first, second)
        } else {
            Failure::Collision
        })
    }

    /// Adds a solved part (one group, or the rows) to the end of the table. `places[i]` is the slot
    /// of key `members[i]` within the part. That key's slot in the whole table is written to
    /// `slots[members[i]]`.
    const fn append(
        &mut self,
        members: &[u32],
        top: &Top,
        buckets: usize,
        places: &[u32],
        slots: &mut [u32],
    ) {
        let (count, mut member) = (members.len(), 0);
        while member < count {
            slots[members[member] as usize] = self.slots as u32 + places[member];
            member += 1;
        }
        self.slots += top.slots as usize;
        self.buckets += buckets;
        self.placed += count;
    }

    /// Returns the number of buckets for the keys that are stored in rows.
    pub(crate) const fn row_buckets(&self) -> usize {
        if let Some(rows) = self.rows { rows.buckets } else { 0 }
    }

    const fn give_up(&self) -> Failure {
        Failure::GaveUp(self.search.stats.primary_draws)
    }
}
