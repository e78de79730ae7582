struct Ascii(&'static str);

impl Ascii {
    const fn new(text: &'static str) -> Self { Self(text) }
}

static NAMES: phf::Set<Ascii> = phf::phf_set! { Ascii::new("a"), Ascii::new("b") };

fn main() {}
