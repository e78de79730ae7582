//! Turns the pieces that a key writes into an entry.

use crate::hash::case::CaseSensitive;
use crate::hash::hasher::write_integers;
use crate::v1::digest::Digester;
use crate::v1::layout::Lookup;
use core::hash::Hasher;

/// Writes a key's pieces.
pub type Feed<'a> = &'a dyn Fn(&mut dyn Hasher);

/// The entry of the key that `feed` writes, which may be out of range.
pub fn entry(lookup: &Lookup<'_>, feed: Feed<'_>) -> usize {
    let mut hasher = KeyHasher { digester: &lookup.digester, pieces: Pieces::None, digest: 0 };
    feed(&mut hasher);
    lookup.entry_in(lookup.slot(hasher.digest))
}

struct KeyHasher<'a> {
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

impl KeyHasher<'_> {
    fn integer(&mut self, value: u128) {
        self.push(self.digester.integer(value));
    }

    fn push(&mut self, piece: u64) {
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

impl Hasher for KeyHasher<'_> {
    fn finish(&self) -> u64 {
        self.digest
    }

    fn write(&mut self, bytes: &[u8]) {
        self.push(self.digester.string::<CaseSensitive>(bytes));
    }

    write_integers!();
}
