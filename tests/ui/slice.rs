use phf::{IgnoreAsciiCase, Set, StrMap, StrSet, Symbols, phf};

const WORDS: &[&str] = &["select", "from", "SELECT"];
const ARRAY: [&str; 1] = ["a"];

phf! {
    static REPEATED: Symbols<IgnoreAsciiCase> = slice(WORDS);
    static MAP: StrMap<u8> = slice(WORDS);
    static KEYED: Set<&str> = slice(WORDS);
    static NO_LIST: StrSet = slice();
    static WORD_BY_WORD: StrSet = slice("a", "b");
    static BARE: StrSet = WORDS;
    static NOT_BORROWED: StrSet = slice(ARRAY);
}

fn main() {}
