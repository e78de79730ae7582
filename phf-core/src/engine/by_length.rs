//! Looks up strings that are stored in groups, one group for each length.
//!
//! The query's length picks the group, so the group can be loaded while the query is being read.
//! All keys of a group are equally long, so a key is stored without padding, length or offset. Even
//! a long key is stored directly in its slot, not behind a pointer.

use crate::compat::chunks;
use crate::engine::answer::{Exit, Found, rare};
use crate::engine::bucket::{Bucket, Buckets};
use crate::engine::fields::{Reader, array_at, slice_at};
use crate::engine::group::Group;
use crate::hash::case::Case;
use crate::hash::digest::Digester;
use crate::hash::long::{BLOCK, differ, last, prefix};
use crate::hash::random::SplitMix64;
use crate::hash::short::{Pair, SHORT};

type Encoded = [u8; Group::BYTES];

/// String keys, short or long, that are stored in groups, one group for each key length.
#[derive(Clone, Copy)]
pub struct ByLength<'a> {
    /// All groups, sorted by the length of their keys.
    groups: &'a [Encoded],
    /// The first part of `groups`, which can be indexed by key length: `direct[len]` is the group
    /// for keys of `len` bytes. If no key has that length, the group is empty.
    direct: &'a [Encoded],
    /// The groups for the key lengths 0 to [`SHORT`]. Every table has these groups, so this is an
    /// array, and indexing it needs no bounds check.
    short: &'a [Encoded; SHORT + 1],
    /// The buckets of all groups.
    pub buckets: Buckets<'a>,
    /// [`Bucket::FILTER`] if the buckets have filters, and zero otherwise.
    pub filter_mask: u32,
    /// The digest function for keys of more than 16 bytes. It is `None` if a window (16 consecutive
    /// bytes of a key) is enough to distinguish the keys of each group.
    pub digester: Option<Digester>,
    /// The bytes of all keys, with nothing between them. 16 bytes of padding follow, so that a
    /// 16-byte load of any key is in bounds.
    key_bytes: &'a [u8],
}

impl<'a> ByLength<'a> {
    pub(crate) const fn read(reader: &mut Reader<'a>) -> Self {
        let ([windows, filters, _, _], seed) = (*reader.array(), reader.u64());
        let digester =
            if windows != 0 { None } else { Some(Digester::draw(&mut SplitMix64(seed))) };
        let direct = reader.u32() as usize;
        let groups: &[Encoded] = chunks(reader.section());
        let direct = if direct < groups.len() { groups.split_at(direct).0 } else { groups };
        let short = match groups.first_chunk() {
            Some(short) => short,
            None => &[[0; Group::BYTES]; SHORT + 1],
        };
        let buckets =
            if let Some(buckets) = Buckets::read(reader) { buckets } else { Buckets::NONE };
        Self {
            groups,
            direct,
            short,
            buckets,
            filter_mask: if filters == 0 { 0 } else { Bucket::FILTER },
            digester,
            key_bytes: reader.section(),
        }
    }

