macro_rules! fifth_power {
    ($($digit:literal)*) => {
        phf::phf_set! { [$($digit)|*, $($digit)|*, $($digit)|*, $($digit)|*, $($digit)|*] }
    };
}

static CODES: phf::Set<[u8; 5]> = fifth_power!(0 1 2 3 4 5 6 7 8 9);
static TWICE: phf::Set<(u8, u8)> = phf::phf_set! { (0, 1 | 2), (0 | 1, 2) };

fn main() {}
