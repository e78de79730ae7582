//! Places the keys of a standalone table, using the very code that will look them up.

mod keyed;
mod place;
mod strings;

pub use keyed::{Keyed, keyed};
pub use strings::{Strings, strings};

/// The lookup method of a standalone table, which decides the templates that it needs.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Search {
    /// The lookup of a `Map` or a `Set`, ordered or not: an index leads to an entry that holds its
    /// key.
    Index,
    /// The lookup for a few short strings whose samples all differ. Only the sample is hashed.
    Sampled,
    /// The lookup for all other tables of packed strings. The whole key is hashed.
    Hashed,
}

/// Encodes `numbers` as little-endian `u32`s, which is how the templates read them.
pub fn numbers(numbers: &[usize]) -> Vec<u8> {
    numbers.iter().flat_map(|&number| (number as u32).to_le_bytes()).collect()
}

// The templates are included here, because only child modules can use their private items.
include!("../templates/used.rs");
include!("../templates/case.rs");
include!("../templates/read.rs");
include!("../templates/hash.rs");
include!("../templates/rows.rs");
include!("../templates/hashed.rs");
include!("../templates/index.rs");

mod sampled {
    use super::*;

    include!("../templates/sampled.rs");
}
