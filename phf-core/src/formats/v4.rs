//! The items that generated source of format 4 may use.
//!
//! Users commit that source. So the signatures and the meaning of these items, of their
//! constructors (`new`, `filtered`, `indexed`, `__phf_new`) and of the table types' fields must
//! never change. Their other hidden methods may change. See `docs/stability.md`.

pub use crate::tables::keyed::lookup::Lookup;
pub use crate::tables::keyed::map::Map;
pub use crate::tables::keyed::ordered_map::OrderedMap;
pub use crate::tables::keyed::ordered_set::OrderedSet;
pub use crate::tables::keyed::set::Set;
pub use crate::tables::packed::keys::{Aligned, PackedKeys};
pub use crate::tables::packed::str_map::StrMap;
pub use crate::tables::packed::str_set::StrSet;
pub use crate::tables::packed::str_to_str_map::{PackedTexts, StrToStrMap};
pub use crate::tables::packed::symbols::Symbols;
pub use core::primitive;
pub use phf_engine::hash::case::{CaseSensitive, IgnoreAsciiCase};
pub use phf_keys::traits::fits;
