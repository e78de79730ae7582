//! The lookup of a table whose entries hold their keys, in either format.

use crate::engine::answer::{Found, rare};
use crate::engine::index::Index;
use crate::engine::keyed::Keyed;
use crate::engine::preload::Chain;
use crate::hash::case::CaseSensitive;
use crate::hash::hasher::KeyHasher;
use crate::hash::short::Pair;
use crate::key::traits::{AsKey, PhfEq, PhfHash};
use crate::v1;

/// Leads from a key to the one entry that it can be.
#[derive(Clone, Copy)]
pub struct Lookup<'a>(pub(crate) Format<'a>);

#[derive(Clone, Copy)]
pub(crate) enum Format<'a> {
    V1(v1::layout::Lookup<'a>, fn(&v1::layout::Lookup<'_>, v1::hasher::Feed<'_>) -> usize),
    V2(Keyed<'a>),
}

/// A key that const evaluation can look up.
#[derive(Clone, Copy)]
pub enum Piece<'a> {
    Text(&'a [u8]),
    Integer(u128),
}

impl<'a> Lookup<'a> {
    /// The table of this data, in which slot `i` holds entry `i`.
    pub const fn new(data: &'a [u8]) -> Self {
        Self(Format::V2(Keyed::read(data)))
    }

    /// The slots hold `len` entries, as `index` says.
    pub const fn indexed(self, len: usize, index: &'a [u8]) -> Self {
        Self(match self.0 {
            Format::V1(old, entry) => Format::V1(v1::layout::Lookup { len, index, ..old }, entry),
            Format::V2(keyed) => Format::V2(Keyed { index: Index::new(len, index), ..keyed }),
        })
    }

    /// The entry that a key which hashes as `key` can be. It may be out of range.
    #[inline(always)]
    pub fn candidate<T: PhfHash + ?Sized>(&self, key: &T) -> usize {
        match &self.0 {
            Format::V1(old, entry) => entry(old, &|mut state| key.phf_hash(&mut state)),
            Format::V2(keyed) => keyed.entry(digest(keyed, key)),
        }
    }

    /// [`Lookup::candidate`] for `const` contexts.
    #[inline]
    pub(crate) const fn candidate_const(&self, key: Piece<'_>) -> usize {
        match &self.0 {
            Format::V1(old, _) => old.entry_in(old.slot(match key {
                Piece::Text(text) => old.digester.string::<CaseSensitive>(text),
                Piece::Integer(integer) => old.digester.integer(integer),
            })),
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
        if is_scalar::<K>() {
            // This is hardly longer than a call. Any entry turns an absent key away, and without a
            // branch here, the caller may need none.
            let entry = self.candidate(&AsKey::<K, T>::new(key));
            let is_lost = matches!(self.chain::<K>(), Chain::Short) && entry >= entries.len();
            return confirm(entries, if is_lost { 0 } else { entry }, key);
        }
        self.find_wide(entries, key)
    }

    /// As for packed keys: through a pointer, the lookup is inlined only where the table is seen.
    #[inline]
    fn find_wide<K: PhfEq<T>, V, T: PhfHash + ?Sized>(&self, entries: &[(K, V)], key: &T) -> Found {
        let by_format: &[Finder<K, V, T>; 2] = const { &[find_v1, find_v2] };
        by_format[matches!(self.0, Format::V2(_)) as usize](self, entries, key)
    }

    /// The one of `entries` that has `key`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn entry<'e, K: PhfEq<T>, V: 'static, T: PhfHash + ?Sized>(
        &self,
        entries: &'e [(K, V)],
        key: &T,
    ) -> Option<&'e (K, V)> {
        if is_scalar::<K>() {
            return self.find(entries, key).item(entries, |entry| &entry.1, self.chain::<K>());
        }
        self.wide_entry(entries, key)
    }

    /// A build for size makes this a call.
    #[inline]
    fn wide_entry<'e, K: PhfEq<T>, V: 'static, T: PhfHash + ?Sized>(
        &self,
        entries: &'e [(K, V)],
        key: &T,
    ) -> Option<&'e (K, V)> {
        self.find_wide(entries, key).item(entries, |entry| &entry.1, Chain::Long)
    }

    /// How long the way is to the comparison of a `K`.
    #[inline(always)]
    const fn chain<K>(&self) -> Chain {
        match self.0 {
            Format::V2(Keyed { buckets: None, .. }) if is_scalar::<K>() => Chain::Short,
            _ => Chain::Long,
        }
    }
}

type Finder<K, V, T> = fn(&Lookup<'_>, &[(K, V)], &T) -> Found;

fn find_v1<K: PhfEq<T>, V, T: PhfHash + ?Sized>(
    lookup: &Lookup<'_>,
    entries: &[(K, V)],
    key: &T,
) -> Found {
    let Format::V1(old, entry) = &lookup.0 else { return Found::NOTHING };
    confirm(entries, entry(old, &|mut state| K::__phf_hash_probe(key, &mut state)), key)
}

#[inline(always)]
fn find_v2<K: PhfEq<T>, V, T: PhfHash + ?Sized>(
    lookup: &Lookup<'_>,
    entries: &[(K, V)],
    key: &T,
) -> Found {
    let Format::V2(keyed) = &lookup.0 else { return Found::NOTHING };
    confirm(entries, keyed.entry(digest(keyed, &AsKey::<K, T>::new(key))), key)
}

/// A key wider than a word is a string, or as slow as one.
#[inline(always)]
const fn is_scalar<K>() -> bool {
    size_of::<K>() <= size_of::<u64>()
}

#[inline(always)]
pub fn digest<T: PhfHash + ?Sized>(keyed: &Keyed<'_>, key: &T) -> Pair {
    let mut hasher = KeyHasher::new(&keyed.digester);
    key.phf_hash(&mut hasher);
    hasher.digest()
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
