//! Format 1's lookup. It is frozen: users have committed source that relies on each result here.
//!
//! A table of this format holds pointers to these functions, so other programs link none of them.

pub mod digest;
pub mod hasher;
pub mod placement;
pub mod strings;
mod window;
