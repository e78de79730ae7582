phf::phf! {
    static ARROW: phf::StrMap<u8> = { "a" => 1, "b": 2 };
    static COMMA: phf::StrMap<u8> = { "a" => 1 "b" => 2 };
    static SET_COMMA: phf::StrSet = { "a" "b" };
    static VALUE: phf::StrMap<u8> = { "a" => };
    static KEY: phf::StrMap<u8> = { => 1 };
    static EXTRA_COMMA: phf::StrSet = { "a", , "b" };
    static ONLY_ATTRIBUTE: phf::StrSet = { "a", #[allow(unused)] };
    static BAR: phf::StrSet = { "a" | };
    static SET: phf::StrSet = { "a" => 1 };
    static ATTRIBUTE: phf::StrSet = { #[inline] "a" };
}

phf::phf!(static BRACKETS: phf::StrSet = ["a"];);
phf::phf!(let LOCAL: phf::StrSet = { "a" };);

fn main() {}
