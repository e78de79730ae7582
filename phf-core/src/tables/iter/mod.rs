//! The code that the tables' iterators share.

pub mod define;
pub mod slots;
