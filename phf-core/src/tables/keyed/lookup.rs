//! The lookup of a keyed table. This is the only file in which keyed tables call format 1's code.

use crate::engine::answer::{Exit, Found, rare};
use crate::engine::index::Index;
use crate::engine::keyed::Keyed;
use crate::hash::hasher::{KeyHasher, Piece};
use crate::key::traits::{AsKey, PhfEq, PhfHash, digest};
use crate::v1::keyed::V1Keyed;

/// Maps a key to the only entry that can hold it.
#[derive(Clone, Copy)]
pub struct Lookup<'a>(pub(crate) KeyedFormat<'a>);

/// A keyed table's data, in whichever format it was generated.
#[derive(Clone, Copy)]
pub(crate) enum KeyedFormat<'a> {
    V1(V1Keyed<'a>),
    /// Formats 2 and 3.
    V2(Keyed<'a>),
}

impl<'a> Lookup<'a> {
    /// Reads a table's data. Slot `i` holds entry `i`, unless [`Lookup::indexed`] is then called.
    pub const fn new(data: &'a [u8]) -> Self {
        Self(KeyedFormat::V2(Keyed::read(data)))
    }

    /// Adds the `index` that maps each slot to one of the table's `len` entries.
    pub const fn indexed(self, len: usize, index: &'a [u8]) -> Self {
        Self(match self.0 {
            KeyedFormat::V1(old) => KeyedFormat::V1(old.indexed(len, index)),
            KeyedFormat::V2(keyed) => {
                KeyedFormat::V2(Keyed { index: Index::new(len, index), ..keyed })
            }
        })
    }

    /// The only entry that can hold a key which hashes like `key`. The number may be out of range.
    /// Returns `None` if a filter rejects the key.
    #[inline(always)]
    pub(crate) fn candidate<T: PhfHash + ?Sized>(&self, key: &T, exit: Exit) -> Option<usize> {
        match &self.0 {
            KeyedFormat::V1(old) => {
                rare();
                Some(old.candidate(key))
            }
            KeyedFormat::V2(keyed) => keyed.entry(digest(&keyed.digester, key), exit),
        }
    }

    /// A `const` version of [`Lookup::candidate`], for a key that writes one piece.
    #[inline]
    pub(crate) const fn candidate_const(&self, key: Piece<'_>) -> Option<usize> {
        match &self.0 {
            KeyedFormat::V1(old) => Some(old.candidate_const(key)),
            KeyedFormat::V2(keyed) => {
                let mut hasher = KeyHasher::new(&keyed.digester);
                match key {
                    Piece::Text(text) => hasher.string(text),
                    Piece::Integer(integer) => hasher.integer(integer),
                }
                keyed.entry(hasher.digest(), Exit::Early)
            }
        }
    }

    /// Finds the only one of `entries` that can hold `key`, and compares that entry's key with
    /// `key`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn find<K: PhfEq<T>, V, T: PhfHash + ?Sized>(
        &self,
        entries: &[(K, V)],
        key: &T,
        exit: Exit,
    ) -> Found {
        if size_of::<K>() <= size_of::<u64>() {
            // The lookup of an integer takes hardly more code than a call, so it is always inlined.
            return confirm(entries, self.candidate(&AsKey::<K, T>::new(key), exit), key, exit);
        }
        // The lookup of a string or a tuple is too long to inline everywhere. The compiler resolves
        // this pointer, and then inlines the lookup, only where it can see the table.
        let by_format: &[FindFn<K, V, T>; 2] = const { &[find_v1, find_v2] };
        by_format[matches!(self.0, KeyedFormat::V2(_)) as usize](self, entries, key, exit)
    }
}

type FindFn<K, V, T> = fn(&Lookup<'_>, &[(K, V)], &T, Exit) -> Found;

fn find_v1<K: PhfEq<T>, V, T: PhfHash + ?Sized>(
    lookup: &Lookup<'_>,
    entries: &[(K, V)],
    key: &T,
    exit: Exit,
) -> Found {
    let KeyedFormat::V1(old) = &lookup.0 else { return Found::NOTHING };
    confirm(entries, Some(old.candidate(&AsKey::<K, T>::new(key))), key, exit)
}

#[cfg_attr(not(any(debug_assertions, optimise_for_size)), inline(always))]
fn find_v2<K: PhfEq<T>, V, T: PhfHash + ?Sized>(
    lookup: &Lookup<'_>,
    entries: &[(K, V)],
    key: &T,
    exit: Exit,
) -> Found {
    let KeyedFormat::V2(keyed) = &lookup.0 else { return Found::NOTHING };
    let digest = digest(&keyed.digester, &AsKey::<K, T>::new(key));
    confirm(entries, keyed.entry(digest, exit), key, exit)
}

/// Compares `key` with the key of the `candidate` entry. If the query's type cannot be hashed like
/// the keys, this searches all entries instead.
#[inline(always)]
pub fn confirm<K: PhfEq<T>, V, T: ?Sized>(
    entries: &[(K, V)],
    candidate: Option<usize>,
    key: &T,
    exit: Exit,
) -> Found {
    if !K::__phf_hashes_as_key() {
        let position = entries.iter().position(|(stored, _)| stored.phf_eq(key));
        return position.map_or(Found::NOTHING, |entry| Found { place: entry, difference: 0 });
    }
    let Some(entry) = candidate else { return Found::NOTHING };
    // An absent key can land past the last entry. With `Exit::Never` it is sent to entry zero,
    // which takes no branch, and then fails the comparison there.
    let entry = if exit.is_early() || entry < entries.len() { entry } else { 0 };
    match entries.get(entry) {
        Some((stored, _)) => Found { place: entry, difference: !stored.phf_eq(key) as u64 },
        None => Found::NOTHING,
    }
}
