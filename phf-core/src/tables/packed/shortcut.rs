//! The part of a lookup in packed strings that is inlined into the caller.
//!
//! A [`Shortcut`] covers the two common cases: samples and rows. If the compiler can see the table,
//! it keeps only the case that the table uses, with the parameters as constants. Every other case
//! is a call through a [`Fallback`] pointer, so a program links only the code that it needs.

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
    /// The lengths of the shortest and the longest key in `rows`.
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

    /// The first step of a lookup. Returns `None` if the sample of `key` does not decide the
    /// result.
    #[inline(always)]
    pub const fn find_by_sample<C: Case>(&self, key: &[u8], exit: Exit) -> Option<Found> {
        match &self.samples {
            Some(samples) if exit.is_early() => samples.find::<C>(key),
            _ => None,
        }
    }

    /// Whether a key of `len` bytes can be in the rows.
    #[inline(always)]
    pub const fn takes(&self, len: usize) -> bool {
        // The remainder changes nothing, but tells the optimiser that the key is short.
        len >= self.shortest as usize && len <= self.longest as usize % (Rows::LONGEST + 1)
    }

    /// The second step of a lookup: searches the rows. `padded` is the query of `len` bytes, padded
    /// with zeros.
    #[inline(always)]
    pub const fn find_in_rows<C: Case>(&self, padded: Pair, len: usize, exit: Exit) -> Found {
        self.rows.find_by_sum::<C>(Rows::words(padded, len), exit)
    }
}
