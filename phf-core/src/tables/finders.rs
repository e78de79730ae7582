//! The lookups that packed keys point to.
//!
//! Where the compiler sees a table, it follows the pointer, and inlines that one lookup with the
//! table's parameters as constants. Anywhere else, a call site is one call. Either way a program
//! links no layout that it does not use.

use crate::engine::answer::Found;
use crate::engine::rows::{Known, Row, RowDigest, Rows};
use crate::engine::strings::Strings;
use crate::hash::case::Case;
use crate::v1;

/// The keys of a table, in either format.
#[derive(Clone, Copy)]
pub enum Layout<'a> {
    V1(v1::packed::Rows<'a>, v1::packed::Methods),
    V2(Strings<'a>),
}

/// Each gives the slot where a key can be. Format 1 has an index of its own, and gives the entry.
/// The last argument lets a filter end the lookup early.
#[derive(Clone, Copy)]
pub struct Finders {
    pub lone: fn(&Layout<'_>, &[u8], bool) -> Found,
    /// Also takes 16 bytes that start with the key.
    pub wide: fn(&Layout<'_>, &[u8], &Row, bool) -> Found,
}

/// The common layouts get a copy of the lookup each. A const parameter cannot be an enum.
const KNOWN: [Known; 3] = [Known::Few, Known::Many, Known::Nothing];

impl Finders {
    pub const fn of<C: Case>(strings: &Strings<'_>) -> Self {
        match (&strings.rows, &strings.groups) {
            (Some(Rows { digest: RowDigest::Sum, buckets: None, .. }), None) => {
                Self::knowing::<C, { Known::Few as usize }>()
            }
            (Some(Rows { digest: RowDigest::Sum, buckets: Some(_), .. }), _) => {
                Self::knowing::<C, { Known::Many as usize }>()
            }
            _ => Self::knowing::<C, { Known::Nothing as usize }>(),
        }
    }

    const fn knowing<C: Case, const COPY: usize>() -> Self {
        Self { lone: lone::<C, COPY>, wide: wide::<C, COPY> }
    }

    pub const fn of_format_1<C: Case>() -> Self {
        Self { lone: format_1::<C>, wide: |layout, key, _, sift| format_1::<C>(layout, key, sift) }
    }
}

#[inline(always)]
fn lone<C: Case, const COPY: usize>(layout: &Layout<'_>, key: &[u8], sift: bool) -> Found {
    find::<C, COPY>(layout, key, None, sift)
}

#[inline(always)]
fn wide<C: Case, const COPY: usize>(
    layout: &Layout<'_>,
    key: &[u8],
    wide: &Row,
    sift: bool,
) -> Found {
    find::<C, COPY>(layout, key, Some(wide), sift)
}

#[cfg_attr(not(debug_assertions), inline(always))]
fn find<C: Case, const COPY: usize>(
    layout: &Layout<'_>,
    key: &[u8],
    wide: Option<&Row>,
    sift: bool,
) -> Found {
    let Layout::V2(strings) = layout else { return Found::NOTHING };
    strings.find_knowing::<C>(key, wide, sift, const { KNOWN[COPY] })
}

fn format_1<C: Case>(layout: &Layout<'_>, key: &[u8], _: bool) -> Found {
    let Layout::V1(rows, _) = layout else { return Found::NOTHING };
    v1::packed::find::<C>(rows, key)
}
