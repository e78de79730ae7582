//! Packed names, numbered in the order of declaration.

use crate::engine::index::Index;
use crate::engine::stored::{LoadError, Stored};
use crate::hash::case::{Case, CaseSensitive, IgnoreAsciiCase};
use crate::hash::long::same;
use crate::key::word::Word;
use crate::solve::const_errors::fail;
use crate::tables::iter::define::iterator;
use crate::tables::packed::keys::PackedKeys;
use crate::tables::packed::symbol::Symbol;
use core::fmt;
use core::ops::Range;

/// Names that are numbered in the order of declaration, with no pointer each.
///
/// It is compiled into the program, or borrows bytes that were [loaded](Self::from_bytes).
/// `Symbols<IgnoreAsciiCase>` ignores the case of ASCII letters, and gives names back as they were
/// declared.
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
    /// From symbols to slots.
    slots: Index<'a>,
    /// What it was loaded from.
    file: Option<&'a [u8]>,
}

crate::tables::common::empty! {
    impl[C: Case] Symbols<'_, C> = Self::__phf_new(PackedKeys::EMPTY, &[])
}

impl<'a> Symbols<'a> {
    /// The table that `phf gen --symbols --binary` or `phf_build::Symbols` made into these bytes.
    ///
    /// They may have any alignment. Nothing is copied, and only a few fields are read, however many
    /// names there are. So damage may go unseen until [`verify`](Self::verify). A damaged table may
    /// answer wrongly, but it never panics or gives a `&str` that is not UTF-8, and no single call
    /// takes longer than reading the file would.
    ///
    /// # Errors
    ///
    /// If the bytes are no table, are cut short, have another format version, or ignore case.
    #[inline]
    pub const fn from_bytes(bytes: &'a [u8]) -> Result<Self, LoadError> {
        Self::load(bytes)
    }
}

impl<'a> Symbols<'a, IgnoreAsciiCase> {
    /// [`Symbols::from_bytes`] for a table that was made to ignore ASCII case.
    ///
    /// # Errors
    ///
    /// If the bytes are no table, are cut short, have another format version, or tell cases apart.
    #[inline]
    pub const fn from_bytes_ignore_ascii_case(bytes: &'a [u8]) -> Result<Self, LoadError> {
        Self::load(bytes)
    }
}

impl<'a, C: Case> Symbols<'a, C> {
    /// The table whose entry `i` is in the slot that `slots` has at `i`. Generated source calls this.
    #[doc(hidden)]
    pub const fn __phf_new(keys: PackedKeys<'a, C>, slots: &'a [u8]) -> Self {
        Self { slots: Index::new(keys.slots(), slots), keys, file: None }
    }

    const fn load(bytes: &'a [u8]) -> Result<Self, LoadError> {
        let stored = match Stored::read(bytes) {
            Ok(stored) => stored,
            Err(error) => return Err(error),
        };
        if stored.ignores_case != C::FOLD {
            return Err(LoadError::OtherCase { ignores_ascii_case: stored.ignores_case });
        }
        let keys = PackedKeys::new(stored.data).indexed(stored.len, stored.index);
        Ok(Self { file: Some(bytes), ..Self::__phf_new(keys, stored.slots) })
    }

    /// Reads all the bytes that the table was loaded from, and holds them against their checksum.
    /// A compiled table has none, and passes.
    ///
    /// # Errors
    ///
    /// If the checksum shows damage. Files of format version 2 have a weaker checksum, which misses
    /// some changes to two adjacent words.
    pub const fn verify(&self) -> Result<(), LoadError> {
        match self.file {
            Some(bytes) => Stored::verify(bytes),
            None => Ok(()),
        }
    }

    crate::tables::common::count!("names" in keys.len);

    /// The symbol of `name`.
    #[cfg_attr(not(any(debug_assertions, optimise_for_size)), inline(always))]
    pub fn get(&self, name: &str) -> Option<Symbol> {
        self.find(name)
    }

    /// The symbol of a string, of bytes or of a [`Lexeme`](crate::Lexeme).
    #[cfg_attr(not(any(debug_assertions, optimise_for_size)), inline(always))]
    pub fn find(&self, word: impl Word) -> Option<Symbol> {
        Symbol::from_index(self.keys.entry_of(word)?)
    }

    /// [`get`](Self::get) for `const` contexts.
    #[inline]
    pub const fn get_const(&self, name: &str) -> Option<Symbol> {
        match self.keys.entry_of_const(name.as_bytes()) {
            Some(entry) => Symbol::from_index(entry),
            None => None,
        }
    }

    /// The symbol of a name that must be in the table. It is meant for constants.
    ///
    /// # Panics
    ///
    /// If the table lacks the name. In a constant, that is a compile error.
    #[track_caller]
    pub const fn symbol(&self, name: &str) -> Symbol {
        match self.get_const(name) {
            Some(symbol) => symbol,
            None => {
                fail(&["the table has no name `", name, "`; correct it, or add it to the table"])
            }
        }
    }

    /// The name of `symbol`, as it was declared.
    #[inline]
    pub fn name(&self, symbol: Symbol) -> Option<&'a str> {
        let slot = (symbol.index() < self.len()).then(|| self.slots.get(symbol.index()))?;
        // In a damaged table, a million symbols could otherwise share one huge name.
        let is_own_slot = self.keys.index.get(slot) == symbol.index();
        core::str::from_utf8(self.keys.row_in(slot).filter(|_| is_own_slot)?).ok()
    }

    /// The longest name that `text` starts with: its length in bytes, and its symbol. See
    /// [`StrMap::longest_prefix`](crate::StrMap::longest_prefix).
    #[inline]
    pub fn longest_prefix(&self, text: impl Word) -> Option<(usize, Symbol)> {
        let (len, entry) = self.keys.longest_prefix(text)?;
        Some((len, Symbol::from_index(entry)?))
    }

    /// The symbol of each of `names`, in order. See [`StrMap::get_batch`](crate::StrMap::get_batch)
    /// for when this pays.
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

/// The name of a symbol. Where [`Symbols::name`] returns `None`, this panics.
impl<C: Case> core::ops::Index<Symbol> for Symbols<'_, C> {
    type Output = str;

    #[inline]
    #[track_caller]
    fn index(&self, symbol: Symbol) -> &str {
        self.name(symbol).expect("the symbol is not in this table")
    }
}

impl<'a, C: Case> IntoIterator for &Symbols<'a, C> {
    type Item = (Symbol, &'a str);
    type IntoIter = Iter<'a, C>;

    fn into_iter(self) -> Iter<'a, C> {
        self.iter()
    }
}

iterator! {
    /// An iterator over the symbols and the names of a [`Symbols`]. A name that is damaged comes
    /// out empty.
    Iter<'a, C: Case = CaseSensitive> over Range<usize>, with table: Symbols<'a, C>;
    |index| -> (Symbol, &'a str) {
        Symbol::from_index(index).map(|symbol| (symbol, table.name(symbol).unwrap_or_default()))
    }
}
