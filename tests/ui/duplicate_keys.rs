phf::phf! {
    static SPELLING: phf::StrMap<u8> = { "a" => 1, "b" => 2, "\x61" => 3 };
    static RADIX: phf::Set<u8> = { 97, b'a' };
    static CASE: phf::StrSet<phf::IgnoreAsciiCase> = { "Host", "HOST" };
}

static BYTES: phf::Set<[u8; 1]> = phf::phf_set! { *b"a" | [97] };

fn main() {
    SPELLING.get("a");
}
