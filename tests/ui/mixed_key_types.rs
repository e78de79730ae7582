phf::phf! {
    static DECLARED: phf::StrSet = { "a", 'b' };
}

static KINDS: phf::Set<&str> = phf::phf_set! { "a", 1 };
static SUFFIXES: phf::Set<u8> = phf::phf_set! { 1u8, 2u16 };
static TUPLES: phf::Set<(u8, u8)> = phf::phf_set! { (1, 2), (1, 2, 3) };

fn main() {}
