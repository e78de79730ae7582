static INFERRED: phf::Set<u8> = phf::phf_set! { 1, 256 };

fn main() {}
