//! The lookup of a table whose entries hold their keys, in either format.

use crate::engine::answer::{Found, rare};
use crate::engine::index::Index;
use crate::engine::keyed::Keyed;
use crate::hash::hasher::{KeyHasher, Piece};
use crate::key::traits::{AsKey, PhfEq, PhfHash, digest};
use crate::v1;
use crate::v1::hasher::Steps;

/// Leads from a key to the one entry that it can be.
#[derive(Clone, Copy)]
pub struct Lookup<'a>(pub(crate) Format<'a>);

#[derive(Clone, Copy)]
pub(crate) enum Format<'a> {
    V1(v1::layout::Lookup<'a>, &'static Steps),
    V2(Keyed<'a>),
}

impl<'a> Lookup<'a> {
    /// The table of this data, in which slot `i` holds entry `i`.
    pub const fn new(data: &'a [u8]) -> Self {
        Self(Format::V2(Keyed::read(data)))
    }

    /// The slots hold `len` entries, as `index` says.
    pub const fn indexed(self, len: usize, index: &'a [u8]) -> Self {
        Self(match self.0 {
            Format::V1(old, steps) => Format::V1(v1::layout::Lookup { len, index, ..old }, steps),
            Format::V2(keyed) => Format::V2(Keyed { index: Index::new(len, index), ..keyed }),
        })
    }

    /// The one of `len` entries that a key which hashes as `key` can be. It may be out of range.
    #[inline(always)]
    pub(crate) fn candidate<T: PhfHash + ?Sized>(&self, key: &T, len: usize) -> usize {
        match &self.0 {
            Format::V1(old, steps) => {
                rare();
                v1_candidate(old, steps, key)
            }
            Format::V2(keyed) => keyed.entry_among(len, digest(&keyed.digester, key)),
        }
    }

    /// [`Lookup::candidate`] for `const` contexts.
    #[inline]
    pub(crate) const fn candidate_const(&self, key: Piece<'_>) -> usize {
        match &self.0 {
            Format::V1(old, _) => old.entry_in(old.slot(v1::hasher::digest(&old.digester, key))),
            Format::V2(keyed) => {
                let mut hasher = KeyHasher::new(&keyed.digester);
                match key {
                    Piece::Text(text) => hasher.string(text),
                    Piece::Integer(integer) => hasher.integer(integer),
                }
                keyed.entry(hasher.digest())
            }
        }
    }

    /// Where `key` can be among `entries`, and whether it is.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn find<K: PhfEq<T>, V, T: PhfHash + ?Sized>(
        &self,
        entries: &[(K, V)],
        key: &T,
    ) -> Found {
        if !is_scalar::<K>() {
            return self.find_wide(entries, key);
        }
        // This is hardly longer than a call.
        confirm(entries, self.candidate(&AsKey::<K, T>::new(key), entries.len()), key)
    }

    /// As for packed keys: through a pointer, the lookup is inlined only where the table is seen.
    #[inline]
    fn find_wide<K: PhfEq<T>, V, T: PhfHash + ?Sized>(&self, entries: &[(K, V)], key: &T) -> Found {
        let by_format: &[Finder<K, V, T>; 2] = const { &[find_v1, find_v2] };
        by_format[matches!(self.0, Format::V2(_)) as usize](self, entries, key)
    }

    /// The value of `key` among `entries`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn value<'e, K: PhfEq<T>, V: 'static, T: PhfHash + ?Sized>(
        &self,
        entries: &'e [(K, V)],
        key: &T,
    ) -> Option<&'e V> {
        if is_scalar::<K>() {
            return self.find(entries, key).value(entries, |entry| &entry.1);
        }
        self.wide_value(entries, key)
    }

    /// A build for size makes this a call.
    #[inline]
    fn wide_value<'e, K: PhfEq<T>, V: 'static, T: PhfHash + ?Sized>(
        &self,
        entries: &'e [(K, V)],
        key: &T,
    ) -> Option<&'e V> {
        self.find_wide(entries, key).value(entries, |entry| &entry.1)
    }
}

#[inline(always)]
fn v1_candidate<T: PhfHash + ?Sized>(
    old: &v1::layout::Lookup<'_>,
    steps: &Steps,
    key: &T,
) -> usize {
    let mut hasher = v1::hasher::KeyHasher::new(old, steps);
    key.phf_hash(&mut hasher);
    hasher.entry()
}

type Finder<K, V, T> = fn(&Lookup<'_>, &[(K, V)], &T) -> Found;

fn find_v1<K: PhfEq<T>, V, T: PhfHash + ?Sized>(
    lookup: &Lookup<'_>,
    entries: &[(K, V)],
    key: &T,
) -> Found {
    let Format::V1(old, steps) = &lookup.0 else { return Found::NOTHING };
    confirm(entries, v1_candidate(old, steps, &AsKey::<K, T>::new(key)), key)
}

#[inline(always)]
fn find_v2<K: PhfEq<T>, V, T: PhfHash + ?Sized>(
    lookup: &Lookup<'_>,
    entries: &[(K, V)],
    key: &T,
) -> Found {
    let Format::V2(keyed) = &lookup.0 else { return Found::NOTHING };
    confirm(entries, keyed.entry(digest(&keyed.digester, &AsKey::<K, T>::new(key))), key)
}

/// A key wider than a word is a string, or as slow as one.
#[inline(always)]
const fn is_scalar<K>() -> bool {
    size_of::<K>() <= size_of::<u64>()
}

/// Compares `key` with the entry that it can be.
#[inline(always)]
pub fn confirm<K: PhfEq<T>, V, T: ?Sized>(entries: &[(K, V)], entry: usize, key: &T) -> Found {
    if !K::__phf_hashes_as_key() {
        let position = entries.iter().position(|(stored, _)| stored.phf_eq(key));
        return position.map_or(Found::NOTHING, |entry| Found { place: entry, difference: 0 });
    }
    if entry >= entries.len() {
        rare();
        return Found::NOTHING;
    }
    Found { place: entry, difference: !entries[entry].0.phf_eq(key) as u64 }
}
