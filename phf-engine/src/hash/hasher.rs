//! Combines the strings and integers that a key writes to a hasher into one digest. Each such
//! string or integer is called a piece.

use crate::hash::case::CaseSensitive;
use crate::hash::digest::{Digester, LongDigest, ROUND, join};
use crate::hash::long::BLOCK;
use crate::hash::random::SplitMix64;
use crate::hash::short::{Pair, SHORT};
use crate::hash::wide_read::read_short;
use core::hash::Hasher;

/// The data that a key passes to a hasher in one call.
#[derive(Clone, Copy)]
pub enum Piece<'a> {
    /// A string, or any other bytes.
    Text(&'a [u8]),
    /// An integer, sign-extended to 128 bits.
    Integer(u128),
}

/// The digest function of a table whose keys may have any type.
#[derive(Clone, Copy)]
pub struct KeyDigester {
    /// A random number that is XORed into each short string, so that the string's digest differs
    /// from the digest of an integer with the same bits.
    pub salt: u64,
    /// The function that reduces a string of 16 bytes or more to 128 bits.
    pub strings: Digester,
    /// The function that combines the pieces of a key (its strings and integers) into one digest.
    /// Its input includes the results of `strings`, so the bound on collisions holds only if
    /// `strings` and `pieces` are drawn independently.
    pub pieces: Digester,
    /// Applies `strings` in a lookup. Only the table refers to this function, so a program links
    /// no code for strings that are longer than its keys.
    long: LongDigest,
}

impl KeyDigester {
    /// Creates the digest function that takes its random numbers from `seed`. A string of more than
    /// `longest` bytes may get any digest.
    pub const fn new(seed: u64, longest: u32) -> Self {
        let random = &mut SplitMix64(seed);
        Self {
            salt: random.draw(),
            strings: Digester::draw(random),
            pieces: Digester::draw(random),
            long: Digester::strings_up_to(longest),
        }
    }
}

/// A summary of which lengths occur in a set of strings. `longest_prefix` uses it to skip the
/// lengths that no key has.
// Every keyed table holds this struct, so it is packed to save its padding.
#[derive(Clone, Copy)]
#[repr(Rust, packed(4))]
pub struct KeyLengths {
    /// For each string of `len` bytes in the set, bit `len % 64` is set.
    pub bits: u64,
    /// The length in bytes of the longest string.
    pub longest: u32,
}

impl KeyLengths {
    /// The summary of an empty set of strings.
    pub const NONE: Self = Self { bits: 0, longest: 0 };

    #[inline(always)]
    const fn add(&mut self, len: usize) {
        self.merge(Self { bits: 1 << (len % 64), longest: len as u32 });
    }

    /// Adds the string lengths that are recorded in `other` to this summary.
    #[inline(always)]
    pub const fn merge(&mut self, other: Self) {
        self.bits |= other.bits;
        self.longest = if other.longest > self.longest { other.longest } else { self.longest };
    }

    /// Returns `false` if no string in the set has `len` bytes. `true` means only that one may
    /// have.
    #[inline]
    pub const fn may_have(&self, len: usize) -> bool {
        self.bits >> (len % 64) & 1 != 0
    }
}

/// The [`Hasher`] that `Map`, `Set` and their ordered forms pass to `phf_hash`.
///
/// Each call to the hasher adds one piece of 128 bits. If a key writes only one piece, that piece
/// is the key's digest. The hasher applies this rule, not the key types, so a custom key that only
/// forwards to a `str` gets the same digest as that `str`. Counting the pieces costs nothing after
/// inlining, because the compiler then knows their number.
pub struct KeyHasher<'a> {
    digester: &'a KeyDigester,
    /// The most recent 128-bit piece that the key wrote. It has not been added to `round` yet.
    last: Option<Pair>,
    /// The NH hash of the pieces in the current, unfinished round. `in_round` counts those pieces.
    round: u128,
    in_round: usize,
    /// The combined hash of all finished rounds of six pieces, or `None` if no round is finished.
    joined: Option<u128>,
    /// The lengths of the strings that were added. Only the generator reads them.
    lengths: KeyLengths,
}

