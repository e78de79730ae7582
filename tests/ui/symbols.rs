use phf::{Symbol, Symbols, phf};

phf! {
    static KNOWN: Symbols = { "self", "main" };
    static TWICE: Symbols = { "self", "self" };
    static WITH_VALUES: Symbols = { "self" => 1 };
}

const MAIN: Symbol = KNOWN.symbol("mian");

fn main() {}
