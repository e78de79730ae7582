//! The derive macros `Keyword` and `PhfKey`.

mod input;
mod keyword;
mod phf_key;

pub use keyword::keyword;
pub use phf_key::phf_key;
