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

/// The most short keys that get rows of 16 bytes. Those save a sixth of a lookup's steps, until
/// their padding costs more than that in cache misses.
pub const ROWS_MAX_KEYS: usize = 16_384;
/// Past this many keys, const evaluation has no steps for a sample that fails late.
const CONST_SAMPLE_MAX_KEYS: usize = 256;

/// Why there is no table. Keys go by their numbers, the earlier first.
#[derive(Clone, Copy, Debug)]
pub enum Failure {
    /// Two keys are equal.
    Duplicate(usize, usize),
    /// Two keys differ, but had the same digest under every draw.
    Collision,
    /// No layout was found in this many draws.
    GaveUp(u32),
}

/// The solution for the keys in rows.
#[derive(Clone, Copy)]
pub struct RowPacking {
    /// The primary level.
    pub top: Top,
    /// What it hashes.
    pub digest: RowDigest,
    /// How many of the table's buckets are theirs.
    pub buckets: usize,
    /// How many keys of the order are theirs.
    pub keys: usize,
}

/// A solved table, but for what stands in its [`Parts`].
#[derive(Clone, Copy)]
pub struct Packing {
    /// Absent if all keys go by length.
    pub rows: Option<RowPacking>,
    /// Absent unless the table is small.
    pub samples: Option<SampleTable>,
    pub(crate) ignores_case: bool,
    /// What is hashed of a long key, unless all of it is.
    pub window: Option<Window>,
    /// Whether the groups' buckets have filters.
    pub(crate) has_filters: bool,
    /// How many digest functions were tried.
    pub digest_draws: u32,
    /// The draws.
    pub search: Search,
    /// The number of slots.
    pub slots: usize,
    /// The number of buckets.
    pub buckets: usize,
    /// The number of groups.
    pub groups: usize,
    /// The bytes of their keys.
    pub(crate) group_bytes: usize,
    /// Names the digest of long keys, if there is no window.
    pub(crate) seed: u64,
    /// How many keys of the order have their slots.
    placed: usize,
}

/// The memory that a [`Packing`] is solved in.
pub struct Parts<'a> {
    /// For all buckets, and for the keys of the largest group or of the rows.
    pub work: Work<'a>,
    /// Receives the groups that have keys.
    pub groups: &'a mut [Group],
    /// Receives each key's slot.
    pub slots: &'a mut [u32],
}

/// A digest function for some keys.
#[derive(Clone, Copy)]
enum Digest<'a> {
    Row(RowDigest),
    /// With the end of the window, if there is no digester.
    Group(Option<&'a Digester>, u32),
}

impl Packing {
    /// Solves for the keys of `lengths`.
    pub const fn solve<C: Case>(
        lengths: &Lengths<'_>,
        search: Search,
        parts: &mut Parts<'_>,
    ) -> Result<Self, Failure> {
        let mut start = Self {
            rows: None,
            samples: SampleTable::solve::<C>(lengths.keys, search, &mut parts.work),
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
        // Short keys need no digest that could fail, so they keep their slots when a window does.
        let short = lengths.up_to(Rows::LONGEST);
        let outcome = match short.len() {
            1..=ROWS_MAX_KEYS => start.add_rows::<C>(lengths.keys, short, parts),
            _ => start.add_groups::<C>(SHORT, lengths, parts),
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
            let mut packing = start;
            match packing.add_groups::<C>(usize::MAX, lengths, parts) {
                Ok(()) => return Ok(packing),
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
        parts: &mut Parts<'_>,
    ) -> Result<(), Failure> {
        let work = &mut parts.work.part(members.len(), 0);
        let mut digest = RowDigest::Sum;
        loop {
            self.digest_draws += 1;
            match (self.digest::<C>(Digest::Row(digest), keys, members, work), digest) {
                (Ok(()), _) => break,
                (Err(Failure::Collision), RowDigest::Sum) => digest = RowDigest::Whole,
                (Err(failure), _) => return Err(failure),
            }
        }
        // Samples lead straight to the rows, so those need not be sparse for the sake of speed.
        let layout = match self.samples {
            Some(_) => self.search.two_level(work),
            None => self.search.one_or_two_levels(work),
        };
        let Some((top, buckets)) = layout else { return Err(self.give_up()) };
        self.rows = Some(RowPacking { top, digest, buckets, keys: members.len() });
        self.keep(members, &top, buckets, work.slots, parts.slots);
        Ok(())
    }

    /// Places the groups that are left, up to that of `longest` bytes.
    const fn add_groups<C: Case>(
        &mut self,
        longest: usize,
        lengths: &Lengths<'_>,
        parts: &mut Parts<'_>,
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
            let work = &mut parts.work.part(members.len(), self.buckets);
            if let Err(failure) =
                self.digest::<C>(Digest::Group(digester, window_end), lengths.keys, members, work)
            {
                return Err(failure);
            }
            let Some((top, buckets)) = self.search.two_level(work) else {
                return Err(self.give_up());
            };
            // A filter that sees under half of a key lets many misses through, and then its branch
            // is often mispredicted. The buckets' zeros are a filter that passes everything.
            if self.has_filters && (digester.is_some() || len <= 2 * SHORT) {
                add_filters(&top, buckets, work);
            }
            parts.groups[self.groups] = Group {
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
            self.keep(members, &top, buckets, work.slots, parts.slots);
        }
        Ok(())
    }

    /// Gives the keys numbered `members` their digests, which must all differ.
    const fn digest<C: Case>(
        &mut self,
        digest: Digest<'_>,
        keys: &[&[u8]],
        members: &[u32],
        work: &mut Work<'_>,
    ) -> Result<(), Failure> {
        let (count, mut member) = (members.len(), 0);
        while member < count {
            let key = keys[members[member] as usize];
            work.digests[member] = match digest {
                Digest::Group(digester, window_end) => {
                    ByLength::digest::<C>(digester, window_end, key)
                }
                Digest::Row(digest) => digest.of::<C>(Rows::words(Pair::read(key), key.len())),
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

    /// Appends the buckets and the slots of `top`, in which the keys numbered `members` have `places`.
    const fn keep(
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

    /// How many of the buckets are those of the rows.
    pub(crate) const fn row_buckets(&self) -> usize {
        if let Some(rows) = self.rows { rows.buckets } else { 0 }
    }

    const fn give_up(&self) -> Failure {
        Failure::GaveUp(self.search.census.primary_draws)
    }
}
