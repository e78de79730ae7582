//! The lookups that packed keys point to.
//!
//! Where the compiler sees a table, it follows the pointer, and inlines that one lookup with the
//! table's parameters as constants. Anywhere else, a call site is one call. Either way a program
//! links no layout that it does not use.

use crate::engine::answer::Found;
use crate::engine::rows::{Row, RowDigest, Rows};
use crate::engine::strings::{self, Strings};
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

// What is known of a layout. The common ones get a copy of the lookup with less to decide.
/// A few keys of one word, told apart by their ends.
const FEW_NARROW: u8 = 0;
/// A few keys of two words, likewise.
const FEW: u8 = 1;
/// Rows in two levels, and perhaps groups.
const MANY: u8 = 2;
/// Any other rows, and no groups.
const ROWS: u8 = 3;
const ANY: u8 = 4;

impl Finders {
    pub const fn of<C: Case>(strings: &Strings<'_>) -> Self {
        match (&strings.rows, &strings.groups) {
            (Some(rows @ Rows { digest: RowDigest::Ends, buckets: None, .. }), None) => {
                if rows.is_narrow() {
                    Self::knowing::<C, FEW_NARROW>()
                } else {
                    Self::knowing::<C, FEW>()
                }
            }
            (Some(Rows { digest: RowDigest::Sum, buckets: Some(_), .. }), _) => {
                Self::knowing::<C, MANY>()
            }
            (Some(_), None) => Self::knowing::<C, ROWS>(),
            _ => Self::knowing::<C, ANY>(),
        }
    }

    const fn knowing<C: Case, const KNOWN: u8>() -> Self {
        Self { lone: lone::<C, KNOWN>, wide: wide::<C, KNOWN> }
    }

    pub const fn of_format_1<C: Case>() -> Self {
        Self { lone: format_1::<C>, wide: |layout, key, _, sift| format_1::<C>(layout, key, sift) }
    }
}

#[inline(always)]
fn lone<C: Case, const KNOWN: u8>(layout: &Layout<'_>, key: &[u8], sift: bool) -> Found {
    find::<C, KNOWN>(layout, key, None, sift)
}

#[inline(always)]
fn wide<C: Case, const KNOWN: u8>(
    layout: &Layout<'_>,
    key: &[u8],
    wide: &Row,
    sift: bool,
) -> Found {
    find::<C, KNOWN>(layout, key, Some(wide), sift)
}

#[cfg_attr(not(debug_assertions), inline(always))]
fn find<C: Case, const KNOWN: u8>(
    layout: &Layout<'_>,
    key: &[u8],
    wide: Option<&Row>,
    sift: bool,
) -> Found {
    let Layout::V2(strings) = layout else { return Found::NOTHING };
    if KNOWN == ANY {
        return strings.find::<C>(key, wide, sift);
    }
    let Some(rows) = &strings.rows else { return Found::NOTHING };
    let known = match KNOWN {
        FEW_NARROW => Rows { digest: RowDigest::Ends, buckets: None, lengths: 0, ..*rows },
        FEW => Rows { digest: RowDigest::Ends, buckets: None, lengths: u32::MAX, ..*rows },
        MANY => Rows { digest: RowDigest::Sum, lengths: u32::MAX, ..*rows },
        _ => *rows,
    };
    let groups = if KNOWN == MANY { strings.groups.as_ref() } else { None };
    strings::find::<C>(Some(&known), groups, key, wide, sift)
}

fn format_1<C: Case>(layout: &Layout<'_>, key: &[u8], _: bool) -> Found {
    let Layout::V1(rows, _) = layout else { return Found::NOTHING };
    v1::packed::find::<C>(rows, key)
}
