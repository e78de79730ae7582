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
use crate::solve::lengths::Lengths;
use crate::solve::sample_table::SampleTable;
use crate::solve::search::Search;
use crate::solve::two_level::add_filters;
use crate::solve::window::Window;
use crate::solve::work::Work;

/// The most short keys that are stored in rows of 16 bytes. Rows save a sixth of a lookup's steps,
/// but with more keys their padding costs more than that in cache misses.
pub const ROWS_MAX_KEYS: usize = 16_384;
/// In const evaluation, windows are tried only for tables with at most this many keys. With more, a
/// window that fails late would use up the compiler's steps.
const CONST_SAMPLE_MAX_KEYS: usize = 256;

/// The reason why no table was found.
#[derive(Clone, Copy, Debug)]
pub enum Failure {
    /// The keys with these numbers are equal. The earlier key comes first.
    Duplicate(usize, usize),
    /// Two keys differ, but have the same digest.
    Collision,
    /// No layout was found in this many draws.
    GaveUp(u32),
}

/// The solution for the keys in rows.
#[derive(Clone, Copy)]
pub struct RowSolution {
    /// The primary level.
    pub top: Top,
    /// How a row is turned into a digest.
    pub digest: RowDigest,
    /// The number of buckets for the rows. They come first among the table's buckets.
    pub buckets: usize,
    /// The number of keys in rows. They come first in [`Lengths::order`].
    pub keys: usize,
}

/// A solved table of packed strings. Its groups, buckets and slots are in the [`StringWork`] that
/// it was solved in.
#[derive(Clone, Copy)]
pub struct StringSolution {
    /// The solution for the rows, or `None` if all keys are in groups.
    pub rows: Option<RowSolution>,
    /// The samples, which only a small table can have.
    pub samples: Option<SampleTable>,
    pub(crate) ignores_case: bool,
    /// The part of a long key that is hashed, or `None` if the whole key is hashed.
    pub window: Option<Window>,
    /// Whether the groups' buckets have filters.
    pub(crate) has_filters: bool,
    /// How many digest functions were tried.
    pub digest_draws: u32,
    /// The state of the search, with its multipliers and its counts.
    pub search: Search,
    /// The number of slots.
    pub slots: usize,
    /// The number of buckets.
    pub buckets: usize,
    /// The number of groups.
    pub groups: usize,
    /// The total size of the keys in groups, in bytes.
    pub(crate) group_bytes: usize,
    /// The seed of the digest function for long keys. It is used only if there is no window.
    pub(crate) seed: u64,
    /// How many keys have a slot so far. They are the first keys of [`Lengths::order`].
    placed: usize,
}

/// The memory in which a [`StringSolution`] is found.
pub struct StringWork<'a> {
    /// It needs room for all buckets, and for the keys of the rows or of the largest group,
    /// whichever are more.
    pub work: Work<'a>,
    /// Receives the groups that have keys.
    pub groups: &'a mut [Group],
    /// Receives each key's slot.
    pub slots: &'a mut [u32],
}

/// The digest function for the rows, or for one group.
#[derive(Clone, Copy)]
enum DigestFunction<'a> {
    Row(RowDigest),
    /// A group's digester. If there is none, the number is the offset at which the window ends.
    Group(Option<&'a Digester>, u32),
}

impl StringSolution {
    /// Solves for the keys of `lengths`.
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
        // Place the short keys first. Their digests depend on no window or seed, so they keep their
        // slots when the loop below has to try again.
        let short = lengths.up_to(Rows::LONGEST);
        let outcome = match short.len() {
            1..=ROWS_MAX_KEYS => start.add_rows::<C>(lengths.keys, short, memory),
            _ => start.add_groups::<C>(SHORT, lengths, memory),
        };
        if let Err(failure) = outcome {
            return Err(failure);
        }
        let has_steps = !search.is_const || lengths.keys.len() <= CONST_SAMPLE_MAX_KEYS;
        let windows: &[Window] =
            if has_steps && lengths.longest() > SHORT { &Window::ALL } else { &[] };
        let mut round = 0;
        loop {
            start.window = if round < windows.len() { Some(windows[round]) } else { None };
            start.seed = start.search.random.draw();
            start.digest_draws += (lengths.longest() > SHORT || start.rows.is_none()) as u32;
            round += 1;
            let mut solution = start;
            match solution.add_groups::<C>(usize::MAX, lengths, memory) {
                Ok(()) => return Ok(solution),
                Err(Failure::Collision) if start.window.is_some() => {}
                Err(Failure::Collision)
                    if round < windows.len() + Search::DIGEST_DRAWS as usize =>
                {
                    start.mix_in::<C>(lengths.keys);
                }
                Err(failure) => return Err(failure),
            }
        }
    }

    /// Makes the next seed depend on all keys, and not only on the group that failed.
    const fn mix_in<C: Case>(&mut self, mut keys: &[&[u8]]) {
        let digester = Digester::draw(&mut SplitMix64(self.seed));
        while let [key, later @ ..] = keys {
            self.search.mix_in(ByLength::digest::<C>(Some(&digester), 0, key));
            keys = later;
        }
    }

    /// Places the keys numbered `members` in rows.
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
                    // Only the inlined lookup reads samples, and it does not handle this digest.
                    (digest, self.samples) = (RowDigest::Whole, None);
                }
                (Err(failure), _) => return Err(failure),
            }
        }
        // Samples lead straight to a key's row, so with samples a sparse table would gain no speed.
        let layout = match self.samples {
            Some(_) => self.search.two_level(work),
            None => self.search.one_or_two_levels(work),
        };
        let Some((top, buckets)) = layout else { return Err(self.give_up()) };
        self.rows = Some(RowSolution { top, digest, buckets, keys: members.len() });
        self.append(members, &top, buckets, work.slots, memory.slots);
        Ok(())
    }

    /// Places the groups that have no slots yet, up to the group for keys of `longest` bytes.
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
            // A filter that sees less than half of a key lets many absent keys through, and then
            // its branch is often mispredicted. Such a group keeps zeros as its filters, which let
            // every query pass.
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

    /// Computes the digests of the keys whose numbers are in `members`. Fails if two digests are
    /// equal.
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

    /// Adds a solved group, or the rows, to the table. `places` has the slot of each of `members`
    /// within that part, and `slots` receives their slots in the whole table.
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

    /// The number of buckets that belong to the rows.
    pub(crate) const fn row_buckets(&self) -> usize {
        if let Some(rows) = self.rows { rows.buckets } else { 0 }
    }

    const fn give_up(&self) -> Failure {
        Failure::GaveUp(self.search.census.primary_draws)
    }
}
