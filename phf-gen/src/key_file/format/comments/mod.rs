//! Handles comments in key files.
//!
//! A comment starts only with a prefix that the user gave, because `#if` may be a key and `#ff0000`
//! may be a value. The module `prefixes` finds those comments. Two checks guard against mistakes:
//! `undeclared` finds comments that were kept as data, and `losses` finds data that was removed as
//! a comment. Both use `classify` to judge whether text looks like a comment. In a list of single
//! words, `remarks` also finds comments with unusual markers.

mod classify;
mod losses;
mod prefixes;
mod remarks;
mod undeclared;

pub use losses::RemovedComments;
pub use prefixes::Comments;
pub use remarks::remark_warning;
pub use undeclared::{Undeclared, comment_warning};
