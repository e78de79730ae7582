//! Comments in lists and tables.
//!
//! Only the `prefixes` that the user gave start a comment, because `#if` may be a key and `#ff0000`
//! a value. Two checks guard against mistakes: `undeclared` finds comments that were kept as data,
//! and `losses` finds data that was removed as a comment. Both judge text with `sign`.

mod losses;
mod prefixes;
mod sign;
mod undeclared;

pub use losses::Losses;
pub use prefixes::Comments;
pub use undeclared::Undeclared;
