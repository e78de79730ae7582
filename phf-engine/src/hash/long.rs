//! Reads and compares strings of 16 bytes or more, in chunks of 16 bytes that may overlap.
//!
//! A fixed number of chunks covers every string up to some length, so reading those strings needs
//! no branch on their length.

use crate::compat::{array_before, chunks};
use crate::hash::case::{Case, CaseSensitive};
use crate::hash::short::{Cover, Pair, SHORT, ends};

/// The size of a block in bytes. [`read_block`] reads every byte of a string up to this length.
pub const BLOCK: usize = 3 * SHORT;

/// Returns the first, middle and last 16 bytes of a string that has 16 to [`BLOCK`] bytes. The
/// three parts may overlap, and together they cover the string.
#[cfg_attr(not(debug_assertions), inline(always))]
pub const fn read_block(string: &[u8]) -> [Pair; 3] {
    let whole: &[[u8; SHORT]] = chunks(string);
    let [first, ..] = whole else { return [Pair::ZERO; 3] };
    [Pair::load(first), Pair::load(&whole[whole.len() / 2]), Pair::load(last(string))]
}

/// Returns the 16 bytes of `string` from offset `16 * number`, or its last 16 bytes if it ends
/// sooner.
#[inline(always)]
pub const fn chunk(string: &[u8], number: usize) -> &[u8; SHORT] {
    let (end, len) = (SHORT * (number + 1), string.len());
    match array_before(string, if end < len { end } else { len }) {
        Some(chunk) => chunk,
        None => &[0; SHORT],
    }
}

/// Returns how many chunks it takes to cover a string of `len` bytes.
#[inline(always)]
pub const fn chunks_to_cover(len: usize) -> usize {
    len.div_ceil(SHORT)
}

/// Returns the last `N` bytes of `string`. If the string is shorter, this returns zeros instead of
/// panicking.
#[inline(always)]
pub const fn last<const N: usize>(string: &[u8]) -> &[u8; N] {
    if let Some(last) = array_before(string, string.len()) { last } else { &[0; N] }
}

/// Returns the first `len` bytes of `string`, or the whole string if it is shorter.
#[inline(always)]
pub const fn prefix(string: &[u8], len: usize) -> &[u8] {
    match string.split_at_checked(len) {
        Some((prefix, _)) => prefix,
        None => string,
    }
}

/// Returns zero if the first `count` chunks of two strings are equal, and non-zero otherwise. `C`
/// says whether ASCII case is ignored. The strings must have the same length, of at least 16 bytes.
#[cfg_attr(not(debug_assertions), inline(always))]
pub const fn chunk_difference<C: Case>(query: &[u8], stored: &[u8], count: usize) -> u64 {
    let (mut difference, mut number) = (0, 0);
    while number < count {
        let (ours, theirs) = (chunk(query, number), chunk(stored, number));
        // The compiler turns XOR and OR on `u128`s into vector instructions.
        difference |= match C::FOLD {
            true => Pair::load(ours).difference::<C>(Pair::load(theirs)) as u128,
            false => u128::from_ne_bytes(*ours) ^ u128::from_ne_bytes(*theirs),
        };
        number += 1;
    }
    (difference != 0) as u64
}

/// Returns `true` if two strings of any length are equal. `C` says whether ASCII case is ignored.
#[cfg_attr(not(debug_assertions), inline(always))]
pub const fn same<C: Case>(query: &[u8], stored: &[u8]) -> bool {
    if crate::IS_SMALL {
        same_byte_by_byte::<C>(query, stored)
    } else if query.len() != stored.len() {
        false
    } else if query.len() < 4 {
        Pair { low: ends(query), high: 0 }.difference::<C>(Pair { low: ends(stored), high: 0 }) == 0
    } else if query.len() <= SHORT {
        Cover::of(query).difference::<C>(Cover::of(stored)) == 0
    } else if query.len() <= BLOCK {
        chunk_difference::<C>(query, stored, BLOCK / SHORT) == 0
    } else {
        chunk_difference::<C>(query, stored, chunks_to_cover(query.len())) == 0
    }
}

/// Gives the same result as [`same`], with the least code.
pub const fn same_byte_by_byte<C: Case>(mut query: &[u8], mut stored: &[u8]) -> bool {
    while let ([ours, our_rest @ ..], [theirs, their_rest @ ..]) = (query, stored) {
        if *ours != *theirs && !(C::FOLD && ours.eq_ignore_ascii_case(theirs)) {
            return false;
        }
        (query, stored) = (our_rest, their_rest);
    }
    query.is_empty() && stored.is_empty()
}

/// Whether two byte strings are equal. Unlike `==`, this does not call `memcmp`.
#[inline(always)]
pub const fn same_bytes(stored: &[u8], query: &[u8]) -> bool {
    same::<CaseSensitive>(query, stored)
}
