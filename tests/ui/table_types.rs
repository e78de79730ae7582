type Words = phf::StrSet;
type Folded = phf::IgnoreAsciiCase;

phf::phf! {
    static ALIASED: Words = { "a" };
    static FOREIGN: std::collections::BTreeMap<u8, u8> = { 1 => 2 };
    static CASE: phf::StrSet<Folded> = { "a" };
    static TEXTS: phf::StrToStrMap = { "a" => concat!("b") };
}

fn main() {
    ALIASED.contains("a");
}
