//! A symbol interner seeded from a static table. The names that the program knows cost nothing at
//! start-up, and their symbols are constants.
//!
//!     cargo run --example interner [NAME...]

use phf::{Interner, Symbol, Symbols, phf};

phf! {
    static KNOWN: Symbols = { "main", "std", "Option", "Result" };
}

const MAIN: Symbol = KNOWN.symbol("main");

fn main() {
    let mut names: Vec<String> = std::env::args().skip(1).collect();
    if names.is_empty() {
        names = ["Option", "parse", "main", "emit", "parse"].map(String::from).into();
    }
    let mut interner = Interner::new(&KNOWN);
    // Intern all the names first, as a parser would. The code after this works only with symbols.
    let symbols: Vec<Symbol> = names.iter().map(|name| interner.intern(name)).collect();
    for symbol in symbols {
        let note = match symbol {
            MAIN => " (the entry point)",
            _ => "",
        };
        println!("{} {}{note}", symbol.index(), &interner[symbol]);
    }
}
