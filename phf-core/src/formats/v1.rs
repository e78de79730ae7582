//! The items that generated source of format 1 may use.
//!
//! Users have committed that source, so the signatures and the meaning of these items must never
//! change. Nor may the fields of the table types. See `docs/stability.md`.

pub use crate::hash::case::{CaseSensitive, IgnoreAsciiCase};
pub use crate::key::traits::fits;
pub use crate::tables::keyed::map::Map;
pub use crate::tables::keyed::ordered_map::OrderedMap;
pub use crate::tables::keyed::ordered_set::OrderedSet;
pub use crate::tables::keyed::set::Set;
pub use crate::tables::packed::keys::Aligned;
pub use crate::tables::packed::str_map::StrMap;
pub use crate::tables::packed::str_set::StrSet;
pub use crate::tables::packed::str_to_str_map::{PackedTexts, StrToStrMap};
pub use crate::v1::digest::{Digester, Sample};

use crate::compat::chunks;
use crate::hash::case::Case;
use crate::tables::keyed::lookup::{self, Format};
use crate::tables::packed::keys as packed;
use crate::v1;
use crate::v1::placement::Layout;
use core::marker::PhantomData;

/// The constructors of a format-1 lookup. In the result, slot `i` holds entry `i`, unless `indexed`
/// is then called.
pub enum Lookup {}

impl Lookup {
    const fn of(digester: Digester, slots: usize, layout: Layout<'_>) -> lookup::Lookup<'_> {
        let lookup = v1::placement::Lookup { digester, layout, slots, len: slots, index: &[] };
        lookup::Lookup(Format::V1(lookup, v1::hasher::STEPS))
    }

    /// A lookup in which the slot is the digest minus `first`.
    pub const fn dense(digester: Digester, slots: usize, first: u64) -> lookup::Lookup<'static> {
        Self::of(digester, slots, Layout::Dense { first })
    }

    /// A lookup in which one hash function gives the slot in a sparse table.
    pub const fn one_bucket(
        digester: Digester,
        slots: usize,
        multiplier: u64,
    ) -> lookup::Lookup<'static> {
        Self::of(digester, slots, Layout::OneBucket { multiplier })
    }

    /// A lookup in which the hash picks a bucket, and the bucket's own function gives the slot.
    pub const fn two_level(
        digester: Digester,
        slots: usize,
        multiplier: u64,
        buckets: &[u8],
    ) -> lookup::Lookup<'_> {
        Self::of(digester, slots, Layout::TwoLevel { multiplier, buckets: chunks(buckets) })
    }
}

/// The constructor of the packed keys of a format-1 table.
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
    ) -> packed::PackedKeys<'a, C> {
        let Format::V1(lookup, _) = lookup.0 else {
            panic!(
                "these format-1 keys were given a lookup of a later format; generate the source again"
            )
        };
        packed::PackedKeys::of_format_1(v1::strings::Rows {
            lookup,
            longest,
            rows: chunks(rows),
            spill,
        })
    }
}
