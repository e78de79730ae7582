//! Format versions 2 and 3: all that their generated source may name.
//!
//! Users commit that source. So these items, their constructors (`new`, `indexed`, `__phf_new`) and
//! the fields of the table types keep their signatures and their meaning for good. Their other
//! hidden methods do not. See `docs/stability.md`.

pub use crate::hash::case::{CaseSensitive, IgnoreAsciiCase};
pub use crate::key::traits::fits;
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
