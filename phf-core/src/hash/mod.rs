//! Reading words, folding case, the digests and the `Hasher`.

pub mod case;
pub mod digest;
pub mod folding;
pub mod hasher;
pub mod random;
pub mod words;
