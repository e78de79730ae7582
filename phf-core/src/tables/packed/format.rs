//! Passes each operation on a table of packed strings to the code for that table's data format.
//! This is the only file in which these tables call the code for format 1.

use crate::engine::answer::{Exit, Found};
use crate::engine::strings::Strings;
use crate::hash::case::Case;
use crate::key::word::Word;
use crate::v1::strings::{self as v1, V1Strings};

/// The keys of a table of packed strings, in whichever data format the table was generated.
#[derive(Clone, Copy)]
pub enum PackedFormat<'a> {
    V1(V1Strings<'a>),
    /// Data in format 2 or format 3. The same code reads both.
    V2(Strings<'a>),
}

impl<'a> PackedFormat<'a> {
    /// Looks up `key` as a [`Fallback`] does, but also works in `const` contexts, where a function
    /// pointer cannot be called.
    #[cfg_attr(not(any(debug_assertions, optimise_for_size)), inline(always))]
    pub const fn find_const<C: Case>(&self, key: &[u8]) -> Found {
        match self {
            Self::V1(old) => v1::find::<C>(old, key),
            Self::V2(_) => find_anywhere::<C>(self, key, Exit::Early),
        }
    }

    /// Returns the table's own copy of `word`. `found` must be the result of a successful lookup of
    /// `word`.
    #[inline]
    pub fn found_key(&self, found: Found, word: impl Word) -> Option<&'a [u8]> {
        match self {
            // In format 1, `found` holds an entry number and not a slot. So hash `word` again to
            // find the slot that stores the key.
            Self::V1(old) => (old.candidate)(old, word.__phf_query()),
            Self::V2(strings) => strings.key_in(found.place),
        }
    }

    /// Returns the greatest length, at most `most`, that a key of this table may have. It is not
    /// guaranteed that a key has the returned length.
    #[inline(always)]
    pub fn length_up_to(&self, most: usize) -> usize {
        match self {
            Self::V1(old) => most.min(old.longest),
            Self::V2(strings) => strings.length_up_to(most),
        }
    }

    /// The number of slots.
    #[inline]
    pub const fn slots(&self) -> usize {
        match self {
            Self::V1(old) => old.rows.len(),
            Self::V2(strings) => strings.slots(),
        }
    }

    /// Returns the key in `slot`, spelt as it was declared. For a vacant slot, this may return a
    /// copy of another slot's key.
    #[inline]
    pub fn key_in(&self, slot: usize) -> Option<&'a [u8]> {
        match self {
            Self::V1(old) => Some((old.entry_in)(old, slot)?.0),
            Self::V2(strings) => strings.key_in(slot),
        }
    }

    /// Returns the key in `slot` and its entry number. `entry_of` must return the entry number for
    /// the slot's key, or `None` if the slot is vacant. Format 1 has its own index, and so does not
    /// call `entry_of`.
    #[inline]
    pub fn entry_in(
        &self,
        slot: usize,
        entry_of: impl FnOnce(&[u8]) -> Option<usize>,
    ) -> Option<(&'a [u8], usize)> {
        match self {
            Self::V1(old) => (old.entry_in)(old, slot),
            Self::V2(strings) => strings.key_in(slot).and_then(|key| Some((key, entry_of(key)?))),
        }
    }
}

/// A pointer to a lookup function, for the keys that the inlined part of a lookup does not handle.
/// The function returns a key's slot. In format 1, which has its own index, it returns the key's
/// entry number instead.
pub type Fallback = fn(&PackedFormat<'_>, &[u8], Exit) -> Found;

/// Looks up `key` in both the rows and the groups. This [`Fallback`] works for any table of format
/// 2 or 3.
#[inline(never)]
pub const fn find_anywhere<C: Case>(format: &PackedFormat<'_>, key: &[u8], exit: Exit) -> Found {
    let PackedFormat::V2(strings) = format else { return Found::NOTHING };
    strings.find::<C>(key, exit)
}

/// Looks up `key` in the groups only. This [`Fallback`] is for a table that has no rows, or whose
/// rows are searched by the inlined part of the lookup.
pub fn find_in_groups<C: Case>(format: &PackedFormat<'_>, key: &[u8], exit: Exit) -> Found {
    let PackedFormat::V2(Strings { groups: Some(groups), .. }) = format else {
        return Found::NOTHING;
    };
    groups.find::<C>(key, exit)
}

/// Looks up `key` in a table of format 1. This is the [`Fallback`] for such tables.
pub fn find_in_format_1<C: Case>(format: &PackedFormat<'_>, key: &[u8], _: Exit) -> Found {
    let PackedFormat::V1(old) = format else { return Found::NOTHING };
    v1::find::<C>(old, key)
}
