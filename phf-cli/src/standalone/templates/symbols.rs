/// The number of a name: its position in the key file, from 0.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Symbol(::core::num::NonZeroU32);

impl Symbol {
    /// The symbol with this number, unless the number is too large.
    #[inline]
    pub const fn from_index(index: usize) -> Option<Self> {
        match ::core::num::NonZeroU32::new((index as u32).wrapping_add(1)) {
            Some(number) if index as u64 >> 32 == 0 => Some(Self(number)),
            _ => None,
        }
    }
    /// The symbol's number.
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
    pub(crate) keys: Rows<'a, C>,
    pub(crate) number_of_slot: &'a [u8],
    pub(crate) slot_of_number: &'a [u8],
}

impl<'a, C: Case> Symbols<'a, C> {
    /// The number of names.
    pub const fn len(&self) -> usize {
        self.keys.len
    }
    /// Whether there are no names.
    pub const fn is_empty(&self) -> bool {
        self.len() == 0
    }
    /// The symbol of `name`.
    #[inline(always)]
    pub fn get(&self, name: &str) -> Option<Symbol> {
        self.find(name)
    }
    /// The symbol of a string or bytes.
    #[inline(always)]
    pub fn find(&self, word: &(impl AsRef<[u8]> + ?Sized)) -> Option<Symbol> {
        self.look_up(word.as_ref())
    }
    /// The symbol of `name`, at compile time too.
    pub const fn get_const(&self, name: &str) -> Option<Symbol> {
        self.look_up(name.as_bytes())
    }
    /// The symbol of `name`. Panics if the table has no such name.
    #[track_caller]
    pub const fn symbol(&self, name: &str) -> Symbol {
        match self.get_const(name) {
            Some(symbol) => symbol,
            None => ::core::panic!("the table has no such name; correct it, or add it"),
        }
    }
    /// The name of `symbol`.
    pub fn name(&self, symbol: Symbol) -> Option<&'a str> {
        (symbol.index() < self.len()).then(|| self.entry(symbol.index()).1)
    }
    /// The symbols and their names, in the order of the numbers.
    pub fn iter(&self) -> Iter<'a, C> {
        Iter(*self, 0..self.len())
    }

    #[inline(always)]
    const fn look_up(&self, name: &[u8]) -> Option<Symbol> {
        match find(&self.keys, name, true) {
            (slot, true) => Symbol::from_index(read32(self.number_of_slot, 4 * slot) as usize),
            (_, false) => None,
        }
    }
    fn entry(&self, number: usize) -> (Symbol, &'a str) {
        let symbol = Symbol::from_index(number).expect("a table's numbers fit");
        let slot = read32(self.slot_of_number, 4 * number);
        (symbol, self.keys.key(slot as usize))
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
iterator!(['a, C: Case] Iter<'a, C> => (Symbol, &'a str), |table, number| table.entry(number));

/// The table, its symbols and its iterator.
pub mod symbols {
    pub use super::{Iter, Symbol, Symbols};

    used!(|table: Symbols<'_>, _: Iter<'_>| {
        let symbol: Symbol = table.symbol("");
        table.is_empty() && table.get("").is_some() && table.name(symbol).is_some()
    });
}
