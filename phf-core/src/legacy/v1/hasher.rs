//! The `Hasher` for tables in format 1, the oldest version of the generated table data. A key
//! passes its strings and integers to the hasher one at a time. The hasher combines these pieces
//! into one digest, and finds the entry for that digest.

use crate::legacy::v1::digest::Digester;
use crate::legacy::v1::placement::Placement;
use core::hash::Hasher;
use phf_engine::hash::case::CaseSensitive;
use phf_engine::hash::hasher::Piece;
use phf_engine::write_integers;

/// Function pointers to the code that hashes a key for format 1. Only a format-1 table refers to
/// them, so a program without such a table does not link that code.
///
/// The functions take each piece by value. If they could receive the address of an integer key,
/// every lookup would have to keep that key in memory instead of in a register.
pub struct Steps {
    add: fn(&Digester, SoFar, Piece<'_>) -> SoFar,
    entry: fn(&Placement<'_>, u64) -> usize,
}

pub const STEPS: &Steps =
    &Steps { add, entry: |placement, digest| placement.entry_in(placement.slot(digest)) };

/// The digest of the strings and integers that a key has written to the hasher so far.
#[derive(Clone, Copy)]
enum SoFar {
    Nothing,
    One(u64),
    Several(u64),
}

/// Returns the digest of a key that consists of a single string or integer, `piece`.
pub const fn digest(digester: &Digester, piece: Piece<'_>) -> u64 {
    match piece {
        Piece::Text(text) => digester.string::<CaseSensitive>(text),
        Piece::Integer(integer) => digester.integer(integer),
    }
}

fn add(digester: &Digester, so_far: SoFar, piece: Piece<'_>) -> SoFar {
    let piece = digest(digester, piece);
    let joined = match so_far {
        SoFar::Nothing => return SoFar::One(piece),
        SoFar::One(first) => digester.join(Digester::NOTHING_JOINED, first),
        SoFar::Several(joined) => joined,
    };
    SoFar::Several(digester.join(joined, piece))
}

pub struct V1Hasher<'a> {
    placement: &'a Placement<'a>,
    steps: &'a Steps,
    so_far: SoFar,
}

impl<'a> V1Hasher<'a> {
    #[inline(always)]
    pub fn new(placement: &'a Placement<'a>, steps: &'a Steps) -> Self {
        Self { placement, steps, so_far: SoFar::Nothing }
    }

    /// Returns the number of the only entry that can hold the key that was hashed. The number may
    /// be out of range.
    #[inline(always)]
    pub fn entry(&self) -> usize {
        (self.steps.entry)(self.placement, self.finish())
    }

    #[inline(always)]
    fn integer(&mut self, value: u128) {
        self.push(Piece::Integer(value));
    }

    #[inline(always)]
    fn push(&mut self, piece: Piece<'_>) {
        self.so_far = (self.steps.add)(&self.placement.digester, self.so_far, piece);
    }
}

impl Hasher for V1Hasher<'_> {
    #[inline(always)]
    fn finish(&self) -> u64 {
        match self.so_far {
            SoFar::Nothing => 0,
            SoFar::One(digest) | SoFar::Several(digest) => digest,
        }
    }

    #[inline(always)]
    fn write(&mut self, bytes: &[u8]) {
        self.push(Piece::Text(bytes));
    }

    write_integers!();
}