    /// Returns the digest of `key`. A key of up to 16 bytes is its own digest. A longer key is
    /// hashed with `digester`. If `digester` is `None`, the digest is the 16 bytes of the key that
    /// end at offset `window_end`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub const fn digest<C: Case>(digester: Option<&Digester>, window_end: u32, key: &[u8]) -> Pair {
        match digester {
            _ if key.len() <= SHORT => Pair::read(key).fold::<C>(),
            Some(digester) => digester.string::<C>(key),
            None => Pair::load(last(prefix(key, window_end as usize))).fold::<C>(),
        }
    }

    /// Finds the only slot that can hold `key`, and compares that slot's key with `key`.
    ///
    /// Each common case has its own function. After inlining, that function makes no calls, so its
    /// variables can stay in registers.
    #[inline(always)]
    pub const fn find<C: Case>(&self, key: &[u8], exit: Exit) -> Found {
        match self.digester {
            _ if key.len() <= SHORT => self.find_short::<C>(key, exit),
            None => self.find_by_window::<C>(key, exit),
            Some(_) => self.find_in_one_block::<C>(key, exit),
        }
    }

    #[inline(never)]
    const fn find_short<C: Case>(&self, key: &[u8], exit: Exit) -> Found {
        if key.len() > SHORT {
            return Found::NOTHING;
        }
        let (group, words) = (Group::decode(&self.short[key.len()]), Pair::read(key));
        match self.place(&group, group.primary.hash(words.fold::<C>()), exit) {
            // The group is decoded a second time on purpose. The fields that the comparison needs
            // are then loaded only here, and do not occupy registers earlier.
            Some(place) => self.compare_short::<C>(
                &Group::decode(&self.short[key.len()]),
                place,
                key.len(),
                words,
            ),
            None => Found::NOTHING,
        }
    }

    #[inline(never)]
    const fn find_by_window<C: Case>(&self, key: &[u8], exit: Exit) -> Found {
        match self.digester {
            None if self.is_direct_and_long(key, 2 * BLOCK) => self.find_in_steps::<C>(key, exit),
            _ => self.find_rare::<C>(key, exit),
        }
    }

    #[inline(never)]
    const fn find_in_one_block<C: Case>(&self, key: &[u8], exit: Exit) -> Found {
        match self.digester {
            Some(_) if self.is_direct_and_long(key, BLOCK) => self.find_in_steps::<C>(key, exit),
            _ => self.find_rare::<C>(key, exit),
        }
    }

    #[inline(always)]
    const fn is_direct_and_long(&self, key: &[u8], most: usize) -> bool {
        key.len() > SHORT && key.len() <= most && key.len() < self.direct.len()
    }

    #[inline(never)]
    const fn find_rare<C: Case>(&self, key: &[u8], exit: Exit) -> Found {
        self.find_in_steps::<C>(key, exit)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    const fn find_in_steps<C: Case>(&self, key: &[u8], exit: Exit) -> Found {
        let Some((group, hash)) = self.hash::<C>(key) else { return Found::NOTHING };
        match self.place(&group, hash, exit) {
            Some(place) => self.compare::<C>(&self.group(key.len()), place, key),
            None => Found::NOTHING,
        }
    }

    /// The first step of a lookup: finds the group for the length of `key`, and hashes `key` with
    /// that group's function. Returns `None`, without reading `key`, if no key has that length.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub const fn hash<C: Case>(&self, key: &[u8]) -> Option<(Group, u64)> {
        let group = self.group(key.len());
        if group.slots == 0 {
            return None;
        }
        let digest = Self::digest::<C>(self.digester.as_ref(), group.window_end, key);
        Some((group, group.primary.hash(digest)))
    }

    /// The second step of a lookup: returns the slot for `hash` within `group`. The slot may be out
    /// of range. Returns `None` if `exit` is `Early` and the bucket's filter shows that the key is
    /// absent.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub const fn place(&self, group: &Group, hash: u64, exit: Exit) -> Option<usize> {
        let bucket = self.buckets.get(group.bucket(hash));
        if exit.is_early() && bucket.0 & self.filter_mask & Bucket::filter_bits(hash) != 0 {
            return None;
        }
        Some(self.buckets.slot(Bucket(bucket.0 & !self.filter_mask), hash))
    }

    /// The last step of a lookup: compares `key` with the key in slot `place` of the group.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub const fn compare<C: Case>(&self, group: &Group, place: usize, key: &[u8]) -> Found {
        if key.len() <= SHORT {
            return self.compare_short::<C>(group, place, key.len(), Pair::read(key));
        }
        match slice_at(self.key_bytes, group.key_offset(place, key.len()), key.len()) {
            Some(stored) if place < group.slots as usize => {
                Found { place: group.slot(place), difference: differ::<C>(key, stored) as u64 }
            }
            _ => {
                rare();
                Found::NOTHING
            }
        }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    const fn compare_short<C: Case>(
        &self,
        group: &Group,
        place: usize,
        len: usize,
        words: Pair,
    ) -> Found {
        if place >= group.slots as usize {
            rare();
            return Found::NOTHING;
        }
        let Some(stored) = array_at(self.key_bytes, group.key_offset(place, len)) else {
            return Found::NOTHING;
        };
        Found {
            place: group.slot(place),
            difference: words.difference::<C>(Pair::load_first(stored, len)),
        }
    }

    /// The group for keys of `len` bytes. It is empty if no key has that length.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub const fn group(&self, len: usize) -> Group {
        if len < self.direct.len() {
            return Group::decode(&self.direct[len]);
        }
        match self.last_group(GroupField::Len, len) {
            Some(group) if group.len as usize == len => group,
            _ => Group::EMPTY,
        }
    }

    /// Finds, by binary search, the last group in which `field` is at most `most`.
    const fn last_group(&self, field: GroupField, most: usize) -> Option<Group> {
        let (mut rest, mut last) = (self.groups, None);
        while let (before, [middle, after @ ..]) = rest.split_at(rest.len() / 2) {
            let group = Group::decode(middle);
            let value = match field {
                GroupField::Len => group.len,
                GroupField::FirstSlot => group.first_slot,
            };
            (rest, last) =
                if value as usize <= most { (after, Some(group)) } else { (before, last) };
        }
        last
    }

    /// Returns the bytes of all keys in the groups, one key after another.
    #[inline(always)]
    pub const fn key_bytes(&self) -> &'a [u8] {
        self.key_bytes
    }

    /// Returns the number of slots in the whole table, including any slots before the first group.
    pub const fn slots(&self) -> usize {
        let [.., last] = self.groups else { return 0 };
        let last = Group::decode(last);
        last.first_slot.saturating_add(last.slots) as usize
    }

    /// The key that is stored in `slot`, or `None` if the slot is out of range.
    pub const fn key_in(&self, slot: usize) -> Option<&'a [u8]> {
        let Some(group) = self.last_group(GroupField::FirstSlot, slot) else { return None };
        let (place, len) = (slot - group.first_slot as usize, group.len as usize);
        if place < group.slots as usize {
            slice_at(self.key_bytes, group.key_offset(place, len), len)
        } else {
            None
        }
    }

    /// The length of the longest key that has at most `most` bytes, or zero if there is no such
    /// key.
    #[inline]
    pub const fn length_up_to(&self, most: usize) -> usize {
        if most < self.direct.len() {
            let len = Group::decode(&self.direct[most]).len as usize;
            return if len < most { len } else { most };
        }
        match self.last_group(GroupField::Len, most) {
            Some(group) => group.len as usize,
            None => 0,
        }
    }
}

/// Selects the field of [`Group`] that a binary search compares. The list of groups is sorted by
/// each of these fields.
#[derive(Clone, Copy)]
enum GroupField {
    Len,
    FirstSlot,
}
