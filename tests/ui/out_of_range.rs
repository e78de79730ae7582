phf::phf! {
    static WIDE: phf::Set<u8> = { 1, 256 };
    static NEGATIVE: phf::Set<(u32, char)> = { (-1, 'a') };
}

static SUFFIXED: phf::Set<i8> = phf::phf_set! { 1i8, -129 };
static ELEMENT: phf::Set<[u8; 1]> = phf::phf_set! { [300] };
static HUGE: phf::Set<u128> = phf::phf_set! { 340282366920938463463374607431768211456 };

fn main() {}
