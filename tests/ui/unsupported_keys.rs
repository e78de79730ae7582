phf::phf! {
    static FLOAT_TYPE: phf::Set<f64> = { 1.5, 2.5 };
}

static FLOAT: phf::Set<u8> = phf::phf_set! { 1, 1.5 };
static C_STRING: phf::Set<&str> = phf::phf_set! { c"a" };
static CONSTANT: phf::Set<u8> = phf::phf_set! { u8::MAX };

fn main() {}
