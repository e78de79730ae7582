/// A number that identifies a name: the name's position in the key file, counting from 0.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Symbol(::core::num::NonZeroU32);

impl Symbol {
    /// Returns the symbol whose number is `index`, or `None` if `index` is too large.
    #[inline]
    pub const fn from_index(index: usize) -> Option<Self> {
        match ::core::num::NonZeroU32::new((index as u32).wrapping_add(1)) {
            Some(number) if index as u64 >> 32 == 0 => Some(Self(number)),
            _ => None,
        }
    }
    /// Returns the symbol's number.
    #[inline]
    pub const fn index(self) -> usize {
        (self.0.get() - 1) as usize
    }
}

impl fmt::Debug for Symbol {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        ::core::write!(f, "Symbol({})", self.index())
    }
}

/// An immutable list of names, each with a number.
pub struct Symbols<'a, C: Case = CaseSensitive> {
    pub(crate) keys: PackedKeys<'a, C>,
}

impl<'a, C: Case> Symbols<'a, C> {
    /// Returns the number of names.
    pub const fn len(&self) -> usize {
        self.keys.rows.len() / 16
    }
    /// Returns whether there are no names.
    pub const fn is_empty(&self) -> bool {
        self.len() == 0
    }
    /// Returns the symbol of `name`.
    #[inline(always)]
    pub fn get(&self, name: &str) -> Option<Symbol> {
        self.find(name)
    }
    /// Returns the symbol of `word`, which may be a string or bytes.
    #[inline(always)]
    pub fn find(&self, word: &(impl AsRef<[u8]> + ?Sized)) -> Option<Symbol> {
        self.__phf_find(word.as_ref())
    }
    /// A `const` version of `get`.
    pub const fn get_const(&self, name: &str) -> Option<Symbol> {
        self.__phf_find(name.as_bytes())
    }
    /// Returns the symbol of `name`. Panics if the table has no such name.
    #[track_caller]
    pub const fn symbol(&self, name: &str) -> Symbol {
        match self.get_const(name) {
            Some(symbol) => symbol,
            None => ::core::panic!("this name is not in the table; add it to the key file"),
        }
    }
    /// Returns the name of `symbol`.
    pub fn name(&self, symbol: Symbol) -> Option<&'a str> {
        (symbol.index() < self.len()).then(|| key_of(&self.keys, symbol.index()))
    }
    /// Iterates over the symbols and their names, in the order of the numbers.
    pub fn iter(&self) -> Iter<'a, C> {
        Iter(*self, 0..self.len())
    }

    #[inline(always)]
    const fn __phf_find(&self, name: &[u8]) -> Option<Symbol> {
        match find(&self.keys, name, true) {
            (entry, true) => Symbol::from_index(entry),
            (_, false) => None,
        }
    }
}

impl<C: Case> Copy for Symbols<'_, C> {}
impl<C: Case> Clone for Symbols<'_, C> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<C: Case> fmt::Debug for Symbols<'_, C> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let names = self.iter().map(|(_, name)| name);
        f.debug_list().entries(names).finish()
    }
}

impl<'a, C: Case> IntoIterator for &Symbols<'a, C> {
    type Item = (Symbol, &'a str);
    type IntoIter = Iter<'a, C>;
    fn into_iter(self) -> Iter<'a, C> {
        self.iter()
    }
}

/// An iterator over the symbols and names of a table.
pub struct Iter<'a, C: Case = CaseSensitive>(Symbols<'a, C>, ops::Range<usize>);
iterator!(['a, C: Case] Iter<'a, C> => (Symbol, &'a str), |table, entry| {
    let symbol = Symbol::from_index(entry)?;
    (symbol, key_of(&table.keys, entry))
});

used!(Symbols<'_> => is_empty, get, symbol, name);
