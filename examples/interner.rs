//! A symbol interner seeded from a static table. The names that the program knows cost nothing at
//! start-up, and their symbols are constants.
//!
//!     cargo run --example interner [NAME...]

use phf::{OrderedMap, phf};
use std::collections::HashMap;

/// A dense index that stands for a name.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
struct Symbol(usize);

/// Declares the known names in order, each with its position as its symbol.
macro_rules! known_names {
    ($($variant:ident = $name:literal,)*) => {
        enum Position { $($variant,)* }

        phf! {
            static KNOWN: OrderedMap<&str, Symbol> = {
                $($name => Symbol(Position::$variant as usize),)*
            };
        }
    };
}

known_names! {
    Main = "main",
    Std = "std",
    Option = "Option",
    Result = "Result",
}

const MAIN: Symbol = *KNOWN.get_const("main").unwrap();

/// Names that are not known get the symbols after those that are.
#[derive(Default)]
struct Interner {
    symbols: HashMap<String, Symbol>,
    names: Vec<String>,
}

impl Interner {
    fn intern(&mut self, name: &str) -> Symbol {
        if let Some(&symbol) = KNOWN.get(name).or_else(|| self.symbols.get(name)) {
            return symbol;
        }
        let symbol = Symbol(KNOWN.len() + self.names.len());
        self.symbols.insert(name.to_owned(), symbol);
        self.names.push(name.to_owned());
        symbol
    }

    fn name(&self, Symbol(index): Symbol) -> &str {
        KNOWN.index(index).map_or_else(|| &*self.names[index - KNOWN.len()], |(name, _)| name)
    }
}

fn main() {
    let mut names: Vec<String> = std::env::args().skip(1).collect();
    if names.is_empty() {
        names = ["Option", "parse", "main", "emit", "parse"].map(String::from).into();
    }
    let mut interner = Interner::default();
    for name in names {
        let symbol = interner.intern(&name);
        let note = if symbol == MAIN { " (the entry point)" } else { "" };
        println!("{} {}{note}", symbol.0, interner.name(symbol));
    }
}
