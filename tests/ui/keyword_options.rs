#[derive(phf::Keyword)]
#[keyword(explicit = true)]
enum FlagWithValue { A }

#[derive(phf::Keyword)]
#[keyword(explicit)]
enum SpeltWithFields { #[keyword("number")] Number(f64) }

#[derive(phf::Keyword)]
enum OptionOnVariant { #[keyword(explicit)] A }

#[derive(phf::Keyword)]
#[keyword(omit)]
enum NoList { A }

#[derive(phf::Keyword)]
#[keyword(omit())]
enum EmptyList { A }

#[derive(phf::Keyword)]
#[keyword(omit(as_str, display))]
enum UnknownItem { A }

#[derive(phf::Keyword)]
#[keyword(omit(as_str))]
enum Omitted { A }

fn main() {
    Omitted::A.as_str();
}
