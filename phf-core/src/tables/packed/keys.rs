//! The keys of a table of packed strings, and their lookup.

use crate::legacy::strings::{OldData, OldStrings, to_found};
use crate::legacy::v2::V2Strings;
use crate::tables::word::Word;
use core::marker::PhantomData;
use phf_engine::IS_SMALL;
use phf_engine::hash::case::Case;
use phf_engine::hash::packed::DigestFn;
use phf_engine::lookup::answer::{Exit, Found, rare};
use phf_engine::lookup::index::Index;
use phf_engine::lookup::strings::tuned::{LongLookup, Route};
use phf_engine::lookup::strings::{Part, Parts, Strings};
use phf_engine::solve::const_errors::check_slot;

/// The keys of a table of packed strings.
// The fields that an inlined lookup reads come first. Their offsets are then small, which makes the
// machine code shorter.
#[repr(C)]
pub struct PackedKeys<'a, C> {
    /// Maps slots to entries.
    pub(crate) index: Index<'a>,
    pub(crate) format: PackedFormat<'a>,
    /// The number of entries.
    pub(crate) len: usize,
    /// The digest function of the plain lookup. Only the table refers to it, so a program links
    /// only the digests that its tables need.
    digest: DigestFn,
    case: PhantomData<C>,
}

/// A table's data, in whichever format it was generated.
#[derive(Clone, Copy)]
#[repr(u8)]
pub(crate) enum PackedFormat<'a> {
    Current(Strings<'a>),
    Old(OldStrings<'a>),
}

type FindFn<'a, C> = fn(&PackedKeys<'a, C>, &[u8]) -> Found;

/// Aligns a table's data to 16 bytes, so that no row crosses a cache line. A plain byte string has
/// no such alignment.
#[repr(align(16))]
pub struct Aligned<T>(pub T);

impl<C> Clone for PackedKeys<'_, C> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<C> Copy for PackedKeys<'_, C> {}

impl<'a, C: Case> PackedKeys<'a, C> {
    /// The keys of an empty table.
    pub const EMPTY: Self = Self::new([&[]; Part::ALL.len()]);

    /// Creates the keys from the parts of a table's data. Slot `i` maps to entry `i`, unless an
    /// index is then added with [`PackedKeys::indexed`].
    pub const fn new([rows, buckets, text, samples, header]: Parts<'a>) -> Self {
        // Only the tuned lookup reads the samples.
        let samples = if IS_SMALL { &[] } else { samples };
        let strings = Strings::read([rows, buckets, text, samples, header]);
        Self::of(PackedFormat::Current(strings), strings.rows.len())
    }

    /// Creates the keys from the `data` of a table in format 2 or 3.
    pub(crate) const fn from_format_2(data: &'a [u8]) -> Self {
        let strings = V2Strings::read(data);
        let (slots, longest) = strings.slots_and_longest();
        Self::of(
            PackedFormat::Old(OldStrings::new::<C>(OldData::V2(strings), slots, longest)),
            slots,
        )
    }

    /// Creates the keys of a table that has `len` entries and no index.
    pub(crate) const fn of(format: PackedFormat<'a>, len: usize) -> Self {
        let digest: DigestFn = match &format {
            PackedFormat::Current(strings) => strings.digester.up_to::<C>(strings.longest),
            PackedFormat::Old(_) => |_, _| 0,
        };
        Self { index: Index::IDENTITY, format, len, digest, case: PhantomData }
    }

    /// Adds the `index` that maps each slot to one of the table's `len` entries.
    pub const fn indexed(self, len: usize, index: &'a [u8]) -> Self {
        Self { index: Index::new(len, index), len, ..self }
    }

