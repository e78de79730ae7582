use phf::{IgnoreAsciiCase, Map, StrMap, StrSet, phf, phf_map, phf_str_map, phf_str_set};

phf! {
    static NESTED: StrMap<StrMap<u8>> = { "text" => { "html" => 1 } };
    static NESTED_SET: StrMap<&StrSet> = { "text" => &{ "html", "plain" } };
    static OPTION: StrSet = { ignore_ascii_case; "a" };
}

static KEYED: Map<&str, u8> = phf_map! { ignore_ascii_case; "a" => 1 };
static COMMA: StrSet<IgnoreAsciiCase> = phf_str_set! { ignore_ascii_case, "a" };
static MISSPELT: StrSet<IgnoreAsciiCase> = phf_str_set! { ignore_case; "a" };
static AS_IN_MATCH: StrMap<u8, IgnoreAsciiCase> = phf_str_map!(IgnoreAsciiCase { "a" => 1 });
static NUMBER: StrMap<u8> = phf_str_map! { 1 => 1 };
static VALUES: StrSet = phf_str_set! { "a" => 1 };
static TWICE: StrSet<IgnoreAsciiCase> = phf_str_set! { ignore_ascii_case; "a", "A" };
static NO_OPTION: StrMap<u8, IgnoreAsciiCase> = phf_str_map! { "a" => 1 };
static NO_TYPE: StrSet = phf_str_set! { ignore_ascii_case; "a" };

fn main() {}
