#[derive(phf::Keyword)]
enum Twice { If, #[keyword("when", "if")] When }

#[derive(phf::Keyword)]
enum Fields { Name(String) }

#[derive(phf::Keyword)]
struct NoEnum;

#[derive(phf::Keyword)]
#[keyword(lowercase)]
enum UnknownOption { A }

#[derive(phf::Keyword)]
#[keyword(rename_all = "sPoNgE")]
enum UnknownRule { A }

#[derive(phf::Keyword)]
enum NoString { #[keyword(a)] A }

fn main() {
    Twice::from_keyword(Twice::If.as_str());
}
