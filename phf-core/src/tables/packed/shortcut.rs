//! The part of a lookup in packed strings that is inlined into the caller.
//!
//! A [`Shortcut`] handles the two common cases: lookup by sample, and lookup in the rows. If the
//! table is known at compile time, the compiler keeps only the case that the table uses, and turns
//! the table's parameters into constants. Every other case is a call through a [`Fallback`]
//! pointer, so a program links only the code that it needs.

use crate::engine::answer::{Exit, Found};
use crate::engine::fields::Reader;
use crate::engine::rows::Rows;
use crate::engine::samples::Samples;
use crate::engine::strings::Strings;
use crate::hash::case::Case;
use crate::hash::short::Pair;
use crate::tables::packed::format::{Fallback, find_anywhere, find_in_groups};

/// The data for the inlined part of a lookup.
#[derive(Clone, Copy)]
#[repr(C)]
pub struct Shortcut<'a> {
    /// The length of the shortest key in `rows`.
    shortest: u8,
    longest: u8,
    samples: Option<Samples<'a>>,
    rows: Rows<'a>,
}

impl<'a> Shortcut<'a> {
    /// A shortcut that handles no key, so every lookup goes to the fallback.
    pub const NONE: Self =
        Self { samples: None, shortest: 1, longest: 0, rows: Rows::read(&mut Reader(&[]), true) };

    /// Returns the shortcut for `strings`, and the fallback for any keys that the shortcut cannot
    /// find.
    pub const fn of<C: Case>(strings: &Strings<'a>) -> (Self, Option<Fallback>) {
        let shortcut = match strings.rows {
            Some(rows) if rows.can_find_by_sum() => Self {
                samples: strings.samples,
                shortest: rows.lengths.trailing_zeros() as u8,
                longest: rows.length_up_to(Rows::LONGEST) as u8,
                rows,
            },
            Some(_) => return (Self::NONE, Some(find_anywhere::<C>)),
            None => Self::NONE,
        };
        (shortcut, if strings.groups.is_some() { Some(find_in_groups::<C>) } else { None })
    }

    /// Tries to look up `key` by its sample: its length and three of its bytes. Returns `None` if
    /// samples are not used or cannot decide the result. The caller must then hash `key`.
    #[inline(always)]
    pub const fn find_by_sample<C: Case>(&self, key: &[u8], exit: Exit) -> Option<Found> {
        match &self.samples {
            Some(samples) if exit.is_early() => samples.find::<C>(key),
            _ => None,
        }
    }

    /// Returns whether `len` is within the range of key lengths in `rows`. If it is, the caller
    /// should search the rows.
    #[inline(always)]
    pub const fn covers_len(&self, len: usize) -> bool {
        // The `%` does not change `longest`. It only proves to the optimiser that an accepted `len`
        // is at most `Rows::LONGEST`.
        len >= self.shortest as usize && len <= self.longest as usize % (Rows::LONGEST + 1)
    }

    /// Looks up a query in the rows, by hashing it. `padded` holds the query's `len` bytes, padded
    /// with zeros.
    #[inline(always)]
    pub const fn find_in_rows<C: Case>(&self, padded: Pair, len: usize, exit: Exit) -> Found {
        self.rows.find_by_sum::<C>(Rows::words(padded, len), exit)
    }
}
