//! Turns the pieces that a key writes into one digest.

use crate::hash::case::{Case, CaseSensitive};
use crate::hash::digest::Digester;
use crate::hash::words::Window;
use core::hash::Hasher;

/// The [`Hasher`] that keys are handed.
///
/// The fast paths live here and not in the key types, so that a custom key which only forwards to
/// a `str` has the digest of that `str`. Once inlined, the count of pieces is known and is gone.
pub struct KeyHasher<'a> {
    digester: &'a Digester,
    pieces: Pieces,
    digest: u64,
}

#[derive(Clone, Copy)]
enum Pieces {
    None,
    One,
    Several,
}

impl<'a> KeyHasher<'a> {
    /// A hasher that has seen nothing.
    #[inline(always)]
    pub const fn new(digester: &'a Digester) -> Self {
        Self { digester, pieces: Pieces::None, digest: 0 }
    }

    /// Adds a string.
    #[inline(always)]
    pub const fn string<C: Case>(&mut self, string: &[u8]) {
        self.push(self.digester.string::<C>(string, &Window::read_const(string)));
    }

    /// Adds a sign-extended integer.
    #[inline(always)]
    pub const fn integer(&mut self, value: u128) {
        self.push(self.digester.integer(value));
    }

    /// The digest of all that was added.
    #[inline(always)]
    pub const fn digest(&self) -> u64 {
        self.digest
    }

    #[inline(always)]
    const fn push(&mut self, piece: u64) {
        let digester = self.digester;
        (self.pieces, self.digest) = match self.pieces {
            Pieces::None => (Pieces::One, piece),
            Pieces::One => {
                let first = digester.join(Digester::NOTHING_JOINED, self.digest);
                (Pieces::Several, digester.join(first, piece))
            }
            Pieces::Several => (Pieces::Several, digester.join(self.digest, piece)),
        };
    }
}

/// Integers are hashed by value: width, byte order and pointer size make no difference.
macro_rules! write_integers {
    ($($method:ident($integer:ty))*) => {$(
        #[inline(always)]
        fn $method(&mut self, value: $integer) {
            self.integer(value as u128);
        }
    )*};
}

impl Hasher for KeyHasher<'_> {
    #[inline(always)]
    fn finish(&self) -> u64 {
        self.digest
    }

    #[inline(always)]
    fn write(&mut self, bytes: &[u8]) {
        self.push(self.digester.string::<CaseSensitive>(bytes, &Window::read(bytes)));
    }

    write_integers! {
        write_u8(u8) write_u16(u16) write_u32(u32) write_u64(u64) write_u128(u128)
        write_i8(i8) write_i16(i16) write_i32(i32) write_i64(i64) write_i128(i128)
        write_usize(usize) write_isize(isize)
    }
}
