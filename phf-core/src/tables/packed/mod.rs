//! Tables of packed strings: `StrMap`, `StrSet`, `StrToStrMap` and `Symbols`. All keys are stored
//! in one byte string, separately from the values, so no key needs a pointer.

mod batch;
pub mod format;
#[cfg(feature = "std")]
pub mod interner;
pub mod keys;
mod shortcut;
pub mod str_map;
pub mod str_set;
pub mod str_to_str_map;
pub mod symbol;
pub mod symbols;
