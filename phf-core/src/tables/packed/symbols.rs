//! `Symbols`, a table that numbers its names in the order of declaration.

use crate::tables::iter::define::iterator;
use crate::tables::packed::keys::PackedKeys;
use crate::tables::packed::symbol::Symbol;
use crate::tables::word::Word;
use core::fmt;
use core::ops::Range;
use phf_engine::hash::case::{Case, CaseSensitive, IgnoreAsciiCase};
use phf_engine::hash::long::same;
use phf_engine::lookup::index::Index;
use phf_engine::lookup::stored::{LoadError, Stored, StoredData};
use phf_engine::solve::const_errors::fail;

/// An immutable table that maps names to [`Symbol`]s and back. The names are numbered in the order
/// of declaration, and are stored with no pointer per name.
///
/// A table is either compiled into the program or [loaded](Self::from_bytes) from bytes, which it
/// borrows. `Symbols<IgnoreAsciiCase>` ignores the case of ASCII letters, and returns names spelt
/// as they were declared.
///
/// ```
/// phf::phf! {
///     static KNOWN: phf::Symbols = { "self", "main" };
/// }
///
/// const MAIN: phf::Symbol = KNOWN.symbol("main");
/// assert_eq!((MAIN.index(), KNOWN.get("main")), (1, Some(MAIN)));
/// assert_eq!(&KNOWN[MAIN], "main");
/// ```
pub struct Symbols<'a, C: Case = CaseSensitive> {
    keys: PackedKeys<'a, C>,
    /// Maps symbols to slots.
    slots: Index<'a>,
    /// The bytes that the table was loaded from, or `None` if it was compiled into the program.
    file: Option<&'a [u8]>,
}

crate::tables::common::empty! {
    impl[C: Case] Symbols<'_, C> = Self::__phf_new(PackedKeys::EMPTY, &[])
}

impl<'a> Symbols<'a> {
    /// Loads a table from the bytes that `phf gen --symbols --binary` or `phf_build::Symbols`
    /// wrote.
    ///
    /// The bytes may have any alignment. Loading copies nothing and reads only a few fields, no
    /// matter how many names there are. So damaged bytes may go unnoticed until you call
    /// [`verify`](Self::verify). A damaged table may give wrong answers. But it never panics or
    /// returns a `&str` that is not UTF-8, and no single call takes longer than reading the whole
    /// file would.
    ///
    /// ```no_run
    /// let bytes = std::fs::read("names.phf")?;
    /// let names = phf::Symbols::from_bytes(&bytes)?;
    /// names.verify()?;
    /// println!("{:?}", names.get("main"));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    ///
    /// Fails if the bytes are not a table, are too short or too long, have an unsupported format
    /// version, or have fields that contradict one another. It also fails if the table ignores
    /// ASCII case; load such a table with [`Symbols::from_bytes_ignore_ascii_case`].
    #[inline]
    pub const fn from_bytes(bytes: &'a [u8]) -> Result<Self, LoadError> {
        Self::load(bytes)
    }
}

impl<'a> Symbols<'a, IgnoreAsciiCase> {
    /// Loads a table that was generated to ignore ASCII case. Otherwise it works like
    /// [`Symbols::from_bytes`].
    ///
    /// # Errors
    ///
    /// Fails if the table is case-sensitive. It also fails if the bytes are invalid, as described
    /// for [`Symbols::from_bytes`].
    #[inline]
    pub const fn from_bytes_ignore_ascii_case(bytes: &'a [u8]) -> Result<Self, LoadError> {
        Self::load(bytes)
    }
}

impl<'a, C: Case> Symbols<'a, C> {
    /// Creates a table from its keys and from `slots`, the index that maps symbols to slots.
    /// Generated source calls this.
    #[doc(hidden)]
    pub const fn __phf_new(keys: PackedKeys<'a, C>, slots: &'a [u8]) -> Self {
        Self { slots: Index::new(keys.slots(), slots), keys, file: None }
    }

    const fn load(bytes: &'a [u8]) -> Result<Self, LoadError> {
        let stored = match Stored::read(bytes, C::FOLD) {
            Ok(stored) => stored,
            Err(error) => return Err(error),
        };
        let keys = match stored.data {
            StoredData::Current(parts) => PackedKeys::new(parts),
            StoredData::Old(data) => PackedKeys::from_format_2(data),
        };
        let keys = keys.indexed(stored.len, stored.index);
        Ok(Self { file: Some(bytes), ..Self::__phf_new(keys, stored.slots) })
    }

    /// Reads all the bytes that the table was loaded from, and checks them against their checksum.
    /// A table that is compiled into the program has no checksum, and always passes.
    ///
    /// # Errors
    ///
    /// Fails if the checksum does not match. Files of format version 2 have a weaker checksum,
    /// which misses some changes to two adjacent 8-byte words.
    pub const fn verify(&self) -> Result<(), LoadError> {
        match self.file {
            Some(bytes) => Stored::verify(bytes),
            None => Ok(()),
        }
    }

    crate::tables::common::count!("names" in keys.len);

