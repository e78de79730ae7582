//! Gives new names the symbols that follow those of a static table.

extern crate std;

use crate::hash::case::{Case, CaseSensitive};
use crate::hash::folding::hash_ascii_folded;
use crate::hash::long::same;
use crate::hash::short::{Pair, SHORT};
use crate::tables::symbol::Symbol;
use crate::tables::symbols::Symbols;
use core::fmt;
use core::hash::{BuildHasher, Hasher};
use foldhash::SharedSeed;
use foldhash::quality::SeedableRandomState;
use std::hash::RandomState;
use std::string::String;
use std::vec::Vec;

/// Cells for each name that was met, at least. A cell is four bytes, and this many keep most
/// searches to their first, where they cause no mispredicted branch.
const CELLS_PER_NAME: usize = 4;
const FIRST_CELLS: usize = 1024;
/// Below this, cells are cheaper than placing every name again, so they grow fourfold.
const MANY_CELLS: usize = 1 << 18;
const VACANT: u32 = u32::MAX;

/// Gives each name one [`Symbol`]. The names of a [`Symbols`] table keep theirs, and cost nothing at
/// start-up; new names follow them.
///
/// New names are someone's input, so they go through a randomly seeded hash. They are stored end to
/// end, with no allocation each. Over a table that ignores ASCII case, new names ignore it too, and
/// keep their first spelling.
///
/// ```
/// phf::phf! {
///     static KNOWN: phf::Symbols = { "self", "main" };
/// }
///
/// let mut names = phf::Interner::new(&KNOWN);
/// let parse = names.intern("parse");
/// assert_eq!((parse.index(), names.name(parse)), (2, Some("parse")));
/// assert_eq!(names.intern("main"), KNOWN.symbol("main"));
/// ```
#[derive(Clone)]
pub struct Interner<'a, C: Case = CaseSensitive> {
    known: &'a Symbols<'a, C>,
    /// The new names, and where each one ends.
    text: String,
    ends: Vec<usize>,
    /// The names that were met. Known ones are among them, so that a name which comes again takes
    /// one search, and no branch on which kind it is.
    met: Vec<Met>,
    /// An open-addressing table of places in `met`. Empty until the first new name.
    cells: Vec<u32>,
    hasher: SeedableRandomState,
}

#[derive(Clone, Copy)]
struct Met {
    /// All of a short name; the hash of a long one.
    words: Pair,
    len: u32,
    symbol: Symbol,
}

impl<'a, C: Case> Interner<'a, C> {
    /// An interner that has the names of `known`. It allocates nothing until it meets another.
    pub fn new(known: &'a Symbols<'a, C>) -> Self {
        let seed = RandomState::new().hash_one(());
        let hasher = SeedableRandomState::with_seed(seed, SharedSeed::global_random());
        Self {
            known,
            text: String::new(),
            ends: Vec::new(),
            met: Vec::new(),
            cells: Vec::new(),
            hasher,
        }
    }

    /// The symbol of `name`, which is added if it is new.
    ///
    /// # Panics
    ///
    /// If that would make 2³² names.
    #[inline]
    pub fn intern(&mut self, name: &str) -> Symbol {
        let words = self.words(name);
        self.search(name, words).unwrap_or_else(|| self.meet(name, words))
    }

    /// The symbol of `name`, if it is known or has been interned.
    #[inline]
    pub fn get(&self, name: &str) -> Option<Symbol> {
        self.search(name, self.words(name)).or_else(|| self.known.get(name))
    }

    /// The name of `symbol`, if it is one of this interner's.
    #[inline]
    pub fn name(&self, symbol: Symbol) -> Option<&str> {
        let Some(new) = symbol.index().checked_sub(self.known.len()) else {
            return self.known.name(symbol);
        };
        let end = *self.ends.get(new)?;
        self.text.get(new.checked_sub(1).map_or(0, |before| self.ends[before])..end)
    }

    /// The number of names, known and new. Every symbol's index is under it.
    #[inline]
    pub fn len(&self) -> usize {
        self.known.len() + self.ends.len()
    }

    /// Whether there are no names.
    #[inline]
    pub fn is_empty(&self) -> bool {
        self.len() == 0
    }

    #[inline(always)]
    fn words(&self, name: &str) -> Pair {
        if name.len() <= SHORT {
            return Pair::read(name.as_bytes()).fold::<C>();
        }
        let mut hasher = self.hasher.build_hasher();
        if C::FOLD {
            hash_ascii_folded(name.as_bytes(), &mut hasher)
        } else {
            hasher.write(name.as_bytes())
        }
        Pair { low: hasher.finish(), high: 0 }
    }

    /// Where the search for `words` starts. At most 17 names share their words, but by chance.
    #[inline(always)]
    fn first_cell(&self, words: Pair) -> usize {
        self.hasher.hash_one((words.low, words.high)) as usize
    }

    #[inline(always)]
    fn search(&self, name: &str, words: Pair) -> Option<Symbol> {
        let (mut cell, mask) = (self.first_cell(words), self.cells.len().wrapping_sub(1));
        loop {
            let met = self.met.get(*self.cells.get(cell & mask)? as usize)?;
            if met.words == words
                && met.len == name.len() as u32
                && (name.len() <= SHORT || self.spells(met.symbol, name))
            {
                return Some(met.symbol);
            }
            cell = cell.wrapping_add(1);
        }
    }

    fn spells(&self, symbol: Symbol, name: &str) -> bool {
        self.name(symbol).is_some_and(|stored| same::<C>(name.as_bytes(), stored.as_bytes()))
    }

    #[inline(never)]
    fn meet(&mut self, name: &str, words: Pair) -> Symbol {
        let symbol = match self.known.get(name) {
            Some(known) if self.cells.is_empty() => return known,
            Some(known) => known,
            None => {
                let symbol =
                    Symbol::from_index(self.len()).expect("an interner holds under 2^32 names");
                self.text.push_str(name);
                self.ends.push(self.text.len());
                symbol
            }
        };
        if self.met.len() * CELLS_PER_NAME >= self.cells.len() {
            self.grow();
        }
        self.occupy(words, self.met.len());
        self.met.push(Met { words, len: name.len() as u32, symbol });
        symbol
    }

    #[cold]
    fn grow(&mut self) {
        let factor = if self.cells.len() < MANY_CELLS { 4 } else { 2 };
        let len = FIRST_CELLS.max(factor * self.cells.len());
        self.cells.clear();
        self.cells.resize(len, VACANT);
        // In the order in which they were met, so that the commonest names keep their first cells.
        for place in 0..self.met.len() {
            self.occupy(self.met[place].words, place);
        }
    }

    #[inline]
    fn occupy(&mut self, words: Pair, place: usize) {
        let (mut cell, mask) = (self.first_cell(words), self.cells.len() - 1);
        while self.cells[cell & mask] != VACANT {
            cell = cell.wrapping_add(1);
        }
        self.cells[cell & mask] = place as u32;
    }
}

impl<C: Case> fmt::Debug for Interner<'_, C> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let names = (0..self.len()).filter_map(|index| self.name(Symbol::from_index(index)?));
        f.debug_list().entries(names).finish()
    }
}
