//! Chooses between the formats for a table of packed strings. This is the only file in which
//! those tables call format 1's code.

use crate::engine::answer::{Exit, Found};
use crate::engine::strings::Strings;
use crate::hash::case::Case;
use crate::key::word::Word;
use crate::v1::strings::{self as v1, V1Strings};

/// The keys of a table, in whichever format they were generated.
#[derive(Clone, Copy)]
pub enum PackedFormat<'a> {
    V1(V1Strings<'a>),
    /// Formats 2 and 3.
    V2(Strings<'a>),
}

impl<'a> PackedFormat<'a> {
    /// Does the work of a [`Fallback`] in `const` contexts, which cannot call a function pointer.
    #[cfg_attr(not(any(debug_assertions, optimise_for_size)), inline(always))]
    pub const fn find_const<C: Case>(&self, key: &[u8]) -> Found {
        match self {
            Self::V1(old) => v1::find::<C>(old, key),
            Self::V2(_) => find_anywhere::<C>(self, key, Exit::Early),
        }
    }

    /// The table's own copy of `word`, which a lookup has `found`.
    #[inline]
    pub fn found_key(&self, found: Found, word: impl Word) -> Option<&'a [u8]> {
        match self {
            // Format 1 finds the entry and not the slot, so it must hash the word again.
            Self::V1(old) => (old.candidate)(old, word.__phf_query()),
            Self::V2(strings) => strings.key_in(found.place),
        }
    }

    /// The greatest length up to `most` that a key may have.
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

    /// The key in `slot`, spelt as it was declared. A vacant slot may give a copy of another key.
    #[inline]
    pub fn key_in(&self, slot: usize) -> Option<&'a [u8]> {
        match self {
            Self::V1(old) => Some((old.entry_in)(old, slot)?.0),
            Self::V2(strings) => strings.key_in(slot),
        }
    }

    /// The key in `slot` and the number of its entry. Format 1 has its own index. For the other
    /// formats, `entry_of` gives the entry for the slot's key, or `None` if the slot is vacant.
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

/// A lookup that is called through a pointer, for the keys that the inlined shortcut cannot find.
/// It finds a key's slot, except in format 1, which has its own index and finds the entry.
pub type Fallback = fn(&PackedFormat<'_>, &[u8], Exit) -> Found;

/// The fallback that works for any table of format 2 or 3.
#[inline(never)]
pub const fn find_anywhere<C: Case>(format: &PackedFormat<'_>, key: &[u8], exit: Exit) -> Found {
    let PackedFormat::V2(strings) = format else { return Found::NOTHING };
    strings.find::<C>(key, exit)
}

/// The fallback for a table whose rows, if it has any, are all found by the shortcut.
pub fn find_in_groups<C: Case>(format: &PackedFormat<'_>, key: &[u8], exit: Exit) -> Found {
    let PackedFormat::V2(Strings { groups: Some(groups), .. }) = format else {
        return Found::NOTHING;
    };
    groups.find::<C>(key, exit)
}

/// The fallback for a table of format 1.
pub fn find_in_format_1<C: Case>(format: &PackedFormat<'_>, key: &[u8], _: Exit) -> Found {
    let PackedFormat::V1(old) = format else { return Found::NOTHING };
    v1::find::<C>(old, key)
}