    /// Returns the symbol of `name`, or `None` if the name is not in the table.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn get(&self, name: &str) -> Option<Symbol> {
        self.find(name)
    }

    /// Returns the symbol of `word`, which can be a string, bytes or a [`Lexeme`](crate::Lexeme).
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn find(&self, word: impl Word) -> Option<Symbol> {
        Symbol::from_index(self.keys.entry_of(word)?)
    }

    /// Returns the symbol of `name`, like [`get`](Self::get), but also works in `const` contexts.
    ///
    /// ```
    /// phf::phf!(static KNOWN: phf::Symbols = { "self", "main" };);
    /// const PARSE: Option<phf::Symbol> = KNOWN.get_const("parse");
    /// assert_eq!(PARSE, None);
    /// ```
    #[inline]
    pub const fn get_const(&self, name: &str) -> Option<Symbol> {
        match self.keys.entry_of_const(name.as_bytes()) {
            Some(entry) => Symbol::from_index(entry),
            None => None,
        }
    }

    /// Returns the symbol of a name that must be in the table. Use it to define constants.
    ///
    /// ```
    /// phf::phf!(static KNOWN: phf::Symbols = { "self", "main" };);
    /// const MAIN: phf::Symbol = KNOWN.symbol("main");
    /// assert!(matches!(KNOWN.get("main"), Some(MAIN)));
    /// ```
    ///
    /// # Panics
    ///
    /// Panics if the name is not in the table. In a constant, the panic is a compile error.
    #[track_caller]
    pub const fn symbol(&self, name: &str) -> Symbol {
        match self.get_const(name) {
            Some(symbol) => symbol,
            None => {
                fail(&["the table has no name `", name, "`; correct it, or add it to the table"])
            }
        }
    }

    /// Returns the name of `symbol`, spelt as it was declared. Returns `None` if the table has no
    /// symbol with that number, or if the table was loaded from a damaged file and the name cannot
    /// be read.
    #[inline]
    pub fn name(&self, symbol: Symbol) -> Option<&'a str> {
        let slot = (symbol.index() < self.len()).then(|| self.slots.get(symbol.index()))?;
        // Check that the slot maps back to this symbol. If the index is damaged, a million symbols
        // could otherwise share one huge name, and iterating would take very long.
        if self.keys.index.get(slot) != symbol.index() {
            return None;
        }
        self.keys.entry_in(slot).map(|(name, _)| name)
    }

    /// Finds the longest name that `text` starts with. Returns that name's length in bytes, and its
    /// symbol. See [`StrMap::longest_prefix`](crate::StrMap::longest_prefix) for the cost.
    ///
    /// ```
    /// phf::phf!(static UNITS: phf::Symbols = { "m", "ms" };);
    /// assert_eq!(UNITS.longest_prefix("ms)"), Some((2, UNITS.symbol("ms"))));
    /// ```
    #[inline]
    pub fn longest_prefix(&self, text: impl Word) -> Option<(usize, Symbol)> {
        let (len, entry) = self.keys.longest_prefix(text)?;
        Some((len, Symbol::from_index(entry)?))
    }

    /// Looks up each of `names`, and yields the symbols in the same order. See
    /// [`StrMap::get_batch`](crate::StrMap::get_batch) for when this is faster than `get`.
    ///
    /// ```
    /// phf::phf!(static KNOWN: phf::Symbols = { "main" };);
    /// assert!(KNOWN.get_batch(&["main", "parse"]).eq([KNOWN.get("main"), None]));
    /// ```
    #[inline]
    pub fn get_batch<'b, Q: AsRef<[u8]>>(
        &'b self,
        names: &'b [Q],
    ) -> impl ExactSizeIterator<Item = Option<Symbol>> + 'b {
        let len = self.len();
        self.keys
            .find_batch::<(), Q>(names, &[])
            .map(move |found| Symbol::from_index(found.entry(len)?))
    }

    /// Iterates over the symbols and their names, in the order of declaration.
    pub fn iter(&self) -> Iter<'a, C> {
        Iter { inner: 0..self.len(), table: *self }
    }
}

impl<C: Case> Clone for Symbols<'_, C> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<C: Case> Copy for Symbols<'_, C> {}

impl<C: Case> fmt::Debug for Symbols<'_, C> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_list().entries(self.iter().map(|(_, name)| name)).finish()
    }
}

/// Tables are equal if they give each name the same symbol.
///
/// ```
/// phf::phf! {
///     static FIRST: phf::Symbols = { "a", "b" };
///     static SECOND: phf::Symbols = { "b", "a" };
/// }
///
/// assert!(FIRST == FIRST && FIRST != SECOND);
/// ```
impl<C: Case> PartialEq for Symbols<'_, C> {
    fn eq(&self, other: &Self) -> bool {
        let same = |((_, ours), (_, theirs)): ((_, &str), (_, &str))| {
            same::<C>(ours.as_bytes(), theirs.as_bytes())
        };
        self.len() == other.len() && self.iter().zip(other).all(same)
    }
}

impl<C: Case> Eq for Symbols<'_, C> {}

/// Returns the name of a symbol. Panics if [`Symbols::name`] would return `None`.
impl<C: Case> core::ops::Index<Symbol> for Symbols<'_, C> {
    type Output = str;

    #[inline]
    #[track_caller]
    fn index(&self, symbol: Symbol) -> &str {
        self.name(symbol)
            .expect("the symbol is not in this table; use the table or interner that returned it")
    }
}

crate::tables::common::iterable! {
    impl['a, C: Case] &Symbols<'a, C> => Iter<'a, C>, yields (Symbol, &'a str)
}

iterator! {
    /// An iterator over the symbols and the names of a [`Symbols`] table. If the table was loaded
    /// from a damaged file, a name that cannot be read is yielded as `""`.
    Iter<'a, C: Case = CaseSensitive> over Range<usize>, with table: Symbols<'a, C>;
    |index| -> (Symbol, &'a str) {
        Symbol::from_index(index).map(|symbol| (symbol, table.name(symbol).unwrap_or_default()))
    }
}
