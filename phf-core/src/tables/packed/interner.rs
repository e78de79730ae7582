//! An interner that extends a static `Symbols` table with names that are added at run time.

extern crate std;

use crate::tables::iter::define::iterator;
use crate::tables::packed::symbol::Symbol;
use crate::tables::packed::symbols::Symbols;
use crate::tables::word::Lexeme;
use core::fmt;
use core::hash::{BuildHasher, Hasher};
use core::ops::{Index, Range};
use foldhash::SharedSeed;
use foldhash::quality::SeedableRandomState;
use phf_engine::hash::case::{Case, CaseSensitive};
use phf_engine::hash::folding::hash_ascii_folded;
use phf_engine::hash::long::same;
use phf_engine::hash::short::{Pair, SHORT};
use std::hash::RandomState;
use std::string::String;
use std::vec::Vec;

/// The hash table grows so that it has at least this many 4-byte cells per name. It is then so
/// sparse that most searches end at their first cell, and cause no mispredicted branch.
const CELLS_PER_NAME: usize = 4;
const FIRST_CELLS: usize = 1024;
/// A hash table with fewer cells than this grows by a factor of four, and a larger one by two. In a
/// small table, unused cells cost less than frequent rehashing.
const MANY_CELLS: usize = 1 << 18;
const VACANT: u32 = u32::MAX;

/// Gives each distinct name one [`Symbol`]. An interner starts with the names of a [`Symbols`]
/// table, which keep their symbols and cost nothing at start-up. New names get the numbers that
/// follow those symbols.
///
/// New names may be untrusted input, so they are hashed with a random seed. All new names are
/// stored in one buffer, not allocated one by one. If the `Symbols` table ignores ASCII case, so
/// does the interner, and each new name keeps the spelling with which it was first interned.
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
///
/// With the feature `serde`, an interner is serialised as the list of all its names, in the order
/// of their numbers. Deserialising gives each name the same number again, and needs no `Symbols`
/// table. A list that has a name twice is an error.
#[derive(Clone)]
pub struct Interner<'a, C: Case = CaseSensitive> {
    known: &'a Symbols<'a, C>,
    /// The names that were added at run time, concatenated. `ends` has the offset at which each
    /// name ends.
    text: String,
    ends: Vec<usize>,
    /// The names in the hash table. Names from the `Symbols` table are also added when they are
    /// interned. So interning any name again takes one search, with no branch on where it is
    /// stored.
    interned: Vec<Interned>,
    /// An open-addressing hash table whose cells hold positions in `interned`. It is empty until a
    /// name is interned that is not in the `Symbols` table.
    cells: Vec<u32>,
    hasher: SeedableRandomState,
}

#[derive(Clone, Copy)]
struct Interned {
    /// The bytes of a short name, or the hash of a long name.
    words: Pair,
    len: u32,
    symbol: Symbol,
}

impl<'a, C: Case> Interner<'a, C> {
    /// Creates an interner that starts with the names of `known`. It allocates nothing until a new
    /// name is interned.
    pub fn new(known: &'a Symbols<'a, C>) -> Self {
        let seed = RandomState::new().hash_one(());
        let hasher = SeedableRandomState::with_seed(seed, SharedSeed::global_random());
        Self {
            known,
            text: String::new(),
            ends: Vec::new(),
            interned: Vec::new(),
            cells: Vec::new(),
            hasher,
        }
    }

    /// Creates an interner whose `Symbols` table is empty.
    pub(crate) fn empty() -> Self {
        Self::new(const { &Symbols::new() })
    }

    /// Returns the symbol of `name`, and adds the name first if it is new.
    ///
    /// # Panics
    ///
    /// Panics if the name is new and the interner already holds 2³² − 1 names.
    #[inline]
    pub fn intern(&mut self, name: &str) -> Symbol {
        let words = self.words(name);
        self.search(name, words).unwrap_or_else(|| self.insert(name, words))
    }

    /// Like [`intern`](Self::intern), but takes a [`Lexeme`]: a word within a source text.
    ///
    /// ```
    /// let (source, mut names) = ("let sum = 1;", phf::Interner::default());
    /// let symbol = names.intern_lexeme(phf::Lexeme::new(source, 4..7));
    /// assert_eq!(names.get("sum"), Some(symbol));
    /// ```
    ///
    /// # Panics
    ///
    /// Panics if the name is new and the interner already holds 2³² − 1 names.
    #[inline]
    pub fn intern_lexeme(&mut self, name: Lexeme<'_>) -> Symbol {
        self.intern(name.text())
    }

    /// Returns the symbol of `name`, or `None` if the name is neither in the `Symbols` table nor
    /// interned.
    #[inline]
    pub fn get(&self, name: &str) -> Option<Symbol> {
        self.search(name, self.words(name)).or_else(|| self.known.get(name))
    }

    /// Returns the name of `symbol`, or `None` if this interner has no symbol with that number.
    #[inline]
    pub fn name(&self, symbol: Symbol) -> Option<&str> {
        let Some(new) = symbol.index().checked_sub(self.known.len()) else {
            return self.known.name(symbol);
        };
        let end = *self.ends.get(new)?;
        self.text.get(new.checked_sub(1).map_or(0, |before| self.ends[before])..end)
    }

    /// Returns the number of names, including those of the `Symbols` table. Every symbol's index is
    /// less than this number.
    #[inline]
    pub fn len(&self) -> usize {
        self.known.len() + self.ends.len()
    }

