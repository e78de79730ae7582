#[derive(phf::Keyword)]
#[keyword(prefix = '#')]
enum Character { Define }

#[derive(phf::Keyword)]
#[keyword(suffix)]
enum NoValue { Define }

#[derive(phf::Keyword)]
#[keyword(prefix = "#", prefix = "@")]
enum Twice { Define }

#[derive(phf::Keyword)]
enum OnVariant { #[keyword(prefix = "#")] Define }

#[derive(phf::Keyword)]
#[keyword(prefix = "#")]
enum Duplicate { Define, #[keyword("define")] Other }

fn main() {}