    /// Finds the only slot that can hold `word`, and compares that slot's key with `word`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn slot<W: Word>(&self, word: W, exit: Exit) -> Found {
        let key = word.__phf_query();
        if IS_SMALL {
            return self.slot_plain(key);
        }
        let long = match &self.format {
            PackedFormat::Old(_) => LongLookup::Plain,
            PackedFormat::Current(strings) => match strings.route::<C>(key, W::__PHF_IS_WIDE, exit)
            {
                Route::Done(found) => return found,
                Route::Short(slot) => {
                    return strings.find_short::<C>(word.__phf_padded(key), key.len(), slot, exit);
                }
                Route::Other(long) => long,
            },
        };
        // The lookup of a long key takes too much code to inline everywhere, so call it through a
        // function pointer. Where the table is known at compile time, the compiler resolves the
        // pointer and inlines the function.
        let lookups = if exit.is_early() {
            const { &Self::long_lookups::<true>() }
        } else {
            const { &Self::long_lookups::<false>() }
        };
        lookups[long as usize](self, key).after_call(exit)
    }

    /// Returns the function for each variant of [`LongLookup`], in the order of the variants.
    const fn long_lookups<const IS_EARLY: bool>() -> [FindFn<'a, C>; 5] {
        [
            Self::slot_untuned,
            Self::slot_of_long::<2, IS_EARLY>,
            Self::slot_of_long::<3, IS_EARLY>,
            Self::slot_of_long::<4, IS_EARLY>,
            Self::slot_of_long::<0, IS_EARLY>,
        ]
    }

    /// Looks up a query that is not short. If `CHUNKS` is zero, the table gives their number.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn slot_of_long<const CHUNKS: usize, const IS_EARLY: bool>(&self, key: &[u8]) -> Found {
        let PackedFormat::Current(strings) = &self.format else { return Found::NOTHING };
        let count = if CHUNKS == 0 { strings.digester.chunks as usize } else { CHUNKS };
        let exit = if IS_EARLY { Exit::Early } else { Exit::Never };
        strings.find_long::<C>(key, count, exit).unwrap_or_else(|| {
            rare();
            self.slot_untuned(key)
        })
    }

    /// Calls [`PackedKeys::slot_plain`], but keeps its code out of the tuned lookup.
    #[inline(never)]
    fn slot_untuned(&self, key: &[u8]) -> Found {
        self.slot_plain(key)
    }

    /// Looks up `key` with the plain lookup, or with the lookup of an old format.
    fn slot_plain(&self, key: &[u8]) -> Found {
        match &self.format {
            PackedFormat::Current(strings) if strings.is_within_lengths(key.len()) => {
                strings.find_by_digest::<C>(key, (self.digest)(strings.digester, key))
            }
            PackedFormat::Current(_) => Found::NOTHING,
            PackedFormat::Old(old) => to_found((old.find)(old, key)),
        }
    }

    /// A `const` version of [`PackedKeys::slot`]. It calls no trait methods or function pointers.
    #[cfg_attr(not(debug_assertions), inline(always))]
    const fn slot_const(&self, key: &[u8]) -> Found {
        match &self.format {
            PackedFormat::Current(strings) if IS_SMALL => strings.find::<C>(key),
            PackedFormat::Current(strings) => strings.find_tuned::<C>(key),
            PackedFormat::Old(old) => to_found(old.find_const::<C>(key)),
        }
    }

    /// Finds the only entry that can hold `word`, and compares that entry's key with `word`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn find(&self, word: impl Word, exit: Exit) -> Found {
        if IS_SMALL {
            return Found { place: self.entry_shared(word.__phf_query()), difference: 0 };
        }
        self.slot(word, exit).slot_to_entry(&self.index, exit)
    }

    /// The lookup that all call sites share, in a program that is optimised for size. Returns the
    /// number of the key's entry, which is out of range if the key is absent.
    #[inline(never)]
    fn entry_shared(&self, key: &[u8]) -> usize {
        self.slot_plain(key).slot_to_entry(&self.index, Exit::Early).place
    }

    /// The number of the entry whose key is `word`, or `None` if there is no such entry.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn entry_of(&self, word: impl Word) -> Option<usize> {
        self.find(word, Exit::Early).entry(self.len)
    }

    /// A `const` version of [`PackedKeys::entry_of`].
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub const fn entry_of_const(&self, key: &[u8]) -> Option<usize> {
        self.slot_const(key).slot_to_entry(&self.index, Exit::Early).entry(self.len)
    }

    /// Checks that the lookup of `keys[i]` gives `entries[i]`, for each `i` that leaves this
    /// `remainder` when divided by `step`. A mismatch panics, which in const evaluation is a
    /// compile error.
    pub const fn check(&self, keys: &[&[u8]], entries: &[u32], remainder: usize, step: usize) {
        let mut key = remainder;
        while key < keys.len() {
            let found = self.entry_of_const(keys[key]);
            check_slot(matches!(found, Some(entry) if entry == entries[key] as usize));
            key += step;
        }
    }

    /// Returns the table's own copy of `word` and its entry number, or `None` if `word` is not a
    /// key.
    #[inline]
    pub(crate) fn key_and_entry(&self, word: impl Word) -> Option<(&'a str, usize)> {
        self.decode_entry(match &self.format {
            PackedFormat::Current(strings) => {
                let slot = self.slot(word, Exit::Early).entry(strings.rows.len())?;
                (strings.key_in(slot)?, slot)
            }
            PackedFormat::Old(old) => (old.find)(old, word.__phf_query())?,
        })
    }

    /// The key in `slot` and the number of its entry, or `None` if the slot is vacant.
    #[inline]
    pub(crate) fn entry_in(&self, slot: usize) -> Option<(&'a str, usize)> {
        self.decode_entry(match &self.format {
            PackedFormat::Current(strings) => (strings.key_in(slot)?, slot),
            PackedFormat::Old(old) => (old.key_in)(old, slot)?,
        })
    }

    /// Converts a stored key and its slot to the key's text and its entry number. Returns `None`
    /// if the data is damaged.
    #[inline]
    fn decode_entry(&self, (key, slot): (&'a [u8], usize)) -> Option<(&'a str, usize)> {
        let entry = Some(self.index.get(slot)).filter(|&entry| entry < self.len)?;
        Some((core::str::from_utf8(key).ok()?, entry))
    }

    /// The number of slots.
    #[inline]
    pub(crate) const fn slots(&self) -> usize {
        match &self.format {
            PackedFormat::Current(strings) => strings.rows.len(),
            PackedFormat::Old(old) => old.slots,
        }
    }
}
