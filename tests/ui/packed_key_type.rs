use phf::{IgnoreAsciiCase, StrMap, StrSet, StrToStrMap, Symbols, phf};

struct Token;

phf! {
    static MAP: StrMap<&str, u8> = { "a" => 1 };
    static OWNED: StrMap<String, Token> = { "a" => Token };
    static FOLDED: StrMap<&'static str, Option<&str>, IgnoreAsciiCase> = { "a" => None };
    static NUMBERS: StrMap<u32, u8> = { 1 => 1 };
    static SWAPPED: StrMap<IgnoreAsciiCase, u8> = { "a" => 1 };
    static UNCLEAR: StrMap<u32, Token> = { 1 => Token };
    static MISSPELT: StrMap<&str, IgnoreCase> = { "a" => "b" };
    pub const SET: StrSet<&str> = { "a" };
    static BYTES: StrSet<&[u8]> = { b"a" };
    static TEXTS: StrToStrMap<&str, &str> = { "a" => "b" };
    static NAMES: Symbols<'static, &str> = { "a" };
}

macro_rules! table {
    ($table:ty) => {
        phf!(static FRAGMENT: $table = { "a" => 1 };);
    };
}

table!(phf::StrMap<&str, u8>);

fn outside_the_macro(_: &StrMap<&str, u8>) {}

fn main() {
    let _: Option<&u8> = MAP.get("a");
    let _: bool = SET.contains("a");
    let _: Option<&str> = TEXTS.get("a");
}