    /// Whether there are no names.
    #[inline]
    pub fn is_empty(&self) -> bool {
        self.len() == 0
    }

    /// Iterates over the symbols and their names, in the order of their numbers. The names of the
    /// `Symbols` table come first.
    ///
    /// ```
    /// phf::phf! {
    ///     static KNOWN: phf::Symbols = { "main" };
    /// }
    ///
    /// let mut names = phf::Interner::new(&KNOWN);
    /// names.intern("parse");
    /// let numbered = names.iter().map(|(symbol, name)| (symbol.index(), name));
    /// assert!(numbered.eq([(0, "main"), (1, "parse")]));
    /// ```
    #[inline]
    pub fn iter(&self) -> Iter<'_, C> {
        Iter { inner: 0..self.len(), interner: self }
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

    /// Hashes `words` to give the cell at which the search for a name starts.
    ///
    /// Leaving the name's length out of the hash causes few collisions. Two short names have equal
    /// `words` only if they differ just in trailing zero bytes, so at most 17 short names share a
    /// value. Two long names have equal `words` only by chance.
    #[inline(always)]
    fn first_cell(&self, words: Pair) -> usize {
        self.hasher.hash_one((words.low, words.high)) as usize
    }

    #[inline(always)]
    fn search(&self, name: &str, words: Pair) -> Option<Symbol> {
        let (mut cell, mask) = (self.first_cell(words), self.cells.len().wrapping_sub(1));
        loop {
            let interned = self.interned.get(*self.cells.get(cell & mask)? as usize)?;
            if interned.words == words
                && interned.len == name.len() as u32
                && (name.len() <= SHORT || self.has_name(interned.symbol, name))
            {
                return Some(interned.symbol);
            }
            cell = cell.wrapping_add(1);
        }
    }

    fn has_name(&self, symbol: Symbol, name: &str) -> bool {
        self.name(symbol).is_some_and(|stored| same::<C>(name.as_bytes(), stored.as_bytes()))
    }

    #[inline(never)]
    fn insert(&mut self, name: &str, words: Pair) -> Symbol {
        let symbol = match self.known.get(name) {
            Some(known) if self.cells.is_empty() => return known,
            Some(known) => known,
            None => {
                let symbol = Symbol::from_index(self.len())
                    .expect("the interner is full: it can hold at most 2^32 - 1 names");
                self.text.push_str(name);
                self.ends.push(self.text.len());
                symbol
            }
        };
        if self.interned.len() * CELLS_PER_NAME >= self.cells.len() {
            self.grow();
        }
        self.occupy(words, self.interned.len());
        self.interned.push(Interned { words, len: name.len() as u32, symbol });
        symbol
    }

    #[cold]
    fn grow(&mut self) {
        let factor = if self.cells.len() < MANY_CELLS { 4 } else { 2 };
        let len = FIRST_CELLS.max(factor * self.cells.len());
        self.cells.clear();
        self.cells.resize(len, VACANT);
        // Reinsert the names in the order in which they were interned. Frequent names tend to be
        // interned early, so they get the first cell that a search for them tries.
        for place in 0..self.interned.len() {
            self.occupy(self.interned[place].words, place);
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
        f.debug_list().entries(self.iter().map(|(_, name)| name)).finish()
    }
}

/// Creates an empty, case-sensitive interner. `Default` exists only for the case-sensitive type, so
/// that `Interner::default()` needs no type annotation. To ignore case, pass an empty
/// `Symbols<IgnoreAsciiCase>` to [`Interner::new`].
///
/// ```
/// let mut names = phf::Interner::default();
/// assert_eq!(names.intern("first").index(), 0);
/// ```
impl Default for Interner<'_> {
    #[inline]
    fn default() -> Self {
        Self::empty()
    }
}

/// Returns the name of a symbol. Panics if [`Interner::name`] would return `None`.
///
/// ```
/// let mut names = phf::Interner::default();
/// let symbol = names.intern("parse");
/// assert_eq!(&names[symbol], "parse");
/// ```
impl<C: Case> Index<Symbol> for Interner<'_, C> {
    type Output = str;

    #[inline]
    #[track_caller]
    fn index(&self, symbol: Symbol) -> &str {
        match self.name(symbol) {
            Some(name) => name,
            None => panic!("{symbol:?} is not in this interner, which has {} names", self.len()),
        }
    }
}

/// Interns each name, in order.
///
/// ```
/// let mut names = phf::Interner::default();
/// names.extend("to be or not to be".split(' '));
/// assert_eq!(names.len(), 4);
/// ```
impl<'n, C: Case> Extend<&'n str> for Interner<'_, C> {
    fn extend<I: IntoIterator<Item = &'n str>>(&mut self, names: I) {
        for name in names {
            self.intern(name);
        }
    }
}

crate::tables::common::iterable! {
    impl['a, C: Case] &'a Interner<'_, C> => Iter<'a, C>, yields (Symbol, &'a str)
}

iterator! {
    /// An iterator over the symbols and the names of an [`Interner`]. If the `Symbols` table was
    /// loaded from a damaged file, a name that cannot be read is yielded as `""`.
    Iter<'a, C: Case = CaseSensitive> over Range<usize>, with interner: &'a Interner<'a, C>;
    |index| -> (Symbol, &'a str) {
        Symbol::from_index(index).map(|symbol| (symbol, interner.name(symbol).unwrap_or_default()))
    }
}
