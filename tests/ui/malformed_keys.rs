static PATH: phf::Map<u8, u8> = phf::phf_map! { Signature:: => 1 };
static OPERATOR: phf::Set<u8> = phf::phf_set! { 1 +, 2 };
static PART: phf::Set<(u8, u8)> = phf::phf_set! { (1, Signature::) };
static TWO_NAMES: phf::Set<u8> = phf::phf_set! { (A B) };
static RANGE: phf::Set<char> = phf::phf_set! { 'a'..='z' };
static WILDCARD: phf::Map<u8, u8> = phf::phf_map! { 1 => 1, _ => 0 };

phf::phf! {
    static ITEM_PATH: phf::Map<u8, u8> = { Signature:: => 1 };
    static ITEM_OPERATOR: phf::StrSet = { "a" +, "b" };
    static ITEM_PART: phf::Set<(u8, u8)> = { (u8::MAX, Signature::) };
}

fn main() {
    phf::phf_match!(1 { Signature:: => 1, _ => 0 });
}
