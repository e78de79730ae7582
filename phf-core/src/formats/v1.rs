//! The items that generated source of format 1 may use.
//!
//! Users have committed that source. So the signatures and the meaning of these items must never
//! change, and neither must the fields of the table types. See `docs/stability.md`.

pub use crate::legacy::v1::digest::{Digester, Sample};
pub use crate::tables::keyed::map::Map;
pub use crate::tables::keyed::ordered_map::OrderedMap;
pub use crate::tables::keyed::ordered_set::OrderedSet;
pub use crate::tables::keyed::set::Set;
pub use crate::tables::packed::keys::Aligned;
pub use crate::tables::packed::str_map::StrMap;
pub use crate::tables::packed::str_set::StrSet;
pub use crate::tables::packed::str_to_str_map::{PackedTexts, StrToStrMap};
pub use phf_engine::hash::case::{CaseSensitive, IgnoreAsciiCase};
pub use phf_keys::traits::fits;

use crate::legacy::strings::{OldData, OldStrings};
use crate::legacy::v1::keyed::V1Keyed;
use crate::legacy::v1::placement::{Placement, SlotFunction};
use crate::legacy::v1::strings::V1Strings;
use crate::tables::keyed::lookup::{self, KeyedFormat};
use crate::tables::packed::keys::{self, PackedFormat};
use core::marker::PhantomData;
use phf_engine::compat::chunks;
use phf_engine::hash::case::Case;

/// Holds the functions that create a format-1 lookup. In a new lookup, slot `i` holds entry `i`.
/// Calling `indexed` on the lookup replaces that mapping.
pub enum Lookup {}

impl Lookup {
    const fn of(
        digester: Digester,
        slots: usize,
        slot_function: SlotFunction<'_>,
    ) -> lookup::Lookup<'_> {
        let placement = Placement { digester, slot_function, slots, len: slots, index: &[] };
        lookup::Lookup(KeyedFormat::V1(V1Keyed::new(placement)))
    }

    /// Creates a lookup in which a key's slot is its digest minus `first`.
    pub const fn dense(digester: Digester, slots: usize, first: u64) -> lookup::Lookup<'static> {
        Self::of(digester, slots, SlotFunction::Dense { first })
    }

    /// Creates a lookup in which a single hash function gives the slot in a sparse table.
    pub const fn one_bucket(
        digester: Digester,
        slots: usize,
        multiplier: u64,
    ) -> lookup::Lookup<'static> {
        Self::of(digester, slots, SlotFunction::OneBucket { multiplier })
    }

    /// Creates a lookup in which the hash picks a bucket, and the bucket's own function gives the
    /// slot.
    pub const fn two_level(
        digester: Digester,
        slots: usize,
        multiplier: u64,
        buckets: &[u8],
    ) -> lookup::Lookup<'_> {
        Self::of(digester, slots, SlotFunction::TwoLevel { multiplier, buckets: chunks(buckets) })
    }
}

/// Holds the function `new`, which generated source calls to create the packed string keys of a
/// format-1 table.
pub struct PackedKeys<C>(PhantomData<C>);

impl<C: Case> PackedKeys<C> {
    /// Creates the packed keys. `rows` has a row for each slot of `lookup`, and `spill` holds the
    /// keys that are too long for a row. No key has more than `longest` bytes.
    #[expect(clippy::new_ret_no_self, reason = "generated source calls it by this name")]
    pub const fn new<'a>(
        lookup: lookup::Lookup<'a>,
        longest: usize,
        rows: &'a [u8],
        spill: &'a [u8],
    ) -> keys::PackedKeys<'a, C> {
        let KeyedFormat::V1(keyed) = lookup.0 else {
            panic!("the generated source mixes format 1 with a later format; generate it again")
        };
        let (placement, rows) = (keyed.placement, chunks(rows));
        let data = OldData::V1(V1Strings { placement, rows, spill });
        let format = PackedFormat::Old(OldStrings::new::<C>(data, rows.len(), longest));
        keys::PackedKeys::of(format, placement.len)
    }
}
