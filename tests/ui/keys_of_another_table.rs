phf::phf! {
    static HOSTS: phf::StrMap<u8> = { b"host" => 1, b"port" => 2 };
    static LETTERS: phf::StrSet = { 'a' | 'b' };
    static TEXTS: phf::StrToStrMap = { 1_u8 => "one" };
    static NUMBERS: phf::Symbols = { -1, 2 };
    static PAIRS: phf::StrSet = { ("a", 1) };
    static DECLARED: phf::OrderedMap<&str, u8> = { b"host" => 1, b"port" => 2 };
    static TEXT: phf::Set<&[u8]> = { "host" };
}

fn main() {
    HOSTS.get("host");
}
