const NOT_FOUND: u16 = 404;

phf::phf! {
    static STATUS: phf::Set<u16> = { NOT_FOUND, 200, 400 + 4 };
}

fn main() {}
