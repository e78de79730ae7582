//! Turns the pieces that a key writes into one digest.

use crate::hash::case::CaseSensitive;
use crate::hash::digest::{Digester, ROUND};
use crate::hash::random::SplitMix64;
use crate::hash::short::{Pair, SHORT};
use crate::hash::wide_read::read_short;
use core::hash::Hasher;

/// The data that a key passes to a hasher in one call.
#[derive(Clone, Copy)]
pub enum Piece<'a> {
    Text(&'a [u8]),
    Integer(u128),
}

/// The digest function of a table whose keys may have any type.
#[derive(Clone, Copy)]
pub struct KeyDigester {
    /// Mixed into each short string, so that its digest differs from that of the integer with the
    /// same bits.
    pub salt: u64,
    /// Reduces a long string to one piece.
    pub strings: Digester,
    /// Joins several pieces. Its input includes the results of `strings`, so the bound on
    /// collisions holds only if the two are drawn independently.
    pub pieces: Digester,
}

impl KeyDigester {
    /// Creates the digest function that takes its random numbers from `seed`.
    pub const fn new(seed: u64) -> Self {
        let random = &mut SplitMix64(seed);
        Self {
            salt: random.draw(),
            strings: Digester::draw(random),
            pieces: Digester::draw(random),
        }
    }
}

/// A summary of the lengths of some strings, for `longest_prefix`.
#[derive(Clone, Copy)]
pub struct KeyLengths {
    /// Bit `len % 64` is set for each length.
    pub bits: u64,
    /// The greatest length.
    pub longest: u32,
}

impl KeyLengths {
    /// The summary of an empty set of strings.
    pub const NONE: Self = Self { bits: 0, longest: 0 };

    #[inline(always)]
    const fn add(&mut self, len: usize) {
        self.merge(Self { bits: 1 << (len % 64), longest: len as u32 });
    }

    /// Adds the lengths of `other`.
    #[inline(always)]
    pub const fn merge(&mut self, other: Self) {
        self.bits |= other.bits;
        self.longest = if other.longest > self.longest { other.longest } else { self.longest };
    }

    /// Whether a string may have `len` bytes.
    #[inline]
    pub const fn may_have(&self, len: usize) -> bool {
        self.bits >> (len % 64) & 1 != 0
    }
}

/// The [`Hasher`] that a keyed table passes to `phf_hash`.
///
/// Each call to the hasher adds one piece of 128 bits. If a key writes only one piece, that piece
/// is its digest. This rule is in the hasher and not in the key types, so that a custom key which
/// only forwards to a `str` has the digest of that `str`. After inlining, the compiler knows the
/// number of pieces and removes the counting.
pub struct KeyHasher<'a> {
    digester: &'a KeyDigester,
    /// The newest piece, which is not in `round` yet.
    last: Option<Pair>,
    /// The NH sum of the current round, which has `in_round` pieces.
    round: u128,
    in_round: usize,
    /// The polynomial over the completed rounds, if there are any.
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

    /// Adds a string.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub const fn string(&mut self, string: &[u8]) {
        if string.len() < SHORT {
            return self.short_string(Pair::read(string), string.len());
        }
        let Pair { low, high } = self.digester.strings.string::<CaseSensitive>(string);
        self.push(Pair { low, high: high.wrapping_add(string.len() as u64) });
        self.lengths.add(string.len());
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    const fn short_string(&mut self, Pair { low, high }: Pair, len: usize) {
        self.push(Pair { low, high: (high | (len as u64) << 56) ^ self.digester.salt });
        self.lengths.add(len);
    }

    /// Adds a sign-extended integer.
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
        self.round.wrapping_add(self.digester.pieces.term(piece, self.in_round % ROUND))
    }

    #[inline(always)]
    const fn join(&self, round: u128) -> u128 {
        let joined = if let Some(joined) = self.joined { joined } else { Digester::NO_ROUNDS };
        self.digester.pieces.join(joined, round)
    }

    /// The key's digest and the lengths of its strings, which is all that the solver needs.
    #[inline(always)]
    pub const fn summary(&self) -> (Pair, KeyLengths) {
        (self.digest(), self.lengths)
    }

    /// The digest of the pieces that have been added.
    #[inline(always)]
    pub const fn digest(&self) -> Pair {
        match (self.last, self.in_round, self.joined) {
            // A key that writes nothing must differ from every key of one piece.
            (None, ..) => self.digester.pieces.point,
            (Some(only), 0, None) => only,
            (Some(last), _, None) => Pair::of(self.sum_with(last)),
            (Some(last), _, Some(_)) => Pair::of(self.join(self.sum_with(last))),
        }
    }
}

/// Defines the `write_*` methods of a [`Hasher`] for integers, by calling the type's own `integer`.
/// Integers are hashed by value, so their width, the byte order and the pointer size make no
/// difference.
macro_rules! write_integers {
    () => {
        write_integers! {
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

pub(crate) use write_integers;

impl Hasher for KeyHasher<'_> {
    fn finish(&self) -> u64 {
        let Pair { low, high } = self.digest();
        low ^ high
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn write(&mut self, bytes: &[u8]) {
        if bytes.len() < SHORT {
            self.short_string(read_short(bytes), bytes.len());
        } else {
            self.string(bytes);
        }
    }

    write_integers!();
}
