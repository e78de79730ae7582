//! Looks up keys in a keyed table. This is the only file in which keyed tables call the code for
//! format 1, the oldest encoding of a table's data.

use crate::legacy::v1::keyed::V1Keyed;
use phf_engine::IS_SMALL;
use phf_engine::compat::select;
use phf_engine::hash::hasher::{KeyHasher, Piece};
use phf_engine::lookup::answer::{Exit, Found, rare};
use phf_engine::lookup::index::Index;
use phf_engine::lookup::keyed::Keyed;
use phf_keys::traits::{AsKey, PhfEq, PhfHash, digest};

/// Maps a key to the only entry that can hold it.
#[derive(Clone, Copy)]
pub struct Lookup<'a>(pub(crate) KeyedFormat<'a>);

/// A keyed table's data, in whichever format it was generated.
#[derive(Clone, Copy)]
pub(crate) enum KeyedFormat<'a> {
    V1(V1Keyed<'a>),
    /// Data in format 2, 3 or 4. The same code reads all three.
    V2(Keyed<'a>),
}

impl<'a> Lookup<'a> {
    /// Creates the lookup from a table's encoded `data`. Slot `i` maps to entry `i`, unless an
    /// index is then added with [`Lookup::indexed`].
    pub const fn new(data: &'a [u8]) -> Self {
        Self(KeyedFormat::V2(Keyed::read(data)))
    }

    /// Adds the table's `filters`, which format 4 keeps apart from the rest of the data.
    pub const fn filtered(self, filters: &'a [u8]) -> Self {
        match self.0 {
            KeyedFormat::V1(_) => self,
            KeyedFormat::V2(keyed) => Self(KeyedFormat::V2(keyed.filtered(filters))),
        }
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

    /// Returns the number of the only entry that can hold `key`, without comparing any keys. If
    /// `key` is absent, the number may be out of range. Returns `None` if a filter rejects `key`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn candidate<T: PhfHash + ?Sized>(&self, key: &T, exit: Exit) -> Option<usize> {
        match &self.0 {
            KeyedFormat::V1(old) => {
                rare();
                Some(old.candidate(key))
            }
            KeyedFormat::V2(keyed) => {
                Some(keyed.entry_in(keyed.slot_of(digest(&keyed.digester, key), exit)?))
            }
        }
    }

    /// A `const` version of [`Lookup::candidate`], for a key that is hashed as a single string or
    /// integer.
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
                let Some(slot) = keyed.slot_of(hasher.digest(), Exit::Early) else { return None };
                Some(keyed.index.get(slot))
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
        if IS_SMALL {
            return Found { place: self.find_shared(entries, key), difference: 0 };
        }
        if size_of::<K>() <= size_of::<u64>() && size_of::<&T>() == size_of::<usize>() {
            // A key this small is usually an integer. Its lookup takes little more code than a
            // function call would, so always inline the lookup.
            return self.find_inline(entries, key, exit);
        }
        // The lookup of a string or a tuple is too long to inline everywhere, so call it through a
        // function pointer that depends on the table. Where the table is known at compile time, the
        // compiler resolves the pointer and inlines the lookup.
        let finders: &[FindFn<'a, K, V, T>; 2] =
            const { &[Self::find_inline, |_, _, _, _| Found::NOTHING] };
        finders[entries.is_empty() as usize](self, entries, key, exit)
    }

    /// The lookup that all call sites share, in a program that is optimised for size. Returns the
    /// number of the key's entry, which is out of range if the key is absent.
    #[inline(never)]
    fn find_shared<K: PhfEq<T>, V, T: PhfHash + ?Sized>(
        &self,
        entries: &[(K, V)],
        key: &T,
    ) -> usize {
        let Found { place, difference } = self.find_inline(entries, key, Exit::Early);
        if difference == 0 { place } else { usize::MAX }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn find_inline<K: PhfEq<T>, V, T: PhfHash + ?Sized>(
        &self,
        entries: &[(K, V)],
        key: &T,
        exit: Exit,
    ) -> Found {
        confirm(entries, self.candidate(&AsKey::<K, T>::new(key), exit), key, exit)
    }
}

type FindFn<'a, K, V, T> = fn(&Lookup<'a>, &[(K, V)], &T, Exit) -> Found;

/// Finishes a lookup by comparing `key` with the key of entry number `candidate`. If a query of
/// type `T` cannot be hashed like the stored keys, compares `key` with every entry instead.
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
    // For an absent key, `entry` can be out of range. With `Exit::Never`, use entry zero instead,
    // which needs no branch. The key comparison then fails, so the result is still a miss.
    let entry = if exit.is_early() { entry } else { select(entry < entries.len(), entry, 0) };
    match entries.get(entry) {
        Some((stored, _)) => Found { place: entry, difference: !stored.phf_eq(key) as u64 },
        None => Found::NOTHING,
    }
}
