//! Tables of packed strings: `StrMap`, `StrSet`, `StrToStrMap` and `Symbols`. The keys are
//! stored in rows and in one text, separately from the values, so no key needs a pointer.

mod batch;
#[cfg(feature = "std")]
pub mod interner;
pub mod keys;
mod prefix;
pub mod str_map;
pub mod str_set;
pub mod str_to_str_map;
pub mod symbol;
pub mod symbols;
