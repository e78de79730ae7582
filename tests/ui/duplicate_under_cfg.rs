static BOTH_ON: phf::Set<&str> = phf::phf_set! {
    #[cfg(all())] "a",
    #[cfg(any())] "a",
    #[cfg(not(any()))] "a",
};

fn main() {}
