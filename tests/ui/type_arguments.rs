phf::phf! {
    static HALF: phf::Map<u8> = { 1 => 2 };
}

fn main() {}
