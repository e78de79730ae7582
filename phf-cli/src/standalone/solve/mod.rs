//! Places the keys of a standalone table, using the very code that will look them up.

mod keyed;
mod place;
mod strings;

pub use keyed::{Keyed, keyed};
pub use strings::{Strings, strings};

/// The templates that find a key in the table.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Search {
    /// The entries hold their keys.
    Index,
    /// A few short strings, which their samples tell apart.
    Sampled,
    /// Any other strings.
    Hashed,
}

/// A list of numbers as the templates read it.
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
