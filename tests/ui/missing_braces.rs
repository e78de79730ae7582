phf::phf! {
    static SQUARE: phf::StrSet = ["a", "b"];
    static SLICE: phf::Set<u8> = &[1, 2];
    static ROUND: phf::Symbols = ("a", "b");
    static PAIRS: phf::StrMap<u8> = [("a", 1)];
    static NESTED: phf::Map<u8, u8> = phf::phf_map! { 1 => 2 };
    static BARE: phf::StrSet = "a", "b";
    static NOTHING: phf::StrMap<&(dyn Iterator<Item = u8> + Sync)> = ;
    static LATER: phf::StrSet = { "a" };
}

phf::phf!(static NO_BODY: phf::StrSet;);

fn main() {
    SQUARE.contains("a");
    LATER.contains("a");
}
