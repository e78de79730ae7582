const WORD: &str = "a";

fn main() {
    phf::phf_match!("a" { "a" => 1, "b" | "a" => 2, _ => 3 });
    phf::phf_match!("a" { "a" => 1 });
    phf::phf_match!("a" { "a" => 1, 2 => 2, _ => 3 });
    phf::phf_match!("a", IgnoreAsciiCase { WORD => 1, _ => 3 });
    phf::phf_match!(WORD);
    phf::phf_match!(1 { 1 => {}, ref mut other => *other += 1 });
}