impl<'a> KeyHasher<'a> {
    /// Creates a hasher with no pieces.
    #[inline(always)]
    pub const fn new(digester: &'a KeyDigester) -> Self {
        Self {
            digester,
            last: None,
            round: 0,
            in_round: 0,
            joined: None,
            lengths: KeyLengths::NONE,
        }
    }

    /// Hashes `string` as the next piece of the key.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub const fn string(&mut self, string: &[u8]) {
        if string.len() < SHORT {
            return self.short_string(Pair::read(string), string.len());
        }
        self.long_string(self.digester.strings.string::<CaseSensitive>(string), string.len());
    }

    #[inline(always)]
    const fn long_string(&mut self, Pair { low, high }: Pair, len: usize) {
        self.push(Pair { low, high: high.wrapping_add(len as u64) });
        self.lengths.add(len);
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    const fn short_string(&mut self, Pair { low, high }: Pair, len: usize) {
        self.push(Pair { low, high: (high | (len as u64) << 56) ^ self.digester.salt });
        self.lengths.add(len);
    }

    /// Hashes an integer as the next piece of the key. A signed integer must be sign-extended to
    /// 128 bits.
    #[inline(always)]
    pub const fn integer(&mut self, value: u128) {
        self.push(Pair::of(value));
    }

    #[inline(always)]
    const fn push(&mut self, piece: Pair) {
        if let Some(last) = self.last {
            self.round = self.sum_with(last);
            self.in_round += 1;
            if self.in_round == ROUND {
                self.joined = Some(self.join(self.round));
                (self.round, self.in_round) = (0, 0);
            }
        }
        self.last = Some(piece);
    }

    #[inline(always)]
    const fn sum_with(&self, piece: Pair) -> u128 {
        // The test is always true. It only proves to the optimiser that the index is in range.
        let at = if self.in_round < ROUND { self.in_round } else { 0 };
        self.round.wrapping_add(self.digester.pieces.term(piece, at))
    }

    #[inline(always)]
    const fn join(&self, round: u128) -> u128 {
        let joined = if let Some(joined) = self.joined { joined } else { Digester::NO_ROUNDS };
        join(joined, self.digester.pieces.point(), round)
    }

    /// Returns the key's digest and a summary of the lengths of its strings. The solver needs
    /// nothing else from a key.
    #[inline(always)]
    pub const fn summary(&self) -> (Pair, KeyLengths) {
        (self.digest(), self.lengths)
    }

    /// Returns the digest of everything that has been written to this hasher.
    #[inline(always)]
    pub const fn digest(&self) -> Pair {
        match (self.last, self.in_round, self.joined) {
            // A key that writes nothing gets a random number as its digest. A fixed number would
            // always equal the digest of some integer key.
            (None, ..) => self.digester.pieces.point(),
            (Some(only), 0, None) => only,
            (Some(last), _, None) => Pair::of(self.sum_with(last)),
            (Some(last), _, Some(_)) => Pair::of(self.join(self.sum_with(last))),
        }
    }
}

/// Defines the integer `write_*` methods of a [`Hasher`]. Each one converts its value to `u128` and
/// calls `self.integer`. So a hash depends only on the value, not on the integer's width, the byte
/// order or the pointer size.
#[macro_export]
macro_rules! write_integers {
    () => {
        $crate::write_integers! {
            write_u8(u8) write_u16(u16) write_u32(u32) write_u64(u64) write_u128(u128)
            write_i8(i8) write_i16(i16) write_i32(i32) write_i64(i64) write_i128(i128)
            write_usize(usize) write_isize(isize)
        }
    };
    ($($method:ident($integer:ty))+) => {$(
        #[inline(always)]
        fn $method(&mut self, value: $integer) {
            self.integer(value as u128);
        }
    )+};
}

impl Hasher for KeyHasher<'_> {
    fn finish(&self) -> u64 {
        let Pair { low, high } = self.digest();
        low ^ high
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn write(&mut self, bytes: &[u8]) {
        let (KeyDigester { strings, long, .. }, len) = (self.digester, bytes.len());
        if len < SHORT {
            self.short_string(read_short(bytes), len);
        } else if len <= BLOCK && !crate::IS_SMALL {
            self.long_string(Pair::of(strings.hash_block::<CaseSensitive>(bytes, 0)), len);
        } else {
            self.long_string(long(strings, bytes), len);
        }
    }

    write_integers!();
}
