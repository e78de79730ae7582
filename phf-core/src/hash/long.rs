//! Reads and compares strings of 16 bytes or more, in blocks of up to 48 bytes. A block is read as
//! three 16-byte parts, which may overlap.
//!
//! Most long keys fit in one block, so reading them needs no branch on their length.

use crate::compat::chunks;
use crate::hash::case::{Case, CaseSensitive};
use crate::hash::short::{Cover, Pair, SHORT, ends};

/// The size of a block in bytes. [`read_block`] reads every byte of a string up to this length.
pub const BLOCK: usize = 3 * SHORT;

/// Returns the first, middle and last 16 bytes of a string that has 16 to [`BLOCK`] bytes. The
/// three parts may overlap, and together they cover the string.
#[cfg_attr(not(debug_assertions), inline(always))]
pub const fn read_block(string: &[u8]) -> [Pair; 3] {
    let [first, middle, last] = block_parts(string);
    [Pair::load(first), Pair::load(middle), Pair::load(last)]
}

#[inline(always)]
const fn block_parts(string: &[u8]) -> [&[u8; SHORT]; 3] {
    let whole: &[[u8; SHORT]] = chunks(string);
    let [first, ..] = whole else { return [&[0; SHORT]; 3] };
    [first, &whole[whole.len() / 2], last(string)]
}

/// Returns the last `N` bytes of `string`. If the string is shorter, this returns zeros instead of
/// panicking.
#[inline(always)]
pub const fn last<const N: usize>(string: &[u8]) -> &[u8; N] {
    // This avoids `last_chunk`, because in some callers the optimiser fails to remove its panic
    // code.
    if let Some((_, end)) = string.split_at_checked(string.len().wrapping_sub(N)) {
        if let Some(last) = end.first_chunk() {
            return last;
        }
    }
    &[0; N]
}

/// Returns the last `len` bytes of `string`, or the whole string if it is shorter.
#[inline(always)]
pub const fn suffix(string: &[u8], len: usize) -> &[u8] {
    string.split_at(string.len().saturating_sub(len)).1
}

/// Returns the first `len` bytes of `string`, or the whole string if it is shorter.
#[inline(always)]
pub const fn prefix(string: &[u8], len: usize) -> &[u8] {
    match string.split_at_checked(len) {
        Some((prefix, _)) => prefix,
        None => string,
    }
}

/// Returns `true` if the two strings differ. `C` says whether ASCII case is ignored. The strings
/// must have the same length, of at least 16 bytes.
#[cfg_attr(not(debug_assertions), inline(always))]
pub const fn differ<C: Case>(query: &[u8], stored: &[u8]) -> bool {
    if query.len() <= BLOCK {
        return blocks_differ::<C>(query, stored);
    }
    let outer = blocks_differ::<C>(prefix(query, BLOCK), prefix(stored, BLOCK))
        | blocks_differ::<C>(last::<BLOCK>(query), last::<BLOCK>(stored));
    if query.len() <= 2 * BLOCK { outer } else { outer || middles_differ::<C>(query, stored) }
}

/// Returns `true` if the strings differ in any complete 48-byte block other than the first block.
const fn middles_differ<C: Case>(query: &[u8], stored: &[u8]) -> bool {
    let (query, stored) = (chunks::<BLOCK>(query), chunks::<BLOCK>(stored));
    let mut block = 1;
    while block < query.len() && block < stored.len() {
        if blocks_differ::<C>(&query[block], &stored[block]) {
            return true;
        }
        block += 1;
    }
    false
}

#[cfg_attr(not(debug_assertions), inline(always))]
const fn blocks_differ<C: Case>(query: &[u8], stored: &[u8]) -> bool {
    if C::FOLD {
        let ([a, b, c], [d, e, f]) = (read_block(query), read_block(stored));
        return a.difference::<C>(d) | b.difference::<C>(e) | c.difference::<C>(f) != 0;
    }
    // The comparison uses XOR and OR on `u128`s, because the compiler turns those into vector
    // instructions.
    let ([a, b, c], [d, e, f]) = (block_parts(query), block_parts(stored));
    (u128::from_ne_bytes(*a) ^ u128::from_ne_bytes(*d))
        | (u128::from_ne_bytes(*b) ^ u128::from_ne_bytes(*e))
        | (u128::from_ne_bytes(*c) ^ u128::from_ne_bytes(*f))
        != 0
}

/// Returns `true` if two strings of any length are equal. `C` says whether ASCII case is ignored.
#[cfg_attr(not(debug_assertions), inline(always))]
pub const fn same<C: Case>(query: &[u8], stored: &[u8]) -> bool {
    if query.len() != stored.len() {
        false
    } else if query.len() < 4 {
        Pair { low: ends(query), high: 0 }.difference::<C>(Pair { low: ends(stored), high: 0 }) == 0
    } else if query.len() <= SHORT {
        Cover::of(query).difference::<C>(Cover::of(stored)) == 0
    } else {
        !differ::<C>(query, stored)
    }
}

/// Whether two byte strings are equal. Unlike `==`, this does not call `memcmp`.
#[inline(always)]
pub const fn same_bytes(stored: &[u8], query: &[u8]) -> bool {
    same::<CaseSensitive>(query, stored)
}
